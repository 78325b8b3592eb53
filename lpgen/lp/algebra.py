"""Linear algebra that is not a simplex pivot.

SymPy takes longer to load than a sheet takes to make, so only the LU factors use it.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm
from typing import Any

from lpgen.immutable import immutable
from lpgen.lp.model import ONE, ZERO, Vector

Matrix = tuple[Vector, ...]


@immutable
class Solutions:
    """All solutions of a linear system: `point` plus any combination of `directions`."""

    point: Vector
    directions: tuple[Vector, ...]


def transposed(rows: Sequence[Vector]) -> Matrix:
    return tuple(zip(*rows, strict=True))


def _to_sympy(rows: Sequence[Vector]) -> Any:
    from sympy import QQ
    from sympy.polys.matrices import DomainMatrix

    entries = [[QQ(v.numerator, v.denominator) for v in row] for row in rows]
    return DomainMatrix(entries, (len(rows), len(rows[0])), QQ)


def _from_sympy(matrix: Any) -> Matrix:
    return tuple(
        tuple(Fraction(int(v.numerator), int(v.denominator)) for v in row)
        for row in matrix.to_list()
    )


def _whole(row: Vector) -> list[int]:
    common = lcm(*[v.denominator for v in row])
    return [v.numerator * (common // v.denominator) for v in row]


def _cleared(row: list[int], column: int, by: list[int]) -> list[int]:
    """The row with a 0 in this column, in lowest terms."""
    if not row[column]:
        return row
    entries = [own * by[column] - row[column] * other for own, other in zip(row, by, strict=True)]
    common = gcd(*entries) or 1
    return [v // common for v in entries]


def _echelon(rows: Sequence[Vector]) -> dict[int, list[int]]:
    """A multiple of each row of the reduced echelon form, by its leading column."""
    found: dict[int, list[int]] = {}
    for row in map(_whole, rows):
        for column, earlier in found.items():
            row = _cleared(row, column, earlier)
        if (leading := next((j for j, v in enumerate(row) if v), None)) is not None:
            found = {j: _cleared(earlier, leading, row) for j, earlier in found.items()}
            found[leading] = row
    return found


def rank(rows: Sequence[Vector]) -> int:
    return len(_echelon(rows))


def lu_factors(rows: Sequence[Vector]) -> tuple[Matrix, Matrix] | None:
    """L with a unit diagonal and U, or None if the rows would have to be swapped."""
    lower, upper, swaps = _to_sympy(rows).lu()
    return None if swaps else (_from_sympy(lower), _from_sympy(upper))


def solutions(rows: Sequence[Vector], right: Vector) -> Solutions | None:
    """The solutions of `rows` x = `right`, with the last unknowns as the parameters."""
    size = len(rows[0])
    echelon = _echelon([(*a, b) for a, b in zip(rows, right, strict=True)])
    if size in echelon:
        return None
    solved = {j: [Fraction(v, row[j]) for v in row] for j, row in echelon.items()}
    directions = (
        tuple(-solved[j][k] if j in solved else ONE if j == k else ZERO for j in range(size))
        for k in range(size)
        if k not in solved
    )
    point = tuple(solved[j][size] if j in solved else ZERO for j in range(size))
    return Solutions(point, tuple(directions))
