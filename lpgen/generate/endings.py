"""First drafts, with the ending of their goal planted in them.

A planting only makes the goal likely. Where it does not take, the row stays as it was drawn.
"""

from operator import mul

from lpgen.generate.distributions import LARGEST_A, LARGEST_C
from lpgen.generate.draft import Drafter
from lpgen.generate.goal import Goal

_TRIES = 12


def first_draft(drafter: Drafter) -> list[int] | None:
    """Data to start from, or None if the pinned right-hand sides leave no room for the goal."""
    goal = drafter.goal
    data = [v for i in range(drafter.m + 1) for v in drafter.row(i)]
    if goal.pinned and _ends_phase_one_on_axis(goal):
        return data if _plant_point_on_axis(drafter, data) else None
    if goal.stall > 1:
        _plant_tie(drafter, data)
    elif goal.ending == "unbounded":
        _plant_edge(drafter, data)
    elif goal.ending != "infeasible":
        _plant_vertex(drafter, data)
        if goal.ending == "multiple":
            _plant_optimal_edge(drafter, data)
    elif drafter.ray:
        _plant_contradiction_along_ray(drafter, data)
    else:
        _plant_contradiction(drafter, data)
    return data


def _dot(u: list[int], v: list[int]) -> int:
    return sum(map(mul, u, v))


def _plant_vertex(drafter: Drafter, data: list[int]) -> None:
    """Move the constraints near to one point, so that they cut each other and few are idle."""
    stream, width = drafter.stream, drafter.width
    point = [0, *(stream.between(1, 24 // width) for _ in range(1, width))]
    for i in range(drafter.m):
        row = data[i * width : (i + 1) * width]
        row[0] = _dot(row, point) + stream.between(0, 2)
        drafter.put(data, i, row)


def _ends_phase_one_on_axis(goal: Goal) -> bool:
    """Whether a single variable, which is not free, enters in a phase I that finds an optimum."""
    is_plain = not (goal.free or goal.order.dual_feasible) and goal.equality is None
    return is_plain and goal.ending == "optimal" and goal.first == goal.order.start.fewest_pivots


def _plant_point_on_axis(drafter: Drafter, data: list[int]) -> bool:
    """Keep b, and draw a column whose variable alone meets the row of least b and all the others.

    Unless that variable is a loss, some row must limit it. Mending seldom finds such a column.
    """
    stream, width = drafter.stream, drafter.width
    b = data[:-width:width]
    least = min(b)
    lowest = b.index(least)
    # The variable grows to least / entry. Only a row with more room than that can limit it.
    able = [
        (j, entry)
        for j in range(1, width)
        for entry in drafter.distributions[lowest][j]
        if 0 < -entry <= drafter.goal.order.max_denominator
        and (data[j - width] > 0 or max(b) * entry < least)
    ]
    stream.spend(4)
    if not able:
        return False
    j, entry = stream.pick(able)
    limiting = b.index(max(b)) if data[j - width] < 0 else None
    for i, rhs in enumerate(b):
        row = data[i * width : (i + 1) * width]
        if i == lowest:
            rest = [v for v in drafter.distributions[i][j] if v > entry]
            row[1:] = [v if v > entry else stream.pick(rest) for v in row[1:]]
            row[j] = entry
        elif kept := [
            v
            for v in drafter.distributions[i][j]
            if v * least > rhs * entry and (v > 0 or i != limiting)
        ]:
            row[j] = stream.pick(kept)
        if min(row[1:]) >= 0 and drafter.all_have_negative:
            row[stream.pick([k for k in range(1, width) if k != j])] = -stream.between(1, 2)
        drafter.put(data, i, row)
    return True


def _plant_optimal_edge(drafter: Drafter, data: list[int]) -> None:
    """Make the objective a sum of too few constraints to fix a vertex."""
    stream, width = drafter.stream, drafter.width
    count = min(drafter.goal.order.pivots, width - 2)
    for _ in range(_TRIES):
        rows = stream.shuffled(range(drafter.m))[:count]
        y = [stream.between(1, 3) for _ in rows]
        costs = [-_dot(y, [data[i * width + j] for i in rows]) for j in range(1, width)]
        if all(0 < abs(cost) <= LARGEST_C for cost in costs):
            drafter.put(data, drafter.m, [0, *costs])
            return


def _plant_tie(drafter: Drafter, data: list[int]) -> None:
    """Send one constraint more than a vertex needs through a point on the likely path."""
    stream, width = drafter.stream, drafter.width
    places = sorted(range(1, width), key=lambda j: data[j - width])[: drafter.goal.stall - 1]
    largest = 2 + 22 // len(places) ** 2
    parts = stream.pick((1, 1, 2)) if drafter.goal.order.max_denominator > 1 else 1
    point = [stream.between(2, largest) if j in places else 0 for j in range(width)]
    for count, i in enumerate(stream.shuffled(range(drafter.m))):
        for _ in range(_TRIES):
            row = drafter.any_row(i)
            used, remainder = divmod(_dot(row, point), parts)
            tight = count <= len(places)
            row[0] = used if tight else max(row[0], used + stream.between(1, 4))
            if not (tight and remainder) and drafter.put(data, i, row):
                break


def _plant_edge(drafter: Drafter, data: list[int]) -> None:
    """Lead the path through one point onto an edge that runs along the ray."""
    stream, width, pivots = drafter.stream, drafter.width, drafter.goal.order.pivots
    support = stream.shuffled(j for j in range(width) if drafter.ray[j])
    lead, point = support[0], [0] * width
    for j in support[:pivots]:
        point[j] = stream.between(3, 9) if j == lead else stream.between(1, 2)
    path = stream.shuffled(range(drafter.m))[:pivots]
    for count, i in enumerate(path):
        on_edge = count > len(path) - len(support)
        for _ in range(2 * _TRIES):
            row = drafter.any_row(i)
            if not count or not on_edge or width == 3:
                row[lead] = abs(row[lead]) or 1
            if width == 3:
                row[3 - lead] = -abs(row[3 - lead])
            if not (
                _align_with_ray(drafter, row, support[-1]) if on_edge else _dot(row, drafter.ray)
            ):
                continue
            if (b := _dot(row, point) + stream.below(2)) * row[0] > 0:
                row[0] = b
            if drafter.put(data, i, row):
                break
    _plant_best_cost(drafter, data, lead)


def _align_with_ray(drafter: Drafter, row: list[int], j: int) -> bool:
    """Change one entry so that the constraint runs along the ray, or nearly."""
    row[j] -= _dot(row, drafter.ray) // drafter.ray[j]
    return abs(row[j]) < LARGEST_A


def _plant_best_cost(drafter: Drafter, data: list[int], lead: int) -> None:
    """Give `lead` the largest profit, and a loss to each variable that no constraint limits."""
    width = drafter.width
    for _ in range(_TRIES):
        row = drafter.any_row(drafter.m)
        row[lead] = -max(map(abs, row)) - drafter.stream.below(2)
        for j in range(1, width):
            if max(data[j:-width:width]) <= 0:
                row[j] = abs(row[j])
        if abs(row[lead]) <= LARGEST_C and drafter.put(data, drafter.m, row):
            return


def _contradicting_rows(drafter: Drafter) -> list[int]:
    """As many rows as phase I is likely to add up, the first of them with a negative b."""
    goal, rows = drafter.goal, drafter.stream.shuffled(range(drafter.m))
    size = min(drafter.width, goal.first + 1 - goal.order.start.setup_pivots)
    # The multipliers of many rows make large denominators, so a long path adds up fewer.
    size = max(2, size - (size > 3))
    first = next(i for i in rows if goal.signs[i] < 0)
    return [first, *(i for i in rows if i != first)][:size]


def _plant_contradiction(drafter: Drafter, data: list[int]) -> None:
    """Make some rows add up to a.x <= b with a >= 0 and b < 0, column by column."""
    stream, width = drafter.stream, drafter.width
    *rows, last = _contradicting_rows(drafter)
    y = [stream.pick((1, 1, 1, 2)) if len(rows) < 3 else 1 for _ in rows]
    cancelling = stream.shuffled(range(1, width))[: len(rows)]
    columns = []
    for j in range(width):
        low, high = (-6, -1) if not j else (0, 0) if j in cancelling else (0, 5)
        for _ in range(_TRIES):
            column = [stream.pick(drafter.distributions[i][j]) for i in rows]
            rest = stream.between(low, high) - _dot(y, column)
            if rest in drafter.distributions[last][j]:
                break
        else:
            return
        columns.append([*column, rest])
    for i, row in zip([*rows, last], zip(*columns, strict=True), strict=True):
        drafter.put(data, i, list(row))


def _plant_contradiction_along_ray(drafter: Drafter, data: list[int]) -> None:
    """A contradiction among rows that all run along the ray, as those of an LP with one must."""
    stream, ray = drafter.stream, drafter.ray
    support = [j for j, v in enumerate(ray) if v]
    *rows, last = _contradicting_rows(drafter)[: max(2, len(support))]
    for _ in range(_TRIES):
        drawn = [drafter.any_row(i) for i in rows]
        if not all(_align_with_ray(drafter, row, stream.pick(support)) for row in drawn):
            continue
        factor = stream.pick((1, 1, 2))
        rest = [-factor * sum(column) for column in zip(*drawn, strict=True)]
        rest = [v if ray[j] else v + stream.between(1, 3) for j, v in enumerate(rest)]
        rest[0] -= stream.between(4, 7)
        planted = zip([*rows, last], [*drawn, rest], strict=True)
        if max(map(abs, rest[1:])) <= LARGEST_A and all(drafter.put(data, *p) for p in planted):
            return
