"""The key of a story: one model, what other models earn, and the optimum with its proof."""

from dataclasses import replace
from fractions import Fraction
from functools import cached_property

from lpgen.document.blocks import Block, Heading, Items, System, Table, Text
from lpgen.document.decimals import in_decimals
from lpgen.document.formula import (
    Formula,
    Name,
    Sign,
    Words,
    bracketed,
    formula,
    joined,
    linear,
    math,
    multiple,
)
from lpgen.document.notation import View
from lpgen.document.notation.letters import SINGLE
from lpgen.document.phrases import graders_note, lead, paragraph
from lpgen.document.problem import conditions, relation
from lpgen.immutable import immutable
from lpgen.lp.certificate import Answer
from lpgen.lp.model import ZERO, Row, dot
from lpgen.tasks.formulate.formulation import Constraint, Group, Sum, Variable
from lpgen.tasks.formulate.stories.story import Story
from lpgen.tasks.formulate.teller import Teller

_LIMITS_IN_A_LINE = 5


@immutable
class Working:
    """Money and shares are decimals in a story, so they are in its key."""

    story: Story
    view: View
    answer: Answer

    @cached_property
    def tell(self) -> Teller:
        return self.story.teller(self.view.say)

    @cached_property
    def names(self) -> tuple[Name, ...]:
        """The main variables take the course's letter, and others that have it give way."""
        names = self.view.names
        if names.generic or dict(self.view.notation.letters).get("variable") == SINGLE:
            return names.posed
        spare = Name("q" if "q" not in (names.vector.base, names.z.base) else "g")
        letters = {names.vector.base: spare, "x": names.vector}
        return tuple(replace(letters.get(name.base, name), sub=name.sub) for name in names.posed)

    def summary(self) -> list[Text]:
        say, lp = self.view.say, self.view.lp
        size = say("formulate.answer.model", variables=len(lp.c), rows=len(lp.rows))
        value = say("formulate.answer.value", value=self.answer.value)
        return [size, in_decimals((*value, " ", *self._outcome()))]

    def blocks(self) -> list[Block]:
        return list(in_decimals((*self._model(), *self._others(), *self._plan(), *self._proof())))

    # The model

    def _model(self) -> list[Block]:
        say, model, names = self.view.say, self.story.formulation, self.names
        meanings = tuple(
            ("•", say("formulate.key.variable", name=name, meaning=self._meaning(variable)))
            for name, variable in zip(names, model.variables, strict=True)
        )
        groups = zip(model.groups, model.places(), strict=True)
        return [
            Heading(say("formulate.key.model")),
            *self.story.preparation(self.tell),
            lead(say("formulate.key.variables")),
            Items(meanings),
            paragraph(
                self.tell("objective"),
                say("formulate.key.objective", objective=self._sum(model.objective)),
            ),
            *(block for group, rows in groups for block in self._group(group, rows)),
            paragraph(say("formulate.key.signs", signs=conditions(self.view.lp, names, say))),
        ]

    def _meaning(self, variable: Variable) -> Text:
        return self.tell(f"variables.{variable.sort}", **variable.gaps)

    def _sum(self, written: Sum) -> Formula:
        names = dict(zip(self.view.lp.variables, self.names, strict=True))
        return linear(
            (value for value, _ in written.terms),
            (names[name] if name else () for _, name in written.terms),
        )

    def _sides(self, constraint: Constraint) -> tuple[Formula, Formula, Formula]:
        right = self._sum(constraint.right)
        if constraint.factor != 1:
            right = multiple(Fraction(constraint.factor), bracketed(right))
        return self._sum(constraint.left), (Sign(constraint.rel),), right

    def _group(self, group: Group, rows: range) -> list[Block]:
        """Limits on single variables share a line, or two."""
        why, sides = lead(self.tell(f"rows.{group.sort}")), [*map(self._sides, group.constraints)]
        if len(rows) > 1 and all(len((c.left + c.right).terms) == 2 for c in group.constraints):
            limits = [math("{0} {1} {2}", *each) for each in sides]
            half = len(rows) if len(rows) <= _LIMITS_IN_A_LINE else (len(rows) + 1) // 2
            parts = (slice(start, start + half) for start in range(0, len(rows), half))
            return [why, System(tuple(self._line(limits[p], rows[p]) for p in parts), "l l")]
        lines = tuple((*each, (Words(f"({i + 1})"),)) for each, i in zip(sides, rows, strict=True))
        return [why, System(lines, "rcl l")]

    def _line(self, limits: list[Formula], rows: range) -> tuple[Formula, Formula]:
        ends = {"first": f"({rows.start + 1})", "last": f"({rows.stop})"}
        numbers = self.view.say.plain("punctuation.range", **ends)
        return joined(limits, math(", quad")), (Words(numbers),)

    def _others(self) -> list[Block]:
        say = self.view.say
        return [
            Heading(say("formulate.key.others")),
            graders_note(say("formulate.key.equivalent"), self.tell("equivalent")),
            graders_note(say("formulate.key.slips"), self.tell("slips")),
        ]

    # The optimum

    def _amount(self, value: Fraction, money: bool = False) -> Text:
        """A number in a sentence. No plan or optimum has more than two decimal places."""
        places = 0 if value.denominator == 1 else 2 if money or 10 % value.denominator else 1
        number: Text = (self.tell.number(value, places),)
        return self.view.say("formulate.money", number=number) if money else number

    def _outcome(self) -> Text:
        value = self.answer.value or ZERO
        return self.tell("outcome", amount=self._amount(value), money=self._amount(value, True))

    def _plan(self) -> list[Block]:
        say, answer = self.view.say, self.answer
        chosen = zip(self.story.formulation.variables, self.names, answer.x, strict=True)
        lines = tuple(
            (self._meaning(variable), (formula(name),), (formula(value),))
            for variable, name, value in chosen
            if value
        )
        head = tuple(say(f"formulate.key.{name}") for name in ("meaning", "name", "value"))
        zeros = () if all(answer.x) else say("formulate.key.zeros")
        unique = say("formulate.key.unique" if answer.x_unique else "formulate.key.several")
        return [
            Heading(say("formulate.key.optimum")),
            lead(self._outcome(), unique, zeros),
            Table(head, lines, "lcr"),
        ]

    def _proof(self) -> list[Block]:
        say, lp, y = self.view.say, self.view.lp, self.answer.y
        factors = say.listed(
            say("formulate.key.factor", number=i + 1, factor=price)
            for i, price in enumerate(y)
            if price
        )
        left = tuple(dot(y, lp.column(j)) for j in range(len(lp.c)))
        added = Row(left, "<=" if lp.sense == "max" else ">=", dot(y, lp.b))
        free = any(variable.free for variable in self.story.formulation.variables)
        bound = "same" if left == lp.c else "with_free" if free else "signed"
        return [
            paragraph(
                say(
                    "formulate.key.proof",
                    factors=factors,
                    row=relation(added, self.names),
                ),
                say(f"formulate.key.{bound}", value=added.b),
                say("formulate.key.reached"),
            )
        ]
