"""The optimal bases for every value of a parameter t in the costs or the right-hand sides.

The problem has non-negative variables and no equations, and t = 0 gives it as posed.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple

from lpgen.immutable import immutable
from lpgen.lp.model import ZERO, Vector
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.ranging import Condition, Interval, interval
from lpgen.solver.rules import least
from lpgen.solver.trace import Pivot


class Affine(NamedTuple):
    """constant + rate t"""

    constant: Fraction
    rate: Fraction

    def at(self, t: Fraction) -> Fraction:
        return self.constant + self.rate * t

    def times(self, factor: int) -> "Affine":
        return Affine(factor * self.constant, factor * self.rate)


@immutable
class Parameter:
    """The posed costs, or the posed right-hand sides, grow by t times `direction`."""

    form: StandardForm
    place: Literal["cost", "rhs"]
    direction: Vector

    @cached_property
    def rates(self) -> dict[int, Fraction]:
        """The direction in the converted problem, by variable: for a row, by its slack."""
        form = self.form
        if self.place == "cost":
            return {j: form.posed.sign * v for j, v in enumerate(self.direction, 1) if v}
        return {form.slack(i): form.rows[i].sign * v for i, v in enumerate(self.direction) if v}


@immutable
class Piece:
    """A basis and the values of t for which it is optimal. `dictionary` is its own at t = 0."""

    parameter: Parameter
    dictionary: Dictionary

    @cached_property
    def conditions(self) -> list[Condition]:
        """No variable improves as the costs change, or none is negative as b does."""
        d, rates = self.dictionary, self.parameter.rates
        if self.parameter.place == "cost":
            per_t = d.with_objective(rates)
            return [Condition(j, -d.cost(j), -per_t.cost(j)) for j in d.nonbasic]

        def rate(i: int) -> Fraction:
            through = (v * d.coefficient(i, s) for s, v in rates.items() if s not in d.basic)
            return rates.get(i, ZERO) - sum(through, ZERO)

        return [Condition(i, d.value(i), rate(i)) for i in d.basic]

    @cached_property
    def span(self) -> Interval:
        return interval(self.conditions)

    @cached_property
    def x(self) -> tuple[Affine, ...]:
        moving = self.conditions if self.parameter.place == "rhs" else []
        rates = {c.variable: c.rate for c in moving}
        variables = range(1, self.parameter.form.n + 1)
        return tuple(Affine(self.dictionary.value(j), rates.get(j, ZERO)) for j in variables)

    @cached_property
    def value(self) -> Affine:
        """The value of the objective as posed."""
        d, parameter = self.dictionary, self.parameter
        sign, in_costs = parameter.form.posed.sign, parameter.place == "cost"
        terms = (v * (d.value(j) if in_costs else -d.cost(j)) for j, v in parameter.rates.items())
        return Affine(sign * d.objective_value, sign * sum(terms, ZERO))

    def ratios(self, variable: int) -> dict[int, Fraction]:
        """The ratio test, primal or dual, once the condition of this variable fails."""
        d = self.dictionary
        return d.ratios(variable) if self.parameter.place == "cost" else d.dual_ratios(variable)

    def numbers(self) -> Iterator[Fraction]:
        yield from self.value
        for condition in self.conditions:
            yield from (condition.rate, condition.value / (condition.rate or 1))
        yield from (self.value.at(end) for end in self.span if end is not None)


class Crossing(NamedTuple):
    """Past t = `at`, the condition of `variable` fails. With no pivot, no optimum lies beyond."""

    before: Piece
    at: Fraction
    variable: int
    pivot: Pivot | None = None
    after: Piece | None = None


@immutable
class Sweep:
    """The basis of t = 0, and the crossings in turn as t falls and as it rises."""

    start: Piece
    down: tuple[Crossing, ...]
    up: tuple[Crossing, ...]

    @property
    def pieces(self) -> list[Piece]:
        """By rising t. Neighbours share their end."""
        lower, upper = ([c.after for c in side if c.after] for side in (self.down, self.up))
        return [*reversed(lower), self.start, *upper]

    @property
    def breaks(self) -> Vector:
        """The values of t at which the basis changes."""
        return tuple(sorted(c.at for c in self.down + self.up if c.pivot))

    @property
    def span(self) -> Interval:
        """The values of t that have an optimum."""
        return self.pieces[0].span[0], self.pieces[-1].span[1]

    @property
    def outside(self) -> str:
        """The status for every other t."""
        return "unbounded" if self.start.parameter.place == "cost" else "infeasible"

    def numbers(self) -> Iterator[Fraction]:
        """All that is computed from the first dictionary."""
        for piece in self.pieces:
            yield from piece.numbers()
            yield from () if piece is self.start else piece.dictionary.numbers()
        for crossing in self.down + self.up:
            yield from crossing.before.ratios(crossing.variable).values()


def sweep(parameter: Parameter, optimal: Dictionary) -> Sweep | None:
    """The bases for all t, or None after a tie or a zero step, where x may not be unique."""
    if optimal.negative() or optimal.improving() or optimal.is_degenerate or optimal.zero_costs():
        return None
    start = Piece(parameter, optimal)
    down, up = _crossings(start, 0), _crossings(start, 1)
    return None if down is None or up is None else Sweep(start, down, up)


def _crossings(piece: Piece, side: int) -> tuple[Crossing, ...] | None:
    """Towards the lower end (side 0) or the upper. With no tie t moves on, so this ends."""
    found: list[Crossing] = []
    while (end := piece.span[side]) is not None:
        failing = [c.variable for c in piece.conditions if not c.value + c.rate * end]
        partners = least(piece.ratios(failing[0]))
        if len(failing) > 1 or len(partners) > 1:
            return None
        if not partners:
            return (*found, Crossing(piece, end, failing[0]))
        if piece.parameter.place == "cost":
            pivot = Pivot(failing[0], partners[0], "dantzig")
        else:
            pivot = Pivot(partners[0], failing[0], "dual")
        after = Piece(piece.parameter, piece.dictionary.pivot(pivot.enter, pivot.leave))
        found.append(Crossing(piece, end, failing[0], pivot, after))
        piece = after
    return tuple(found)
