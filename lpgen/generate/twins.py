"""Pairs of LPs that look alike, with a point that is optimal in one of them and not in the other.

Twins share the point and all its constraints. Their costs have the same signs and nearly the same
sum, so nothing short of the work tells which twin a student has.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lpgen.generate.around_points import random_matrix, row_products, solved_if_fit, sorts
from lpgen.generate.order import Order
from lpgen.generate.promises import MOST_IN_B, MOST_IN_C
from lpgen.generate.stream import Stream
from lpgen.lp.model import Vector, vector
from lpgen.solver.polyhedron import Whole, extreme_rays
from lpgen.solver.solution import Solution

_COSTS = 40  # drawn for one point


class Twins(NamedTuple):
    optimal: Solution
    other: Solution
    point: Vector


class _Side(NamedTuple):
    """The maximised problem (`sense` 1) or its dual (-1), without right-hand sides and costs."""

    matrix: Sequence[Sequence[int]]
    directions: Sequence[int]
    signs: Sequence[int]
    sense: int


def _vertex(side: _Side, spare: int, stream: Stream) -> tuple[list[int], list[int]]:
    """A point and its slacks, with `spare` tight rows more than it has non-zero entries."""
    rows, columns = len(side.directions), len(side.signs)
    most = min(columns, rows - spare, 4)
    size = stream.between(min(2, most), most)
    # Free variables and equations come first.
    used = sorted(stream.shuffled(range(columns)), key=lambda j: abs(side.signs[j]))[:size]
    order = sorted(stream.shuffled(range(rows)), key=lambda i: abs(side.directions[i]))
    point = [
        (sign or stream.pick((1, -1))) * stream.between(1, 6 if side.sense > 0 else 3) * (j in used)
        for j, sign in enumerate(side.signs)
    ]
    return point, [stream.between(1, 6) * (i in order[size + spare :]) for i in range(rows)]


def _costs(
    side: _Side, point: list[int], slacks: list[int], parts: int, flip: bool, stream: Stream
) -> list[int] | None:
    """Costs from multipliers in units of 1/parts. With `flip`, one condition has the wrong sign."""
    stream.spend(2)
    prices = [
        0 if slack else (side.sense * way or stream.pick((1, -1))) * stream.between(1, 4 * parts)
        for way, slack in zip(side.directions, slacks, strict=True)
    ]
    surplus = [
        0 if value else side.sense * sign * stream.between(1, 4)
        for sign, value in zip(side.signs, point, strict=True)
    ]
    conditions = [(prices, i) for i, way in enumerate(side.directions) if way and prices[i]]
    conditions += [(surplus, j) for j, extra in enumerate(surplus) if extra]
    if flip and conditions:
        values, place = stream.pick(conditions)
        values[place] *= -1
    priced = row_products(list(zip(*side.matrix, strict=True)), prices)
    if any(v % parts for v, value in zip(priced, point, strict=True) if value):
        return None
    return [v // parts - extra for v, extra in zip(priced, surplus, strict=True)]


def _look_alike(one: list[int], other: list[int]) -> bool:
    signs = all(p * q > 0 for p, q in zip(one, other, strict=True))
    return signs and abs(sum(one) - sum(other)) <= 1 and one != other


def _edges(side: _Side, point: list[int], slacks: list[int]) -> list[Whole]:
    size = len(point)
    normals = [
        tuple(turn * v for v in row)
        for row, way, slack in zip(side.matrix, side.directions, slacks, strict=True)
        if not slack
        for turn in ((way,) if way else (1, -1))
    ]
    zeros = (j for j in range(size) if side.signs[j] and not point[j])
    normals += [tuple(-side.signs[j] * (k == j) for k in range(size)) for j in zeros]
    return extreme_rays(normals, size)


def _pairs(
    side: _Side, point: list[int], slacks: list[int], order: Order, stream: Stream
) -> list[tuple[list[int], list[int]]]:
    """Costs that make the point the only optimum, each with look-alikes that an edge improves."""
    parts, edges = stream.between(1, min(2, order.max_denominator)), _edges(side, point, slacks)
    most, good, bad = MOST_IN_C if side.sense > 0 else MOST_IN_B, [], []
    for attempt in range(_COSTS if edges else 0):
        costs = _costs(side, point, slacks, parts, attempt % 2 == 1, stream)
        if costs and all(0 < abs(v) <= most for v in costs):
            gain = max(side.sense * v for v in row_products(edges, costs))
            good += [costs] * (gain < 0)
            bad += [costs] * (gain > 0)
    return [(one, other) for one in good for other in bad if _look_alike(one, other)]


def twins(order: Order, stream: Stream, of_dual: bool = False) -> Iterator[Twins]:
    """With `of_dual` the point is one of the dual, and the twins differ in b instead of c."""
    while True:
        a = random_matrix(order, stream)
        if any(sum(map(bool, row)) < 2 for row in a):
            continue
        equation = [0] if order.kind == "phase1" else []
        directions = sorts(order, stream, order.m, [-1, *equation], False)
        signs = sorts(order, stream, order.n, [0, -1], False)
        side = _Side(a, directions, signs, 1)
        if of_dual:
            side = _Side(list(zip(*a, strict=True)), [-s for s in signs], directions, -1)
        point, slacks = _vertex(side, order.kind == "degenerate", stream)
        sums = zip(row_products(side.matrix, point), side.directions, slacks, strict=True)
        right = [v + way * slack for v, way, slack in sums]
        inside = all(v * way > 0 for v, way in zip(right, side.directions, strict=True))
        if not all(right) or not any(point) or (not of_dual and inside == bool(equation)):
            continue
        pairs = _pairs(side, point, slacks, order, stream)
        found = []
        for costs in stream.pick(pairs) if pairs else ():
            b, c = (costs, right) if of_dual else (right, costs)
            if not (solution := solved_if_fit(order, stream, a, b, c, directions, signs)):
                break
            found.append(solution)
        if len(found) == 2:
            turn = -1 if of_dual and order.sense == "min" else 1
            yield Twins(found[0], found[1], vector(turn * v for v in point))
