"""The search for a problem that can be solved with a ruler on the grid."""

from collections.abc import Iterator
from math import isqrt
from typing import NamedTuple

from lpgen.generate.figures import Figures, converted_figures, nearest_of_each
from lpgen.generate.integer_dictionary import NUMERATOR
from lpgen.generate.kinds import WITH_PHASE_ONE
from lpgen.generate.order import Order
from lpgen.generate.promises import MOST_IN_B, MOST_IN_C
from lpgen.generate.stream import Stream
from lpgen.lp.model import LP
from lpgen.tasks.geometric import HalfSpace, Whole, inner, is_dense, posed, random_signs
from lpgen.tasks.graphical.grid import is_easy_to_draw
from lpgen.tasks.graphical.polygons import (
    Polygon,
    differ,
    random_normal,
    random_polygon,
    random_slope,
)

# The signs of a normal, each as often as it is to be tried.
_SLANTED = ((1, -1), (-1, 1))
_CLOSING = ((1, 1),) * 5 + _SLANTED * 2 + ((1, 0), (0, 1))
_OPENING = _SLANTED * 4 + ((1, 0), (0, 1))
_FROM_BELOW = ((-1, -1),) * 6 + ((-1, 0), (0, -1))

_LEAST_B = -10  # a region that is feasible seldom has a line further out
_PLAINLY = 26  # a level line is 11 degrees or more off a constraint
_PATIENCE = 150  # attempts before other wishes are drawn
_TRIES = 10  # for an objective or a last line, before the region is given up


class _Wishes(NamedTuple):
    """What varies within a kind, so that the look of a problem does not tell its answer."""

    is_open: bool
    spare_line: bool
    optimum_on_axis: bool


def _looks_unbounded(order: Order) -> bool:
    """Beside unbounded papers, all have an open region and one cost of each sign."""
    return order.kind not in WITH_PHASE_ONE and "unbounded" in order.rivals


def _wishes(order: Order, stream: Stream) -> _Wishes:
    kind = order.kind
    if _looks_unbounded(order):
        return _Wishes(True, kind == "degenerate", stream.chance(25))
    diet = kind == "phase1" and order.sense == "min"
    return _Wishes(
        kind == "unbounded" or stream.chance(55 if diet else 30),
        kind in ("degenerate", "infeasible") or stream.chance(15 * (order.m - 2)),
        (kind, order.m) == ("degenerate", 2) or stream.chance(15),
    )


def drawable_problems(order: Order, stream: Stream) -> Iterator[LP]:
    problems = _problems(order, stream)
    if order.kind == "infeasible" and "phase1" in order.rivals:
        problems = (lp for lp in problems if _looks_feasible(converted_figures(lp), order.m))
    if order.kind == "phase1" and order.like:
        like = order.like
        problems = (lp for lp in problems if _reaches(converted_figures(lp), like))
        return nearest_of_each(problems, like, 2)
    return nearest_of_each(problems, order.like)


def _looks_feasible(figures: Figures, m: int) -> bool:
    """Whether a region with no origin could have such figures too."""
    return figures.least_b >= _LEAST_B and figures.sum_of_a <= 2 * m


def _reaches(figures: Figures, like: Figures) -> bool:
    """Whether they go nearly as far in the two figures where an infeasible LP goes further."""
    has_low_b = figures.least_b <= max(like.least_b, _LEAST_B) + 2
    return has_low_b and figures.sum_of_a >= min(like.sum_of_a, 3) - 2


def _problems(order: Order, stream: Stream) -> Iterator[LP]:
    while True:
        wishes = _wishes(order, stream)
        for _ in range(_PATIENCE):
            stream.spend(2 + order.m)
            if lp := _attempt(order, wishes, stream):
                yield lp


def _largest_entry(order: Order) -> int:
    return 3 if order.max_denominator <= 3 else 4 if order.max_denominator <= 6 else 5


def _attempt(order: Order, wishes: _Wishes, stream: Stream) -> LP | None:
    region = _region(order, wishes, stream)
    if region is None:
        return None
    stream.spend(2 * _TRIES)
    objectives = (_objective(order, region, stream) for _ in range(_TRIES))
    uphill = next((c for c in objectives if _suits(c, region, order.kind, wishes)), None)
    if uphill is None:
        return None
    rows = region.rows
    if wishes.spare_line:
        stream.spend(2 * _TRIES)
        lines = (_last_line(order, region, uphill, stream) for _ in range(_TRIES))
        if (line := next(filter(None, lines), None)) is None:
            return None
        rows = [*rows, line]
    if not is_dense(rows) or (order.kind == "unbounded" and _has_open_column(uphill, rows)):
        return None
    return posed(uphill, stream.shuffled(rows), order)


def _region(order: Order, wishes: _Wishes, stream: Stream) -> Polygon | None:
    has_origin = order.kind not in WITH_PHASE_ONE or (
        order.kind == "infeasible" and stream.chance(40)
    )
    signs = (_OPENING if wishes.is_open else _CLOSING) + (() if has_origin else _FROM_BELOW)
    normals: list[Whole] = []
    for _ in range(order.m - wishes.spare_line):
        if (normal := random_normal(normals, signs, _largest_entry(order), stream)) is None:
            return None
        normals.append(normal)
    if order.kind == "unbounded" or _looks_unbounded(order):
        normals = _fanned_out(normals, stream)
    region = random_polygon(normals, has_origin, wishes.is_open, stream)
    if region is None or has_origin != all(b > 0 for *_, b in region.rows):
        return None
    return region if all(map(_is_fit, region.rows)) else None


def _fanned_out(normals: list[Whole], stream: Stream) -> list[Whole]:
    """The flatter lines go below the region and the steeper ones above, so that none closes it."""
    slopes = sorted(((abs(u), abs(v)) for u, v in normals), key=lambda s: s[0] / sum(s))
    below = stream.between(1, len(slopes) - 1) if len(slopes) > 1 else stream.below(2)
    return [(u, -v) if k < below else (-u, v) for k, (u, v) in enumerate(slopes)]


def _is_fit(line: HalfSpace) -> bool:
    """It misses the origin, so that the origin can tell which side is meant."""
    return 0 < abs(line[2]) <= MOST_IN_B and is_easy_to_draw(line)


def _objective(order: Order, region: Polygon, stream: Stream) -> Whole:
    if order.kind == "multiple":
        u, v, _ = stream.pick(region.rows)
        # Never the constraint's own left side, which would be seen at once.
        factor = stream.between(2, min(4, MOST_IN_C // max(abs(u), abs(v))))
        return factor * u, factor * v
    (u, v), (p, q) = random_slope(_largest_entry(order) + 2, stream), random_signs(order, stream)
    if _looks_unbounded(order):
        p, q = stream.pick(_SLANTED)
    factor = stream.between(1, min(3, MOST_IN_C // max(u, v))) if stream.chance(40) else 1
    return factor * p * u, factor * q * v


def _best(uphill: Whole, region: Polygon) -> list[Whole]:
    top = max(inner(uphill, at) for at in region.vertices)
    return [at for at in region.vertices if inner(uphill, at) == top]


def _suits(uphill: Whole, region: Polygon, kind: str, wishes: _Wishes) -> bool:
    """Whether the objective gives the kind, and so plainly that a ruler shows it."""
    alike = [row for row in region.rows if not differ(uphill, row, _PLAINLY)]
    if len(alike) != (kind == "multiple") or not all(uphill):
        return False
    if any(abs(inner(uphill, at)) > NUMERATOR for at in region.vertices):
        return False
    if kind == "infeasible":
        return True
    endless = any(inner(uphill, ray) >= 0 for ray in region.rays)
    if endless or kind == "unbounded":
        return endless and kind == "unbounded"
    best = _best(uphill, region)
    if kind == "multiple":
        return len(best) == 2
    return any(best[0]) and (0 in best[0]) == wishes.optimum_on_axis


def _has_open_column(uphill: Whole, rows: list[HalfSpace]) -> bool:
    return any(cost > 0 >= max(row[j] for row in rows) for j, cost in enumerate(uphill))


def _last_line(order: Order, region: Polygon, uphill: Whole, stream: Stream) -> HalfSpace | None:
    """A line that is no edge: it touches the optimum, or passes the region a little way off."""
    signs = _CLOSING + _FROM_BELOW * (order.kind in WITH_PHASE_ONE)
    normal = random_normal(region.rows, signs, _largest_entry(order), stream)
    if normal is None or not differ(normal, uphill, _PLAINLY):
        return None
    if any(inner(normal, ray) >= 0 for ray in region.rays):
        return None
    nearest = _best(normal, region)
    if order.kind == "degenerate" and nearest != _best(uphill, region):
        return None
    square = isqrt(inner(normal, normal) - 1) + 1  # what b gains when the line moves a square
    gap = 0 if order.kind == "degenerate" else stream.between(square, 2 * square + 1)
    line = (*normal, inner(normal, nearest[0]) + gap)
    if order.kind != "infeasible":
        return line if _is_fit(line) else None
    # Past a corner on an axis, two rows conflict. Past another it takes three, which is subtler.
    subtle = all(nearest[0]) or order.m == 2 or stream.chance(25)
    beyond = tuple(-v for v in line)
    return beyond if subtle and _is_fit(beyond) else None
