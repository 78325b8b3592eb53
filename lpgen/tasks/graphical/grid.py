"""The squared paper of the graphical method, which is the same for every problem made for it."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product
from math import lcm

from lpgen.document.plot import Window
from lpgen.document.plot.geometry import Constraint, Region
from lpgen.lp.model import LP, ZERO, Row, Vector, vector
from lpgen.tasks.geometric import HalfSpace, Whole

SIDE = 12
WINDOW = Window(ZERO, Fraction(SIDE), ZERO, Fraction(SIDE))
MILLIMETRES = 85.0


def lattice_points(line: HalfSpace) -> list[Whole]:
    """The points of the grid on a line, from left to right."""
    a1, a2, b = line
    if not a2:
        return [(b // a1, y) for y in range(SIDE + 1) if not b % a1 and 0 <= b // a1 <= SIDE]
    heights = ((x, *divmod(b - a1 * x, a2)) for x in range(SIDE + 1))
    return [(x, y) for x, y, rest in heights if not rest and 0 <= y <= SIDE]


def is_easy_to_draw(line: HalfSpace) -> bool:
    """It has two points of the grid well apart, and a student need not hunt for them."""
    points = lattice_points(line)
    if len(points) < 2:
        return False
    (x, y), (u, v) = points[0], points[-1]
    return (x - u) ** 2 + (y - v) ** 2 >= 13 and (
        0 in (x, y, u, v) or min(abs(line[0]), abs(line[1])) <= 1
    )


def holds(lp: LP, vertices: Sequence[Vector]) -> bool:
    """Whether the vertices are points of the grid, and each line has two such points."""
    whole = (*lp.c, *(v for at in vertices for v in at))
    return (
        not lp.constant
        and all(lp.c)
        and all(v.denominator == 1 for v in whole)
        and all(max(at) <= SIDE for at in vertices)
        and all(map(two_points, lp.rows))
    )


def two_points(row: Row) -> tuple[Vector, Vector] | None:
    """The points to draw a line by. They are its intercepts where these are on the grid."""
    points = lattice_points(Constraint.of(row)[:3])
    return (vector(points[0]), vector(points[-1])) if len(points) > 1 else None


def level_through(lp: LP, share: Fraction, before: Fraction | None = None) -> Fraction:
    """A level that is easy to draw, with about this share of the visible region behind it.

    It comes well `before` the other level, if one is given.
    """
    constraints, (c1, c2) = Region(lp).rows, map(int, lp.c)
    inside = list(product(range(SIDE + 1), repeat=2))
    for constraint in constraints:
        inside = [(x, y) for x, y in inside if constraint.holds((x, y, 1))]
    values = sorted([c1 * x + c2 * y for x, y in inside], reverse=lp.sense == "min")
    target, span = values[int(share * len(values))], abs(values[-1] - values[0])
    top, bottom = (before or ZERO).as_integer_ratio()

    def drawback(value: int) -> tuple[bool, bool, int]:
        line = (c1, c2, value)
        points = lattice_points(line)
        off_the_axes = bool(value % lcm(c1, c2)) + (not points or all(points[0] + points[-1]))
        return (
            len(points) < 2,
            before is not None and 6 * lp.sign * (top - value * bottom) < span * bottom,
            8 * abs(value - target) + span * off_the_axes,
        )

    return Fraction(min(dict.fromkeys(values), key=drawback))
