"""The tableau of a basis, as SymPy solves for it."""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd
from typing import Any

from sympy import ZZ
from sympy.polys.matrices import DomainMatrix

from lpgen.audit.claims import Untrue, shown, whole
from lpgen.audit.equations import Costs, Equations
from lpgen.audit.matrices import integer_matrix

# With more rows, inverting every basis afresh would take hours.
_AFRESH = 12


class Tableau:
    """B^-1 [A b] over one positive denominator. Its columns are `variables`, and last b."""

    def __init__(
        self, data: Any, places: dict[int, int], basic: Sequence[int], body: Any, denominator: int
    ) -> None:
        self._data, self._places, self._body = data, places, body
        self.basic, self._denominator = tuple(basic), int(denominator)
        rows = body.to_dod()
        self._rows = {variable: rows[i] for i, variable in enumerate(basic)}

    @staticmethod
    def of(equations: Equations, variables: Sequence[int], basic: Sequence[int]) -> "Tableau":
        places = {variable: k for k, variable in enumerate(variables)}
        if len(basic) != equations.m or not places.keys() >= set(basic):
            raise Untrue(f"{shown(basic)} is not a basis of {equations.m} of the variables")
        return _solved(equations.integers(variables), places, basic)

    def exchanged(self, enter: int, leave: int) -> "Tableau":
        basic = [enter if i == leave else i for i in self.basic]
        if len(basic) <= _AFRESH:
            return _solved(self._data, self._places, basic)
        # The new basis is B E, and the inverse of E differs from the identity in one column.
        row, place, size = self.basic.index(leave), self._places[enter], len(basic)
        pivot = self._rows[leave][place]
        unit = DomainMatrix({row: {0: ZZ(self._denominator)}}, (size, 1), ZZ)
        body = self._body * pivot - (self._body[:, place] - unit) * self._body[row, :]
        entries = (int(v) for line in body.to_dod().values() for v in line.values())
        common = gcd(self._denominator, *entries) * (1 if pivot > 0 else -1)
        body = body.applyfunc(lambda v: v // common)
        return Tableau(self._data, self._places, basic, body, self._denominator * pivot // common)

    def entry(self, row: int, variable: int) -> Fraction:
        """How fast the basic variable `row` falls as `variable` grows."""
        return Fraction(int(self._rows[row].get(self._places[variable], 0)), self._denominator)

    def value(self, variable: int) -> Fraction:
        line = self._rows.get(variable, {})
        return Fraction(int(line.get(len(self._places), 0)), self._denominator)

    def with_sign(self, sign: int) -> list[int]:
        """The basic variables whose value has this sign, from the top."""
        values = ((i, line.get(len(self._places), 0)) for i, line in self._rows.items())
        return [i for i, value in values if (value > 0) - (value < 0) == sign]

    def ratios(self, enter: int) -> dict[int, Fraction]:
        place, last = self._places[enter], len(self._places)
        return {
            i: Fraction(int(line.get(last, 0)), int(line[place]))
            for i, line in self._rows.items()
            if line.get(place, 0) > 0
        }

    def reduced(self, costs: Costs, variables: Sequence[int]) -> dict[int, Fraction]:
        """c - cB B^-1 A for these variables."""
        numerators, common = whole(costs.values())
        own = dict(zip(costs, numerators, strict=True))
        priced = [(own[i], line) for i, line in self._rows.items() if own.get(i)]
        return {
            j: Fraction(
                own.get(j, 0) * self._denominator
                - int(sum([cost * line.get(self._places[j], 0) for cost, line in priced])),
                common * self._denominator,
            )
            for j in variables
        }


def _solved(data: list[list[int]], places: dict[int, int], basic: Sequence[int]) -> Tableau:
    """The echelon form of [B A b] is [I B^-1 A B^-1 b]."""
    size, chosen = len(basic), [places[j] for j in basic]
    joined = [[*(row[k] for k in chosen), *row] for row in data]
    matrix = integer_matrix(joined, size + len(places) + 1)
    echelon, denominator, leading = matrix.rref_den(method="FF")
    if tuple(leading) != tuple(range(size)):
        raise Untrue(f"the columns {shown(basic)} are dependent, so they are no basis")
    body = echelon[:, size:]
    return Tableau(data, places, basic, body if denominator > 0 else -body, abs(denominator))
