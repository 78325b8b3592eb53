"""The simplex method once more, from its stated rules, on a tableau for each basis."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from lpgen.audit.claims import inner
from lpgen.audit.equations import Costs, Equations
from lpgen.audit.tableau import Tableau
from lpgen.lp.model import LP, Vector

Choice = tuple[int, int] | None
# The M part and the plain part.
Rate = tuple[Fraction, Fraction]
NO_CHANGE: Rate = (Fraction(0), Fraction(0))

_WITH_ARTIFICIALS = ("artificial", "big-m")


class Move(NamedTuple):
    phase: int
    enter: int
    leave: int


def smallest(values: dict[int, Fraction]) -> list[int]:
    bottom = min(values.values(), default=None)
    return [j for j, value in values.items() if value == bottom]


class Run:
    """`moves` yields each pivot before it is made. When they are done, `status` is set.

    With a `basis`, the run starts there, by the dual simplex method if it is not feasible.
    In the big-M method `costs` are the factors of M, and the plain part is the problem's own.
    """

    def __init__(
        self,
        lp: LP,
        rule: str = "dantzig",
        ties: str = "index",
        phase1: str = "artificial",
        basis: Sequence[int] | None = None,
    ) -> None:
        self.rule, self.ties = rule, ties
        self.equations = eq = Equations(lp, split=phase1 not in _WITH_ARTIFICIALS)
        lacking = [i for i, b in enumerate(eq.b) if b < 0 or i in eq.tight]
        self.stage = "dual" if basis is not None else phase1 if lacking else "primal"
        self.helpers: list[int] = []
        self.costs: Costs = eq.costs
        first = list(eq.slacks)
        if self.stage == "auxiliary":
            self.helpers = [0]
        elif self.stage in _WITH_ARTIFICIALS:
            for i in lacking:
                first[i] += eq.m
                self.helpers.append(first[i])
        elif self.stage == "dual" and basis is None and max(eq.c) > 0:
            self.costs = dict.fromkeys(eq.costs, Fraction(-1))
        if self.helpers:
            self.costs = dict.fromkeys(self.helpers, Fraction(-1))
        slacks = [s for i, s in enumerate(eq.slacks) if i not in eq.tight]
        variables = [*eq.costs, *slacks, *self.helpers]
        self.tableau = Tableau.of(eq, variables, first if basis is None else basis)
        self.nonbasic = [j for j in variables if j not in self.tableau.basic]
        if basis is not None and not self.tableau.with_sign(-1):
            self.stage = "primal"
        self.status = ""
        self.witness: int | None = None  # the unblocked column, or the hopeless row
        self.cycled = self.stalled = False
        self.left_feasible_point = False  # whether some pivot started at one

    def moves(self) -> Iterator[Move]:
        if self.stage not in ("primal", "big-m"):
            yield from self._phase(1)
            if self.status:
                return
            self.stage, self.costs = "primal", self.equations.costs
            self.nonbasic = [j for j in self.nonbasic if j]
        yield from self._phase(2)

    def finished(self) -> "Run":
        for _ in self.moves():
            pass
        return self

    def _phase(self, number: int) -> Iterator[Move]:
        seen, careful = set[frozenset[int]](), False
        while True:
            if (basis := frozenset(self.tableau.basic)) in seen:
                careful = self.cycled = True
            seen.add(basis)
            if (choice := self._choice(careful)) is None:
                return
            enter, leave = choice
            yield Move(number, enter, leave)
            self.left_feasible_point |= number == 2 and not self._needs_helpers()
            self.stalled |= not self.tableau.value(leave)
            self.nonbasic[self.nonbasic.index(enter)] = leave
            if leave and leave in self.helpers:
                self.nonbasic.remove(leave)
            self.tableau = self.tableau.exchanged(enter, leave)

    def _choice(self, careful: bool) -> Choice:
        """The next pivot, by Bland's rule if `careful`: that is, once a basis has come back."""
        tableau = self.tableau
        if self.stage == "dual":
            return self._dual_choice(careful)
        if self.stage == "auxiliary" and 0 not in tableau.basic:
            return (0, self._most_negative()) if tableau.with_sign(-1) else None
        if self.stage == "artificial" and not self._needs_helpers():
            idle = (i for i in self.helpers if i in tableau.basic)
            pairs = ((j, i) for i in idle for j in sorted(self.nonbasic) if tableau.entry(i, j))
            return next(pairs, None)
        return self._primal_choice("bland" if careful else self._rule_in_force())

    def _needs_helpers(self) -> bool:
        return any(map(self.tableau.value, self.helpers))

    def _rule_in_force(self) -> str:
        if self.rule != "hybrid":
            return self.rule
        # The row of an artificial variable that outlives phase I is dropped.
        dropped = self.helpers if self.stage == "primal" else ()
        return "bland" if set(self.tableau.with_sign(0)).difference(dropped) else "dantzig"

    def _primal_choice(self, rule: str) -> Choice:
        rates = self.candidates()
        if not rates:
            self.status = "infeasible" if self._needs_helpers() else "optimal"
            return None
        enter = self._entering(rule, rates)
        tied = smallest(self.tableau.ratios(enter))
        if not tied:
            self.status, self.witness = "unbounded", enter
            return None
        tied = [i for i in tied if i in self.helpers] or tied
        if rule == "bland" or self.ties == "index":
            return enter, min(tied)
        if self.ties == "top":
            return enter, tied[0]
        return enter, max(sorted(tied), key=lambda i: self.tableau.entry(i, enter))

    def rates(self) -> dict[int, Rate]:
        """Each column's rate in the objective, from left to right."""
        if self.stage != "big-m":
            return {j: (Fraction(0), rate) for j, rate in self.reduced().items()}
        plain = self.tableau.reduced(self.equations.costs, self.nonbasic)
        return {j: (rate, plain[j]) for j, rate in self.reduced().items()}

    def candidates(self) -> dict[int, Rate]:
        """The columns among which the rule chooses."""
        rates = self.rates()
        by_m = {j: rate for j, rate in rates.items() if rate[0] > 0}
        if by_m or (self.stage == "big-m" and self._needs_helpers()):
            return by_m
        return {j: rate for j, rate in rates.items() if rate > NO_CHANGE}

    def _entering(self, rule: str, rates: dict[int, Rate]) -> int:
        if rule == "first":
            return next(iter(rates))
        if rule == "bland":
            return min(rates)
        if rule == "dantzig":
            return max(sorted(rates), key=rates.__getitem__)
        steps = {j: min(self.tableau.ratios(j).values(), default=None) for j in sorted(rates)}
        return max(
            steps, key=lambda j: (steps[j] is None, *(v * (steps[j] or 0) for v in rates[j]))
        )

    def _most_negative(self) -> int:
        return min(sorted(self.tableau.with_sign(-1)), key=self.tableau.value)

    def _dual_choice(self, careful: bool) -> Choice:
        if not (negative := self.tableau.with_sign(-1)):
            return None
        leave, rates = min(negative) if careful else self._most_negative(), self.reduced()
        entries = {j: self.tableau.entry(leave, j) for j in self.nonbasic}
        tied = smallest({j: rates[j] / entry for j, entry in entries.items() if entry < 0})
        if not tied:
            self.status, self.witness = "infeasible", leave
            return None
        return min(tied), leave

    def reduced(self) -> dict[int, Fraction]:
        """The present objective's coefficients, from left to right."""
        return self.tableau.reduced(self.costs, self.nonbasic)

    def point(self) -> Vector:
        return self.equations.point(map(self.tableau.value, self.equations.costs))

    def value(self) -> Fraction:
        """The posed objective at the present basis."""
        lp = self.equations.lp
        return inner(lp.c, self.point()) + lp.constant

    def edge(self, enter: int) -> Vector:
        """Where the posed variables go as `enter` grows."""
        tableau = self.tableau
        return self.equations.direction(
            -tableau.entry(j, enter) if j in tableau.basic else Fraction(j == enter)
            for j in self.equations.costs
        )

    def multipliers(self) -> Vector:
        """What the last objective row, or else the hopeless row, is made of."""
        eq = self.equations
        if self.witness is not None:
            return eq.multipliers(self.tableau.entry(self.witness, s) for s in eq.slacks)
        costs = self.costs
        if self.stage == "big-m" and self.status == "optimal":
            # M is the least number from 0 up for which no column improves.
            bounds = (plain / -of_m for of_m, plain in self.rates().values() if of_m < 0)
            costs = {**eq.costs, **dict.fromkeys(self.helpers, -max([Fraction(0), *bounds]))}
        units = [s + eq.m * (i in eq.tight) for i, s in enumerate(eq.slacks)]
        rates = self.tableau.reduced(costs, units)
        return eq.multipliers(
            (costs.get(j, 0) - rates[j]) * eq.entry(i, j) for i, j in enumerate(units)
        )
