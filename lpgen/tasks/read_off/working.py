"""The key of the task read-off: a short answer and an explanation for each part."""

from fractions import Fraction

from lpgen.document.blocks import Block, Items, Text, display
from lpgen.document.formula import Formula, joined, linear, math, matrix, point
from lpgen.document.notation import Focus, View
from lpgen.document.phrases import graders_note, lead, paragraph, sentences
from lpgen.explain.pivots import entering, leaving
from lpgen.explain.subquestions import label, part
from lpgen.explain.variables import named
from lpgen.immutable import immutable
from lpgen.solver.reading import infeasible_rows, unbounded_columns
from lpgen.tasks.read_off.reading import Reading


@immutable
class Working:
    view: View
    read: Reading

    def answers(self, asked: tuple[str, ...]) -> list[Text]:
        lines = ((label(self.view, k), self._answer(name)) for k, name in enumerate(asked))
        return [sentences((letter,), text) for letter, text in lines if text]

    def blocks(self, asked: tuple[str, ...]) -> list[Block]:
        view, found, skipped = self.view, list[Block](), []
        for place, name in enumerate(asked):
            if explained := self._explained(name):
                found += [part(view, place, f"read_off.head.{name}"), *explained]
            else:
                skipped.append(label(view, place))
        note = view.say("read_off.skipped", parts=view.say.listed(skipped), count=len(skipped))
        advice = graders_note(view.say("read_off.skipped_marks", count=len(skipped)))
        return [paragraph(note), advice, *found] if skipped else found

    def _answer(self, name: str) -> Text:
        view, read, say = self.view, self.read, self.view.say
        key, of = f"read_off.answer.{name}", view.names.of
        if name == "solution":
            names = point(map(of, range(1, len(read.solution) + 1)))
            degenerate = "degenerate" if read.dictionary.is_degenerate else ""
            return say(key, degenerate, names=names, values=point(read.solution), value=read.value)
        if name == "verdict":
            return say(key, read.verdict)
        if name == "legal" and read.legal:
            pairs = (say("read_off.pair", enter=of(j), leave=of(i)) for j, i in read.legal)
            return say(key, pairs=say.series(pairs, "semicolon"))
        if name == "next" and read.pivot:
            enter, leave = map(of, read.pivot[:2])
            return say(key, enter=enter, leave=leave, value=read.next_value)
        if name == "ray" and read.ray:
            line = math("{0} + {1} {2}", point(read.x), view.names.t, point(read.ray))
            return say(key, x=view.names.x, line=line)
        if name == "optima" and read.verdict in ("unique", "several"):
            return say(key, read.verdict, x=point(read.x), end=point(read.other or ()))
        if name == "inverse":
            return say(key, rows=say.terms(map(point, read.inverse)))
        if name == "prices":
            fails = "fails" if read.dictionary.improving() else ""
            return say(key, fails, prices=point(read.prices))
        return ()

    def _explained(self, name: str) -> list[Block]:
        """Empty if the part does not apply."""
        explain = {
            "solution": self._solution,
            "verdict": self._verdict,
            "legal": self._legal,
            "next": self._next,
            "ray": self._ray,
            "optima": self._optima,
            "inverse": self._inverse,
            "prices": self._prices,
        }
        return explain[name]()

    def _solution(self) -> list[Block]:
        view, current = self.view, self.read.dictionary
        values = joined(
            math("{0} = {1}", view.names.of(i), current.value(i)) for i in current.basic
        )
        zero = [i for i in current.basic if not current.value(i)]
        nonbasic = named(view, sorted(current.nonbasic))
        return [
            paragraph(
                view.say("read_off.solution", names=nonbasic, values=values, value=self.read.value),
                view.say("read_off.zero", "some" if zero else "", names=named(view, zero)),
            )
        ]

    def _verdict(self) -> list[Block]:
        view, current, found = self.view, self.read.dictionary, self.read.verdict
        witnesses = {
            "infeasible": infeasible_rows(current)[:1],
            "not-feasible": current.negative(),
            "unbounded": unbounded_columns(current),
            "not-optimal": sorted(current.improving()),
            "several": current.zero_costs(),
        }.get(found, [])
        reason = view.say(
            f"read_off.why.{found}", names=named(view, witnesses), count=len(witnesses)
        )
        if found == "infeasible":
            return [lead(reason), display(self._row(witnesses[0]))]
        stalls = found == "not-optimal" and current.is_degenerate
        return [paragraph(reason, view.say("read_off.may_be_optimal") if stalls else ())]

    def _row(self, basic: int) -> Formula:
        of, current = self.view.names.of, self.read.dictionary
        constant, *rates = current.row(basic)
        right = linear(rates, map(of, current.nonbasic), constant)
        return math("{0} = {1} <= {2} < 0", of(basic), right, constant)

    def _ratios(self, enter: int) -> Text:
        say, of = self.view.say, self.view.names.of
        ratios = self.read.dictionary.ratios(enter)
        return say.listed(say("leave.ratio", name=of(i), ratio=v) for i, v in ratios.items())

    def _legal(self) -> list[Block]:
        view, legal = self.view, self.read.legal
        if not legal:
            return []
        lines = (
            view.say(
                "read_off.column",
                enter=view.names.of(j),
                ratios=self._ratios(j),
                leaving=named(view, [i for enter, i in legal if enter == j]),
            )
            for j in sorted(self.read.dictionary.improving())
        )
        return [lead(view.say("read_off.legal")), Items(tuple(("–", line) for line in lines))]

    def _next(self) -> list[Block]:
        view, read, current = self.view, self.read, self.read.dictionary
        if not (pivot := read.pivot):
            return []
        step = current.ratios(pivot.enter)[pivot.leave]
        source = "{0} + {1} * {2} = {3}" if view.lp.sign > 0 else "{0} - {1} * {2} = {3}"
        rate = current.cost(pivot.enter)
        change = math(source, read.value, rate, step, read.next_value or Fraction(0))
        hybrid = read.method.rule == "hybrid" and current.is_degenerate
        return [
            lead(
                view.say("pivot.hybrid") if hybrid else (),
                entering(view, "primal", current, pivot.enter, pivot.reason),
                view.say("read_off.ratios", ratios=self._ratios(pivot.enter))
                if view.style == "tableau"
                else (),
                leaving(view, "primal", current, pivot, read.method.ties),
                view.say("read_off.next", change=change),
            ),
            *view.written(current, focus=Focus(*pivot[:2]), with_costs=False),
        ]

    def _moved(self, enter: int) -> dict[str, Formula]:
        """The basic variables and the objective, as a non-basic variable grows to t."""
        names, current = self.view.names, self.read.dictionary
        lines = (
            math("{0} = {1}", names.of(i), linear([rate], [names.t], current.value(i)))
            for i in current.basic
            for rate in [current.coefficient(i, enter)]
        )
        value = linear([self.view.lp.sign * current.cost(enter)], [names.t], self.read.value)
        return {"enter": (names.of(enter),), "values": joined(lines), "value": value}

    def _ray(self) -> list[Block]:
        if not self.read.ray:
            return []
        gaps = self._moved(unbounded_columns(self.read.dictionary)[0])
        return [paragraph(self.view.say("read_off.moved", **gaps), self._answer("ray"))]

    def _optima(self) -> list[Block]:
        say, current = self.view.say, self.read.dictionary
        if self.read.verdict == "unique":
            return [paragraph(say("read_off.why.unique"), self._answer("optima"))]
        if not self.read.other:
            return []
        (enter,) = current.zero_costs()
        gaps, step = self._moved(enter), min(current.ratios(enter).values())
        return [
            paragraph(
                say("read_off.edge", **gaps),
                say("read_off.moved", **gaps),
                say("read_off.edge_end", step=step),
                self._answer("optima"),
            )
        ]

    @property
    def _slacks(self) -> Text:
        form = self.view.form
        return named(self.view, [form.slack(i) for i in range(form.m)])

    def _inverse(self) -> list[Block]:
        return [
            lead(self.view.say("read_off.inverse", slacks=self._slacks)),
            display(math("B^-1 = {0}", matrix(self.read.inverse))),
        ]

    def _prices(self) -> list[Block]:
        view, say = self.view, self.view.say
        improving = sorted(self.read.dictionary.improving())
        return [
            paragraph(
                say("read_off.prices", slacks=self._slacks),
                () if view.lp.is_standard else say("read_off.prices_turned"),
                say("read_off.dual", "fails" if improving else "", names=named(view, improving)),
                self._answer("prices"),
            )
        ]
