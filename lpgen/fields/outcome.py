"""The fields for the outcome of an LP and its certificate, which many tasks share."""

from collections.abc import Callable, Sequence
from functools import partial

from lpgen.document.formula import Name
from lpgen.document.notation import View
from lpgen.fields import judges
from lpgen.fields.choices import ChoiceField
from lpgen.fields.field import Blank
from lpgen.fields.findings import Finding, written
from lpgen.fields.flaws import Flaws
from lpgen.fields.numbers import NumberField, VectorField
from lpgen.fields.options import words
from lpgen.fields.points import PointsField
from lpgen.fields.read_numbers import STATUSES, Entry
from lpgen.immutable import immutable
from lpgen.lp.certificate import Answer
from lpgen.lp.model import Vector
from lpgen.solver.uniqueness import other_x


@immutable
class Outcome:
    """Makes the fields of a proved `answer` to the view's LP.

    `stated_in` is the name of the status field, or None for a task that always has an optimum.
    """

    view: View
    answer: Answer
    stated_in: str | None = "status"

    def status(self, weight: int = 2) -> ChoiceField:
        say, status = self.view.say, self.answer.status
        rule = partial(judges.judge_status, self.view, self.answer)
        label, options = say("fields.label.status"), words(say, *STATUSES)
        return ChoiceField("status", label, say, status, options, weight=weight, rule=rule)

    def value(self, weight: int = 1) -> NumberField:
        say, rule = self.view.say, partial(judges.judge_value, self.view, self.answer)
        label, value = say("fields.label.value"), self.answer.value
        return NumberField(
            "value", label, say, value, weight=weight, outcome=self.stated_in, rule=rule
        )

    def x(self, weight: int = 2) -> VectorField:
        answer = self.answer
        x = answer.x if answer.status == "optimal" else ()
        return self._vector("x", x, self.view.names.posed, judges.judge_x, answer.x_unique, weight)

    def y(self, weight: int = 1) -> VectorField:
        answer = self.answer
        return self._vector("y", answer.y, self._prices, judges.judge_y, answer.y_unique, weight)

    def half_line(self) -> list[VectorField]:
        """Its `start` and its `ray`."""
        names, (x, ray) = self.view.names.posed, (self.answer.x, self.answer.ray)
        directions = [Name("d", str(j)) for j in range(1, len(names) + 1)]
        return [
            self._vector("start", x if ray else (), names, judges.judge_x),
            self._vector("ray", ray, directions, judges.judge_ray),
        ]

    def farkas(self, weight: int = 1) -> VectorField:
        """It does not apply where crossed bounds need no multipliers."""
        farkas = self.answer.farkas if any(self.answer.farkas) else ()
        return self._vector("farkas", farkas, self._prices, judges.judge_farkas, weight=weight)

    def optima(self, second: Vector = ()) -> PointsField:
        """Two optimal points, if there are several. `second` is one that the key prints."""
        view, answer, both = self.view, self.answer, None
        if answer.status == "optimal" and not answer.x_unique:
            other = second if second not in ((), answer.x) else other_x(view.lp, answer.x, answer.y)
            both = frozenset({answer.x, other or answer.x})
        several = view.say("quiz.stand_in.several")
        return PointsField(
            "optima",
            view.say("fields.label.optima"),
            view.say,
            both,
            view.names.posed,
            outcome=self.stated_in,
            unique=both is None,
            rule=self._are_optima,
            stand_in=(Blank(several, "yes" if both else "no", words(view.say, "yes", "no")),),
        )

    def _are_optima(self, points: frozenset[Vector]) -> Finding:
        view = self.view
        flaws = Flaws(view.lp, self.answer, view.names, view.say)
        for at in sorted(points):
            if flaw := flaws.of_optimum(at):
                return Finding(False, flaw).remarked(view.say("check.read_as", values=written(at)))
        several = len(points) > 1
        return Finding(several, view.say("fields.optima", "several" if several else ""))

    @property
    def _prices(self) -> tuple[Name, ...]:
        return self.view.names.prices(len(self.view.lp.rows))

    def _vector(
        self,
        name: str,
        values: Vector,
        names: Sequence[Name],
        judge: Callable[[View, Answer, Sequence[Entry]], Finding],
        unique: bool | None = None,
        weight: int = 1,
    ) -> VectorField:
        """Without `unique`, it is of a sort that never is, whether or not it applies here."""
        say = self.view.say
        return VectorField(
            name,
            say(f"fields.label.{name}"),
            say,
            values or None,
            names,
            weight=weight,
            outcome=self.stated_in,
            unique=unique is not None and (unique or not values),
            rule=partial(judge, self.view, self.answer),
        )
