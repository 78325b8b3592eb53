"""What a plot leaves out, so that its caption can say so."""

from typing import NamedTuple

from lpgen.document.plot.geometry import Constraint, Region, cut
from lpgen.document.plot.window import Window
from lpgen.lp.model import Row


class Omissions(NamedTuple):
    """The places of the rows that miss the window, such bounds, and whether a vertex is outside."""

    rows: list[int]
    bounds: list[Row]
    vertex: bool


def omissions(region: Region, window: Window) -> Omissions:
    corners, sides = window.corners(), window.sides()

    def misses(constraint: Constraint) -> bool:
        return constraint.has_line and len(cut(corners, [constraint.line])) < 2

    return Omissions(
        [i for i, row in enumerate(region.rows) if misses(row)],
        [row for row, bound in zip(region.bound_rows, region.bounds, strict=True) if misses(bound)],
        any(not side.holds(at) for at in region.outline if not region.is_far(at) for side in sides),
    )
