"""The record of a run of the simplex method."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple

from lpgen.immutable import immutable
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.rules import Method

Stage = Literal["auxiliary", "artificial", "dual", "big-m", "primal"]
Outcome = Literal["feasible", "optimal", "unbounded", "infeasible"]


class Pivot(NamedTuple):
    """An exchange of two variables. `reason` is the pivot rule in force, or else one of:

    start: x0 enters. expel: an artificial variable at zero is pivoted out.
    dual, dual-bland: the dual simplex method, before and after a basis has come back.
    """

    enter: int
    leave: int
    reason: str


class Stop(NamedTuple):
    """How a phase ends. `witness` is the unblocked column, or the row that stays negative."""

    outcome: Outcome
    witness: int | None = None


class Step(NamedTuple):
    before: Dictionary
    pivot: Pivot
    after: Dictionary


@immutable
class Phase:
    """The pivots under one objective.

    `cycle` holds the numbers of pivots after which one basis was first met and met again.
    `kept` holds the first steps. All those of a large LP would fill memory.
    """

    stage: Stage
    start: Dictionary
    pivots: tuple[Pivot, ...]
    end: Dictionary
    stop: Stop
    cycle: tuple[int, int] | None = None
    kept: tuple[Step, ...] = ()

    @property
    def number(self) -> int:
        """Its number in key.json. The one phase of the big-M method counts as a phase II."""
        return 2 if self.stage in ("primal", "big-m") else 1

    def steps(self) -> Iterator[Step]:
        """Each pivot with its dictionaries. Kept steps serve only if `replace` left them true."""
        before, kept = self.start, iter(self.kept)
        for pivot in self.pivots:
            step = next(kept, None)
            if step is None or step.before is not before or step.pivot != pivot:
                step = Step(before, pivot, before.pivot(pivot.enter, pivot.leave))
            yield step
            before = step.after

    def dictionaries(self) -> list[Dictionary]:
        return [self.start, *(step.after for step in self.steps())]


@immutable
class Trace:
    form: StandardForm
    method: Method
    phases: tuple[Phase, ...]

    @property
    def last(self) -> Phase:
        return self.phases[-1]

    @property
    def pivots(self) -> tuple[tuple[int, int, int], ...]:
        """(phase, entering, leaving) for each pivot."""
        return tuple((p.number, v.enter, v.leave) for p in self.phases for v in p.pivots)

    def dictionaries(self) -> list[Dictionary]:
        return [dictionary for phase in self.phases for dictionary in phase.dictionaries()]

    def numbers(self) -> Iterator[Fraction]:
        return (v for dictionary in self.dictionaries() for v in dictionary.numbers())
