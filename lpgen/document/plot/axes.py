"""A plot's scales, axes, ticks and grid."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from math import inf

from lpgen.document.blocks import Label, Plot, Point, Shape, Stroke
from lpgen.document.formula import Name
from lpgen.document.phrases import Wording
from lpgen.document.plot.canvas import Canvas, Pen, towards
from lpgen.document.plot.description import IN_ENGLISH, describe_axes
from lpgen.document.plot.geometry import Constraint, Place, cut
from lpgen.document.plot.ticks import cell_sizes, multiples, ticks
from lpgen.document.plot.window import Window
from lpgen.document.sizes.widths import LABEL_HEIGHT, label_width

_AXIS = Pen(0.25, head=1.8)
_GRID = Pen(0.1, grey=0.7)
_TICK = 0.7
_OVERHANG = 3.5
_NUMBERS = 1.7  # their distance from the window


class Scale:
    """Converts the values on an axis to millimetres."""

    def __init__(self, low: Fraction, high: Fraction, start: float, length: float) -> None:
        self.start, self.length, self.end = start, length, start + length
        self.span = high - low
        self._low = low.numerator * self.span.denominator
        self._times = low.denominator * self.span.denominator
        self._whole = low.denominator * self.span.numerator
        self.has_zero = low <= 0 <= high
        self.axis = self.at(0, 1) if self.has_zero else start

    def at(self, numerator: int, denominator: int) -> float:
        """The position of a value. Only its share of the span is a float, so any size is safe."""
        share = (numerator * self._times - self._low * denominator) / (self._whole * denominator)
        return self.start + self.length * share


class Axes:
    """A canvas with axes that shows a window of the plane."""

    def __init__(self, window: Window, names: Sequence[Name], size: float, grid: bool) -> None:
        self.window, self.corners, self.sides = window, window.corners(), window.sides()
        self.names = [_cut_short(name, size / 3) for name in names]
        self._cells = cell_sizes(window) if grid else None
        across, up = _proportions(window, self._cells)
        steps = self._cells or (None, None)
        y_ticks = ticks(*window.ranges[1], steps[1], up * (size - 14), upright=True)
        name_width = label_width(((self.names[0],),))
        self._name_below = not is_short_name(self.names[0])
        left = _NUMBERS + 0.3 + max([3.0, *(tick.width for tick in y_ticks)])
        right = _OVERHANG + 1.2 + (3.0 if self._name_below else max(3.0, name_width))
        bottom = _NUMBERS + (LABEL_HEIGHT + 0.6) * (1 + self._name_below)
        top = _OVERHANG + LABEL_HEIGHT + 0.8
        room = min((size - left - right) / across, (size - bottom - top) / up)
        self.x = Scale(*window.ranges[0], left, room * across)
        self.y = Scale(*window.ranges[1], bottom, room * up)
        self._ticks = (ticks(*window.ranges[0], steps[0], self.x.length, upright=False), y_ticks)
        self.canvas = Canvas(min(size, self.x.end + right), min(size, self.y.end + top))
        self.shading: list[Shape] = []

    def point(self, at: Place) -> Point:
        return (self.x.at(at[0], at[2]), self.y.at(at[1], at[2]))

    def shows(self, at: Place) -> bool:
        return all(side.slack(at) >= 0 for side in self.sides)

    def contains(self, point: Point) -> bool:
        x, y = self.x, self.y
        return x.start - 0.01 < point[0] < x.end + 0.01 and y.start - 0.01 < point[1] < y.end + 0.01

    def chord(self, constraint: Constraint) -> tuple[Point, Point] | None:
        """The ends of a line within the window; the first is the one further up and right."""
        ends = cut(self.corners, [constraint.line]) if constraint.has_line else []
        if len(ends) < 2:
            return None
        one, other = sorted(map(self.point, ends), key=lambda p: -p[0] - 1.01 * p[1])
        return one, other

    def inward(self, constraint: Constraint) -> Point:
        """The unit normal, as drawn, that points to the feasible side."""
        x, y = self.x.span, self.y.span
        dx = constraint.a1 * x.numerator * y.denominator
        dy = constraint.a2 * y.numerator * x.denominator
        size = -max(abs(dx), abs(dy))
        return towards((0.0, 0.0), (dx / size / self.x.length, dy / size / self.y.length))[1]

    def draw_axes(self) -> None:
        """Draws the axes, with their numbers at the left and the foot, where no line crosses."""
        x, y, canvas = self.x, self.y, self.canvas
        for start, end, apart in (
            ((x.start, y.start), (x.end, y.start), y.axis > y.start),
            ((x.start, y.start), (x.start, y.end), x.axis > x.start),
        ):
            if apart:
                canvas.line(start, end, Pen(0.1, grey=0.5))
        canvas.line((x.start, y.axis), (x.end + _OVERHANG, y.axis), _AXIS)
        canvas.line((x.axis, y.start), (x.axis, y.end + _OVERHANG), _AXIS)
        if y.axis > y.start:
            canvas.avoid((x.start, y.axis - _TICK), (x.end, y.axis - _TICK), 0)
        if x.axis > x.start:
            canvas.avoid((x.axis - _TICK, y.start), (x.axis - _TICK, y.end), 0)
        self._draw_ticks()
        self._write_names()

    def plot(self) -> Plot:
        """The finished plot. The grid lies over the shading, with gaps for the labels."""
        return self.canvas.plot([*self.shading, *self._grid()])

    def _grid(self) -> Iterator[Stroke]:
        if not self._cells:
            return
        labels = self.canvas.label_boxes
        for k, (scale, other) in enumerate(((self.x, self.y), (self.y, self.x))):
            for cell in multiples(*self.window.ranges[k], self._cells[k]):
                at, start = scale.at(*cell), other.start
                crossed = (box for box in labels if abs(box[k] - at) < box[k + 2] + 0.2)
                for middle, half in sorted(
                    [(box[1 - k], box[3 - k] + 0.2) for box in crossed] + [(inf, 0)]
                ):
                    end = min(middle - half, other.end)
                    if start < end:
                        points = ((start, at), (end, at)) if k else ((at, start), (at, end))
                        yield Stroke(points, _GRID.width, _GRID.grey)
                    start = max(start, middle + half)

    def _tick(self, start: Point, end: Point) -> None:
        self.canvas.shapes.append(Stroke((start, end), _AXIS.width))

    def _draw_ticks(self) -> None:
        x, y, canvas = self.x, self.y, self.canvas
        row = y.start - _NUMBERS - LABEL_HEIGHT / 2
        for value, text, wide in self._ticks[0]:
            at = x.at(value.numerator, value.denominator)
            for foot in {y.start, y.axis}:
                self._tick((at, foot - _TICK), (at, foot))
            if wide / 2 <= at <= canvas.width - wide / 2:
                canvas.shapes.append(Label((at, row), text))
        for value, text, wide in self._ticks[1]:
            at = y.at(value.numerator, value.denominator)
            for foot in {x.start, x.axis}:
                self._tick((foot - _TICK, at), (foot, at))
            canvas.shapes.append(Label((x.start - _NUMBERS - wide / 2, at), text))
        canvas.take((canvas.width / 2, row, canvas.width / 2, LABEL_HEIGHT / 2), inf)
        column = (x.start - _NUMBERS) / 2
        canvas.take((column, y.end / 2, column, (y.end + LABEL_HEIGHT) / 2), inf)

    def _write_names(self) -> None:
        x, y, canvas = self.x, self.y, self.canvas
        first, second = (((name,),) for name in self.names)
        if self._name_below:
            canvas.label(
                (x.end + _OVERHANG - label_width(first) / 2, LABEL_HEIGHT / 2 + 0.3), first
            )
        else:
            canvas.label((x.end + _OVERHANG + 0.8 + label_width(first) / 2, y.axis), first)
        half = label_width(second) / 2
        at = min(max(x.axis, half), canvas.width - half)
        canvas.label((at, y.end + _OVERHANG + 0.6 + LABEL_HEIGHT / 2), second)


@lru_cache(maxsize=16)
def blank_grid(
    window: Window,
    names: tuple[Name, Name] | None = None,
    size: float = 100.0,
    say: Wording = IN_ENGLISH,
) -> Plot:
    """Squared paper with axes, for a student to draw on."""
    names = names or (Name("x", "1"), Name("x", "2"))
    axes = Axes(window, names, size, grid=True)
    axes.draw_axes()
    return replace(axes.plot(), description=describe_axes(say, window, names, blank=True))


def is_short_name(name: Name) -> bool:
    return label_width(((name,),)) <= 6.0


def _cut_short(name: Name, room: float) -> Name:
    short, text = name, (name.base + name.sub)[:40]
    while label_width(((short,),)) > room and text:
        text = text[:-1]
        short = replace(name, base=text + "...", sub="")
    return short


def _proportions(window: Window, cells: tuple[Fraction, Fraction] | None) -> tuple[float, float]:
    """Width and height, of which the larger is 1. Both axes share a scale where that fits."""
    across, up = window.spans
    ratio = across / up * (cells[1] / cells[0] if cells else 1)
    limit = 3 if cells else 1.4
    shape = float(ratio) if 1 / limit <= ratio <= limit else 1.0
    return min(shape, 1.0), min(1 / shape, 1.0)
