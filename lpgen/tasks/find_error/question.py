"""The task find-error once it is posed: its mathematics, wording, key and marks."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cached_property

from lpgen.document.blocks import Block, Heading, Text
from lpgen.document.formula import Formula, factor, math
from lpgen.document.notation import Cell, View
from lpgen.document.phrases import lead, paragraph
from lpgen.explain import conventions
from lpgen.explain.marking import Mark
from lpgen.explain.outcome import answer_lines, reading
from lpgen.explain.phases import ending, pivot_marks, pivoted
from lpgen.explain.proof import proof
from lpgen.fields.field import Fields
from lpgen.lp.model import LP
from lpgen.lp.records import field, one_of, strings
from lpgen.solver.slips import SLIPS, Slip, cell, flawed_steps, ratios_taken, slips_in
from lpgen.solver.trace import Phase, Step
from lpgen.tasks.find_error.fields import find_error_fields
from lpgen.tasks.lp_task import LPTask
from lpgen.tasks.task import Details


def slip_factor(lp: LP, step: Step, slip: Slip) -> Fraction:
    """The coefficient of the entering variable in the dictionary's row that gets a wrong sign."""
    return (1 if slip.row else lp.sign) * cell(step.before, slip.row, step.pivot.enter)


class FindErrorQuestion(LPTask):
    """--pivots counts those of the right solution."""

    height = 190

    @property
    def _right(self) -> Phase:
        return self.solution.trace.last

    @cached_property
    def _slip(self) -> Slip:
        return Slip(
            one_of(self.given, "slip", SLIPS),
            *(field(self.given, name, int) for name in ("step", "row", "column")),
        )

    @cached_property
    def _shown(self) -> list[Step]:
        return (
            flawed_steps(self._right, self.method, self._slip, max(3, len(self._right.pivots)))
            or []
        )

    @property
    def _spoilt(self) -> Step:
        """The pivot that goes wrong, as it should be."""
        return list(self._right.steps())[self._slip.step - 1]

    @property
    def _shows_factor(self) -> bool:
        """From edition 2 on. A key of edition 1 reads as it was released."""
        return "factor" in self.given

    def computed(self) -> Iterable[Fraction]:
        """The right dictionaries: checked up to the mistake, and worked from there."""
        return self.solution.trace.numbers()

    def open_steps(self) -> int:
        """The pivots to work again."""
        return len(self._right.pivots) - self._slip.step + 1

    def details(self) -> Details:
        slip, last = self._slip, self._shown[-1].after
        assert slip in slips_in(self._spoilt, slip.step, slip.sort)
        more = (
            {"factor": str(slip_factor(self.lp, self._spoilt, slip))} if self._shows_factor else {}
        )
        return {
            "slip": slip.sort,
            "step": slip.step,
            "row": slip.row,
            "column": slip.column,
            **more,
            "shown_pivots": [
                {"enter": step.pivot.enter, "leave": step.pivot.leave} for step in self._shown
            ],
            "claimed_x": strings(last.point(len(self.lp.c))),
            "claimed_value": str(self.lp.sign * last.objective_value),
        }

    def instruction(self, view: View) -> Text:
        return view.say("find_error.instruction")

    def conventions(self, view: View) -> dict[str, Text]:
        return conventions.layout(view) | conventions.pivot_rule(view, self.method)

    def _attempt(self, view: View) -> Iterator[Block]:
        say, names = view.say, view.names
        yield lead(say("find_error.start"))
        yield from view.written(self._right.start)
        for number, (before, (enter, leave, _), after) in enumerate(self._shown, 1):
            ratios = ratios_taken(before, enter, leave)
            listed = say.series(
                say("leave.ratio", name=names.of(i), ratio=r) for i, r in ratios.items()
            )
            yield lead(
                say(
                    "find_error.step",
                    number=number,
                    enter=names.of(enter),
                    leave=names.of(leave),
                    ratios=listed,
                    count=len(ratios),
                )
            )
            yield from view.written(after)
        yield paragraph(
            say(
                "find_error.claim",
                x=names.assignment(after.point(view.form.n)),
                value=view.value(after),
            )
        )

    def question(self, view: View) -> list[Block]:
        return list(self._attempt(view))

    def _mistake(self, view: View, length: str) -> Text:
        (sort, number, row, column), (before, (enter, leave, _), after) = self._slip, self._spoilt
        names = view.names
        gaps = {"number": number, "enter": names.of(enter), "leave": names.of(leave)}
        key = f"find_error.{length}.{sort}"
        if sort == "early":
            return view.say(key, cost=view.cost(before, enter), **gaps)
        if sort != "sign":
            ratios = ratios_taken(before, enter, row)
            numbers = {
                "entry": view.entry(before, row, enter),
                "ratio": ratios[row],
                "smallest": ratios[leave],
            }
            return view.say(
                key, row=names.of(row), wrong_entry=numbers.pop("entry"), **numbers, **gaps
            )
        # The numbers as the notation shows them, which for some rows is with the opposite sign.
        sign = view.sign(Cell(row or None, column))
        kept = sign * cell(before, row, column) if column != leave else 0
        right, wrong = (sign * cell(d, row, column) for d in (after, self._shown[number - 1].after))
        return view.say(
            key,
            "basic" if row else "objective",
            row=names.of(row),
            column=names.of(column),
            right=right,
            wrong=wrong,
            computed=self._computed_entry(view, Fraction(kept), right),
            **gaps,
        )

    def _product(self, view: View) -> tuple[Fraction, Fraction]:
        """The factor and the number in the new pivot row, as the notation shows them."""
        (_, _, row, column), (before, (enter, _, _), after) = self._slip, self._spoilt
        return view.number(before, Cell(row or None, enter)), view.entry(after, enter, column)

    def _computed_entry(self, view: View, kept: Fraction, right: Fraction) -> Formula:
        change = right - kept
        if self._shows_factor:
            times, entry = self._product(view)
            sum_ = "{0} + {1} * {2} = {3}" if change == times * entry else "{0} - {1} * {2} = {3}"
            return math(sum_, kept, factor(times), factor(entry), right)
        if not kept:
            return math("{0}", right)
        return math(
            "{0} + {1} = {2}" if change > 0 else "{0} - {1} = {2}", kept, abs(change), right
        )

    def _factor_told(self, view: View) -> Text:
        if not self._shows_factor:
            return ()
        times, entry = self._product(view)
        enter, column = map(view.names.of, (self._spoilt.pivot.enter, self._slip.column))
        return view.say("find_error.factor", factor=times, entry=entry, enter=enter, column=column)

    def answer(self, view: View) -> list[Text]:
        return [self._mistake(view, "short"), *answer_lines(view, self.solution.answer)]

    def fields(self, view: View) -> Fields:
        return find_error_fields(view, self.solution.answer, self._slip, len(self._shown))

    def working(self, view: View) -> list[Block]:
        say, trace, done = view.say, self.solution.trace, self._slip.step - 1
        rest = replace(self._right, start=self._spoilt.before, pivots=self._right.pivots[done:])
        later = say("find_error.later") if self._shown[-1].after.negative() else ()
        return [
            Heading(say("find_error.head.mistake")),
            paragraph(self._mistake(view, "long"), self._factor_told(view), later),
            Heading(say("find_error.head.correction")),
            lead(say("find_error.resume")),
            *pivoted(view, trace, rest, done),
            paragraph(ending(view, trace, rest)),
            *reading(view, self.solution),
            *proof(view, self.solution.answer),
        ]

    def marks(self, view: View) -> list[Mark]:
        say = view.say
        return [
            Mark(say("find_error.marks.where"), 2),
            Mark(say("find_error.marks.why"), 2),
            *pivot_marks(view, self.open_steps()),
            Mark(say("marks.outcome", "optimal"), 2),
        ]
