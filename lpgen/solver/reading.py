"""What a single dictionary shows of its problem, without a pivot."""

from typing import Literal

from lpgen.solver.dictionary import Dictionary
from lpgen.solver.rules import least

Verdict = Literal["infeasible", "not-feasible", "unbounded", "not-optimal", "unique", "several"]


def infeasible_rows(dictionary: Dictionary) -> list[int]:
    """The negative basic variables that no non-basic variable can raise."""
    return [i for i in dictionary.negative() if not dictionary.dual_ratios(i)]


def unbounded_columns(dictionary: Dictionary) -> list[int]:
    """The improving variables that no row limits."""
    return [j for j in dictionary.improving() if not dictionary.ratios(j)]


def legal_pivots(dictionary: Dictionary) -> list[tuple[int, int]]:
    """Each (entering, leaving) that some rule could choose in a feasible dictionary."""
    return sorted((j, i) for j in dictionary.improving() for i in least(dictionary.ratios(j)))


def verdict(dictionary: Dictionary) -> Verdict | None:
    """What it shows. None for a degenerate optimum with a zero cost, which may not be unique."""
    if dictionary.negative():
        return "infeasible" if infeasible_rows(dictionary) else "not-feasible"
    if dictionary.improving():
        return "unbounded" if unbounded_columns(dictionary) else "not-optimal"
    if not dictionary.zero_costs():
        return "unique"
    return None if dictionary.is_degenerate else "several"
