"""The drawing of a dual in two variables, which may have either sign or be free."""

from fractions import Fraction
from functools import cached_property

from lpgen.document.plot import Region, Window, chosen_window
from lpgen.document.plot.geometry import Constraint
from lpgen.document.plot.ticks import in_whole_cells
from lpgen.immutable import immutable
from lpgen.lp.duality import SIGNS
from lpgen.lp.model import FREE, LP, ONE, ZERO, Row, Vector, dot, moved, vector
from lpgen.tasks.graphical.grid import SIDE, lattice_points


@immutable
class Drawing:
    """`lp` is the dual, and `best` its optimal point."""

    lp: LP
    best: Vector

    @property
    def tight(self) -> list[int]:
        return [j for j, row in enumerate(self.lp.rows) if not row.slack(self.best)]

    @property
    def on_axes(self) -> list[int]:
        """The variables whose sign condition is tight."""
        return [i for i, v in enumerate(self.best) if not v and self.lp.bounds[i] != FREE]

    @cached_property
    def _corner(self) -> Vector:
        """The lower left corner of the usual grid, which depends on the signs alone."""
        return vector((SIGNS[bounds] - 1) * SIDE // 2 for bounds in self.lp.bounds)

    def _on_grid(self, row: Row) -> list[Vector]:
        moved_row = Row(row.a, row.rel, row.b - dot(row.a, self._corner))
        found = lattice_points(Constraint.of(moved_row)[:3])
        return [moved(self._corner, ONE, vector(at)) for at in found]

    @cached_property
    def fits_grid(self) -> bool:
        """Whether the optimum is a point of the usual grid, and each line has two."""
        places = moved(self.best, -ONE, self._corner)
        inside = all(v.denominator == 1 and 0 <= v <= SIDE for v in places)
        return inside and all(len(self._on_grid(row)) > 1 for row in self.lp.rows)

    @cached_property
    def window(self) -> Window:
        if not self.fits_grid:
            return in_whole_cells(chosen_window(Region(self.lp), [self.best], []))
        left, bottom = self._corner
        return Window(left, left + SIDE, bottom, bottom + SIDE)

    def two_points(self, row: Row) -> tuple[Vector, Vector]:
        """The points to draw a line by: those of the grid, or else where it meets the axes."""
        if self.fits_grid:
            points = self._on_grid(row)
            return points[0], points[-1]
        a1, a2 = row.a
        if a1 and a2 and row.b:
            return (ZERO, row.b / a2), (row.b / a1, ZERO)
        start: tuple[Fraction, ...] = (row.b / a1, ZERO) if a1 else (ZERO, row.b / a2)
        return start, moved(start, ONE, (a2, -a1))
