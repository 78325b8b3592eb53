"""The parts that each variant asks, and their answers for one dictionary."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cached_property
from typing import get_args

from lpgen.immutable import immutable
from lpgen.lp.model import Vector, scaled
from lpgen.lp.standard import StandardForm
from lpgen.solver.choice import primal_choice
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.reading import Verdict, legal_pivots, unbounded_columns, verdict
from lpgen.solver.rules import Method, least
from lpgen.solver.solution import prices
from lpgen.solver.trace import Pivot

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
ASKED: Mapping[str, tuple[str, ...]] = {
    "status": ("solution", "verdict", "next", "ray"),
    "inverse": ("solution", "verdict", "inverse", "prices"),
    "full": ("solution", "verdict", "legal", "next", "ray", "optima", "inverse", "prices"),
    "pivots": ("solution", "legal", "next"),
    "optimum": ("solution", "optima", "inverse", "prices"),
}
# These variants state whether the dictionary is optimal. The others ask for its verdict.
STATED: Mapping[str, tuple[Verdict, ...]] = {
    "pivots": ("not-optimal",),
    "optimum": ("unique", "several"),
}


@immutable
class Reading:
    """What does not apply to the dictionary's verdict is None."""

    form: StandardForm
    dictionary: Dictionary
    method: Method

    @cached_property
    def verdict(self) -> Verdict:
        if (found := verdict(self.dictionary)) is None:
            raise ValueError("the dictionary does not show whether its optimum is the only one")
        return found

    @property
    def solution(self) -> Vector:
        """The values of all variables, the slacks too."""
        return self.dictionary.point(self.form.n + self.form.m)

    @property
    def x(self) -> Vector:
        return self.dictionary.point(self.form.n)

    @property
    def value(self) -> Fraction:
        return self.form.posed.sign * self.dictionary.objective_value

    @property
    def legal(self) -> list[tuple[int, int]] | None:
        return legal_pivots(self.dictionary) if self.verdict == "not-optimal" else None

    @cached_property
    def pivot(self) -> Pivot | None:
        """The rule's."""
        choice = self.legal and primal_choice(self.dictionary, self.method, cycled=False)
        return choice if isinstance(choice, Pivot) else None

    @property
    def next_value(self) -> Fraction | None:
        if self.pivot is None:
            return None
        return self.form.posed.sign * self.dictionary.pivot(*self.pivot[:2]).objective_value

    @property
    def ray(self) -> Vector | None:
        if self.verdict != "unbounded":
            return None
        return self.dictionary.direction(unbounded_columns(self.dictionary)[0], self.form.n)

    @property
    def other(self) -> Vector | None:
        """The other end of the optimal edge."""
        if self.verdict != "several":
            return None
        (enter,) = self.dictionary.zero_costs()
        leave = least(self.dictionary.ratios(enter))[0]
        return self.dictionary.pivot(enter, leave).point(self.form.n)

    @property
    def inverse(self) -> tuple[Vector, ...]:
        current, slacks = self.dictionary, [self.form.slack(i) for i in range(self.form.m)]
        return tuple(
            tuple(
                Fraction(s == i) if s in current.basic else -current.coefficient(i, s)
                for s in slacks
            )
            for i in current.basic
        )

    @property
    def prices(self) -> Vector:
        """The basic solution of the dual of the problem as posed."""
        own = prices(self.form, "primal", self.dictionary)
        return scaled(self.form.posed.sign, self.form.posed_multipliers(own))

    def computed(self, asked: tuple[str, ...]) -> Iterator[Fraction]:
        """The ratios, gains and new values. All else is read, not computed."""
        current = self.dictionary
        if self.pivot and self.next_value is not None and "next" in asked:
            greatest = self.method.rule == "greatest"
            for j in current.improving() if "legal" in asked or greatest else [self.pivot.enter]:
                yield from (ratios := current.ratios(j).values())
                if greatest or j == self.pivot.enter:
                    yield current.cost(j) * min(ratios)
            yield self.next_value
        if self.other and "optima" in asked:
            yield from current.ratios(current.zero_costs()[0]).values()
            yield from self.other
