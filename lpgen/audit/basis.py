"""A basis of a problem with non-negative variables, as SymPy inverts it."""

from collections.abc import Sequence
from fractions import Fraction

from lpgen.audit.claims import inner, require, shown
from lpgen.audit.equations import Equations
from lpgen.audit.matrices import fractions, matrix
from lpgen.lp.model import LP, NON_NEGATIVE, Vector


class InvertedBasis:
    """Equations stay whole and have no slack. Costs and prices have the sign of the posed LP."""

    def __init__(self, lp: LP, basic: Sequence[int]) -> None:
        require(set(lp.bounds) == {NON_NEGATIVE}, "a variable is not just non-negative")
        eq = self.equations = Equations(lp, split=False)
        self.basic = list(basic)
        self.variables = [j for j in range(1, eq.n + eq.m + 1) if j - eq.n - 1 not in eq.tight]
        self.nonbasic = [j for j in self.variables if j not in basic]
        is_choice = len(basic) == eq.m == len(self.variables) - len(self.nonbasic)
        require(is_choice, f"{shown(basic)} is not a choice of {eq.m} of the variables")
        square = matrix(map(self.column, basic), eq.m).transpose()
        require(square.rank() == eq.m, f"the columns {shown(basic)} are dependent")
        self.inverse = fractions(square.inv())
        self.values = [inner(row, eq.b) for row in self.inverse]
        costs = list(map(self.cost, basic))
        self.prices = [inner(costs, column) for column in zip(*self.inverse, strict=True)]
        self.value = inner(costs, self.values) + lp.constant
        at = dict(zip(basic, self.values, strict=True))
        self.x = [at.get(j, Fraction(0)) for j in range(1, eq.n + 1)]
        self.is_feasible = min(self.values) >= 0
        rates = zip(self.nonbasic, self.reduced(self.nonbasic), strict=True)
        self.improving = {j: eq.sense * rate for j, rate in rates if eq.sense * rate > 0}
        self.is_optimal = self.is_feasible and not self.improving

    def column(self, variable: int) -> Vector:
        return tuple(Fraction(self.equations.entry(i, variable)) for i in range(self.equations.m))

    def cost(self, variable: int) -> Fraction:
        return self.equations.sense * self.equations.costs.get(variable, Fraction(0))

    def entries(self, variables: Sequence[int]) -> list[Vector]:
        return [tuple(inner(row, self.column(j)) for j in variables) for row in self.inverse]

    def reduced(self, variables: Sequence[int]) -> list[Fraction]:
        return [self.cost(j) - inner(self.prices, self.column(j)) for j in variables]

    def ratios(self, enter: int) -> dict[int, Fraction]:
        rows = zip(self.basic, self.values, self.entries([enter]), strict=True)
        return {i: value / entry for i, value, (entry,) in rows if entry > 0}

    def tableau(self) -> dict[str, object]:
        """Its numbers, by their names in the details."""
        return {
            "basis": self.basic,
            "values": self.values,
            "entries": self.entries(self.nonbasic),
            "reduced": self.reduced(self.nonbasic),
            "value": self.value,
        }
