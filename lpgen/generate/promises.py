"""The promises of an exam, checked on exact LPs and traces that did not come from the search."""

from collections.abc import Iterable
from fractions import Fraction
from itertools import combinations

from lpgen.generate.integer_dictionary import NUMERATOR
from lpgen.lp.model import LP, dot
from lpgen.solver.rules import best_entering, least, most_negative
from lpgen.solver.trace import Step, Trace

MOST_IN_A, MOST_IN_B, MOST_IN_C = 9, 60, 12


def are_small(values: Iterable[Fraction | None], max_denominator: int | None) -> bool:
    """Whether the numbers are small enough for hand work. Without a limit, all are."""
    return max_denominator is None or all(
        v is None or (v.denominator <= max_denominator and abs(v.numerator) <= NUMERATOR)
        for v in values
    )


def is_presentable(lp: LP) -> bool:
    """Small integers, few zeros, and no empty or parallel constraints."""
    rows = [row.a for row in lp.rows]
    entries = [v for a in rows for v in a]
    data = ((entries, MOST_IN_A), (lp.b, MOST_IN_B), (lp.c, MOST_IN_C))
    return (
        all(v.denominator == 1 and abs(v) <= most for values, most in data for v in values)
        and all(lp.c)
        and 3 * entries.count(Fraction(0)) <= len(entries)
        and all(map(any, (*rows, *zip(*rows, strict=True))))
        and all(dot(u, v) ** 2 != dot(u, u) * dot(v, v) for u, v in combinations(rows, 2))
    )


def leaves_no_choice(step: Step) -> bool:
    """No tie, no zero step, and no unblocked column at which a student might stop."""
    before, (enter, leave, reason) = step.before, step.pivot
    if before.is_degenerate or step.after.is_degenerate:
        return False
    if reason == "dual":
        return len(most_negative(before)) == len(least(before.dual_ratios(leave))) == 1
    blocked = all(before.ratios(j) for j in before.improving())
    return blocked and len(best_entering(before, reason)) == len(least(before.ratios(enter))) == 1


def is_fair(trace: Trace, max_denominator: int | None) -> bool:
    """One path with small numbers, which ends at the only optimum if it ends at one."""
    return (
        all(leaves_no_choice(step) for phase in trace.phases for step in phase.steps())
        and all(are_small(d.numbers(), max_denominator) for d in trace.dictionaries())
        and not (trace.last.stop.outcome == "optimal" and trace.last.end.zero_costs())
    )
