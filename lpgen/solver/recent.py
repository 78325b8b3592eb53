"""The solutions of the last small LPs, since the search, the paper and the key all need them."""

from functools import lru_cache

from lpgen.lp.model import LP
from lpgen.solver.rules import Method
from lpgen.solver.simplex import Guide
from lpgen.solver.solution import Solution, solve

_MOST_KEPT = 1024
_LARGEST_SIDE = 6  # variables or constraints


class _Same:
    """Stands for one LP object. An LP that is merely equal may have other labels."""

    def __init__(self, lp: LP) -> None:
        self.lp = lp

    def __hash__(self) -> int:
        return id(self.lp)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.lp is self.lp


@lru_cache(maxsize=_MOST_KEPT)
def _solved(same: _Same, method: Method) -> Solution:
    return solve(same.lp, method)


def solve_once(lp: LP, method: Method, guide: Guide | None = None) -> Solution:
    """As `solve`, unless this process has lately solved the very same object in this way.

    An LP that was changed, or read from a file, is another object, and so is solved afresh.
    """
    if max(len(lp.c), len(lp.rows)) > _LARGEST_SIDE:
        return solve(lp, method, guide)
    solution = _solved(_Same(lp), method)
    if guide:
        for phase in solution.trace.phases:
            for step in phase.steps():
                guide(phase.stage, step.before, step.pivot)
    return solution
