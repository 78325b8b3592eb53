"""The big-M method, on integers.

The M part is the objective of phase I with artificial variables. No tie is allowed in it, so it
alone decides the pivots, and the plain part only has its own promises to keep.
"""

from collections.abc import Iterator
from math import gcd

from lpgen.generate import misses
from lpgen.generate.goal import Goal
from lpgen.generate.integer_dictionary import NUMERATOR
from lpgen.generate.misses import MARGIN
from lpgen.generate.primal import PrimalDictionary
from lpgen.generate.starts.artificial import add_artificials
from lpgen.generate.starts.helpers import remove_helpers

# The variable to blame, and the least change of its cost that would mend it, or 0.
Blame = tuple[int, int]


def replay_big_m(table: PrimalDictionary, goal: Goal) -> None:
    """Replays the M part, and only then raises a fault of the plain part, since c can mend it."""
    costs = table.cells[-table.width :]
    faults: list[Blame] = []

    def check_plain_part() -> None:
        plain = table.substituted(costs)
        faults.extend(_large_numbers(table, plain))
        faults.extend(_unblocked_columns(table, plain))

    remove_helpers(table, goal, add_artificials(table, goal.equality), check_plain_part)
    infeasible = goal.ending == "infeasible"
    if infeasible:
        plain = table.substituted(costs)
        faults.extend(_large_numbers(table, plain))
        # Where the dual is infeasible too, some column must still improve the plain part.
        if goal.order.kind != "both-infeasible":
            faults.extend(_improving_columns(table, plain))
    if faults:
        name, shift = faults[0]
        fault = misses.WRONG_ENDING if infeasible else misses.PLAIN_PART
        raise table.miss(fault, row=MARGIN, column=name, shift=shift)


def _large_numbers(table: PrimalDictionary, plain: list[int]) -> Iterator[Blame]:
    for name, value in zip(table.names, plain, strict=True):
        common = gcd(value, table.det)
        if table.det > table.limit * common or abs(value) > NUMERATOR * common:
            yield name, 0


def _unblocked_columns(table: PrimalDictionary, plain: list[int]) -> Iterator[Blame]:
    """The columns that improve only the plain part, and that no row limits."""
    for place, m_cost in enumerate(table.costs()):
        if not m_cost and plain[place] < 0 and max(table.column(place)) <= 0:
            yield table.names[place], -plain[place] // table.det + 1


def _improving_columns(table: PrimalDictionary, plain: list[int]) -> Iterator[Blame]:
    """The columns that still improve, with the artificial ones, which some textbooks keep."""
    m_costs = table.cells[-table.width :]
    for place in range(1, table.width):
        if (m_costs[place], plain[place]) < (0, 0):
            yield table.names[place], 0 if m_costs[place] else -plain[place] // table.det + 1
