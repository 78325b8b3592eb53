"""The cells of a step, and what may stand in one instead of its number.

>>> t = Name("t")
>>> Symbolic.of(3, t, 2) * -1 == Symbolic.of(-3, t, -2)
True
"""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from types import MappingProxyType
from typing import Literal, NamedTuple

from lpgen.document.formula import Formula, Marked, Name, Words, formula, linear
from lpgen.immutable import immutable
from lpgen.lp.model import ZERO
from lpgen.solver.dictionary import Dictionary


class Cell(NamedTuple):
    """A place in a step, which is the same in every notation and arrangement.

    `row` is a basic variable, None for the objective row, or "cost" for the costs of the problem
    itself. `column` is a variable, or None for the constant. So `Cell(4, None)` is the value of
    variable 4, and `Cell(None, None)` that of the objective.
    """

    row: int | Literal["cost"] | None
    column: int | None


@immutable
class Symbolic:
    """A number plus multiples of symbols: 3 + 2t or, with `symbols_first`, 2M + 3."""

    constant: Fraction = ZERO
    terms: tuple[tuple[Name, Fraction], ...] = ()
    symbols_first: bool = False

    @staticmethod
    def of(
        constant: Fraction | int, symbol: Name, rate: Fraction | int = 1, first: bool = False
    ) -> "Symbolic":
        return Symbolic(Fraction(constant), ((symbol, Fraction(rate)),) if rate else (), first)

    def __add__(self, other: "Symbolic") -> "Symbolic":
        rates = dict(self.terms)
        for symbol, rate in other.terms:
            rates[symbol] = rates.get(symbol, ZERO) + rate
        terms = tuple((symbol, rate) for symbol, rate in rates.items() if rate)
        first = self.symbols_first or other.symbols_first
        return Symbolic(self.constant + other.constant, terms, first)

    def __sub__(self, other: "Symbolic") -> "Symbolic":
        return self + other * -1

    def __mul__(self, factor: Fraction | int) -> "Symbolic":
        terms = tuple((symbol, rate * factor) for symbol, rate in self.terms if factor)
        return replace(self, constant=self.constant * factor, terms=terms)

    def __bool__(self) -> bool:
        return bool(self.constant or self.terms)

    def formula(self) -> Formula:
        if not self.terms:
            return formula(self.constant)
        symbols, rates = zip(*self.terms, strict=True)
        if self.symbols_first:
            return linear([*rates, self.constant], [*symbols, ()])
        return linear(rates, symbols, self.constant)


# A Symbolic has the solver's sign, as the number that it replaces, and a view turns it as it
# would that number. A Formula is printed as it is.
Content = Symbolic | Formula
Cells = Mapping[Cell, Content]

NO_CELLS: Cells = MappingProxyType({})
BLANK: Formula = (Marked((Words("?"),)),)


def printed(content: Content) -> Formula:
    return content.formula() if isinstance(content, Symbolic) else content


def number_in(dictionary: Dictionary, cell: Cell) -> Fraction:
    """The solver's number: that of a dictionary whose objective is maximised."""
    row, column = cell
    assert row != "cost", "a dictionary does not know the problem's costs"
    if row is None:
        return dictionary.objective_value if column is None else dictionary.cost(column)
    if column is None:
        return dictionary.value(row)
    if column in dictionary.basic:
        return Fraction(-(row == column))
    return dictionary.coefficient(row, column)


def objective_cells(
    dictionary: Dictionary,
    costs: Mapping[int, Symbolic],
    constant: Fraction = ZERO,
) -> dict[Cell, Symbolic]:
    """The costs and the objective row for maximising `costs`, which may hold symbols such as M."""
    own = {j: costs.get(j, Symbolic()) for j in dictionary.basic + dictionary.nonbasic}
    cells = {Cell("cost", j): cost for j, cost in own.items()}
    for j in (None, *dictionary.nonbasic):
        parts = (own[i] * number_in(dictionary, Cell(i, j)) for i in dictionary.basic)
        cells[Cell(None, j)] = sum(parts, Symbolic(constant) if j is None else own[j])
    return cells
