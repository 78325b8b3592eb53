"""The test of a feasible point by complementary slackness. The LP's only bounds are signs."""

from collections.abc import Iterator
from fractions import Fraction

from lpgen.immutable import immutable
from lpgen.lp.algebra import solutions
from lpgen.lp.duality import dual
from lpgen.lp.model import DIRECTION, FREE, LP, ZERO, Vector, dot, moved
from lpgen.solver.ranging import Condition, Interval, interval


@immutable
class SlacknessTest:
    """The equations have the solutions `prices` + t `direction`, or none if `prices` is empty.

    The `positive` variables are those that are free or not 0, and each gives an equation. `signs`
    are the conditions on the prices of the tight inequalities, and `columns` the dual constraints
    of the other variables. Rows and variables count from 0.
    """

    tight: tuple[int, ...]
    positive: tuple[int, ...]
    prices: Vector = ()
    direction: Vector = ()
    signs: tuple[Condition, ...] = ()
    columns: tuple[Condition, ...] = ()

    @property
    def span(self) -> Interval:
        return interval(self.signs + self.columns)

    @property
    def certificate(self) -> Vector | None:
        """Dual feasible prices that solve the equations, which only an optimal point has."""
        low, high = self.span
        t = low if low is not None else high or ZERO
        if not self.prices or any(c.value + c.rate * t < 0 for c in self.signs + self.columns):
            return None
        return moved(self.prices, t, self.direction) if self.direction else self.prices

    def numbers(self) -> Iterator[Fraction]:
        yield from self.prices + self.direction
        for condition in self.signs + self.columns:
            yield from (condition.value, condition.rate, condition.value / (condition.rate or 1))


def slackness_test(lp: LP, x: Vector) -> SlacknessTest | None:
    """The test of x, or None if its equations leave more than one parameter."""
    tight = tuple(i for i, row in enumerate(lp.rows) if not row.slack(x))
    positive = tuple(j for j, value in enumerate(x) if value or lp.bounds[j] == FREE)
    equations = [tuple(lp.rows[i].a[j] for i in tight) for j in positive]
    found = solutions(equations, tuple(lp.c[j] for j in positive))
    if found is None:
        return SlacknessTest(tight, positive)
    if len(found.directions) > 1:
        return None

    def spread(values: Vector) -> Vector:
        return tuple(values[tight.index(i)] if i in tight else ZERO for i in range(len(lp.rows)))

    prices, direction = spread(found.point), spread(found.directions[0]) if found.directions else ()
    rates = direction or (ZERO,) * len(prices)
    ways = {i: lp.sign * DIRECTION[lp.rows[i].rel] for i in tight}
    signs = (Condition(i, way * prices[i], way * rates[i]) for i, way in ways.items() if way)
    columns = (
        Condition(j, row.slack(prices), -DIRECTION[row.rel] * dot(row.a, rates))
        for j, row in enumerate(dual(lp).rows)
        if j not in positive
    )
    return SlacknessTest(tight, positive, prices, direction, tuple(signs), tuple(columns))
