"""--numbers decimals and a language's way of writing numbers, applied to finished blocks."""

from dataclasses import fields, is_dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple, TypeVar, get_args

from lpgen.document.blocks import Dot, Fill, Stroke
from lpgen.document.digits import digits
from lpgen.document.formula import (
    CLOSING,
    COMMA,
    OPENING,
    Atom,
    Formula,
    Name,
    Number,
    Numeral,
    Sign,
)
from lpgen.language import ENGLISH, Language

T = TypeVar("T")
_ATOMS = frozenset({*get_args(Atom), Numeral})


def with_numbers(part: T, language: Language, decimals: bool = False) -> T:
    """The same blocks or text with the language's decimal mark and vector separator.

    With `decimals`, each number asks to be printed as one.
    """
    style = _style(language, decimals)
    result: T = part if style == (False, ".", COMMA) else style.applied(part)
    return result


def in_decimals(part: T) -> T:
    """The same blocks or text, in which each number asks to be printed as a decimal."""
    return with_numbers(part, ENGLISH, decimals=True)


class _Style(NamedTuple):
    decimals: bool
    mark: str
    separator: Sign

    def applied(self, part: Any) -> Any:
        if isinstance(part, tuple):
            is_formula = part and type(part[0]) in _ATOMS
            return _formula(self, part) if is_formula else tuple(map(self.applied, part))
        if isinstance(part, Number):
            return Number(part.value, part.decimal or self.decimals, self.mark)
        if isinstance(part, Numeral):
            return Numeral(part.text.replace(".", self.mark))
        kind: Any = type(part)
        if names := _holding_fields(kind):
            return kind(*[self.applied(getattr(part, name)) for name in names])
        return part

    def separated(self, formula: Formula) -> Formula:
        """Outside brackets a comma stays, as in x, y >= 0, unless it follows one of decimals."""
        has_mark = any(isinstance(a, Number) and self.mark in digits(a)[1] for a in formula)
        atoms, depth = list(formula), 0
        for k, atom in enumerate(formula):
            if atom == COMMA and (depth > 0 or (has_mark and isinstance(formula[k - 1], Number))):
                atoms[k] = self.separator
            elif isinstance(atom, Sign):
                depth += (atom.symbol in OPENING) - (atom.symbol in CLOSING)
        return tuple(atoms)


@lru_cache(maxsize=16)
def _style(language: Language, decimals: bool) -> _Style:
    settings = language.settings
    return _Style(decimals, settings.decimal_mark, Sign(settings.vector_separator))


@lru_cache(maxsize=4096)
def _formula(style: _Style, formula: Formula) -> Formula:
    atoms = tuple(map(style.applied, formula))
    return style.separated(atoms) if style.separator != COMMA and COMMA in atoms else atoms


@cache
def _holding_fields(kind: type) -> tuple[str, ...]:
    """The fields to build a part from, if it can hold a formula."""
    if not is_dataclass(kind) or kind in (Name, Sign, Stroke, Fill, Dot):
        return ()
    return tuple(field.name for field in fields(kind))
