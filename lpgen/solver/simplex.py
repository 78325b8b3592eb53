"""One phase of the primal or the dual simplex method: choose, pivot, repeat."""

from collections.abc import Callable

from lpgen.solver.choice import primal_choice
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.rules import Method
from lpgen.solver.starts import STARTS
from lpgen.solver.trace import Phase, Pivot, Stage, Step, Stop

# Sees each pivot that the rule chooses. It may raise to end the run.
Guide = Callable[[Stage, Dictionary, Pivot], None]

_MOST_KEPT = 5000  # numbers in all the dictionaries of a phase


def run_phase(stage: Stage, start: Dictionary, method: Method, guide: Guide | None = None) -> Phase:
    """Pivot until the phase ends; once a basis comes back, go on by Bland's rule."""
    current = start
    pivots: list[Pivot] = []
    kept: list[Step] = []
    seen: dict[frozenset[int], int] = {}
    cycle = None
    while True:
        met = seen.setdefault(frozenset(current.basic), len(pivots))
        if cycle is None and met < len(pivots):
            cycle = (met, len(pivots))
        choice = choose(stage, current, method, cycled=cycle is not None)
        if isinstance(choice, Stop):
            return Phase(stage, start, tuple(pivots), current, choice, cycle, tuple(kept))
        if guide:
            guide(stage, current, choice)
        pivots.append(choice)
        before, current = current, current.pivot(choice.enter, choice.leave)
        if len(pivots) * len(start.basic) * len(start.nonbasic) <= _MOST_KEPT:
            kept.append(Step(before, choice, current))


def choose(stage: Stage, current: Dictionary, method: Method, cycled: bool = False) -> Pivot | Stop:
    """The next pivot of a stage, or how the stage ends."""
    if start := STARTS.get(stage):
        return start.choose(current, method, cycled)
    return primal_choice(current, method, cycled) or Stop("optimal")
