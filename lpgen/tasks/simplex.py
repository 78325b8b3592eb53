"""Solve an LP by the simplex method."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from typing import ClassVar, Self

from lpgen.document.blocks import Block, Text
from lpgen.document.notation import View
from lpgen.explain import conventions
from lpgen.explain.even_marks import OccasionalMark
from lpgen.explain.lessons import optimal_set, second_optimum, segment, short_way
from lpgen.explain.marking import Mark
from lpgen.explain.outcome import answer_lines, answer_marks, reading
from lpgen.explain.phases import fits_page, run_marks, too_large, worked
from lpgen.explain.picture import picture
from lpgen.explain.proof import proof
from lpgen.fields.field import Fields
from lpgen.fields.outcome import Outcome
from lpgen.generate.kinds import KINDS
from lpgen.generate.order import Order
from lpgen.generate.possible import impossible, usual_pivots, usual_sizes
from lpgen.generate.search import search
from lpgen.generate.stream import Stream
from lpgen.solver.rules import Method
from lpgen.solver.trace import Step
from lpgen.tasks.lp_task import LPTask
from lpgen.tasks.problem import Problem
from lpgen.tasks.suitability import require, require_fair_path, require_kind
from lpgen.tasks.task import NamedSize, Size

# The other kinds promise something of the path, which only this task's own search can keep.
_PLAIN_KINDS = ("feasible", "phase1", "unbounded", "infeasible", "multiple")


class Searched(LPTask):
    """A task whose LP comes from the search for an order."""

    @classmethod
    def sizes(cls, kind: str, usual: Sequence[Size], named: NamedSize) -> Sequence[Size]:
        if kind == "klee-minty":
            side = named[0] or named[1] or max(n for n, _ in usual)
            return super().sizes(kind, [(side, side)], named)
        return super().sizes(kind, usual_sizes(kind) or usual, named)

    @classmethod
    def pivot_counts(cls, kind: str, size: Size, method: Method) -> Sequence[int]:
        return usual_pivots(kind, *size, method)

    @classmethod
    def refusal(cls, order: Order) -> str | None:
        return impossible(order)


class Simplex(Searched):
    kinds: ClassVar[tuple[str, ...]] = KINDS
    aims_at_band = True

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        return (cls.candidate(solution, order) for solution in search(order, stream))

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        task = cls.on(problem)
        if problem.kind is not None and not cls.has_found(problem):
            require_kind(problem, _PLAIN_KINDS)
            require_fair_path(task.solution, problem)
            require(
                problem.kind != "phase1" or task.solution.trace.last.pivots,
                "Phase I ends at the optimum, so phase II has no pivot. Choose another LP.",
            )
        return task

    def computed(self) -> Iterator[Fraction]:
        return self.solution.trace.numbers()

    def instruction(self, view: View) -> Text:
        return view.say("simplex.instruction")

    def conventions(self, view: View) -> dict[str, Text]:
        return conventions.simplex_method(view, self.method)

    @cached_property
    def _second_optimum(self) -> Step | None:
        return (
            second_optimum(self.solution)
            if not self.solution.answer.x_unique and fits_page(self.solution.trace)
            else None
        )

    def answer(self, view: View) -> list[Text]:
        lines = answer_lines(view, self.solution.answer)
        if self._second_optimum:
            lines.append(segment(view, self._second_optimum))
        if self.kind == "both-infeasible":
            lines.append(view.say("answer.dual_infeasible"))
        return lines

    def fields(self, view: View) -> Fields:
        outcome, step, form = Outcome(view, self.solution.answer), self._second_optimum, view.form
        second = form.posed_point(step.after.point(form.n)) if step else ()
        return [
            outcome.status(1),
            outcome.value(),
            outcome.x(),
            outcome.optima(second),
            outcome.y(),
            *outcome.half_line(),
            outcome.farkas(2),
        ]

    def working(self, view: View) -> list[Block]:
        solution, trace = self.solution, self.solution.trace
        blocks = (
            [*worked(view, trace), *reading(view, solution)]
            if fits_page(trace)
            else [too_large(view, trace)]
        )
        if self._second_optimum:
            blocks += optimal_set(view, self._second_optimum)
        if self.kind == "klee-minty":
            blocks += short_way(view, trace)
        return [*blocks, *proof(view, solution.answer), *picture(view, solution)]

    def marks(self, view: View) -> list[Mark]:
        second = OccasionalMark(view.say("marks.second_optimum"), 2)
        return [
            *run_marks(view, self.solution.trace),
            *answer_marks(view, self.solution.answer),
            *([second] if self._second_optimum else []),
        ]
