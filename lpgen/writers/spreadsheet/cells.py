"""The cells of a CSV file, written so that a spreadsheet takes each for what it is."""

import csv
import io
import re
from collections.abc import Iterable
from fractions import Fraction

# What a spreadsheet would turn into a number, a date, a time or a truth value.
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_CONVERTED = re.compile(
    rf"(?=.*\d)([-+(]?[\d.,:/ e%)-]+([ap]m)?|[\d ./-]*{_MONTH}[\d ./-]*)|true|false", re.IGNORECASE
)
_WHOLE = re.compile(r"[1-9]\d{0,10}|0")


def as_text(text: str) -> str:
    """The text, after an apostrophe if it would be run as a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def as_identifier(text: str) -> str:
    """The text, as ="007" if it would be converted: the one form that is shown as typed."""
    converted = _CONVERTED.fullmatch(text) and not _WHOLE.fullmatch(text)
    return f'="{text}"' if converted else as_text(text)


def as_number(points: Fraction) -> int | float:
    return int(points) if points.denominator == 1 else round(float(points), 4)


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    table = io.StringIO()
    csv.writer(table).writerows(rows)
    return table.getvalue()
