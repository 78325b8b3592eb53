"""The conventions of textbooks, and the lpgen.toml that holds them."""

import json
import re
import tomllib
import unicodedata
from pathlib import Path
from typing import Any, NamedTuple

from lpgen.errors import InputError, option_name, suggestion
from lpgen.exam.options import Values

_COMMENT_COLUMN = 32


class Book(NamedTuple):
    authors: str
    title: str
    settings: Values


def books() -> dict[str, Book]:
    """The books on offer, by name."""
    tables = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return {name: Book(t.pop("authors"), t.pop("title"), t) for name, t in tables.items()}


def _surnames(text: str) -> set[str]:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return set(re.findall("[a-z]+", plain.lower())) - {"and", "et", "al"}


def book_named(name: str) -> Book:
    """A book goes by any of its authors, with or without capitals and accents."""
    known, wanted = books(), _surnames(name)
    for book in known.values():
        if wanted and wanted <= _surnames(book.authors):
            return book
    raise InputError(
        f"{option_name('book')} cannot be {name[:60]!r}. Choose one of {', '.join(known)}."
        + suggestion(name, known)
    )


def _toml(value: Any) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_toml(item)}" for key, item in value.items()) + " }"
    return json.dumps(value)


def course_text(book: Book | None) -> str:
    """A commented lpgen.toml, in which only the book's settings are in force."""
    text = Path(__file__).with_name("course.toml").read_text(encoding="utf-8")
    if book is None:
        return text

    def line(found: re.Match[str]) -> str:
        name, comment = found[1], found[2] or ""
        if name not in book.settings:
            return found[0]
        setting = f"{name} = {_toml(book.settings[name])}"
        return f"{setting:{_COMMENT_COLUMN - 1}} {comment}".rstrip()

    heading = f"# In the manner of {book.authors}, {book.title}.\n#\n"
    return heading + re.sub(r"(?m)^# ([a-z0-9-]+) = [^#\n]*(#.*)?$", line, text)
