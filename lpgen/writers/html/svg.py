"""Plots as SVG, drawn in the colour of the text so that they suit a dark page too."""

from collections.abc import Iterable, Iterator
from html import escape

from lpgen.document.blocks import Dot, Fill, Label, Plot, Point, Shape, Stroke, Text
from lpgen.document.formula import INFIX, Atom, Name, Sign
from lpgen.writers.html.mathml import character
from lpgen.writers.shared.characters import one_line
from lpgen.writers.text.inline import TIE, Plain

# Millimetres: type of 8 pt, and how far its baseline lies under its middle.
_FONT_SIZE, _BASELINE = 2.82, 0.8


def svg(plot: Plot) -> str:
    """An `svg` element, which a screen reader takes for one picture with the plot's description."""
    label = f' role="img" aria-label="{escape(description(plot))}"' if plot.description else ""
    shapes = "\n".join(_shape(shape, plot.height) for shape in plot.shapes)
    return (
        f'<svg class="plot"{label} viewBox="0 0 {plot.width:.2f} {plot.height:.2f}" '
        f'style="--width:{plot.width:.0f}" font-size="{_FONT_SIZE}" text-anchor="middle" '
        f'fill="currentColor">\n<desc>{escape(description(plot))}</desc>\n{shapes}\n</svg>'
    )


def description(plot: Plot) -> str:
    """What the plot shows, as plain text for an attribute such as `alt`."""
    return _plain(plot.description)


def _plain(text: Text) -> str:
    return one_line(Plain().text(text).replace(TIE, " "))


def _shape(shape: Shape, height: float) -> str:
    def points(corners: Iterable[Point]) -> str:
        return " ".join(f"{x:.2f},{height - y:.2f}" for x, y in corners)

    match shape:
        case Stroke():
            dashes = ' stroke-dasharray="1.06 0.7"' if shape.dashed else ""
            return (
                f'<polyline points="{points(shape.points)}" fill="none" stroke="currentColor" '
                f'stroke-width="{shape.width:g}"{_opacity(shape.grey)}{dashes}/>'
            )
        case Fill():
            return f'<polygon points="{points(shape.points)}"{_opacity(shape.grey)}/>'
        case Dot():
            hollow = ' fill="Canvas"' if shape.hollow else ""
            return (
                f'<circle cx="{shape.at[0]:.2f}" cy="{height - shape.at[1]:.2f}" '
                f'r="{shape.radius:g}" stroke="currentColor" stroke-width="0.2"{hollow}/>'
            )
        case Label():
            x, y = shape.at[0], height - shape.at[1] + _BASELINE
            return f'<text x="{x:.2f}" y="{y:.2f}">{"".join(_label(shape.text))}</text>'


def _opacity(grey: float) -> str:
    return f' opacity="{1 - grey:.2f}"' if grey else ""


def _label(text: Text) -> Iterator[str]:
    for span in text:
        yield from map(_atom, span) if isinstance(span, tuple) else [escape(_plain((span,)))]


def _atom(atom: Atom) -> str:
    match atom:
        case Sign(symbol) if symbol in INFIX:
            return f" {escape(character(atom))} "
        case Sign(symbol):
            return escape(character(atom)) + " " * (symbol in (",", "max", "min"))
        case Name():
            accents = "\u0302" * atom.hat + "\u0304" * atom.bar
            base = f'<tspan font-style="italic">{escape(one_line(atom.base))}{accents}</tspan>'
            return base + _script(atom.sub, 0.5) + _script(atom.sup, -1.0)
    plain = escape(_plain(((atom,),)))
    return "−" + plain[1:] if plain.startswith("-") else plain


def _script(text: str, drop: float) -> str:
    """A subscript or superscript. A zero-width space takes the text back to its baseline."""
    if not text:
        return ""
    return (
        f'<tspan dy="{drop}" font-size="75%">{escape(one_line(text))}</tspan>'
        f'<tspan dy="{-drop}">&#8203;</tspan>'
    )
