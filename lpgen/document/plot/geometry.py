"""Exact geometry in the plane.

It runs on integers, which are many times faster than Fractions: a `Place` (x, y, w) is the
point (x/w, y/w), or the direction (x, y) if w is 0.
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from lpgen.lp.model import DIRECTION, LP, ONE, ZERO, Relation, Row, Vector, fraction, unit

Place = tuple[int, int, int]


def _integers(x: Fraction, y: Fraction, w: Fraction) -> Place:
    (a, p), (b, q), (c, r) = x.as_integer_ratio(), y.as_integer_ratio(), w.as_integer_ratio()
    common = lcm(p, q, r)
    return (a * (common // p), b * (common // q), c * (common // r))


def place(point: Vector) -> Place:
    return _integers(point[0], point[1], ONE)


def at_infinity(direction: Vector) -> Place:
    return _integers(direction[0], direction[1], ZERO)


def coordinates(at: Place) -> Vector:
    return (fraction(at[0], at[2]), fraction(at[1], at[2]))


class Constraint(NamedTuple):
    """The half-plane a1 x + a2 y <= b, or only its line if `equal`."""

    a1: int
    a2: int
    b: int
    equal: bool = False

    @staticmethod
    def of(row: Row) -> "Constraint":
        a1, a2, b = _integers(row.a[0], row.a[1], row.b)
        sign = DIRECTION[row.rel] or 1
        return Constraint(sign * a1, sign * a2, sign * b, row.rel == "=")

    @property
    def has_line(self) -> bool:
        return bool(self.a1 or self.a2)

    @property
    def line(self) -> "Constraint":
        return Constraint(self.a1, self.a2, self.b, True)

    def slack(self, at: Place) -> int:
        return self.b * at[2] - self.a1 * at[0] - self.a2 * at[1]

    def holds(self, at: Place) -> bool:
        return self.slack(at) == 0 if self.equal else self.slack(at) >= 0


AXES = (Constraint(1, 0, 0, True), Constraint(0, 1, 0, True))


def bound_rows(lp: LP) -> Iterator[tuple[int, Row]]:
    """Each bound, sign conditions too, with the number of its variable."""
    for j, (low, high) in enumerate(lp.bounds):
        ends: list[tuple[Relation, Fraction | None]] = (
            [("=", low)] if low == high else [(">=", low), ("<=", high)]
        )
        yield from ((j, Row(unit(2, j), rel, end)) for rel, end in ends if end is not None)


def crossing(one: Constraint, other: Constraint) -> Place | None:
    w = one.a1 * other.a2 - one.a2 * other.a1
    x, y = one.b * other.a2 - one.a2 * other.b, one.a1 * other.b - one.b * other.a1
    return None if not w else (x, y, w) if w > 0 else (-x, -y, -w)


def _between(p: Place, p_slack: int, q: Place, q_slack: int) -> Place:
    """Where the slack is zero between two places whose slacks have opposite signs."""
    s, t = abs(q_slack), abs(p_slack)
    x, y, w = s * p[0] + t * q[0], s * p[1] + t * q[1], s * p[2] + t * q[2]
    common = gcd(x, y, w)
    return (x // common, y // common, w // common)


def cut(polygon: Sequence[Place], constraints: Iterable[Constraint]) -> list[Place]:
    """What the constraints leave of a convex polygon: maybe a segment, a point or nothing."""
    corners = list(polygon)
    for constraint in constraints:
        slacks = [constraint.slack(corner) for corner in corners]
        kept = []
        for k, slack in enumerate(slacks):
            if slack < 0 < slacks[k - 1] or slacks[k - 1] < 0 < slack:
                kept.append(_between(corners[k - 1], slacks[k - 1], corners[k], slack))
            if slack == 0 or (slack > 0 and not constraint.equal):
                kept.append(corners[k])
        corners = list(dict.fromkeys(kept))
    return corners


def cut_segment(
    start: Place, end: Place, sides: Iterable[Constraint]
) -> tuple[Place, Place] | None:
    """The part of a segment, or of a ray, that lies in all the half-planes."""
    for side in sides:
        before, after = side.slack(start), side.slack(end)
        if before < 0 and after <= 0:
            return None
        if before < 0:
            start = _between(start, before, end, after)
        elif after < 0:
            end = _between(start, before, end, after)
    return start, end


class Region:
    """The feasible set of an LP.

    `outline` is the region cut off by a square so large that all vertices lie inside it.
    """

    def __init__(self, lp: LP) -> None:
        self.rows = [Constraint.of(row) for row in lp.rows]
        self.bound_rows = [row for _, row in bound_rows(lp)]
        self.bounds = list(map(Constraint.of, self.bound_rows))
        self.constraints = self.bounds + self.rows
        largest = max((abs(v) for c in self.constraints for v in c[:3]), default=0)
        self._far = far = 1000 * (2 * largest**2 + 1)
        self._square = [(-far, -far, 1), (far, -far, 1), (far, far, 1), (-far, far, 1)]
        self.outline = cut(self._square, self.constraints)

    def is_far(self, at: Place) -> bool:
        return max(abs(at[0]), abs(at[1])) == self._far * at[2]

    def vertices(self) -> list[Vector]:
        far = [k for k, at in enumerate(self.outline) if self.is_far(at)]
        points = [coordinates(at) for at in self.outline]
        if not points:
            return []
        first = far[0] if far else points.index(min(points))
        order = [*range(first, len(points)), *range(first)]
        return [points[k] for k in order if k not in far]

    def conflict(self) -> list[Constraint]:
        """A few constraints that have no common point, if the region is empty."""
        needed: list[Constraint] = []
        while not self.outline and (polygon := cut(self._square, needed)):
            for constraint in self.constraints:
                if not (polygon := cut(polygon, [constraint])):
                    needed.append(constraint)
                    break
        return needed


def vertices(lp: LP) -> list[Vector]:
    """The vertices anticlockwise: from the leftmost, or from one end of an unbounded region."""
    return Region(lp).vertices()
