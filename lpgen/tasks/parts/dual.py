"""The dual as a part. It prints no points, which would bound the optimum that others ask for."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Self

from lpgen.document.blocks import Block, Text
from lpgen.document.formula import point
from lpgen.document.notation import View
from lpgen.document.phrases import lead, paragraph
from lpgen.explain.marking import Mark
from lpgen.explain.optimality import dual_problem
from lpgen.explain.subquestions import part, parts
from lpgen.fields.choices import yes_or_no
from lpgen.fields.field import Fields
from lpgen.fields.outcome import Outcome
from lpgen.generate.kinds import KINDS
from lpgen.generate.stream import Stream
from lpgen.lp.records import lp_record
from lpgen.tasks.dual import Dual
from lpgen.tasks.dual.fields import written_dual_fields
from lpgen.tasks.parts.links import Links, Result
from lpgen.tasks.parts.part import Earlier, Part
from lpgen.tasks.problem import Problem
from lpgen.tasks.suitability import bounds_as_rows
from lpgen.tasks.task import Details


class DualPart(Part, Dual):
    links = Links(gives=(Result.DUAL,), offers=(Result.PRICES,), rank=9)
    kinds = KINDS  # type: ignore[assignment]
    default_kinds = ()  # type: ignore[assignment]
    height = 20
    room = 50

    @classmethod
    def pose_after(cls, earlier: Earlier, problem: Problem, stream: Stream) -> Self:
        return cls.on(bounds_as_rows(problem))

    def details(self) -> Details:
        return {"dual": lp_record(self._dual)}

    @property
    def _solves(self) -> bool:
        return self.asks(Result.PRICES)

    @property
    def _solver(self) -> Part:
        """The part whose solution gives that of the dual."""
        return self.source(Result.DICTIONARY) or self.source(Result.OPTIMUM) or self

    @property
    def weight(self) -> int:
        return 3 if self._solves else 2

    @property
    def proves(self) -> bool:
        return self._solves and self.solution.answer.status == "optimal"

    def used(self) -> Sequence[Result]:
        found = Result.DICTIONARY if self.source(Result.DICTIONARY) else Result.OPTIMUM
        return (found,) if self._solves else ()

    def computed(self) -> Iterable[Fraction]:
        from_point = self._solves and not self.source(Result.DICTIONARY)
        return self._solver.solution.answer.y if from_point else ()

    def question(self, view: View) -> list[Block]:
        write = view.say("dual.write")
        if not self._solves:
            return [paragraph(write)]
        return [
            parts(
                view, write, view.say("parts.dual.solve", self._way, part=self._solver.label(view))
            )
        ]

    @property
    def _way(self) -> str:
        return "read" if self.source(Result.DICTIONARY) else "slackness"

    def _outcome(self, view: View) -> Text:
        answer = self._solver.solution.answer
        gaps = {"prices": point(answer.y), "value": answer.value or 0}
        return view.say("parts.dual.outcome", answer.status, **gaps)

    def answer(self, view: View) -> list[Text]:
        return [self._result(view), *([self._outcome(view)] if self._solves else [])]

    def fields(self, view: View) -> Fields:
        written = written_dual_fields(view)
        if not self._solves:
            return written
        say, answer = view.say, self._solver.solution.answer
        return [
            *written,
            yes_or_no("solvable", say("parts.dual.solvable"), say, answer.status == "optimal", 2),
            Outcome(view, answer, "solvable").y(4),
        ]

    def working(self, view: View) -> list[Block]:
        say = view.say
        written: list[Block] = [
            lead(say("dual.rule")),
            self._sign_rules(view),
            lead(say("dual.transpose")),
            dual_problem(view, self.lp),
        ]
        if not self._solves:
            return written
        return [
            part(view, 0, "dual.head.write"),
            *written,
            part(view, 1, "parts.dual.head"),
            *self._solved(view),
        ]

    def _solved(self, view: View) -> list[Block]:
        say, answer, source = view.say, self._solver.solution.answer, self._solver.label(view)
        if answer.status != "optimal":
            reason = say("parts.dual.reason", answer.status, part=source)
            return [paragraph(reason, self._outcome(view))]
        gaps = {"part": source, "prices": point(answer.y), "x": view.names.assignment(answer.x)}
        return [
            paragraph(say("parts.dual.found", self._way, **gaps)),
            *self._checked(view, self._dual, answer.y, "dual"),
            paragraph(say("parts.dual.equal", part=source), say("dual.weak")),
        ]

    def marks(self, view: View) -> list[Mark]:
        marks = [Mark(view.say("dual.marks.data"), 2), Mark(view.say("dual.marks.signs"), 2)]
        return [*marks, Mark(view.say("parts.dual.marks"), 2)] if self._solves else marks
