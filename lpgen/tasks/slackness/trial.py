"""The test of a point of a general LP, or of its dual, and how the key writes it."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Self

from lpgen.document.blocks import Block, System, Text
from lpgen.document.formula import Formula, Name, Sign, Words, equalities, formula, linear, point
from lpgen.document.notation import View
from lpgen.document.phrases import lead, paragraph
from lpgen.document.problem import aligned
from lpgen.explain.checks import row_checks
from lpgen.explain.optimality import dual_problem, evaluated, slackness_table
from lpgen.explain.phases import heading
from lpgen.explain.ranges import between
from lpgen.immutable import immutable
from lpgen.lp.certificate import Answer
from lpgen.lp.duality import SIGNS, dual
from lpgen.lp.model import LP, RELATION, ZERO, Row, Vector, dot, unit
from lpgen.solver.ranging import Condition, interval
from lpgen.solver.slackness import SlacknessTest, slackness_test


@immutable
class Trial:
    """The point `at` belongs to the problem `own`, and the unknowns to its dual, `other`."""

    own: LP
    other: LP
    at: Vector
    test: SlacknessTest
    of_dual: bool

    @classmethod
    def of(cls, lp: LP, at: Vector, of_dual: bool = False) -> Self | None:
        """None at the origin, with no tight constraint, or if two parameters remain."""
        own, other = (dual(lp), lp) if of_dual else (lp, dual(lp))
        fit = any(at) and any(not row.slack(at) for row in own.rows)
        test = slackness_test(own, at) if fit else None
        return cls(own, other, at, test, of_dual) if test else None

    @property
    def is_optimal(self) -> bool:
        return self.test.certificate is not None

    def numbers(self) -> list[Fraction]:
        return [*self.at, *self.test.numbers(), self.own.value(self.at)]


def equations(
    lp: LP, rows: Sequence[int], used: Sequence[int], names: Sequence[Name], mark: str
) -> System:
    """Some constraints as equations in the `used` variables. `mark` goes before their numbers."""
    lines = []
    for i in rows:
        entries = [lp.rows[i].a[j] for j in used]
        cells = aligned(entries, [names[j] for j in used])[1:]
        left = cells if any(entries) else [*cells[:-1], formula(0)]
        lines.append(((Words(f"({mark}{i + 1})"),), *left, (Sign("="),), formula(lp.rows[i].b)))
    return System(tuple(lines), "l r" + "cr" * len(used))


def equal_values(view: View, x: Vector, y: Vector) -> list[Block]:
    lp, names = view.lp, view.names
    primal = evaluated(names.math("c^T x"), lp.c, x, lp.constant)
    bound = evaluated(names.math("b^T y"), lp.b, y, lp.constant)
    closing = view.say("slackness.values", primal=primal, bound=bound)
    return [slackness_table(view, lp, x, y), paragraph(closing)]


class TrialKey:
    """The answer and the working of a trial."""

    def __init__(self, view: View, trial: Trial) -> None:
        self.view, self.trial, self.test = view, trial, trial.test
        names, turn = view.names, -1 if trial.of_dual else 1
        self.known, self.unknown = (names.posed, names.prices(len(view.lp.rows)))[::turn]
        self.own_mark, self.other_mark = ("", "D")[::turn]
        self.letter = names.x if trial.of_dual else formula(names.y)

    def _say(self, key: str, **gaps: object) -> Text:
        side = "of_dual" if self.trial.of_dual else ""
        return self.view.say(f"slackness_forms.{key}", side, unknown=self.letter, **gaps)

    def _remark(self, key: str) -> Formula:
        return (Words(self.view.say.plain(f"slackness.{key}")),)

    @property
    def _solution(self) -> Formula:
        test = self.test
        if not test.direction:
            return point(test.prices)
        pairs = zip(test.prices, test.direction, strict=True)
        return point(linear([rate], [self.view.names.t], value) for value, rate in pairs)

    def _conditions(self) -> list[tuple[Formula, Row, Condition]]:
        """What the solution must still meet, each with its label: signs, and then constraints."""
        other, found = self.trial.other, []
        for c in self.test.signs:
            relation = RELATION[-SIGNS[other.bounds[c.variable]]]
            row = Row(unit(len(other.c), c.variable), relation, ZERO)
            found.append((formula(self.unknown[c.variable]), row, c))
        for c in self.test.columns:
            label = Words(f"({self.other_mark}{c.variable + 1})")
            found.append(((label,), other.rows[c.variable], c))
        return found

    def answer(self) -> Text:
        test, say = self.test, self.view.say
        if not test.prices:
            return say("slackness.answer.unsolvable")
        if test.direction:
            span = between(self.view.names.t, test.span)
            key = "answer.some" if test.certificate else "answer.none"
            return self._say(key, solution=self._solution, span=span)
        if test.certificate:
            return self._say("answer.optimal", solution=self._solution)
        signs = (self.unknown[c.variable] for c in test.signs if c.value < 0)
        failures = [say("slackness.bad_sign", name=name) for name in signs]
        failures += [
            self._say("bad_row", number=c.variable + 1) for c in test.columns if c.value < 0
        ]
        return self._say("answer.fails", solution=self._solution, failures=say.listed(failures))

    def equations(self) -> list[Block]:
        say, test, own = self.view.say, self.test, self.trial.own
        loose = [i for i in range(len(own.rows)) if i not in test.tight]
        labels = say.listed(f"({self.own_mark}{i + 1})" for i in loose)
        zeros = equalities(*(self.unknown[i] for i in loose), 0)
        names = say.terms(self.known[j] for j in test.positive)
        return [
            lead(
                say("slackness.loose", rows=labels, count=len(loose), zeros=zeros)
                if loose
                else self._say("all_tight"),
                self._say("equations", names=names),
            ),
            equations(self.trial.other, test.positive, test.tight, self.unknown, self.other_mark),
        ]

    def _line(self, label: Formula, row: Row, condition: Condition) -> tuple[Formula, ...]:
        test, t = self.test, self.view.names.t
        rate = dot(row.a, test.direction) if test.direction else ZERO
        result = self._remark("fails" if condition.value < 0 else "holds")
        if condition.rate:
            result = self.view.names.math("=> quad {0}", between(t, interval([condition])))
        left = linear([rate], [t], dot(row.a, test.prices))
        return (*label, Words(":")), left, (Sign(row.rel),), formula(row.b), result

    def solving(self) -> list[Block]:
        say, test = self.view.say, self.test
        if not test.prices:
            return [paragraph(say("slackness.unsolvable"))]
        found = self._say("family" if test.direction else "solved", solution=self._solution)
        lines = tuple(self._line(*each) for each in self._conditions())
        if not lines:
            return [paragraph(found, self._say("no_conditions"))]
        blocks: list[Block] = [lead(found, self._say("conditions")), System(lines, "l rcl l")]
        if test.direction:
            key = "slackness.span" if test.certificate else "slackness.no_span"
            blocks.append(paragraph(say(key, span=between(self.view.names.t, test.span))))
        return blocks

    def _verdict(self, best: Answer) -> list[Block]:
        trial, partner = self.trial, self.test.certificate
        if partner is None:
            better = point(best.y if trial.of_dual else best.x)
            value = trial.own.value(trial.at)
            return [
                paragraph(self._say("not_optimal", value=value, better=better, best=best.value))
            ]
        x, y = (partner, trial.at) if trial.of_dual else (trial.at, partner)
        return [lead(self._say("optimal", solution=point(partner))), *equal_values(self.view, x, y)]

    def working(self, best: Answer) -> list[Block]:
        view, trial = self.view, self.trial
        remarks = {
            i: self._remark("slack" if row.slack(trial.at) else "tight")
            for i, row in enumerate(trial.own.rows)
        }
        return [
            heading(view, "solution"),
            lead(view.say("certificate.dual")),
            dual_problem(view, view.lp),
            lead(self._say("feasible")),
            row_checks(trial.own, trial.at, remarks=remarks, mark=self.own_mark),
            *self.equations(),
            *self.solving(),
            heading(view, "verdict"),
            *self._verdict(best),
        ]
