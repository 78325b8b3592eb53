"""A field that holds a set of directions, each of which may have any positive length."""

from lpgen.fields.points import PointsField
from lpgen.immutable import immutable
from lpgen.lp.model import Vector
from lpgen.solver.polyhedron import primitive


@immutable
class RaysField(PointsField):
    def matches(self, given: frozenset[Vector]) -> bool:
        return set(map(primitive, given)) == set(map(primitive, self.right or ()))
