"""Estimates the printed width of text and formulas. The estimates err on the wide side."""

import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from lpgen.document.blocks import Emphasis, PageNumber, Span, Strong, Text
from lpgen.document.digits import digits
from lpgen.document.formula import (
    OPERATIONS,
    RELATIONS,
    Accent,
    Array,
    Atom,
    Fenced,
    Formula,
    Function,
    Letters,
    Marked,
    Matrix,
    Name,
    Number,
    Quotient,
    Root,
    Scripts,
    Sign,
    Words,
)

FONT_SIZE = 11  # points, unless another is named
LINE = 42.0  # ems, on the narrower of the page sizes
LABEL_HEIGHT = 2.9  # millimetres
_BOLD = 1.15


@dataclass(frozen=True, eq=False)
class Font:
    """The widths of the smallest pieces in one kind of type. All else is added up from them."""

    character: Callable[[str], float]
    number: Callable[[Number], float]
    scripts: Callable[[Name], float]
    signs: Mapping[str, float]
    other_sign: float
    page_number: float


def _body_character(character: str) -> float:
    if not character.isascii():
        return 0.0 if unicodedata.combining(character) else 1.1
    if character in "MWmw@%&#+=<>":
        return 1.1
    if character in "fijlrst.,:;'!|()[] ":
        return 0.4
    if character in "acegoz":
        return 0.5
    return 0.82 if character.isupper() else 0.57


def _stacked_number(number: Number) -> float:
    negative, top, bottom = digits(number)
    return 0.52 * max(len(top), len(bottom)) + 0.8 * negative + 0.2 * bool(bottom)


def _body_scripts(name: Name) -> float:
    return 0.8 * string_width(name.sub + name.sup) + 0.2


# Running text, in ems, for any font that a template may choose.
BODY = Font(
    character=_body_character,
    number=_stacked_number,
    scripts=_body_scripts,
    signs=dict.fromkeys([*"()[]{}/,;|.!‖′⟨⟩⌊⌋⌈⌉", "thin", "space"], 0.5)
    | dict.fromkeys("∑∏⋃⋂⇐⇔↔↦≔⋯≪≫", 1.7)
    | dict.fromkeys("⟹⟸⟺", 2.5)
    | {"max": 2.3, "min": 2.1, "dots": 1.5, "->": 1.6, "<-": 1.6, "=>": 1.6},
    other_sign=1.35,
    page_number=2.0,
)


def _label_character(character: str) -> float:
    if character in "mwMW_" or unicodedata.east_asian_width(character) in "WF":
        return 2.9
    if character in " .,:;'ijl()":
        return 1.2 if character in "()" else 1.0
    return 1.5 if character.isdigit() else 2.3 if character.isupper() else 1.7


def _flat_number(number: Number) -> float:
    """The wider of 3/4 and 0.75, since a document may print either."""
    negative, top, bottom = digits(Number(number.value))
    _, decimal, _ = digits(Number(number.value, decimal=True))
    length = max(len(top) + bool(bottom) + len(bottom), len(decimal) - 0.4 * ("." in decimal))
    return 1.5 * length + LABEL.signs["neg"] * negative


def _label_scripts(name: Name) -> float:
    return 0.85 * max(string_width(name.sub, LABEL), 2.4 * len(name.sup))


# The labels of a plot, in millimetres: Latin Modern at 8 pt.
LABEL = Font(
    character=_label_character,
    number=_flat_number,
    scripts=_label_scripts,
    signs=dict.fromkeys(RELATIONS, 4.0)
    | dict.fromkeys(OPERATIONS, 3.7)
    | {"neg": 2.35, "(": 1.2, ")": 1.2, ",": 1.35, "max": 6.1, "min": 5.5},
    other_sign=3.0,
    page_number=4.5,
)


@lru_cache(maxsize=4096)
def string_width(string: str, font: Font = BODY) -> float:
    return sum(map(font.character, string))


@lru_cache(maxsize=4096)
def text_width(text: Text, font: Font = BODY) -> float:
    """The width of the text on one line. A line end counts as a full line."""
    return sum(_span_width(span, font) for span in text)


def label_width(text: Text) -> float:
    return text_width(text, LABEL)


@lru_cache(maxsize=4096)
def formula_width(formula: Formula, font: Font = BODY) -> float:
    width = 0.0
    for atom in formula:
        width += _atom_width(atom, font)
    return width


def _span_width(span: Span, font: Font) -> float:
    if isinstance(span, str):
        return string_width(span, font) + LINE * span.count("\n")
    if isinstance(span, (Strong, Emphasis)):
        return _BOLD * text_width(span.text, font)
    return font.page_number if isinstance(span, PageNumber) else formula_width(span, font)


@lru_cache(maxsize=4096)
def _atom_width(atom: Atom, font: Font) -> float:
    match atom:
        case Sign():
            return font.signs.get(atom.symbol, font.other_sign)
        case Number():
            return font.number(atom)
        case Name():
            return string_width(atom.base, font) + font.scripts(atom)
        case Words():
            return string_width(atom.text, font)
        case Quotient():
            return 2 * max(formula_width(atom.top, font), formula_width(atom.bottom, font))
        case Matrix() | Array():
            columns = zip(*atom.rows, strict=False)
            return 1.5 + sum(max(formula_width(c, font) for c in column) + 1 for column in columns)
        case Marked():
            return formula_width(atom.inner, font) + 0.5
        case Letters():
            return 1.2 * string_width(atom.text, font)
        case Function():
            return string_width(atom.name, font) + 0.4
        case Scripts():
            scripts = max(formula_width(atom.sub, font), formula_width(atom.sup, font))
            return formula_width(atom.base, font) + 0.8 * scripts
        case Accent():
            return formula_width(atom.inner, font)
        case Root():
            return formula_width(atom.inner + atom.degree, font) + 1
        case Fenced():
            return formula_width(atom.inner, font) + 1.8


def pieces(word: str, room: float) -> list[str]:
    """The word whole if it fits the room, else in short pieces between which a line may end."""
    if string_width(word) <= room:
        return [word]
    size = max(1, min(8, int(room / 1.1)))
    starts = [k for k, c in enumerate(word) if not k or not unicodedata.category(c).startswith("M")]
    cuts = [*starts[::size], len(word)]
    return [word[cuts[k] : cuts[k + 1]] for k in range(len(cuts) - 1)]
