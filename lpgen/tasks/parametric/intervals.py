"""A parameter in c or b, followed through all its values: the question, answers and marks."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from lpgen.document.blocks import Block, Heading, Plot, Table, Text, display
from lpgen.document.formula import Formula, Name, bracketed, linear, math, point
from lpgen.document.notation import View
from lpgen.document.phrases import lead
from lpgen.document.plot.value_function import value_plot
from lpgen.explain.marking import Mark
from lpgen.explain.phases import pivot_marks
from lpgen.explain.ranges import between
from lpgen.explain.subquestions import parts
from lpgen.fields.field import Fields
from lpgen.fields.options import word
from lpgen.immutable import immutable
from lpgen.lp.model import ONE
from lpgen.lp.records import strings
from lpgen.solver.parametric import Affine, Piece, Sweep
from lpgen.tasks.parametric.fields import interval_fields
from lpgen.tasks.parametric.formulas import in_t
from lpgen.tasks.parametric.working import followed, solution_of
from lpgen.tasks.task import Details


def _record(piece: Piece) -> Details:
    return {
        "range": strings(piece.span),
        "basis": list(piece.dictionary.basic),
        "x": strings(v.constant for v in piece.x),
        "x_rate": strings(v.rate for v in piece.x),
        "value": strings(piece.value),
    }


@immutable
class IntervalStudy:
    sweep: Sweep

    @property
    def _place(self) -> str:
        return self.sweep.start.parameter.place

    def details(self) -> Details:
        sweep = self.sweep
        return {
            "direction": strings(sweep.start.parameter.direction),
            "intervals": [_record(piece) for piece in sweep.pieces],
            "beyond": [None if end is None else sweep.outside for end in sweep.span],
        }

    def numbers(self) -> Iterable[Fraction]:
        return self.sweep.numbers()

    def _changed(self, view: View) -> Formula:
        """The objective or the right-hand sides, with the parameter in them."""
        lp, direction = view.lp, self.sweep.start.parameter.direction
        if self._place == "rhs":
            sides = (in_t(view, Affine(*pair)) for pair in zip(lp.b, direction, strict=True))
            return math("b = {0}", point(sides))
        terms = [
            (ONE, (*bracketed(in_t(view, Affine(cost, rate))), name)) if rate else (cost, (name,))
            for cost, rate, name in zip(lp.c, direction, view.names.posed, strict=True)
        ]
        total = linear((f for f, _ in terms), (term for _, term in terms), lp.constant)
        return math("{0} = {1}", view.names.z, total)

    def question(self, view: View, *first: Text) -> list[Block]:
        say = view.say
        asked = (say(f"parametric.ask.{name}") for name in ("start", "others", "plot"))
        return [
            lead(say("parametric.news", self._place)),
            display(self._changed(view), leads=True),
            parts(view, *first, *asked),
        ]

    def _beyond(self, view: View, side: int) -> Iterator[Formula]:
        """The values of t on this side that have no optimum, if there are any."""
        if (end := self.sweep.span[side]) is not None:
            yield math("{0} > {1}" if side else "{0} < {1}", view.names.t, end)

    def answer(self, view: View) -> list[Text]:
        say = view.say
        below, above = (
            [
                say("parametric.answer.none", self.sweep.outside, span=span)
                for span in self._beyond(view, side)
            ]
            for side in (0, 1)
        )
        lines = (
            say("parametric.answer.optimal", **solution_of(view, p)) for p in self.sweep.pieces
        )
        kept = say("parametric.answer.kept", span=between(view.names.t, self.sweep.start.span))
        return [kept, *below, *lines, *above]

    def fields(self, view: View) -> Fields:
        return interval_fields(view, self.sweep)

    def _table(self, view: View) -> Table:
        names, status = view.names, word(view.say, self.sweep.outside).shown
        below, above = (
            [((span,), status, ()) for span in self._beyond(view, side)] for side in (0, 1)
        )
        rows = (
            (
                (between(names.t, piece.span),),
                (point(in_t(view, v) for v in piece.x),),
                (in_t(view, piece.value),),
            )
            for piece in self.sweep.pieces
        )
        head = (((names.t,),), (names.x,), ((names.z,),))
        return Table(head, (*below, *rows, *above), "ccc")

    def _plot(self, view: View) -> Plot:
        sweep, pieces = self.sweep, self.sweep.pieces
        corners = {(t, p.value.at(t)) for p in pieces for t in p.span if t is not None}
        low, high = sweep.span
        slopes = (
            pieces[0].value.rate if low is None else None,
            pieces[-1].value.rate if high is None else None,
        )
        names: tuple[Name, Name] = (view.names.t, view.names.z)
        outside = word(view.say, sweep.outside).shown
        return value_plot(sorted(corners), slopes, outside, names, view.say)

    def working(self, view: View) -> list[Block]:
        say = view.say
        convex = (self._place == "cost") == (view.lp.sense == "max")
        return [
            *followed(view, self.sweep),
            Heading(say("parametric.head.summary")),
            lead(say("parametric.shared", self._place)),
            self._table(view),
            lead(say("parametric.shape", "convex" if convex else "concave")),
            self._plot(view),
        ]

    def marks(self, view: View) -> list[Mark]:
        say, count = view.say, len(self.sweep.pieces)
        return [
            Mark(say("parametric.marks.update"), 2),
            *pivot_marks(view, count - 1),
            Mark(say("parametric.marks.intervals", count=count), 2, count),
            Mark(say("parametric.marks.ends"), 2),
            Mark(say("parametric.marks.plot"), 2),
        ]
