"""Solve from a dual feasible start."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar, Self

from lpgen.document.blocks import Text
from lpgen.document.notation import View
from lpgen.explain import conventions
from lpgen.fields.field import Fields
from lpgen.fields.outcome import Outcome
from lpgen.generate.order import Order
from lpgen.generate.possible import impossible, usual_pivots
from lpgen.generate.stream import Stream
from lpgen.lp.standard import standard_form
from lpgen.solver.rules import Method
from lpgen.tasks.problem import Problem
from lpgen.tasks.simplex import Simplex
from lpgen.tasks.suitability import require, require_fair_path, require_kind
from lpgen.tasks.task import STANDARD, Only, Size

_METHOD = Method(phase1="dual")


def _from_dual_start(order: Order) -> Order:
    return replace(order, method=_METHOD, dual_feasible=True)


class DualSimplex(Simplex):
    """The kind `phase1` ends optimal."""

    kinds = ("phase1", "infeasible")
    only: ClassVar[Mapping[str, Only]] = {"form": STANDARD}

    @classmethod
    def pivot_counts(cls, kind: str, size: Size, method: Method) -> Sequence[int]:
        return usual_pivots(kind, *size, _METHOD, dual_feasible=True)

    @classmethod
    def refusal(cls, order: Order) -> str | None:
        return impossible(_from_dual_start(order))

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        return super().candidates(_from_dual_start(order), variant, stream)

    def fields(self, view: View) -> Fields:
        outcome = Outcome(view, self.solution.answer)
        return [outcome.status(), outcome.value(2), outcome.x(), outcome.y(2), outcome.farkas(2)]

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        if cls.has_found(problem):
            return cls.on(problem)
        require_kind(problem, cls.kinds)
        form = standard_form(problem.lp)
        require(
            all(cost <= 0 for cost in form.c),
            "The dual simplex method needs a start that no variable improves, such as a "
            "minimisation with non-negative costs and variables. Choose the task simplex.",
        )
        require(
            any(b < 0 for b in form.b),
            "The start is optimal already, so there is no pivot to make. Add a constraint that "
            "the origin breaks.",
        )
        task = cls.on(replace(problem, method=replace(problem.method, phase1="dual")))
        if problem.kind is not None:
            require_fair_path(task.solution, problem)
        return task

    def instruction(self, view: View) -> Text:
        return view.say("dual_simplex.instruction")

    def conventions(self, view: View) -> dict[str, Text]:
        return conventions.layout(view) | conventions.dual_rule(view)
