"""Conversion to standard form, and the way back."""

from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from lpgen.immutable import immutable
from lpgen.lp.model import LP, ZERO, Vector, dot, scaled


class Part(NamedTuple):
    """A converted column or row: `sign` times the posed variable or row number `source`."""

    source: int
    sign: int


@immutable
class StandardForm:
    """Maximise c.x + constant subject to Ax <= b and x >= 0.

    Variables are numbered 1..n, the slack of row i is n + i, and its artificial variable
    n + m + i. Rows made from upper bounds follow `rows`, one for each variable in `capped`.
    """

    posed: LP
    c: Vector
    a: tuple[Vector, ...]
    b: Vector
    constant: Fraction
    columns: tuple[Part, ...]
    rows: tuple[Part, ...]
    capped: tuple[int, ...]
    offset: Vector
    equalities: frozenset[int]

    @property
    def n(self) -> int:
        return len(self.c)

    @property
    def m(self) -> int:
        return len(self.b)

    def slack(self, row: int) -> int:
        return self.n + row + 1

    def artificial(self, row: int) -> int:
        return self.n + self.m + row + 1

    @cached_property
    def twins(self) -> dict[int, int]:
        """For each half of a split variable, the other half."""
        first = [
            j for j in range(1, self.n) if self.columns[j - 1].source == self.columns[j].source
        ]
        return {j: j + 1 for j in first} | {j + 1: j for j in first}

    def column(self, variable: int) -> Vector:
        """A variable's column in Ax = b, where x0 is subtracted in every row."""
        if variable == 0:
            return (Fraction(-1),) * self.m
        if variable <= self.n:
            return tuple(row[variable - 1] for row in self.a)
        row = (variable - self.n - 1) % self.m
        entry = -1 if variable > self.n + self.m and self.b[row] < 0 else 1
        return tuple(Fraction(entry) if i == row else ZERO for i in range(self.m))

    def posed_direction(self, direction: Vector) -> Vector:
        return _gathered(self.columns, direction, len(self.offset))

    def posed_point(self, x: Vector) -> Vector:
        return tuple(
            v + o if o else v for v, o in zip(self.posed_direction(x), self.offset, strict=True)
        )

    def posed_multipliers(self, y: Vector) -> Vector:
        return _gathered(self.rows, y[: len(self.rows)], len(self.posed.rows))


def _gathered(parts: tuple[Part, ...], values: Vector, size: int) -> Vector:
    total = [ZERO] * size
    for part, value in zip(parts, values, strict=True):
        if value:
            signed, before = value if part.sign > 0 else -value, total[part.source]
            total[part.source] = before + signed if before else signed
    return tuple(total)


def standard_form(lp: LP, keep_equalities: bool = False) -> StandardForm:
    """The LP converted: x- follows x+, an equality's >= half its <= half, and bounds come last."""
    columns = tuple(
        Part(j, sign)
        for j, (low, high) in enumerate(lp.bounds)
        for sign in ((1,) if low is not None else (1, -1) if high is None else (-1,))
    )
    offset = tuple((high or ZERO) if low is None else low for low, high in lp.bounds)
    halves = {"<=": (1,), ">=": (-1,), "=": (1,) if keep_equalities else (1, -1)}
    rows = tuple(Part(i, sign) for i, row in enumerate(lp.rows) for sign in halves[row.rel])
    keeps_columns = all(part.sign > 0 for part in columns)

    def converted(coefficients: Vector) -> Vector:
        if keeps_columns:
            return coefficients
        return tuple(
            coefficients[part.source] if part.sign > 0 else -coefficients[part.source]
            for part in columns
        )

    a = [converted(scaled(part.sign, lp.rows[part.source].a)) for part in rows]
    b = [-lp.rows[p.source].b if p.sign < 0 else lp.rows[p.source].b for p in rows]
    constant = lp.constant
    if any(offset):
        constant = lp.value(offset)
        b = [v - p.sign * dot(lp.rows[p.source].a, offset) for v, p in zip(b, rows, strict=True)]
    capped = []
    for j, (low, high) in enumerate(lp.bounds):
        if low is not None and high is not None:
            capped.append(j)
            a.append(tuple(Fraction(part.source == j) for part in columns))
            b.append(high - low)
    kept = (i for i, part in enumerate(rows) if lp.rows[part.source].rel == "=")
    return StandardForm(
        posed=lp,
        c=converted(scaled(lp.sign, lp.c)),
        a=tuple(a),
        b=tuple(b),
        constant=constant if lp.sign > 0 else -constant,
        columns=columns,
        rows=rows,
        capped=tuple(capped),
        offset=offset,
        equalities=frozenset(kept if keep_equalities else ()),
    )
