"""A basis in matrix terms: B, its inverse, and all that follows from them.

>>> from lpgen.lp.model import standard_lp
>>> from lpgen.lp.standard import standard_form
>>> form = standard_form(standard_lp([4, 2], [[3, 2], [4, 1]], [600, 400]))
>>> [basis_of(form, basic).verdict for basic in ([1, 2], [1, 3], [1, 4])]
['optimal', 'improvable', 'infeasible']
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cached_property
from typing import Literal

from lpgen.immutable import immutable
from lpgen.lp.algebra import Matrix, transposed
from lpgen.lp.model import ZERO, Vector
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary, dictionary_at
from lpgen.solver.revised import Eta

BasisVerdict = Literal["optimal", "improvable", "infeasible"]


def variables_of(form: StandardForm) -> tuple[int, ...]:
    """The columns of Ax = b. An equation that was kept whole has no slack."""
    slacks = (form.slack(i) for i in range(form.m) if i not in form.equalities)
    return (*range(1, form.n + 1), *slacks)


@immutable
class BasisMatrices:
    """Costs, prices and values have the sign of the problem as posed.

    `whole` has a slack column for every row, also for an equation, since these hold the inverse.
    """

    form: StandardForm
    whole: Dictionary

    @cached_property
    def dictionary(self) -> Dictionary:
        real = variables_of(self.form)
        return self.whole.with_columns(j for j in self.whole.nonbasic if j in real)

    @property
    def basic(self) -> tuple[int, ...]:
        return self.whole.basic

    @property
    def nonbasic(self) -> tuple[int, ...]:
        return tuple(sorted(self.dictionary.nonbasic))

    def columns(self, variables: Iterable[int]) -> Matrix:
        """These columns of A, such as B or N."""
        return transposed([self.form.column(j) for j in variables])

    def costs(self, variables: Iterable[int]) -> Vector:
        form = self.form
        return tuple(form.posed.sign * form.c[j - 1] if j <= form.n else ZERO for j in variables)

    def solved(self, variable: int) -> Vector:
        """The inverse times a variable's column."""
        if variable in self.basic:
            return tuple(Fraction(i == variable) for i in self.basic)
        return tuple(-self.whole.coefficient(i, variable) for i in self.basic)

    def entries(self, variables: Iterable[int]) -> Matrix:
        """The inverse times these columns."""
        return transposed([self.solved(j) for j in variables])

    def reduced(self, variables: Iterable[int]) -> Vector:
        """Each cost less the worth of its column."""
        return tuple(self.form.posed.sign * self.whole.cost(j) for j in variables)

    @property
    def slacks(self) -> list[int]:
        return [self.form.slack(i) for i in range(self.form.m)]

    @property
    def inverse(self) -> Matrix:
        return self.entries(self.slacks)

    @property
    def prices(self) -> Vector:
        return tuple(-cost for cost in self.reduced(self.slacks))

    @property
    def values(self) -> Vector:
        return tuple(map(self.whole.value, self.basic))

    @property
    def point(self) -> Vector:
        return self.whole.point(self.form.n)

    @property
    def value(self) -> Fraction:
        return self.form.posed.sign * self.whole.objective_value

    @property
    def verdict(self) -> BasisVerdict:
        if self.whole.negative():
            return "infeasible"
        return "improvable" if self.dictionary.improving() else "optimal"

    def numbers(self) -> Iterator[Fraction]:
        """The dictionary, the inverse and the prices."""
        return self.whole.numbers()

    def eta(self, enter: int, leave: int) -> Eta:
        return Eta(self.basic.index(leave), self.solved(enter))

    def exchanged(self, enter: int, leave: int) -> "BasisMatrices":
        return BasisMatrices(self.form, self.whole.pivot(enter, leave))


def basis_of(form: StandardForm, basic: Iterable[int]) -> BasisMatrices | None:
    """The basis, or None unless these are as many independent columns as there are rows."""
    chosen = tuple(basic)
    if len(chosen) != form.m or len(set(chosen).intersection(variables_of(form))) != form.m:
        return None
    whole = dictionary_at(form, chosen)
    return BasisMatrices(form, whole) if whole else None
