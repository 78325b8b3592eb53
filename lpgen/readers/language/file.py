"""A teacher's catalogue: one TOML file that changes sentences of a language, or adds one."""

import re
from collections.abc import Iterator
from pathlib import Path

from lpgen.errors import InputError, option_name, suggestion
from lpgen.language import Language
from lpgen.language.catalogue import Place, Table, catalogue, codes
from lpgen.readers.language.faults import Fault, faults, sentences
from lpgen.readers.toml import TomlFile

# Entries are stored data. A release that renames one must map the old name, by this number.
FORMAT = 1

_SHOWN = 10
_ADVICE = (
    'Name each table and entry once, as in name = "Nom". Put a sentence in straight quotation '
    "marks, or in single ones if it holds a backslash."
)


def read_language(given: str) -> tuple[Language, tuple[str, ...]]:
    """The language of this code or file, and notes for the user."""
    if given in codes():
        return Language(given), ()
    path = Path(given)
    if re.fullmatch(r"[\w-]{1,40}", given) and not path.is_file():
        raise InputError(
            f"{option_name('language')} cannot be '{given}'. Choose one of {', '.join(codes())}, "
            f"or name a file of your own sentences.{suggestion(given, codes())}"
        )
    file = TomlFile(path, lambda _cause, _line: _ADVICE)
    own = file.table
    version, base = own.pop("format", None), own.pop("base", "en")
    if found := _head_faults(version, base) or faults(own, base, most=_SHOWN + 1):
        told = [f"{file.place(*fault.place)}: {fault}" for fault in found[:_SHOWN]]
        raise InputError("\n".join([*told, *["And more."] * (len(found) > _SHOWN), *file.notes]))
    language = Language(base, file.text)
    return language, (*file.notes, *_fallback(own, language, path))


def _head_faults(version: object, base: object) -> list[Fault]:
    if type(version) is int and version > FORMAT:
        return [Fault(("format",), f"this lpgen reads only up to format {FORMAT}. Upgrade lpgen.")]
    if type(version) is not int or version < 1:
        remedy = "`lpgen language FILE` writes a file to start from."
        return [Fault(("format",), f"start the file with the line format = {FORMAT}. {remedy}")]
    if base not in codes():
        return [Fault(("base",), f"choose one of {', '.join(codes())}.")]
    return []


def _fallback(own: Table, language: Language, path: Path) -> Iterator[str]:
    """How much the file leaves as it is in its base."""
    base = Language(language.code)
    places = [place for place, _ in sentences(catalogue())]
    changed = sum(_at(own, p) not in (None, _at(catalogue(base.code), p)) for p in places)
    if changed < len(places):
        yield (
            f"{path} changes {changed:,} of the {len(places):,} sentences. The other "
            f"{len(places) - changed:,} stay as they are in {base.settings.name}."
        )


def _at(table: object, place: Place) -> object:
    for name in place:
        table = table.get(name) if isinstance(table, dict) else table
    return table
