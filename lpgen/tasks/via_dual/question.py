"""The task via-dual once it is posed: its mathematics, wording and marks. `lp` is the primal."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property

from lpgen.document.blocks import Block, Text
from lpgen.document.formula import linear, point
from lpgen.document.notation import View
from lpgen.document.plot import blank_grid
from lpgen.document.problem import conditions, relation
from lpgen.explain.marking import Mark
from lpgen.explain.outcome import optimum
from lpgen.explain.subquestions import parts
from lpgen.fields.field import Fields
from lpgen.fields.outcome import Outcome
from lpgen.lp.duality import dual
from lpgen.lp.records import lp_record
from lpgen.tasks.dual.fields import written_dual_fields
from lpgen.tasks.graphical.grid import MILLIMETRES
from lpgen.tasks.lp_task import LPTask
from lpgen.tasks.task import Details
from lpgen.tasks.via_dual.drawing import Drawing
from lpgen.tasks.via_dual.working import axis_names, through_the_dual


class ViaDualQuestion(LPTask):
    pivoting = False
    height = 140

    @cached_property
    def _drawing(self) -> Drawing:
        return Drawing(dual(self.lp), self.solution.answer.y)

    def details(self) -> Details:
        return {"dual": lp_record(self._drawing.lp), "tight": [j + 1 for j in self._drawing.tight]}

    def computed(self) -> Iterable[Fraction]:
        answer = self.solution.answer
        slacks = (row.slack(answer.x) for row in self.lp.rows)
        return (*answer.y, *answer.x, *slacks, self.lp.value(answer.x))

    def question(self, view: View) -> list[Block]:
        say = view.say
        return [
            parts(view, say("dual.write"), say("via_dual.ask.draw"), say("via_dual.ask.recover")),
            blank_grid(self._drawing.window, axis_names(view), MILLIMETRES, say),
        ]

    def restated(self, view: View) -> list[Block]:
        """The key has the finished drawing, so it needs no grid."""
        return self.printed(view)[:-1]

    def answer(self, view: View) -> list[Text]:
        say, names, other = view.say, axis_names(view), self._drawing.lp
        written = say(
            "dual.result",
            objective=linear(other.c, names, other.constant),
            rows=say.terms(relation(row, names) for row in other.rows),
            signs=conditions(other, names, say),
        )
        prices = say("answer.prices", prices=point(self._drawing.best))
        return [written, prices, optimum(view, self.solution.answer)]

    def fields(self, view: View) -> Fields:
        outcome = Outcome(view, self.solution.answer, stated_in=None)
        written = written_dual_fields(view)
        return [*written, outcome.y(10), outcome.x(10), outcome.value(4)]

    def working(self, view: View) -> list[Block]:
        return through_the_dual(view, self._drawing, self.solution.answer)

    def marks(self, view: View) -> list[Mark]:
        weights = {"dual": 3, "region": 2, "y": 2, "equations": 2, "x": 1}
        return [Mark(view.say(f"via_dual.marks.{name}"), w) for name, w in weights.items()]
