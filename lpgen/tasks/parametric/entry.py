"""A parameter in an entry of a basic column: the question, its key and its marks."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from lpgen.document.blocks import Block, Heading, System, Text
from lpgen.document.formula import Formula, Quotient, Sign, formula, linear, math, point
from lpgen.document.notation import View
from lpgen.document.phrases import lead, paragraph
from lpgen.explain.marking import Mark
from lpgen.explain.phases import objective_of, row_of
from lpgen.explain.ranges import between
from lpgen.explain.subquestions import parts
from lpgen.fields.field import Fields
from lpgen.immutable import immutable
from lpgen.lp.model import ONE
from lpgen.lp.records import strings
from lpgen.solver.changed_entry import ChangedEntry
from lpgen.solver.parametric import Affine
from lpgen.tasks.parametric.fields import entry_fields
from lpgen.tasks.parametric.formulas import in_t, solved_for_t
from lpgen.tasks.task import Details


def _equations(rows: Iterable[tuple[Formula, Formula]]) -> System:
    return System(tuple((left, (Sign("="),), right) for left, right in rows), "rcl")


@immutable
class EntryStudy:
    """`at` is a value of the parameter at which the basis is still optimal."""

    change: ChangedEntry
    at: Fraction

    def details(self) -> Details:
        change = self.change
        return {
            "row": change.row + 1,
            "variable": change.variable,
            "at": str(self.at),
            "range": strings(change.span),
            "numerator": strings(change.value),
            "denominator": strings(change.denominator),
        }

    def numbers(self) -> Iterable[Fraction]:
        x, value = self.change.at(self.at)
        return (*self.change.numbers(), *x, value)

    def _quotient(self, view: View, top: Affine) -> Formula:
        if self.change.is_constant(top):
            return formula(top.constant)
        top, under = self.change.in_integers(top)
        return (Quotient(in_t(view, top), in_t(view, under)),)

    def question(self, view: View, *first: Text) -> list[Block]:
        say, change = view.say, self.change
        old = view.lp.rows[change.row].a[change.variable - 1]
        news = say(
            "parametric.entry.news",
            name=view.names.of(change.variable),
            number=change.row + 1,
            old=old,
            new=in_t(view, Affine(old, ONE)),
        )
        asked = (say(f"parametric.entry.ask.{k}", at=self.at) for k in ("solution", "range", "at"))
        return [lead(news), parts(view, *first, *asked)]

    def _gaps(self, view: View) -> Mapping[str, Formula]:
        change, nothing = self.change, Affine(Fraction(0), Fraction(0))
        tops = (change.values.get(j, nothing) for j in range(1, view.form.n + 1))
        return {
            "span": between(view.names.t, change.span),
            "x": math("{0} = {1}", view.names.x, point(self._quotient(view, v) for v in tops)),
            "value": self._quotient(view, change.value),
        }

    def _worked_out(self, view: View) -> Text:
        x, value = self.change.at(self.at)
        span = between(view.names.t, (self.at, self.at))
        return view.say(
            "parametric.answer.optimal", span=span, x=view.names.assignment(x), value=value
        )

    def answer(self, view: View) -> list[Text]:
        return [view.say("parametric.answer.optimal", **self._gaps(view)), self._worked_out(view)]

    def fields(self, view: View) -> Fields:
        return entry_fields(view, self.change, self.at)

    def _substituted(self, view: View) -> System:
        """Every row with its new term in t x_j."""
        change, names, d = self.change, view.names, self.change.dictionary

        def extended(row: Formula, factor: Fraction) -> Formula:
            return linear([ONE, factor], [row, (names.t, names.of(change.variable))])

        rows = [((names.of(i),), extended(row_of(view, d, i), change.effect(i))) for i in d.basic]
        objective = extended(objective_of(view, d), view.lp.sign * change.effect(None))
        return _equations([*rows, ((names.z,), objective)])

    def working(self, view: View) -> list[Block]:
        say, change, names = view.say, self.change, view.names
        name, slack, sign = names.of(change.variable), names.of(change.slack), view.cost_sign
        new = linear([ONE, ONE * view.form.rows[change.row].sign], [slack, (names.t, name)])
        under = in_t(view, change.denominator)
        values = [((names.of(i),), self._quotient(view, v)) for i, v in change.values.items()]
        costs = (
            say(
                "leave.ratio",
                name=names.of(j),
                ratio=self._quotient(view, top.times(sign)),
            )
            for j, top in change.costs.items()
        )
        return [
            *view.completed(change.dictionary),
            lead(say("parametric.entry.substitute", number=change.row + 1, slack=slack, new=new)),
            self._substituted(view),
            lead(say("parametric.entry.solve", name=name, under=under)),
            _equations([*values, ((names.z,), self._quotient(view, change.value))]),
            paragraph(say("parametric.entry.rational")),
            Heading(say("parametric.entry.head")),
            paragraph(say("parametric.entry.costs", name=name, costs=say.listed(costs))),
            lead(say("parametric.entry.conditions", name=name, under=under)),
            solved_for_t(view, change.conditions, change.dictionary.basic),
            paragraph(
                say("parametric.entry.found", span=between(names.t, change.span), under=under),
                self._worked_out(view),
            ),
        ]

    def marks(self, view: View) -> list[Mark]:
        weights = {"x": 3, "value": 2, "feasible": 1, "optimal": 2, "range": 1, "at": 1}
        return [Mark(view.say(f"parametric.entry.marks.{k}"), w) for k, w in weights.items()]
