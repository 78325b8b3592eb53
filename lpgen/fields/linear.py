"""Fields for the parts of an LP that a student writes: its objective and its constraints."""

from collections import Counter
from collections.abc import Sequence

from lpgen.document.blocks import Text
from lpgen.document.formula import Name, formula, linear
from lpgen.document.problem import relation
from lpgen.fields.field import Blank, Field
from lpgen.fields.numbers import VectorField, written_vector
from lpgen.fields.options import RELATIONS, typed_name, without_and
from lpgen.fields.read_lists import read_linear, read_rows
from lpgen.fields.read_numbers import Entry
from lpgen.immutable import immutable
from lpgen.lp.model import DIRECTION, ONE, Row, Vector, scaled


@immutable
class LinearField(VectorField):
    """The coefficients of a linear function, which may also be typed as `3x1 - x2`."""

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.linear", names=self.say.terms(self.names))

    def read(self, typed: str) -> list[Entry]:
        name, sign, rest = typed.partition("=")
        named = sign and "=" not in rest and name.strip() not in self.typed_names
        return list(
            map(Entry, read_linear(self.reader, rest if named else typed, self.typed_names))
        )

    def show(self, value: Vector) -> Text:
        return (linear(value, self.names),)


@immutable
class ConstraintsField(Field[tuple[Row, ...]]):
    """`count` constraints on the variables `names`, typed in any order.

    With `may_turn`, each may be multiplied by -1. The blanks of a form hold `right` as it stands,
    so the label must say which order and which signs are meant.
    """

    names: Sequence[Name]
    count: int
    may_turn: bool = True

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.constraints", names=self.say.terms(self.names))

    @property
    def blanks(self) -> tuple[Blank, ...]:
        say, found = self.say, []
        for i in range(self.count):
            row = self.right[i] if self.right else None
            for j, name in enumerate(self.names):
                label = say("fields.blank.coefficient", number=i + 1, name=formula(name))
                found.append(Blank(label, row.a[j] if row else None))
            sign, side = (say(f"fields.blank.{key}", number=i + 1) for key in ("relation", "rhs"))
            found += [
                Blank(sign, row.rel if row else None, RELATIONS),
                Blank(side, row.b if row else None),
            ]
        return tuple(found)

    def read(self, typed: str) -> tuple[Row, ...]:
        names = [typed_name(name) for name in self.names]
        return read_rows(self.reader, without_and(self.say, typed, "; "), names)

    def matches(self, given: tuple[Row, ...]) -> bool:
        return Counter(map(self._numbers, given)) == Counter(map(self._numbers, self.right or ()))

    def _numbers(self, row: Row) -> Vector:
        """Equal for two rows that count as the same."""
        numbers = (*row.a, row.b, DIRECTION[row.rel] * ONE)
        return max(numbers, scaled(-1, numbers)) if self.may_turn else numbers

    def write(self, value: tuple[Row, ...]) -> str:
        return "; ".join(f"{written_vector(row.a)} {row.rel} {row.b}" for row in value)

    def show(self, value: tuple[Row, ...]) -> Text:
        return self.say.terms(relation(row, self.names) for row in value)
