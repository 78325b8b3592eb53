"""A linear program as it is posed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from math import lcm
from typing import Literal

Vector = tuple[Fraction, ...]
Sense = Literal["max", "min"]
Relation = Literal["<=", ">=", "="]
Bounds = tuple[Fraction | None, Fraction | None]

ZERO = Fraction(0)
ONE = Fraction(1)
NON_NEGATIVE: Bounds = (ZERO, None)
NON_POSITIVE: Bounds = (None, ZERO)
FREE: Bounds = (None, None)

# The sign of b - a.x where the row holds, which is also that of its price in a maximisation.
DIRECTION: dict[Relation, int] = {"<=": 1, "=": 0, ">=": -1}
RELATION: dict[int, Relation] = {1: "<=", 0: "=", -1: ">="}
SIGN_BOUNDS: dict[int, Bounds] = {1: NON_NEGATIVE, 0: FREE, -1: NON_POSITIVE}


@lru_cache(maxsize=4096)
def fraction(top: int, bottom: int) -> Fraction:
    """A cached Fraction: they are slow to build, and exercises are made of the same few."""
    return Fraction(top, bottom)


def vector(items: Iterable[int | str | Fraction]) -> Vector:
    return tuple(Fraction(item) for item in items)


def dot(u: Iterable[Fraction | int], v: Iterable[Fraction | int]) -> Fraction:
    """The inner product. It is summed on integers and reduced once, which is much faster."""
    top, bottom = 0, 1
    for a, b in zip(u, v, strict=True):
        (p, q), (r, s) = a.as_integer_ratio(), b.as_integer_ratio()
        if q * s == bottom:
            top += p * r
        elif p and r:
            common = lcm(bottom, q * s)
            top, bottom = top * (common // bottom) + p * r * (common // (q * s)), common
    return fraction(top, bottom)


def times(a: Fraction | int, b: Fraction | int) -> Fraction:
    """The product, several times faster than by `*`."""
    (p, q), (r, s) = a.as_integer_ratio(), b.as_integer_ratio()
    return fraction(p * r, q * s)


def quotient(a: Fraction | int, b: Fraction | int) -> Fraction:
    """The quotient, several times faster than by `/`."""
    (p, q), (r, s) = a.as_integer_ratio(), b.as_integer_ratio()
    return fraction(p * s, q * r)


def added(values: Iterable[Fraction]) -> Fraction:
    """The sum, by way of `dot`."""
    terms = tuple(values)
    return dot(terms, (ONE,) * len(terms))


def scaled(factor: Fraction | int, v: Iterable[Fraction]) -> Vector:
    return tuple(v) if factor == 1 else tuple([times(factor, a) for a in v])


def moved(point: Vector, step: Fraction, direction: Vector) -> Vector:
    return tuple([dot((p, step), (1, d)) for p, d in zip(point, direction, strict=True)])


def unit(size: int, position: int) -> Vector:
    return tuple(ONE if k == position else ZERO for k in range(size))


@lru_cache(maxsize=256)
def numbered(letter: str, count: int) -> tuple[str, ...]:
    return tuple(f"{letter}{k}" for k in range(1, count + 1))


@dataclass(frozen=True)
class Row:
    """The constraint `a.x rel b`, with the label that a teacher gave it, if any."""

    a: Vector
    rel: Relation
    b: Fraction
    label: str = field(default="", compare=False)

    def slack(self, x: Vector) -> Fraction:
        """By how much x keeps the row: negative if it is broken."""
        excess = dot((*self.a, self.b), (*x, -1))
        return excess if self.rel == ">=" or (self.rel == "=" and excess < 0) else times(-1, excess)


@dataclass(frozen=True)
class LP:
    """Maximise or minimise `c.x + constant` over the rows and bounds (None: no bound)."""

    sense: Sense
    variables: tuple[str, ...]
    c: Vector
    rows: tuple[Row, ...]
    bounds: tuple[Bounds, ...]
    constant: Fraction = ZERO

    @property
    def sign(self) -> int:
        """The factor that turns the objective into one to maximise."""
        return 1 if self.sense == "max" else -1

    @property
    def b(self) -> Vector:
        return tuple([row.b for row in self.rows])

    @property
    def has_plain_signs(self) -> bool:
        """Whether x >= 0 is all that the bounds say."""
        return self.bounds.count(NON_NEGATIVE) == len(self.bounds)

    @property
    def is_standard(self) -> bool:
        return self.has_plain_signs and all(row.rel == "<=" for row in self.rows)

    def column(self, j: int) -> Vector:
        return tuple([row.a[j] for row in self.rows])

    def value(self, x: Vector) -> Fraction:
        return dot((*self.c, self.constant), (*x, ONE))


def standard_lp(
    c: Sequence[int | Fraction],
    a: Sequence[Sequence[int | Fraction]],
    b: Sequence[int | Fraction],
) -> LP:
    """Maximise c.x subject to Ax <= b and x >= 0."""
    rows = tuple(Row(vector(row), "<=", Fraction(rhs)) for row, rhs in zip(a, b, strict=True))
    return LP("max", numbered("x", len(c)), vector(c), rows, (NON_NEGATIVE,) * len(c))
