"""To SymPy's matrices and back."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

from sympy import QQ, ZZ
from sympy.polys.matrices import DomainMatrix


def matrix(rows: Iterable[Sequence[Fraction | int]], width: int) -> Any:
    entries = [[QQ(v.numerator, v.denominator) for v in row] for row in rows]
    return DomainMatrix(entries, (len(entries), width), QQ)


def integer_matrix(rows: Sequence[Sequence[int]], width: int) -> Any:
    entries = {i: {j: ZZ(v) for j, v in enumerate(r) if v} for i, r in enumerate(rows) if any(r)}
    return DomainMatrix(entries, (len(rows), width), ZZ)


def fractions(found: Any) -> list[tuple[Fraction, ...]]:
    return [
        tuple(Fraction(int(v.numerator), int(v.denominator)) for v in row)
        for row in found.to_list()
    ]
