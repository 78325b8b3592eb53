"""Text and formulas as a terminal shows them, on one line."""

import re
import unicodedata
from functools import lru_cache

from lpgen.document.blocks import Emphasis, PageNumber, Strong, Text
from lpgen.document.columns import columns_of
from lpgen.document.digits import digits
from lpgen.document.formula import (
    CLOSING,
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
from lpgen.document.symbols import NAMES
from lpgen.immutable import interned
from lpgen.writers.shared.characters import cleaned, one_line, unaccented

# A space at which no line ends. It is a control code, so no cleaned text holds one.
TIE = "\x01"
_SPACES = {"quad": "   ", "space": " ", "thin": TIE}
_COMMON_SIGNS = _SPACES | {"neg": "-", "dots": "...", "∗": "*", "′": "'", "⊤": "T", "∣": "|"}
_ASCII_SYMBOLS = (
    NAMES
    | {"‖": "||", "⋯": "...", "⋮": ":", "×": "x", "±": "+-", "≔": ":=", "∉": "not in", "ℓ": "l"}
    | {"⟹": "=>", "⇔": "<=>", "⟺": "<=>", "⟨": "<", "⟩": ">", "∅": "{}", "∖": "\\"}
    | {"⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")"}
)
_ASCII_SIGNS = _ASCII_SYMBOLS | _COMMON_SIGNS | {"div": "/"}
_MARKS = {"bar": "\u0304", "hat": "\u0302", "tilde": "\u0303", "overline": "\u0304"}
# Signs that a space parts from a term beside them, since they are or may become words.
_SPELT = ("max", "min", *"∑∏⋃⋂∫∀∃∄¬∇∂")
_BLACKBOARD = str.maketrans("RZNQC", "ℝℤℕℚℂ")
_SIGNS = _COMMON_SIGNS | {
    "<=": "≤",
    ">=": "≥",
    "!=": "≠",
    "~=": "≈",
    "->": "→",
    "<-": "←",
    "=>": "⇒",
    "in": "∈",
    "*": "·",
    "div": "÷",
    "inf": "∞",
}
_IN_ASCII = (
    _ASCII_SYMBOLS
    | {sign: name for name, sign in _SIGNS.items() if name != "div"}
    | dict.fromkeys("–—−‐‑", "-")
    | dict.fromkeys("‘’‚‹›′", "'")
    | dict.fromkeys("“”„«»", '"')
    | {"¿": "?", "¡": "!", "œ": "oe", "Œ": "OE"}
    | {"×": "x", "÷": "/", "•": "*", "ß": "ss", "─": "-", "│": "|", "┼": "+", "═": "="}
)


@interned
class Plain:
    ascii_signs: bool = False
    ascii_only: bool = False  # in a teacher's text too

    def string(self, text: str) -> str:
        text = cleaned(text)
        return "".join(map(_in_ascii, text)) if self.ascii_only and not text.isascii() else text

    def text(self, text: Text) -> str:
        parts = []
        for span in text:
            if isinstance(span, str):
                parts.append(self.string(span))
            elif isinstance(span, (Strong, Emphasis)):
                parts.append(self.text(span.text))
            else:
                parts.append("1" if isinstance(span, PageNumber) else self.formula(span))
        return "".join(parts)

    def formula(self, formula: Formula) -> str:
        return _formula(self, formula)

    def parts(self, formula: Formula) -> list[str]:
        """Each atom, with the space before it."""
        parts = []
        for k, atom in enumerate(formula):
            part = _atom(self, atom)
            if "/" in part and isinstance(atom, Number):
                beside = formula[max(0, k - 1) : k + 2]
                part = f"({part})" if Sign("/") in beside or Sign("div") in beside else part
            parts.append(_space(formula[k - 1], atom) + part if k else part)
        return parts

    def _atom(self, atom: Atom) -> str:
        match atom:
            case Sign():
                return (_ASCII_SIGNS if self.ascii_signs else _SIGNS).get(atom.symbol, atom.symbol)
            case Number():
                negative, top, bottom = digits(atom)
                return "-" * negative + top + (bottom and "/" + bottom)
            case Name():
                return self._name(atom)
            case Words():
                return self.string(one_line(atom.text))
            case Quotient():
                return f"{self._operand(atom.top)}/{self._operand(atom.bottom)}"
            case Matrix():
                return "[" + "; ".join(", ".join(map(self.formula, r)) for r in atom.rows) + "]"
            case Marked():
                return f"[{self.formula(atom.inner)}]"
            case Letters():
                sets = atom.font == "blackboard" and not self.ascii_signs
                return self.string(atom.text.translate(_BLACKBOARD) if sets else atom.text)
            case Function():
                return self.string(one_line(atom.name))
            case Scripts():
                return self._scripts(atom)
            case Accent():
                inner = self.formula(atom.inner)
                if len(inner) == 1 and atom.mark in _MARKS and not self.ascii_signs:
                    return inner + _MARKS[atom.mark]
                return f"({inner})" if atom.mark == "underbrace" else f"{atom.mark}({inner})"
            case Root():
                inner = self.formula(atom.inner)
                if atom.degree:
                    return f"({inner})^(1/{self._operand(atom.degree)})"
                return f"sqrt({inner})"
            case Fenced():
                left, right = (self._atom(Sign(side)) for side in (atom.left, atom.right))
                return left + self.formula(atom.inner) + right
            case Array():
                gaps = [", " if column.gap else " " for column in columns_of(atom.columns)]
                rows = (zip(gaps, map(self.formula, row), strict=True) for row in atom.rows)
                lines = ("".join(gap + cell for gap, cell in row if cell) for row in rows)
                return "; ".join(line.strip(", ") for line in lines)

    def _scripts(self, atom: Scripts) -> str:
        text = self.formula(atom.base)
        if len(atom.base) == 1 and isinstance(atom.base[0], Quotient):
            text = f"({text})"
        for side, script in (("_", atom.sub), ("^", atom.sup)):
            part = self.formula(script)
            if not re.search("[a-z]{2}", part):
                part = part.replace(TIE, "").replace(" ", "")
            if side == "^" and part and not part.strip("*'"):
                text += part
            elif part:
                short = len(script) == 1 or part.lstrip("-").isalnum()
                text += side + (part if short and "/" not in part else f"({part})")
        return text

    def _name(self, name: Name) -> str:
        hat = ("^" if self.ascii_signs else "\u0302") if name.hat else ""
        hat += ("bar" if self.ascii_signs else "\u0304") if name.bar else ""
        numbered = len(name.base) == 1 and name.sub.isdigit() and hat != "^"
        sub = name.sub if numbered or not name.sub else "_" + name.sub
        sup = name.sup if name.sup in ("", "*", "'") else "^" + name.sup
        return self.string(one_line(name.base + hat + sub + sup))

    def _operand(self, formula: Formula) -> str:
        text = self.formula(formula)
        return f"({text})" if any(character in text for character in f"/- {TIE}") else text


_atom = lru_cache(maxsize=4096)(Plain._atom)


@lru_cache(maxsize=4096)
def _formula(plain: Plain, formula: Formula) -> str:
    return "".join(plain.parts(formula))


def _symbol(atom: Atom) -> str:
    return atom.symbol if isinstance(atom, Sign) else ""


@lru_cache(maxsize=4096)
def _space(before: Atom, after: Atom) -> str:
    left, right = _symbol(before), _symbol(after)
    if isinstance(after, Scripts) and len(after.base) == 1:
        right = _symbol(after.base[0])
    if (
        left in _SPACES
        or right in _SPACES
        or (isinstance(before, Words) and before.text[-1:] == " ")
    ):
        return ""
    if isinstance(after, Words) and after.text[:1] == " ":
        return ""
    if right in RELATIONS or right in OPERATIONS:
        return TIE
    if left in RELATIONS or left in OPERATIONS or left in (",", ";", ":"):
        return " "
    if isinstance(before, Words) or isinstance(after, Words):
        return ""
    ends_term = not left or left in CLOSING or left in _SPELT
    if right == "(":
        return TIE if isinstance(before, Number | Quotient) and _is_fraction(before) else ""
    return TIE if ends_term and right in ("", "neg", *_SPELT) else ""


def _is_fraction(atom: Number | Quotient) -> bool:
    return isinstance(atom, Quotient) or atom.value.denominator > 1


def _in_ascii(character: str) -> str:
    if character.isascii():
        return character
    name = unicodedata.name(character, "")
    if name.startswith("GREEK SMALL LETTER") and len(name.split()) == 4:
        return name.split()[-1].lower().replace("lamda", "lambda")
    spelt = _IN_ASCII.get(character) or unaccented(character)
    return spelt or character.encode("ascii", "backslashreplace").decode()
