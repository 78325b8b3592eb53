"""Find LPs that meet an order: draft one, replay it, and mend it until every promise is kept."""

from collections.abc import Iterator

from lpgen.generate.cube import cube
from lpgen.generate.cycle import cycle
from lpgen.generate.draft import Drafter
from lpgen.generate.endings import first_draft
from lpgen.generate.goal import Goal, planned
from lpgen.generate.misses import Miss
from lpgen.generate.order import Order
from lpgen.generate.plausibility import require_plausible
from lpgen.generate.possible import impossible
from lpgen.generate.replay import replay
from lpgen.generate.sense_and_form import posed
from lpgen.generate.steering import steered
from lpgen.generate.stream import OutOfBudget, Stream
from lpgen.lp.model import LP
from lpgen.solver.recent import solve_once
from lpgen.solver.solution import Solution

# Failures after which figures that may be out of reach are let go. Those of an infeasible LP
# often are, so a search with a phase I lets go sooner.
_PINNED_PLANS, _PINNED_PLANS_WITH_PHASE_ONE = 40, 8


def search(order: Order, stream: Stream) -> Iterator[Solution]:
    """Independent LPs without end, each solved and proved. Only OutOfBudget stops it."""
    if impossible(order):
        raise OutOfBudget
    attempt = {"cycling": cycle, "klee-minty": cube}.get(order.kind, _exercise)
    while True:
        if lp := attempt(order, stream):
            stream.spend(25 + order.n * order.m * (order.pivots + 4) // 2)
            solution = solve_once(lp, order.method)
            if _as_ordered(solution, order):
                yield solution


def _as_ordered(solution: Solution, order: Order) -> bool:
    """Whether the exact solver finds the outcome and the number of pivots that were ordered."""
    status = solution.answer.status
    ends_well = order.kind == "cycling" or status == order.outcome
    return ends_well and len(solution.trace.pivots) == order.pivots


def _exercise(order: Order, stream: Stream) -> LP:
    failures = 0
    while not (data := _mended_draft(goal := _goal(order, stream, failures), stream)):
        failures += 1
    return posed(data, order, stream, goal.free, goal.equality)


def _goal(order: Order, stream: Stream, failures: int) -> Goal:
    """A plan with as many negative b as the order's figures, since no change turns a sign of b."""
    goal = planned(order, stream, failures)
    has_phase_one = goal.first and not order.dual_feasible
    plans = _PINNED_PLANS_WITH_PHASE_ONE if has_phase_one else _PINNED_PLANS
    if not order.like or failures >= plans:
        return goal
    for _ in range(30):
        if goal.signs.count(-1) != order.like.negatives_in_b:
            goal = planned(order, stream, failures)
    return goal._replace(pinned=order.like, first_row=stream.below(order.m))


def _mended_draft(goal: Goal, stream: Stream) -> list[int] | None:
    """Data that meet the goal, or None after many changes that bring them no closer."""
    drafter, pivots = Drafter(goal, stream), goal.order.pivots
    if not (best := first_draft(drafter)):
        return None
    effort = 3 + len(best) * min(pivots, 8) // 30
    patience = len(best) * min(max(1, pivots - 2) ** 2, 8)
    stream.spend(4 * effort)
    miss, idle = first_miss(best, goal), 0
    while miss and idle < patience:
        stream.spend(effort)
        data = drafter.mended(best, miss)
        new = first_miss(data, goal)
        idle = 0 if not new or new.distance < miss.distance else idle + 1
        if not new or new.distance <= miss.distance:
            best, miss = data, new
    if miss:
        return None
    # The replay's dictionaries are not quite those of a start with artificial variables.
    band = None if goal.first and goal.order.start.keeps_equalities else goal.order.band
    return steered(best, drafter, band) if band or goal.order.like else best


def first_miss(data: list[int], goal: Goal) -> Miss | None:
    """The first promise that a draft breaks, if any."""
    try:
        replay(data, goal)
        require_plausible(data, goal)
    except Miss as miss:
        # Kept with its traceback, a miss would hold on to every frame of its replay.
        return miss.with_traceback(None)
    return None
