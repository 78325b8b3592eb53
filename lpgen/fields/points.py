"""A field that holds a set of points."""

import re
from collections.abc import Sequence

from lpgen.document.blocks import Text
from lpgen.document.formula import Name, point
from lpgen.fields.choices import is_none
from lpgen.fields.field import Field
from lpgen.fields.numbers import written_vector
from lpgen.fields.options import typed_name, word
from lpgen.fields.read_lists import lines, read_vector
from lpgen.fields.read_numbers import values_of
from lpgen.immutable import immutable
from lpgen.lp.model import Vector


@immutable
class PointsField(Field[frozenset[Vector]]):
    """Each point has an entry for each of the `names`. Blanks would tell their number."""

    names: Sequence[Name]

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.points", names=point(self.names))

    def read(self, typed: str) -> frozenset[Vector]:
        if is_none(self.say, typed):
            return frozenset()
        reader, names = self.reader, [typed_name(name) for name in self.names]
        single = re.fullmatch(r"\{? ?\(([^()]*)\) ?\}?", typed)
        points = [single[1]] if single else lines(typed)
        return frozenset(values_of(read_vector(reader, each, names)) for each in points)

    def write(self, value: frozenset[Vector]) -> str:
        return ", ".join(f"({written_vector(at)})" for at in sorted(value)) or "none"

    def show(self, value: frozenset[Vector]) -> Text:
        return self.say.terms(map(point, sorted(value))) or word(self.say, "none").shown
