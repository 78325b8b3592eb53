"""A language as a value, which is passed to whatever words a page."""

import tomllib
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from lpgen.language import numbers
from lpgen.language.catalogue import Table, catalogue, english, laid_over
from lpgen.language.syntax import NARROW_SPACE, punctuated


class Settings(NamedTuple):
    """The table [language] of a catalogue. en/language.toml explains each setting."""

    name: str
    locale: str
    decimal_mark: str
    group_mark: str
    vector_separator: str
    quotes: str
    space_before: str
    space_after: str
    currency: str
    row_letter: str
    open_ends: str


@dataclass(frozen=True)
class Language:
    """`code` names a built-in language. `own` is the TOML of a teacher's checked catalogue."""

    code: str = "en"
    own: str = field(default="", repr=False)

    def table(self, name: str) -> Any:
        """One table of the catalogue, with whatever it lacks from the languages below it."""
        return english(name) if self.code == "en" and not self.own else _table(self, name)

    @property
    def settings(self) -> Settings:
        return Settings(**self.table("language"))

    @property
    def tag(self) -> str:
        """The language as a PDF or a web page declares it, such as pt-BR."""
        return self.settings.locale.replace("_", "-")

    def plural(self, count: Fraction | int) -> str:
        """The variant for so many things: zero, one, two, few, many or other."""
        return numbers.plural(count, self.table("language")["locale"])

    def decimal(self, value: Fraction) -> str:
        """A number that has a short decimal, such as the points of an exercise."""
        if value.denominator == 1:
            return str(value)
        digits = f"{Decimal(value.numerator) / value.denominator:f}"
        return digits.replace(".", self.table("language")["decimal_mark"])

    def grouped(self, value: Fraction, places: int = 0) -> str:
        """A number to so many places, with its digits in groups, as money is written."""
        own = self.settings
        return numbers.grouped(value, places, own.locale, own.decimal_mark, own.group_mark)

    def space_before(self, sign: str) -> str:
        """What stands between a word and this sign."""
        return NARROW_SPACE if sign in self.settings.space_before else ""


ENGLISH = Language()


@lru_cache(maxsize=8)
def _parsed(own: str) -> Table:
    return tomllib.loads(own)


@lru_cache(maxsize=512)
def _table(language: Language, name: str) -> Any:
    table = shape = english(name)
    for layer in (catalogue(language.code), _parsed(language.own)):
        own = layer.get(name, {})
        table = table | own if name == "terms" else laid_over(shape, table, own)
    return table if name == "language" else _punctuated(table, language.settings)


def _punctuated(entry: Any, settings: Settings) -> Any:
    if isinstance(entry, dict):
        return {name: _punctuated(part, settings) for name, part in entry.items()}
    return punctuated(entry, settings.quotes, settings.space_before, settings.space_after)
