"""Run the simplex method on a draft, and give up at the first broken promise."""

from lpgen.generate import misses
from lpgen.generate.goal import Goal
from lpgen.generate.integer_dictionary import smallest_ratios, with_column
from lpgen.generate.misses import MARGIN, Miss
from lpgen.generate.primal import PrimalDictionary
from lpgen.generate.starts import run_phase_one


def replay(
    data: list[int], goal: Goal, sort: type[PrimalDictionary] = PrimalDictionary
) -> PrimalDictionary:
    """Raises Miss unless the LP takes the planned path, with small numbers all the way."""
    order, width = goal.order, goal.order.n + 1
    if goal.free:
        data = with_column(data, width, goal.free + 1, [-v for v in data[goal.free :: width]])
        width += 1
    table = sort(data, width, order.pivots, order.max_denominator, order.method)
    if goal.first:
        run_phase_one(table, goal)
    for number in range(1, goal.second + 1):
        row, place = table.choose(may_tie=0 < goal.stall <= number + 1)
        if number == goal.stall - 1:
            _require_tie(table, row, place)
        elif number == goal.stall:
            _require_zero_step(table, row, place, goal)
        table.pivot(row, place)
    if goal.ending == "unbounded":
        _end_unbounded(table)
    elif goal.ending != "infeasible":
        _end_optimal(table, goal)
    return table


def _halves(goal: Goal) -> tuple[int, ...]:
    """The two variables that the free one is split into."""
    return (goal.free, goal.free + 1) if goal.free else ()


def _require_tie(table: PrimalDictionary, row: int, place: int) -> None:
    if len(smallest_ratios(table.column(0), table.column(place))) > 1:
        return
    if not (others := table.other_slacks_after(row, place)):
        raise table.miss(misses.NO_SECOND_RATIO, column=table.names[place])
    if whole := [(room, name) for room, remainder, name in others if not remainder]:
        room, name = min(whole)
        raise table.miss(misses.NO_RATIO_TIE, row=name, column=MARGIN, shift=-room, exact=True)
    raise table.miss(misses.NO_RATIO_TIE, row=table.basic[row], column=MARGIN, shift=-1)


def _require_zero_step(table: PrimalDictionary, row: int, place: int, goal: Goal) -> None:
    """Raises Miss unless the step is zero, and not by half of a free variable."""
    if table.cells[row * table.width] or table.basic[row] in _halves(goal):
        zero = table.column(0).index(0)
        entry = table.column(place)[zero]
        raise table.miss(
            misses.NO_ZERO_STEP,
            row=table.basic[zero],
            column=table.names[place],
            shift=-entry // table.det + 1,
        )


def _end_optimal(table: PrimalDictionary, goal: Goal) -> None:
    table.require_none_improving()
    if 0 < goal.stall < goal.second and 0 in table.column(0):
        raise table.miss(misses.WRONG_ENDING)
    zero_costs = [j for j, cost in enumerate(table.costs()) if not cost]
    # While one half of a free variable is basic, the other costs nothing and moves nothing.
    halves = _halves(goal)
    if halves and (halves[0] in table.basic or halves[1] in table.basic):
        zero_costs = [j for j in zero_costs if table.names[j] not in halves]
    _require_few_idle_rows(table, goal.spare_rows)
    if goal.ending == "multiple":
        _end_on_an_edge(table, zero_costs, halves)
    elif zero_costs:
        raise table.miss(
            misses.WRONG_ENDING, row=MARGIN, column=table.names[zero_costs[0]], shift=1
        )


def _require_few_idle_rows(table: PrimalDictionary, spare: int) -> None:
    """Raises Miss if too many slacks cannot fall, as the tight constraints imply theirs."""
    places = [j for j in range(1, table.width) if j not in table.retired]
    idle = [i for i in table.slack_rows() if max(map(table.row(i).__getitem__, places)) <= 0]
    if len(idle) > spare:
        raise table.miss(misses.WRONG_ENDING, row=table.basic[idle[0]])


def _end_on_an_edge(
    table: PrimalDictionary, zero_costs: list[int], halves: tuple[int, ...]
) -> None:
    if not zero_costs:
        costs = zip(table.costs(), table.names, strict=True)
        whole = [(v // table.det, j) for v, j in costs if 0 < j <= table.n and not v % table.det]
        excess, name = min(whole, default=(0, 0))
        raise table.miss(
            misses.NO_SECOND_OPTIMUM, row=MARGIN, column=name, shift=-excess, exact=True
        )
    rows = smallest_ratios(table.column(0), table.column(zero_costs[0]))
    if len(zero_costs) > 1 or len(rows) != 1 or table.basic[rows[0]] in halves:
        raise table.miss(misses.WRONG_ENDING, column=table.names[zero_costs[0]])
    try:
        table.pivot(rows[0], zero_costs[0])
    except Miss as miss:
        raise Miss(misses.WRONG_ENDING, row=miss.row, column=miss.column) from None


def _end_unbounded(table: PrimalDictionary) -> None:
    costs, rule = table.costs(), table.rule()
    improving = table.improving(costs)
    if rule == "greatest":
        heights = [max(table.column(j)) for j in improving]
        place = improving[heights.index(min(heights))]
        if sum(height <= 0 for height in heights) > 1:
            raise table.miss(misses.WRONG_ENDING, column=table.names[place])
    else:
        place = table.entering(rule, costs, improving)
    column = table.column(place)
    if (highest := max(column)) > 0:
        blocking = sum(v > 0 for v in column)
        row = table.basic[column.index(highest)]
        raise table.miss(blocking, row=row, column=table.names[place], shift=-highest // table.det)
