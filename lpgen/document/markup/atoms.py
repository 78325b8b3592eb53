"""What is done to the atoms of a formula once they are read: signs, fonts, scripts, brackets."""

from collections.abc import Iterable
from dataclasses import replace

from lpgen.document.blocks import Emphasis, Strong, Text
from lpgen.document.formula import (
    CLOSING,
    MINUS,
    NEG,
    OPENING,
    SPACES,
    Accent,
    Array,
    Atom,
    Fenced,
    Font,
    Formula,
    Function,
    Letters,
    Matrix,
    Name,
    Number,
    Quotient,
    Root,
    Scripts,
    Sign,
    Words,
    takes_limits,
)
from lpgen.document.symbols import GREEK

_ENDS_A_TERM = CLOSING | {"inf", "dots", *"⋯!ℓ∅′⊤⋆"}
_BARS = ("|", "‖")


def with_negations(atoms: Iterable[Atom]) -> Formula:
    """Tells the minus sign of a single term from that between two."""
    result: list[Atom] = []
    after_term = False
    within = dict.fromkeys(_BARS, False)
    for atom in atoms:
        result.append(NEG if atom == MINUS and not after_term else atom)
        match atom:
            case Sign(symbol) if symbol in _BARS:
                within[symbol] = not (within[symbol] and after_term)
                after_term = not within[symbol]
            case Sign(symbol):
                if symbol not in SPACES or symbol == "quad":
                    after_term = symbol in _ENDS_A_TERM
            case Scripts(base):
                after_term = not takes_limits(base)
            case Words(text):
                after_term = not text.endswith(" ")
            case _:
                after_term = not isinstance(atom, Function)
    return tuple(result)


def scripted(base: Formula, sub: Formula, sup: Formula, stacked: bool = False) -> Formula:
    if not sub and not sup:
        return base
    match base, sub, sup:
        case (Name(_, "", "") as name,), (Number(index),), () if not stacked:
            return (replace(name, sub=str(index)),)
        case (Accent(_, "underbrace"),), _, _:
            stacked = True
    return (Scripts(base, sub, sup, stacked),)


def script_depth(base: Formula) -> int:
    """How many terms with scripts lie within each other, as two do in ((x)^2 + 1)^2."""
    return max((1 + script_depth(a.base) for a in base if isinstance(a, Scripts)), default=0)


def fenced(left: str, inner: Formula, right: str) -> Formula:
    """Brackets grow only around what is tall, since a line cannot end between those that do."""
    if any(map(_is_tall, inner)) and (left or right):
        return (Fenced(left, inner, right),)
    return (*([Sign(left)] if left else []), *inner, *([Sign(right)] if right else []))


def _is_tall(atom: Atom) -> bool:
    if isinstance(atom, Scripts):
        return takes_limits(atom.base) or any(map(_is_tall, atom.base))
    if isinstance(atom, Accent | Root):
        return any(map(_is_tall, atom.inner))
    return isinstance(atom, Quotient | Matrix | Array | Fenced) or atom == Sign("∑")


def is_delimiter(atom: Atom) -> bool:
    return isinstance(atom, Sign) and atom.symbol in (*OPENING, *CLOSING, *_BARS)


def in_font(formula: Formula, font: Font) -> Formula:
    """Raises ValueError, with the character, if the font lacks one."""
    atoms: list[Atom] = []
    for atom in formula:
        match atom:
            case Name(base, sub) if base in GREEK or (base.isascii() and base.isalpha()):
                index = (_letters(sub, font),) if sub.isdigit() and font.startswith("bold") else ()
                plain = (Letters(sub),) if sub else ()
                atoms += scripted((_letters(base, font),), index or plain, ())
            case Number(value):
                atoms.append(_letters(str(value), font))
            case Letters(text, "upright"):
                atoms.append(_letters(text, font))
            case Scripts():
                atoms.append(replace(atom, base=in_font(atom.base, font)))
            case Accent():
                atoms.append(replace(atom, inner=in_font(atom.inner, font)))
            case _:
                atoms.append(atom)
    return _with_runs(atoms)


def _letters(text: str, font: Font) -> Atom:
    if font in ("blackboard", "calligraphic"):
        if text == "1":
            return Letters(text, "bold")
        if not (text.isascii() and text.isalpha() and text.isupper()):
            raise ValueError(text)
    return Name(text) if text in GREEK and not font.startswith("bold") else Letters(text, font)


def _with_runs(atoms: list[Atom]) -> Formula:
    """Upright letters that follow one another are one word."""
    result: list[Atom] = []
    for atom in atoms:
        match result[-1:], atom:
            case [Letters(before, "upright")], Letters(text, "upright"):
                result[-1] = Letters(before + text)
            case _:
                result.append(atom)
    return tuple(result)


def from_text(text: Text) -> Formula:
    """Text as a part of a formula, where it is upright."""
    atoms: list[Atom] = []
    for span in text:
        if isinstance(span, str):
            atoms.append(Words(span))
        elif isinstance(span, Strong | Emphasis):
            inner = from_text(span.text)
            match span, inner:
                case Strong(), (Words(word),) if word.isascii() and word.isalnum():
                    atoms.append(Letters(word, "bold"))
                case _:
                    atoms += inner
        elif isinstance(span, tuple):
            atoms += span
    return tuple(atoms)
