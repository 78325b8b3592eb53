"""An optimal basis when t is added to an entry of A in one of its columns.

Adding t to the entry of x_j in a row is the same as putting s + t x_j for its slack s. Solving
for x_j again divides by 1 + u t, so every number of the dictionary becomes a quotient.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from math import lcm

from lpgen.immutable import immutable
from lpgen.lp.model import ONE
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.parametric import Affine
from lpgen.solver.ranging import Condition, Interval, interval


@immutable
class ChangedEntry:
    """`row` counts from 0 and its slack is non-basic; `variable` is basic.

    Each Affine here is a numerator, over `denominator`.
    """

    form: StandardForm
    dictionary: Dictionary
    row: int
    variable: int

    @property
    def slack(self) -> int:
        return self.form.slack(self.row)

    def effect(self, basic: int | None) -> Fraction:
        """The factor of t x_j in the row of a basic variable, or of the maximised objective."""
        d = self.dictionary
        entry = d.cost(self.slack) if basic is None else d.coefficient(basic, self.slack)
        return self.form.rows[self.row].sign * entry

    @cached_property
    def denominator(self) -> Affine:
        return Affine(ONE, -self.effect(self.variable))

    def _numerator(self, old: Fraction, basic: int | None, in_own_row: Fraction) -> Affine:
        return Affine(old, old * self.denominator.rate + self.effect(basic) * in_own_row)

    def is_constant(self, top: Affine) -> bool:
        """Whether the denominator cancels."""
        return top.rate == top.constant * self.denominator.rate

    def in_integers(self, top: Affine) -> tuple[Affine, Affine]:
        """A numerator and the denominator, times the least number that clears their fractions."""
        common = lcm(*(v.denominator for v in (*top, *self.denominator)))
        return top.times(common), self.denominator.times(common)

    @cached_property
    def values(self) -> dict[int, Affine]:
        d = self.dictionary
        return {i: self._numerator(d.value(i), i, d.value(self.variable)) for i in d.basic}

    @cached_property
    def costs(self) -> dict[int, Affine]:
        """The objective row, with the solver's sign."""
        d = self.dictionary
        return {
            j: self._numerator(d.cost(j), None, d.coefficient(self.variable, j)) for j in d.nonbasic
        }

    @cached_property
    def value(self) -> Affine:
        """The value of the objective as posed."""
        d, sign = self.dictionary, self.form.posed.sign
        top = self._numerator(d.objective_value, None, d.value(self.variable))
        return top.times(sign)

    @cached_property
    def conditions(self) -> list[Condition]:
        """Where the denominator is positive, these keep the basis feasible and optimal."""
        tops = self.values | {j: top.times(-1) for j, top in self.costs.items()}
        varying = {j: top for j, top in tops.items() if not self.is_constant(top)}
        return [Condition(j, *self.in_integers(top)[0]) for j, top in varying.items()]

    @property
    def span(self) -> Interval:
        return interval(self.conditions)

    @property
    def is_regular(self) -> bool:
        """Whether there is a t that makes the basis singular, and it lies outside `span`."""
        rate = self.denominator.rate
        end = self.span[rate < 0]
        return bool(rate) and end is not None and self.denominator.at(end) > 0

    def at(self, t: Fraction) -> tuple[tuple[Fraction, ...], Fraction]:
        """The basic solution and its value."""
        under, tops = self.denominator.at(t), self.values
        x = (tops[j].at(t) / under if j in tops else Fraction(0) for j in range(1, self.form.n + 1))
        return tuple(x), self.value.at(t) / under

    def numbers(self) -> Iterator[Fraction]:
        yield from (self.denominator.rate, self.value.rate)
        yield from self.in_integers(self.value)[0]
        for _, value, rate in self.conditions:
            yield from (value, rate, value / (rate or 1))
