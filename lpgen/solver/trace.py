"""The record of a run of the simplex method."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple

from lpgen.immutable import immutable
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.rules import Method

Stage = Literal["auxiliary", "artificial", "dual", "big-m", "primal"]
Outcome = Literal["feasible", "optimal", "unbounded", "infeasible"]

_MOST_KEPT = 5000  # numbers in all the dictionaries of a phase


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
    """

    stage: Stage
    start: Dictionary
    pivots: tuple[Pivot, ...]
    end: Dictionary
    stop: Stop
    cycle: tuple[int, int] | None = None

    @property
    def number(self) -> int:
        """Its number in key.json. The one phase of the big-M method counts as a phase II."""
        return 2 if self.stage in ("primal", "big-m") else 1

    def steps(self) -> Iterator[Step]:
        """Each pivot with its dictionaries. A large LP's would fill memory, and are not kept."""
        size = len(self.pivots) * len(self.start.basic) * len(self.start.nonbasic)
        return iter(self._kept_steps) if size <= _MOST_KEPT else self._replayed()

    @cached_property
    def _kept_steps(self) -> tuple[Step, ...]:
        return tuple(self._replayed())

    def _replayed(self) -> Iterator[Step]:
        before = self.start
        for pivot in self.pivots:
            after = before.pivot(pivot.enter, pivot.leave)
            yield Step(before, pivot, after)
            before = after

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
