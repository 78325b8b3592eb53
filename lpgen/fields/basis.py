"""The fields for the numbers of a basis. Their values are the same in every notation."""

from collections.abc import Sequence

from lpgen.document.formula import Name, point
from lpgen.document.notation import View
from lpgen.errors import InputError
from lpgen.fields.numbers import MatrixField, NumberField, VectorField
from lpgen.fields.read_lists import read_vector
from lpgen.fields.read_numbers import Entry, values_of
from lpgen.immutable import immutable
from lpgen.lp.model import ZERO, scaled
from lpgen.solver.basis import BasisMatrices


@immutable
class ReducedCostsField(VectorField):
    """It also takes them as the key prints them: with the course's `sign`, and without the zeros.

    `nonbasic` holds the places of the non-basic variables among the names.
    """

    sign: int
    nonbasic: tuple[int, ...]

    def read(self, typed: str) -> list[Entry]:
        try:
            return super().read(typed)
        except InputError:
            short = read_vector(self.reader, typed, [self.typed_names[k] for k in self.nonbasic])
        given = dict(zip(self.nonbasic, short, strict=True))
        return [given.get(k, Entry(ZERO)) for k in range(len(self.names))]

    def matches(self, given: list[Entry]) -> bool:
        return self.right in (values_of(given), scaled(self.sign, values_of(given)))


@immutable
class BasisFields:
    """Makes them, each with the label `fields.basis` of its name."""

    view: View
    basis: BasisMatrices

    def _names(self, variables: Sequence[int]) -> list[Name]:
        return [self.view.names.of(j) for j in variables]

    def inverse(self, name: str = "inverse") -> MatrixField:
        say, m = self.view.say, self.basis.form.m
        label = say(f"fields.basis.{name}")
        return MatrixField(name, label, say, self.basis.inverse, (m, m), weight=3)

    def values(self) -> VectorField:
        say, names = self.view.say, self._names(self.basis.basic)
        label = say("fields.basis.values", names=point(names))
        return VectorField("values", label, say, self.basis.values, names, weight=2)

    def entries(self, variables: Sequence[int]) -> MatrixField:
        say, shape = self.view.say, (self.basis.form.m, len(variables))
        label = say("fields.basis.entries", names=point(self._names(variables)))
        return MatrixField("entries", label, say, self.basis.entries(variables), shape, weight=2)

    def prices(self) -> VectorField:
        say, rows = self.view.say, range(1, self.basis.form.m + 1)
        names = [self.view.names.letter(Name("π", str(i))) for i in rows]
        label = say("fields.basis.prices")
        return VectorField("prices", label, say, self.basis.prices, names, weight=2)

    def reduced(self, variables: Sequence[int]) -> VectorField:
        say, names = self.view.say, self._names(variables)
        label = say("fields.basis.reduced", names=point(names))
        sign = 1 if self.view.objective_row == "c-z" else -1
        nonbasic = tuple(k for k, j in enumerate(variables) if j not in self.basis.basic)
        right = self.basis.reduced(variables)
        return ReducedCostsField("reduced", label, say, right, names, sign, nonbasic, weight=2)

    def objective(self) -> NumberField:
        say = self.view.say
        return NumberField("objective", say("fields.basis.objective"), say, self.basis.value)
