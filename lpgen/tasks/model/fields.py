"""The final answers of a story, which may be given in its own units and money."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial

from lpgen.document.notation import View
from lpgen.fields import judges
from lpgen.fields.field import Fields
from lpgen.fields.findings import Finding
from lpgen.fields.linear import ConstraintsField, LinearField
from lpgen.fields.options import typed_name
from lpgen.fields.outcome import Outcome
from lpgen.fields.read_numbers import Entry, Reader
from lpgen.immutable import immutable
from lpgen.lp.certificate import Answer
from lpgen.lp.model import Vector
from lpgen.tasks.model.read_story import StoryReader, Sums
from lpgen.tasks.model.stories.story import QUALITIES, Story
from lpgen.tasks.model.stories.teller import Teller
from lpgen.tasks.model.story_units import conversions


def model_fields(view: View, answer: Answer, story: Story) -> Fields:
    say, lp, names, outcome = view.say, view.lp, view.names.posed, Outcome(view, answer, None)
    reader = Reader("field", language=say.language)
    told = _InStory(view, answer, StoryReader(reader, story, Teller(say, story.setting)))
    x = outcome.x()
    return [
        LinearField("objective", say("fields.model.objective"), say, lp.c, names),
        ConstraintsField(
            "constraints",
            say("fields.model.constraints"),
            say,
            lp.rows,
            names,
            len(lp.rows),
            weight=3,
            unique=not told.blends,
        ),
        replace(
            x, label=say("fields.model.x"), text_rule=lambda typed: x.finding(told.plan(typed))
        ),
        replace(outcome.value(2), label=say("fields.model.value"), text_rule=told.value),
        replace(
            outcome.y(2),
            label=say("fields.model.y"),
            unique=answer.y_unique and not told.blends,
            text_rule=told.prices,
        ),
    ]


@immutable
class _InStory:
    """Judges text in the words of the story."""

    view: View
    answer: Answer
    reader: StoryReader

    @property
    def blends(self) -> list[int]:
        """The rows that a student must rearrange, so that either sign is right."""
        return [i for i, limit in enumerate(self.reader.story.limits) if limit.sort in QUALITIES]

    def plan(self, typed: str) -> str:
        amounts = self.reader.plan(typed)
        return amounts if isinstance(amounts, str) else "; ".join(map(str, amounts))

    def value(self, typed: str) -> Finding:
        def judge(entries: Sequence[Entry]) -> Finding:
            return judges.judge_value(self.view, self.answer, entries[0])

        return self._judged(self.reader.value(typed), (self.answer.value or Fraction(0),), judge)

    def prices(self, typed: str) -> Finding:
        sums = self.reader.prices(typed, typed_name(self.view.names.y))
        judge = partial(judges.judge_y, self.view, self.answer)
        return self._judged(sums, self.answer.y, judge, self.blends)

    def _judged(
        self,
        sums: Sums,
        known: Vector,
        judge: Callable[[Sequence[Entry]], Finding],
        either_sign: Sequence[int] = (),
    ) -> Finding:
        """Right if any way to take the sums is; else the finding on the nearest."""
        found = conversions(sums.entries, known, self.reader.tell, sums.in_money, either_sign)
        findings = (judge(entries).remarked(remark) for entries, remark in found)
        return max(findings, key=lambda finding: finding.right)
