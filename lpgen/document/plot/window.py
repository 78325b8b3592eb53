"""The rectangle of the plane that a plot shows."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property

from lpgen.document.plot.geometry import Constraint, Place, place
from lpgen.immutable import immutable
from lpgen.lp.model import Vector


@immutable
class Window:
    x_low: Fraction
    x_high: Fraction
    y_low: Fraction
    y_high: Fraction

    @staticmethod
    def around(points: Sequence[Vector]) -> "Window":
        xs, ys = [p[0] for p in points], [p[1] for p in points]
        return Window(min(xs), max(xs), min(ys), max(ys))

    @property
    def ranges(self) -> tuple[tuple[Fraction, Fraction], tuple[Fraction, Fraction]]:
        return (self.x_low, self.x_high), (self.y_low, self.y_high)

    @cached_property
    def spans(self) -> tuple[Fraction, Fraction]:
        return self.x_high - self.x_low, self.y_high - self.y_low

    def including(self, point: Vector) -> "Window":
        x, y = point
        return Window(
            min(self.x_low, x), max(self.x_high, x), min(self.y_low, y), max(self.y_high, y)
        )

    def corners(self) -> list[Place]:
        (left, right), (bottom, top) = self.ranges
        return [place(p) for p in ((left, bottom), (right, bottom), (right, top), (left, top))]

    def sides(self) -> list[Constraint]:
        """The half-planes of the left, right, lower and upper side."""
        (left, right), (bottom, top) = self.ranges
        return [
            Constraint(-left.denominator, 0, -left.numerator),
            Constraint(right.denominator, 0, right.numerator),
            Constraint(0, -bottom.denominator, -bottom.numerator),
            Constraint(0, top.denominator, top.numerator),
        ]
