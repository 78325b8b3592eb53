"""The search for a problem all of whose basic solutions are easy to find, and for a point to test.

Rows are added one by one, and a row is kept only if all the new basic solutions are small.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from math import gcd, lcm
from typing import NamedTuple

from lpgen.generate.integer_dictionary import NUMERATOR
from lpgen.generate.order import Order
from lpgen.generate.promises import MOST_IN_B
from lpgen.generate.stream import Stream
from lpgen.lp.model import LP, Vector
from lpgen.tasks.bases.solutions import Basis, meeting, sign_conditions
from lpgen.tasks.geometric import HalfSpace, Whole, inner, is_dense, posed, random_signs

_LOWEST, _HIGHEST = -8, 16  # coordinates of basic solutions
_TRIES = 40  # for a row
_OBJECTIVES = 8
_MOST_ON_AN_EDGE = 5000  # points to choose from


class _Point(NamedTuple):
    """In lowest terms, so that equal points compare equal."""

    top: Whole
    bottom: int

    def slack(self, plane: HalfSpace) -> int:
        return plane[-1] * self.bottom - inner(plane, self.top)


def problems_with_small_bases(order: Order, stream: Stream) -> Iterator[LP]:
    while True:
        with_zero = stream.chance(85)
        for _ in range(_TRIES):
            if found := _constraints(order, with_zero, stream):
                rows, vertices = found
                for uphill in _objectives(order, vertices, stream):
                    yield posed(uphill, stream.shuffled(rows), order)


def _constraints(
    order: Order, with_zero: bool, stream: Stream
) -> tuple[list[HalfSpace], list[_Point]] | None:
    planes, points = sign_conditions(order.n), [_Point((0,) * order.n, 1)]
    vertices = points
    sparse = stream.below(order.m) if with_zero else None
    for i in range(order.m):
        last = i == order.m - 1
        for _ in range(_TRIES):
            stream.spend(order.n)
            a = _normal(order, i == sparse, bool(i), stream)
            through = _corner(vertices, stream) if last and order.kind == "degenerate" else None
            row = _row(a, through, order.kind == "phase1" and i == 1, stream)
            if row and (new := _new_points(planes, row, points, through, order, stream)):
                left = [p for p in vertices if p.slack(row) >= 0]
                left += [p for p in new if all(p.slack(plane) >= 0 for plane in planes)]
                if _all_matter([*planes[order.n :], row], left, order):
                    planes, points, vertices = [*planes, row], points + new, left
                    break
        else:
            return None
    rows = planes[order.n :]
    stream.spend(10)
    small = all(abs(p.slack(row)) <= NUMERATOR for p in points for row in rows)
    shapely = _is_bounded(rows) and _fills_plot(vertices, points)
    return (rows, vertices) if small and shapely and is_dense(rows) else None


def _corner(vertices: list[_Point], stream: Stream) -> _Point:
    """Rather one off the axes, where the degeneracy does not show in the intercepts."""
    return min((stream.pick(vertices) for _ in range(3)), key=lambda p: p.top.count(0))


def _normal(order: Order, with_zero: bool, any_signs: bool, stream: Stream) -> Whole:
    """A zero entry makes a basis singular."""
    largest = 3 if order.max_denominator <= 3 or order.n > 2 else 4
    a = [min(stream.between(1, largest), stream.between(1, largest + 1)) for _ in range(order.n)]
    if any_signs and stream.chance(35):
        a[stream.below(order.n)] *= -1
    if with_zero or (order.n > 2 and stream.chance(25)):
        a[stream.below(order.n)] = 0
    common = gcd(*a)
    return tuple(v // common for v in a)


def _row(a: Whole, through: _Point | None, cuts_origin: bool, stream: Stream) -> HalfSpace | None:
    """Its intercepts are mostly whole numbers. Only a row that `cuts_origin` has b < 0."""
    step = lcm(*filter(None, a)) if stream.chance(85) else 1
    b, rest = step * stream.between(1, max(2, 12 * min(map(abs, filter(None, a))) // step)), 0
    if through:
        b, rest = divmod(inner(a, through.top), through.bottom)
    if rest or not 0 < b <= MOST_IN_B or max(a) <= 0:
        return None
    return tuple(-v for v in (*a, b)) if cuts_origin else (*a, b)


def _new_points(
    planes: list[HalfSpace],
    row: HalfSpace,
    points: list[_Point],
    through: _Point | None,
    order: Order,
    stream: Stream,
) -> list[_Point] | None:
    """The basic solutions on a new row, if they are small and none is degenerate by accident."""
    if any(_parallel(row, other) for other in planes[order.n :]):
        return None
    if any(not p.slack(row) for p in points if p != through):
        return None
    new = []
    for others in combinations(planes, order.n - 1):
        stream.spend(order.n - 1)
        top, bottom = meeting([*others, row])
        if not bottom:
            continue
        common = gcd(*top, bottom) * (1 if bottom > 0 else -1)
        point = _Point(tuple(v // common for v in top), bottom // common)
        if not _is_small(point, order):
            return None
        if point != through:
            new.append(point)
    fractions = sum(p.bottom > 1 for p in (*points, *new))
    if len(set(new)) < len(new) or 3 * fractions > len(points) + len(new):
        return None
    stream.spend(len(points) * (4 - order.n))
    return new if order.n > 2 or _are_spread([*points, *new], 4 * max(3, order.m)) else None


def _parallel(u: HalfSpace, v: HalfSpace) -> bool:
    a, other = u[:-1], v[:-1]
    return inner(a, other) ** 2 == inner(a, a) * inner(other, other)


def _is_small(point: _Point, order: Order) -> bool:
    top, bottom = point
    room = bottom * (2 if order.n + order.m > 5 else 1)  # more planes meet further out
    return bottom <= order.max_denominator and _LOWEST * room <= min(top) <= max(top) <= min(
        _HIGHEST * room, NUMERATOR
    )


def _are_spread(points: list[_Point], parts: int) -> bool:
    """Whether they are at least one in so many parts of the plot's width or height apart."""
    places = _on_one_scale(points)
    extent = _extent(places)
    return all(
        parts**2 * ((x - u) ** 2 + (y - v) ** 2) >= extent**2
        for (x, y), (u, v) in combinations(places, 2)
    )


def _fills_plot(vertices: list[_Point], points: list[_Point]) -> bool:
    places = _on_one_scale([*vertices, *points])
    return 4 * _extent(places[: len(vertices)]) >= _extent(places)


def _on_one_scale(points: list[_Point]) -> list[Whole]:
    common = lcm(*(p.bottom for p in points))
    return [tuple(v * common // bottom for v in top) for top, bottom in points]


def _extent(places: list[Whole]) -> int:
    return int(max(max(values) - min(values) for values in zip(*places, strict=True)))


def _all_matter(rows: list[HalfSpace], vertices: list[_Point], order: Order) -> bool:
    """The rows touch the region, but for one of four, and leave more of it than a point."""
    missing = sum(all(p.slack(row) for p in vertices) for row in rows)
    if order.kind == "degenerate":
        return not missing and (len(rows) < order.m or len(vertices) > order.n)
    return bool(vertices) and missing <= (len(rows) > 3)


def _is_bounded(rows: list[HalfSpace]) -> bool:
    """Each variable is in a row with no negative entry, which is enough."""
    caps = [row[:-1] for row in rows if min(row) >= 0]
    return bool(caps) and all(map(any, zip(*caps, strict=True)))


def _objectives(order: Order, vertices: list[_Point], stream: Stream) -> Iterator[Whole]:
    """Those with one best vertex, which is not the origin and mostly not on an axis."""
    for _ in range(_OBJECTIVES):
        stream.spend(2 * len(vertices))
        uphill = tuple(sign * stream.between(1, 7) for sign in random_signs(order, stream))
        if gcd(*uphill) > 1:
            continue
        values = [Fraction(inner(uphill, top), bottom) for top, bottom in vertices]
        best = max(values)
        zeros = vertices[values.index(best)].top.count(0)
        plain = values.count(best) == 1 and all(abs(v.numerator) <= NUMERATOR for v in values)
        if plain and zeros < order.n and (zeros < order.n - 1 or stream.chance(20)):
            yield uphill


def point_to_test(lp: LP, bases: Sequence[Basis], stream: Stream) -> Vector | None:
    """A vertex or, as likely, a point that looks just like one: as many zeros, like fractions."""
    stream.spend(20 * len(bases))
    vertices = _by_look([b.point for b in bases if b.is_feasible])
    caps = [
        row for row in lp.rows if row.a.count(0) == len(lp.c) - 1
    ]  # x1 <= 4 is seen at a glance
    infeasible = (b.point for b in bases if b.status == "infeasible")
    outside = _by_look([at for at in infeasible if all(row.slack(at) >= 0 for row in caps)])
    between = _by_look(list(_on_edges(bases, len(lp.c))))
    looks = [look for look in vertices if look in outside or look in between]
    # Points off the axes make the better question, and so does a choice of both sorts of decoy.
    weighted = [
        look
        for look in looks
        for _ in range((1 if look[0] == len(lp.c) - 1 else 4) * (3 if look in outside else 1))
    ]
    if not weighted:
        return None
    look = stream.pick(weighted)
    decoys = [sort[look] for sort in (between, outside, outside) if look in sort]
    return stream.pick(vertices[look] if stream.chance(50) else stream.pick(decoys))


def _by_look(points: Sequence[Vector]) -> dict[tuple[int, int], list[Vector]]:
    """Without those that a glance decides: the origin, and points with a negative entry."""
    groups = defaultdict(list)
    for point in dict.fromkeys(points):
        if any(point) and min(point) >= 0:
            groups[point.count(0), lcm(*(v.denominator for v in point))].append(point)
    return groups


def _on_edges(bases: Sequence[Basis], n: int) -> Iterator[Vector]:
    """Points well inside the edges. Neighbouring bases share all non-basic variables but one."""
    for one, other in combinations([b for b in bases if b.is_feasible], 2):
        if len(set(one.nonbasic) & set(other.nonbasic)) == n - 1 and one.x != other.x:
            pairs = list(zip(one.point, other.point, strict=True))
            common = lcm(*(v.denominator for pair in pairs for v in pair))
            whole = [(int(p * common), int((q - p) * common)) for p, q in pairs]
            steps = gcd(*(way for _, way in whole))
            for k in range(1, steps, 1 + steps // _MOST_ON_AN_EDGE):
                if steps <= 5 * k <= 4 * steps:
                    yield tuple(Fraction(p + k * way // steps, common) for p, way in whole)
