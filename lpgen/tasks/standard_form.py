"""Convert a general LP to standard form, and take its solution back."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import ClassVar, Self

from lpgen.document.blocks import Block, Text
from lpgen.document.formula import Formula, Name, equalities, joined, linear, math
from lpgen.document.notation import View
from lpgen.document.phrases import lead, paragraph, sentences
from lpgen.document.problem import relation
from lpgen.explain.checks import row_checks
from lpgen.explain.conversion import bullets, converted, standard_problem, steps, substitutions
from lpgen.explain.marking import Mark
from lpgen.explain.subquestions import part, parts
from lpgen.fields.field import Fields
from lpgen.fields.linear import ConstraintsField, LinearField
from lpgen.fields.outcome import Outcome
from lpgen.generate.around_points import around_points
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.lp.model import LP, Vector
from lpgen.lp.records import lp_record, strings
from lpgen.solver.rules import Method
from lpgen.tasks.equation_form import POSED_SENSES, EquationForm
from lpgen.tasks.lp_task import LPTask
from lpgen.tasks.problem import Problem
from lpgen.tasks.suitability import require, require_optimum, require_small
from lpgen.tasks.task import NO_PIVOTS, Details, Only


class StandardForm(LPTask):
    kinds: ClassVar[tuple[str, ...]] = ("feasible", "phase1")
    default_kinds = ("phase1",)  # only this kind can have an equation
    only: ClassVar[Mapping[str, Only]] = {
        "pivots": NO_PIVOTS,
        "form": Only(("general",), "there would be nothing to convert"),
    }
    default_form = "general"
    default_sense = "min"
    pivoting = False
    height = 70

    @classmethod
    def from_stored(cls, lp: LP | None, method: Method, kind: str | None, details: Details) -> Self:
        if "standard_form" in details:
            return cls.asked_as(EquationForm).from_stored(lp, method, kind, details)
        return super().from_stored(lp, method, kind, details)

    @classmethod
    def variants(cls, order: Order) -> Sequence[str]:
        return POSED_SENSES if order.standard_form == "equations" else ("",)

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        if order.standard_form == "equations":
            yield from EquationForm.candidates(order, variant, stream)
        while True:
            solution = around_points(order, stream, complete=True).solution
            replaced = (
                v
                for v, (low, _) in zip(
                    solution.answer.x, solution.trace.form.posed.bounds, strict=True
                )
                if low is None
            )
            # The way back is worth asking only if it changes a sign.
            if solution.answer.value and any(v < 0 for v in replaced):
                yield cls.candidate(solution, order)

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        if problem.standard_form == "equations":
            return cls.asked_as(EquationForm).pose(problem, stream)
        task = cls.on(problem)
        if not cls.has_found(problem):
            require(
                problem.lp.rows and (problem.lp.sense == "min" or not problem.lp.is_standard),
                "There is nothing to convert. An LP with constraints, and with a minimisation, a "
                ">= or = constraint, or a free or bounded variable, would work.",
            )
            require_optimum(task.solution)
            require_small((*task._point, task._value), problem)
        return task

    @property
    def _point(self) -> Vector:
        return self.solution.trace.last.end.point(self.solution.trace.form.n)

    @property
    def _value(self) -> Fraction:
        return self.solution.trace.last.end.objective_value

    def computed(self) -> Iterable[Fraction]:
        """The solution and its value, in the variables as posed."""
        x = self.solution.answer.x
        return (*x, self.lp.value(x))

    def details(self) -> Details:
        result = converted(self.solution.trace.form, "max")
        return {
            "converted": lp_record(result),
            "point": strings(self._point),
            "value": str(self._value),
        }

    def _objective(self, view: View) -> Name:
        return view.names.z if self.lp.sense == "max" else replace(view.names.z, sup="'")

    def question(self, view: View) -> list[Block]:
        values = joined(
            math("{0} = {1}", *pair) for pair in zip(view.names.columns, self._point, strict=True)
        )
        asked = parts(
            view,
            view.say("standard_form.convert"),
            view.say("standard_form.back", values=values, value=self._value),
        )
        return [asked]

    def answer(self, view: View) -> list[Text]:
        result, names, answer = converted(view.form, "max"), view.names, self.solution.answer
        rows = view.say.terms(relation(row, names.columns) for row in result.rows)
        return [
            view.say(
                "standard_form.result",
                objective=linear(result.c, names.columns, result.constant),
                rows=rows,
            ),
            view.say("standard_form.solution", x=names.assignment(answer.x), value=answer.value),
        ]

    def _way_back(self, view: View) -> list[Formula]:
        x = self.solution.answer.x
        return [
            equalities(view.names.posed[j], value, x[j]) for j, value in substitutions(view).items()
        ]

    def fields(self, view: View) -> Fields:
        say, names, outcome = (
            view.say,
            view.names.columns,
            Outcome(view, self.solution.answer, None),
        )
        result = converted(view.form, "max")
        return [
            LinearField(
                "objective", say("fields.standard_form.objective"), say, result.c, names, weight=2
            ),
            ConstraintsField(
                "constraints",
                say("fields.standard_form.constraints"),
                say,
                result.rows,
                names,
                len(result.rows),
                may_turn=False,
                weight=5,
            ),
            replace(outcome.x(), label=say("fields.standard_form.x")),
            replace(outcome.value(), label=say("fields.standard_form.value")),
        ]

    def working(self, view: View) -> list[Block]:
        say, answer, goal = view.say, self.solution.answer, self._objective(view)
        turned = [say("standard_form.negated", goal=goal)] if self.lp.sense == "min" else []
        undone = self._way_back(view)
        back = say("standard_form.undo", values=say.terms(undone)) if undone else ()
        value = say("standard_form.value", goal=goal, value=answer.value)
        return [
            part(view, 0, "standard_form.conversion_head"),
            bullets([*turned, *steps(view)]),
            lead(say("conversion.result")),
            standard_problem(view, "max", goal),
            part(view, 1, "standard_form.back_head"),
            lead(
                sentences(
                    back, value, say("standard_form.check", x=view.names.assignment(answer.x))
                )
            ),
            row_checks(self.lp, answer.x),
            paragraph(say("standard_form.equivalent")),
        ]

    def marks(self, view: View) -> list[Mark]:
        weights = {"objective": 1, "variables": 3, "rows": 3, "point": 2, "value": 1}
        if not substitutions(view):
            del weights["variables"]
        return [
            Mark(view.say(f"standard_form.marks.{name}"), weight)
            for name, weight in weights.items()
        ]
