"""A field that holds a convex combination of vertices. Any that gives the same point is right."""

import re
from collections.abc import Sequence
from fractions import Fraction

from lpgen.document.blocks import Text
from lpgen.document.formula import Name, linear, point
from lpgen.fields.field import Field
from lpgen.fields.findings import Finding
from lpgen.fields.numbers import written_vector
from lpgen.fields.options import typed_name
from lpgen.fields.read_lists import read_vector
from lpgen.fields.read_numbers import spelling, tidy, values_of
from lpgen.immutable import immutable
from lpgen.lp.model import ONE, Vector, dot

Terms = tuple[tuple[Fraction, Vector], ...]

_TERM = re.compile(r"(?P<weight>.*?)[ *·×]*(?:\((?P<at>[^()]*)\)|(?P<name>[^\W\d_]_?\d+))")


def _total(terms: Terms) -> Vector:
    weights, points = zip(*terms, strict=True)
    return tuple(dot(weights, column) for column in zip(*points, strict=True))


@immutable
class CombinationField(Field[Terms]):
    """Weights with their points, whose entries have the `names`.

    If the question prints `labels` for the `vertices`, these may stand for them.
    """

    names: Sequence[Name]
    vertices: Sequence[Vector]
    labels: Sequence[Name] = ()

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.combination", names=point(self.names))

    def read(self, typed: str) -> Terms:
        reader, names, terms = self.reader, [typed_name(name) for name in self.names], []
        pairs = zip(self.labels, self.vertices, strict=False)
        labelled = {typed_name(label).casefold(): at for label, at in pairs}
        for text in tidy(typed).rpartition("=")[2].split("+"):
            # No right term is this long, and the pattern would be slow on one that is.
            if len(text) > 1000 or not (term := _TERM.fullmatch(text.strip())):
                raise reader.refusal("give each weight before its vertex.")
            if term["name"] is None:
                at = values_of(read_vector(reader, term["at"], names))
            elif not (at := labelled.get(spelling(term["name"]).casefold(), ())):
                raise reader.refusal("give each vertex by its coordinates.")
            weight = term["weight"].strip("() ")
            terms.append((reader.value(weight).value if weight else ONE, at))
        return tuple(terms)

    def finding(self, typed: str) -> Finding:
        terms = self.read(typed)
        weights = [weight for weight, _ in terms]
        if stray := next((at for _, at in terms if at not in self.vertices), None):
            return Finding(False, self.say("fields.combination.no_vertex", point=point(stray)))
        if min(weights) < 0 or sum(weights) != 1:
            return Finding(False, self.say("fields.combination.weights"))
        right = _total(terms) == _total(self.right or ())
        key = "right" if right else "other_point"
        return Finding(right, self.say(f"fields.combination.{key}", point=point(_total(terms))))

    def write(self, value: Terms) -> str:
        return " + ".join(f"{weight} ({written_vector(at)})" for weight, at in value)

    def show(self, value: Terms) -> Text:
        return (linear((weight for weight, _ in value), (point(at) for _, at in value)),)
