"""The variants of the task from-basis, and the numbers that each of their parts asks for."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import chain

from lpgen.immutable import immutable
from lpgen.lp.model import dot
from lpgen.solver.basis import BasisMatrices
from lpgen.solver.trace import Pivot

# The parts of each variant. Each part has a question, a key, marks and fields.
PARTS = {
    "tableau": ("invert", "build", "verdict"),
    "given-inverse": ("build", "verdict"),
    "exchange": ("invert", "build", "verdict", "exchange"),
    "step": ("price", "pivot", "update", "retest"),
    "point": ("basis", "solve", "decide"),
    "optimum": ("basis", "solve", "prove"),
}


@immutable
class Asked:
    """`pivot` is the exchange that the sheet names, or the step that the rule takes."""

    variant: str
    basis: BasisMatrices
    pivot: Pivot | None = None

    @property
    def parts(self) -> tuple[str, ...]:
        return PARTS[self.variant]

    @property
    def move(self) -> Pivot:
        assert self.pivot
        return self.pivot

    @cached_property
    def after(self) -> BasisMatrices:
        return self.basis.exchanged(self.move.enter, self.move.leave)

    def computed(self) -> Iterator[Fraction]:
        basis, parts = self.basis, self.parts
        yield from _priced(basis)
        if "invert" in parts:
            yield from chain(*basis.inverse)
        if "build" in parts:
            yield from chain(*basis.entries(basis.nonbasic), basis.values)
        if "pivot" in parts:
            enter = self.move.enter
            yield from (*basis.values, *basis.solved(enter), *basis.whole.ratios(enter).values())
            yield from (*_priced(self.after), self.after.value)
        else:
            yield basis.value
        if self.pivot:
            eta = basis.eta(self.pivot.enter, self.pivot.leave)
            yield from chain(*eta.inverse(), *self.after.inverse, self.after.values)


def _priced(basis: BasisMatrices) -> Iterator[Fraction]:
    """The prices, the worths of the columns that are no slacks, and their reduced costs."""
    own = [j for j in basis.nonbasic if j <= basis.form.n]
    yield from basis.prices
    yield from (dot(basis.prices, basis.form.column(j)) for j in own)
    yield from basis.reduced(own)
