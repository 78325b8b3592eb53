"""The rows of a text file: CSV with any common separator, or a typed list."""

import csv
import re
from collections.abc import Iterator, Sequence
from functools import partial

from lpgen import limits
from lpgen.errors import InputError
from lpgen.readers.table.model import SAVE_AGAIN, Row, Table, too_large
from lpgen.textfile import decode_with_encoding

SEPARATORS = "\t;,|"


def read_delimited(data: bytes, source: str) -> list[Table]:
    """Split a text at each separator in turn, and last with each line at its own.

    Spaces before a cell are dropped, and non-breaking ones become plain.
    """
    text, encoding, notes = decode_with_encoding(data, source)
    lines = _lines(text, source)
    return [
        Table(source, partial(_rows, lines, each, source), notes, encoding=encoding, delimiter=each)
        for each in (*SEPARATORS, None)
    ]


def _lines(text: str, source: str) -> list[str]:
    if re.match(
        r"\s*(<[?!]|<(html|table|meta|head)\b|\{\\rtf|\[?\s*[{\[]\s*\")", text[:1000], re.IGNORECASE
    ):
        raise InputError(f"{source} is HTML, XML, JSON or RTF, not a plain table. {SAVE_AGAIN}")
    # A spreadsheet may write a million empty rows after the last student.
    end = text.find("\n", len(text.rstrip(SEPARATORS + " \n")))
    if text.count("\n", 0, end) >= limits.TABLE_ROWS:
        raise too_large(source, f"{limits.TABLE_ROWS:,} lines")
    lines = (text[:end] if end >= 0 else text).split("\n")
    if max(map(len, lines)) > limits.TABLE_LINE:
        raise too_large(source, f"{limits.TABLE_LINE:,} characters in a line")
    # Any kind of space may stand before an opening quote.
    return [line.replace("\u00a0", " ").replace("\ufeff", "") for line in lines]


def _rows(lines: Sequence[str], separator: str | None, source: str) -> Iterator[Row]:
    start = 0
    while start < len(lines):
        cells, end = _record(lines, start, separator or _own_separator(lines[start]), source)
        if "".join(cells[limits.TABLE_COLUMNS :]).strip():
            raise too_large(source, f"{limits.TABLE_COLUMNS:,} columns")
        if "".join(cells).strip():
            yield Row(
                source, start + 1, tuple(cells[: limits.TABLE_COLUMNS]), "\n".join(lines[start:end])
            )
        start = end


def _record(lines: Sequence[str], start: int, separator: str, source: str) -> tuple[list[str], int]:
    """The cells of the row that begins at `start`, and where the next row begins."""
    cells = next(csv.reader([lines[start] + "\n"], delimiter=separator, skipinitialspace=True))
    if not cells or not cells[-1].endswith("\n"):
        return cells, start + 1
    # A quote is open. Only a flawless cell may run on, or a stray quote would swallow students.
    reader = csv.reader(
        _continued(lines, start), delimiter=separator, skipinitialspace=True, strict=True
    )
    try:
        return next(reader), start + reader.line_num
    except csv.Error:
        raise Row(source, start + 1, ()).error(
            'a quotation mark (") opens a cell and is not closed. Close it or remove it.'
        ) from None


def _continued(lines: Sequence[str], start: int) -> Iterator[str]:
    length = 0
    for k in range(start, len(lines)):
        length += len(lines[k]) + 1
        if length > limits.TABLE_LINE:
            return
        yield lines[k] + "\n"


def _own_separator(line: str) -> str:
    unquoted = re.sub(r'"[^"]*"', "", line)
    # A tab before or after the whole line marks an empty cell only if nothing else divides it.
    found = (s for text in (unquoted.strip(), unquoted) for s in SEPARATORS if s in text)
    return next(found, ",")
