"""Geometry as a part: its polyhedron is the feasible region of the exercise's LP."""

from lpgen.document.blocks import Block
from lpgen.document.notation import View
from lpgen.document.phrases import lead
from lpgen.tasks.geometry import Geometry
from lpgen.tasks.parts.links import Links, Result
from lpgen.tasks.parts.part import Part
from lpgen.tasks.suitability import require


class GeometryPart(Part, Geometry):
    links = Links(shows=(Result.VERTICES,), rank=1)
    height = 40

    def require_fit(self) -> None:
        """Other parts use the objective, which the search for a region leaves to chance."""
        require(self.solution.answer.x_unique, "The LP has more than one optimum.")

    def statement(self, view: View) -> list[Block]:
        return [view.problem()]

    def question(self, view: View) -> list[Block]:
        return [lead(view.say("geometry.as_part")), *super().question(view)]
