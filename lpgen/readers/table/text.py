"""Cleaning the text of a cell, to compare it or to quote it."""

import unicodedata

from lpgen import limits

# Persian and Indic names are spelt with these two, though they are invisible.
_JOINERS = "\u200c\u200d"
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


def tidy(text: str) -> str:
    """Put text in NFC with single spaces, and without control or invisible characters.

    >>> tidy(" Sample\\u00a0 Mu\\u0308l\\u00adler\\x07")
    'Sample Müller'
    """
    if not text.isprintable():
        text = "".join(c for c in text if c.isspace() or c in _JOINERS or _is_visible(c))
    words = (word.strip(_JOINERS) for word in text.split())
    return unicodedata.normalize("NFC", " ".join(filter(None, words)))


def _is_visible(character: str) -> bool:
    control = unicodedata.category(character) in ("Cc", "Cf", "Cs")
    return not control and character not in "\ufffe\uffff"


def glimpse(cell: str) -> str:
    """Tidy the start of a cell, which is enough to tell its sort or to quote it."""
    return tidy(cell.strip()[: limits.NAME])


def narrowed(text: str) -> str:
    """Put ASCII for the full-width letters, digits and signs of East Asian keyboards."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)
