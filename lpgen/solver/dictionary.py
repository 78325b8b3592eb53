"""A dictionary, and the pivot.

The running example: maximise 4 x1 + 2 x2 with 3 x1 + 2 x2 <= 600 and 4 x1 + x2 <= 400.

>>> from lpgen.lp.model import standard_lp
>>> from lpgen.lp.standard import standard_form
>>> first = slack_dictionary(standard_form(standard_lp([4, 2], [[3, 2], [4, 1]], [600, 400])))
>>> first.ratios(1)
{3: Fraction(200, 1), 4: Fraction(100, 1)}
>>> last = first.pivot(1, 4).pivot(2, 3)
>>> last.improving(), last.objective_value
([], Fraction(640, 1))
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import repeat
from math import gcd, lcm
from typing import NamedTuple

from lpgen.immutable import immutable
from lpgen.lp.model import ONE, ZERO, Vector, fraction
from lpgen.lp.standard import StandardForm


class Line(NamedTuple):
    """A constant and a coefficient for each column, over one denominator.

    A pivot on integers is many times faster than one on Fractions.
    """

    numerators: tuple[int, ...]
    denominator: int

    @staticmethod
    def of(values: Iterable[Fraction]) -> "Line":
        ratios = [v.as_integer_ratio() for v in values]
        common = lcm(*[bottom for _, bottom in ratios])
        return Line(tuple([top * (common // bottom) for top, bottom in ratios]), common)

    @staticmethod
    def reduced(numerators: list[int], denominator: int) -> "Line":
        common = gcd(denominator, *numerators) * (1 if denominator > 0 else -1)
        if common == 1:
            return Line(tuple(numerators), denominator)
        return Line(tuple([v // common for v in numerators]), denominator // common)

    def at(self, place: int) -> Fraction:
        return fraction(self.numerators[place], self.denominator)

    def solved_for(self, place: int) -> "Line":
        numerators = [-v for v in self.numerators]
        numerators[place] = self.denominator
        return Line.reduced(numerators, self.numerators[place])

    def substituted(self, place: int, line: "Line") -> "Line":
        factor, scale = self.numerators[place], line.denominator
        if not factor:
            return self
        pairs = zip(self.numerators, line.numerators, strict=True)
        numerators = [own * scale + factor * other for own, other in pairs]
        numerators[place] = factor * line.numerators[place]
        return Line.reduced(numerators, self.denominator * scale)

    def picked(self, places: list[int]) -> "Line":
        return Line.reduced([self.numerators[k] for k in places], self.denominator)


@immutable
class Dictionary:
    """The basic variables, and an objective to maximise, in terms of the non-basic variables.

    An artificial variable that leaves is `retired`: it is never shown and never enters, but
    its column is carried along after the others, since it holds the price of an equality.

    In the big-M method the whole objective is `objective` plus M times `penalty`. `cost` and
    `objective_value` give its plain part, and the same of `m_part` give the other.
    """

    basic: tuple[int, ...]
    nonbasic: tuple[int, ...]
    lines: tuple[Line, ...]
    objective: Line
    artificial: frozenset[int] = frozenset()
    retired: tuple[int, ...] = ()
    penalty: Line | None = None

    @property
    def m_part(self) -> "Dictionary":
        """The same rows, with the factor of M as the objective. It is 0 where there is no M."""
        zero = Line((0,) * len(self.objective.numerators), 1)
        return replace(self, objective=self.penalty or zero, penalty=None)

    @property
    def basic_artificials(self) -> list[int]:
        return sorted(self.artificial.intersection(self.basic))

    @property
    def has_m(self) -> bool:
        """Whether M still counts: it vanishes when the last artificial variable leaves."""
        return self.penalty is not None and bool(self.basic_artificials)

    def _place(self, variable: int) -> int:
        return (self.nonbasic + self.retired).index(variable) + 1

    def _shown(self, line: Line) -> Vector:
        shown = line.numerators[: len(self.nonbasic) + 1]
        return tuple(map(fraction, shown, repeat(line.denominator)))

    def row(self, variable: int) -> Vector:
        """A basic variable's constant, and then its coefficients."""
        return self._shown(self.lines[self.basic.index(variable)])

    def objective_row(self) -> Vector:
        return self._shown(self.objective)

    def numbers(self) -> Iterator[Fraction]:
        for line in filter(None, (*self.lines, self.objective, self.penalty)):
            yield from self._shown(line)

    @property
    def objective_value(self) -> Fraction:
        return self.objective.at(0)

    def value(self, variable: int) -> Fraction:
        return self.lines[self.basic.index(variable)].at(0) if variable in self.basic else ZERO

    def cost(self, variable: int) -> Fraction:
        """A variable's coefficient in the objective row."""
        known = variable in self.nonbasic or variable in self.retired
        return self.objective.at(self._place(variable)) if known else ZERO

    def coefficient(self, variable: int, of: int) -> Fraction:
        """How fast `variable` changes as the non-basic variable `of` grows."""
        if variable not in self.basic:
            return ONE if variable == of else ZERO
        return self.lines[self.basic.index(variable)].at(self._place(of))

    def point(self, n: int) -> Vector:
        return tuple(self.value(j) for j in range(1, n + 1))

    def direction(self, entering: int, n: int) -> Vector:
        return tuple(self.coefficient(j, entering) for j in range(1, n + 1))

    def _deciding_costs(self) -> Sequence[int]:
        """A number with the sign of each column's cost: its M part, unless that is 0."""
        plain = self.objective.numerators[1:]
        if self.penalty is None:
            return plain
        return [m or cost for m, cost in zip(self.penalty.numerators[1:], plain, strict=True)]

    def improving(self) -> list[int]:
        """The variables with a positive objective coefficient, from left to right."""
        costs = self._deciding_costs()
        return [j for j, cost in zip(self.nonbasic, costs, strict=False) if cost > 0]

    def zero_costs(self) -> list[int]:
        """The non-basic variables whose objective coefficient is zero."""
        costs = self._deciding_costs()
        return [j for j, cost in zip(self.nonbasic, costs, strict=False) if not cost]

    def negative(self) -> list[int]:
        return [i for i, line in zip(self.basic, self.lines, strict=True) if line.numerators[0] < 0]

    @property
    def is_degenerate(self) -> bool:
        return any(not line.numerators[0] for line in self.lines)

    def ratios(self, entering: int) -> dict[int, Fraction]:
        """How far each row lets `entering` grow, from the top, if the row sets a limit."""
        place = self._place(entering)
        return {
            i: fraction(line.numerators[0], -line.numerators[place])
            for i, line in zip(self.basic, self.lines, strict=True)
            if line.numerators[place] < 0
        }

    def dual_ratios(self, leaving: int) -> dict[int, Fraction]:
        entries = zip(self.nonbasic, self.row(leaving)[1:], strict=True)
        return {j: -self.cost(j) / entry for j, entry in entries if entry > 0}

    def pivot(self, entering: int, leaving: int) -> "Dictionary":
        """The two variables swap places, row for column."""
        place, row = self._place(entering), self.basic.index(leaving)
        solved = self.lines[row].solved_for(place)
        lines = [
            solved if i == row else v.substituted(place, solved) for i, v in enumerate(self.lines)
        ]
        after = Dictionary(
            basic=(*self.basic[:row], entering, *self.basic[row + 1 :]),
            nonbasic=(*self.nonbasic[: place - 1], leaving, *self.nonbasic[place:]),
            lines=tuple(lines),
            objective=self.objective.substituted(place, solved),
            artificial=self.artificial,
            retired=self.retired,
            penalty=self.penalty and self.penalty.substituted(place, solved),
        )
        if leaving not in self.artificial:
            return after
        return after.with_columns([j for j in after.nonbasic if j != leaving], (leaving,))

    def with_columns(self, nonbasic: Iterable[int], retire: tuple[int, ...] = ()) -> "Dictionary":
        """The dictionary with just these non-basic variables, in this order."""
        shown, retired = tuple(nonbasic), self.retired + retire
        if shown == self.nonbasic and not retire:
            return self
        places = [0, *map(self._place, shown + retired)]
        lines = tuple([line.picked(places) for line in self.lines])
        objective = self.objective.picked(places)
        penalty = self.penalty and self.penalty.picked(places)
        return Dictionary(self.basic, shown, lines, objective, self.artificial, retired, penalty)

    def with_rows(self, basic: Iterable[int]) -> "Dictionary":
        """The dictionary with just these basic variables, in this order."""
        if (kept := tuple(basic)) == self.basic:
            return self
        return replace(self, basic=kept, lines=tuple(self.lines[self.basic.index(i)] for i in kept))

    def with_objective(
        self, costs: Mapping[int, Fraction], constant: Fraction = ZERO
    ) -> "Dictionary":
        """Another objective, given in any variables: the rows of basic ones are substituted."""
        total = Line.of([constant, *(costs.get(j, ZERO) for j in self.nonbasic + self.retired)])
        for i, line in zip(self.basic, self.lines, strict=True):
            if cost := costs.get(i):
                own, other = line.denominator * cost.denominator, total.denominator * cost.numerator
                pairs = zip(total.numerators, line.numerators, strict=True)
                total = Line.reduced(
                    [own * u + other * v for u, v in pairs], own * total.denominator
                )
        return replace(self, objective=total)


def slack_dictionary(form: StandardForm) -> Dictionary:
    """The first dictionary, whose basis is the slack variables. It need not be feasible."""
    return Dictionary(
        basic=tuple(form.slack(i) for i in range(form.m)),
        nonbasic=tuple(range(1, form.n + 1)),
        lines=tuple(_slack_line(a, b) for a, b in zip(form.a, form.b, strict=True)),
        objective=Line.of([form.constant, *form.c]),
    )


def _slack_line(a: Vector, b: Fraction) -> Line:
    (constant, *coefficients), denominator = Line.of([b, *a])
    return Line((constant, *[-v for v in coefficients]), denominator)


def dictionary_at(form: StandardForm, basis: Iterable[int]) -> Dictionary | None:
    """The dictionary of a basis, with its columns by index; None if the basis is singular."""
    wanted, current = tuple(basis), slack_dictionary(form)
    for entering in wanted:
        if entering not in current.basic:
            rows = (
                i for i in current.basic if i not in wanted and current.coefficient(i, entering)
            )
            if (leaving := next(rows, None)) is None:
                return None
            current = current.pivot(entering, leaving)
    return current.with_rows(wanted).with_columns(sorted(current.nonbasic))
