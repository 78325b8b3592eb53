"""What each variant of the task reconstruct leaves out of the problem and of its final tableau."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import chain

from lpgen.document.notation import Cell
from lpgen.immutable import immutable
from lpgen.lp.model import dot
from lpgen.solver.basis import BasisMatrices

# In the order in which they can be found. A, b and c are data; the others are parts of the tableau.
# Its slack columns, which hold the inverse, are always given.
MISSING = {
    "gaps": ("values", "entries", "prices", "reduced", "objective"),
    "right-side": ("b",),
    "costs": ("c",),
    "data-and-gaps": ("b", "c", "entries", "objective"),
    "problem": ("A", "b", "c"),
}


@immutable
class Missing:
    variant: str
    basis: BasisMatrices

    @property
    def own(self) -> list[int]:
        """The non-basic variables that are no slacks."""
        return [j for j in self.basis.nonbasic if j <= self.basis.form.n]

    @property
    def parts(self) -> list[str]:
        needless = () if self.own else ("entries", "reduced")
        return [part for part in MISSING[self.variant] if part not in needless]

    @property
    def data(self) -> list[str]:
        return [part for part in self.parts if part in ("A", "b", "c")]

    @property
    def gaps(self) -> list[Cell]:
        basis, own = self.basis, self.own
        cells = {
            "values": [Cell(i, None) for i in basis.basic],
            "entries": [Cell(i, j) for i in basis.basic for j in own],
            "prices": [Cell(None, j) for j in basis.nonbasic if j not in own],
            "reduced": [Cell(None, j) for j in own],
            "objective": [Cell(None, None)],
        }
        return [cell for part in self.parts for cell in cells.get(part, ())]

    def computed(self) -> Iterator[Fraction]:
        basis, own, form = self.basis, self.own, self.basis.form
        worths = [dot(basis.prices, form.column(j)) for j in own]
        numbers = {
            "A": chain(*form.a),
            "b": form.b,
            "c": (*worths, *form.c),
            "values": basis.values,
            "entries": chain(*basis.entries(own)),
            "prices": basis.prices,
            "reduced": (*worths, *basis.reduced(own)),
            "objective": (basis.value,),
        }
        return chain(*(numbers[part] for part in self.parts))
