"""The rows of an .xlsx file, with each cell as the text that the spreadsheet shows."""

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date, time, timedelta
from functools import partial
from io import BytesIO
from itertools import islice, repeat
from typing import Any

from lpgen import limits
from lpgen.errors import InputError
from lpgen.readers.table.archive import unpack
from lpgen.readers.table.model import SAVE_AGAIN, UNCALCULATED, Row, Table, too_large

_SHEETS_SEARCHED = 20
_LAST_ROW = 2**20
# A spreadsheet keeps this many digits of a number, and puts zeros for the rest.
_EXACT_DIGITS = 15


def read_workbook(data: bytes, source: str) -> list[Table]:
    """Open the first visible sheets of a workbook."""
    with _damage_reported(source):
        sheets = _visible_sheets(data, source)
    if not sheets:
        raise InputError(f"{source} has no visible sheet that can be read. {SAVE_AGAIN}")
    return [
        Table(source, partial(_rows, values, formulas, source), sheet=title)
        for title, (values, formulas) in islice(sheets.items(), _SHEETS_SEARCHED)
    ]


@contextmanager
def _damage_reported(source: str) -> Iterator[None]:
    try:
        # openpyxl warns of formatting that it drops, and has no error class for a damaged file.
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception:
        raise InputError(
            f"{source} is a damaged or unusual .xlsx file. Download it again. "
            f"If that does not help: {SAVE_AGAIN}"
        ) from None


def _visible_sheets(data: bytes, source: str) -> dict[str, tuple[Any, Any]]:
    """Each sheet with its values and, if some are missing, again with its formulas."""
    plain, lacks_results = unpack(data, source)
    values = _load(plain, data_only=True)
    formulas = _load(plain, data_only=False) if lacks_results else [None] * len(values)
    return {
        sheet.title: (sheet, twin)
        for sheet, twin in zip(values, formulas, strict=True)
        if sheet.sheet_state == "visible"
    }


def _load(data: bytes, data_only: bool) -> list[Any]:
    from openpyxl import load_workbook

    book = load_workbook(BytesIO(data), read_only=True, data_only=data_only, keep_links=False)
    sheets: list[Any] = book.worksheets
    for sheet in sheets:
        # The size that a sheet claims is often wrong, either way.
        sheet.reset_dimensions()
    return sheets


def _rows(values: Any, formulas: Any, source: str) -> Iterator[Row]:
    rows = _filled_rows(values, formulas, source)
    while True:
        with _damage_reported(source):
            row = next(rows, None)
        if row is None:
            return
        yield row


def _filled_rows(values: Any, formulas: Any, source: str) -> Iterator[Row]:
    twins = formulas.iter_rows() if formulas else repeat(())
    area = 0
    for number, (cells, twin) in enumerate(zip(values.iter_rows(), twins, strict=False), 1):
        area += len(cells)
        if area > limits.WORKBOOK_CELLS:
            raise too_large(source, f"{limits.WORKBOOK_CELLS:,} cells in a sheet")
        texts = _texts(cells, twin) if cells else []
        if number > (limits.TABLE_ROWS if texts else _LAST_ROW):
            raise too_large(source, f"{limits.TABLE_ROWS:,} rows")
        if len(texts) > limits.TABLE_COLUMNS:
            raise too_large(source, f"{limits.TABLE_COLUMNS:,} columns")
        if texts:
            filled = enumerate(cells[: len(texts)])
            dates = (k for k, cell in filled if isinstance(cell.value, date | time | timedelta))
            yield Row(source, number, tuple(texts), dates=frozenset(dates))


def _texts(cells: Sequence[Any], formulas: Sequence[Any]) -> list[str]:
    """A row's cells up to the last that is filled."""
    texts = ["" if cell.value is None else _text(cell) for cell in cells]
    for k, formula in enumerate(formulas):
        if formula.data_type == "f" and cells[k].value is None and cells[k].data_type == "n":
            texts[k] = UNCALCULATED
    last = max((k for k, text in enumerate(texts) if text and not text.isspace()), default=-1)
    return texts[: last + 1]


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, str):
        # A control character is stored as, say, _x000D_.
        return re.sub(r"_x(00[01][0-9A-F])_", lambda code: chr(int(code[1], 16)), value)
    if type(value) is int or (type(value) is float and value.is_integer()):
        return _as_shown(int(value), cell.number_format)
    return str(value)


def _as_shown(number: int, number_format: str) -> str:
    """A whole number with the zeros and letters of its format; with an exponent if it lost digits.

    >>> _as_shown(42, "00000"), _as_shown(1234, '"S"00-0000'), _as_shown(123 * 10**9, "0.00E+00")
    ('00042', 'S00-1234', '1.23000E+11')
    """
    digits = str(number)
    # A CSV file keeps six digits of a long number, and brings this format when it is opened.
    was_rounded = "E+" in number_format and len(digits) > 11 and len(digits.rstrip("0")) <= 6
    if len(digits) > _EXACT_DIGITS or was_rounded:
        return f"{number:.5E}"
    pattern = re.sub(r"\[[^\]]*\]|[_*].|\.0+", "", number_format[:255].split(";")[0])
    tokens = re.findall(r'"[^"]*"|\\.|.', pattern)
    places = [k for k, token in enumerate(tokens) if token in "0#"]
    if not places or number < 0 or set(tokens) & set("E%?"):
        return digits
    shown = [token.strip('"').removeprefix("\\") if token != "," else "" for token in tokens]
    rest = digits.zfill(tokens.count("0"))
    for k in reversed(places[1:]):
        rest, shown[k] = rest[:-1], rest[-1:]
    shown[places[0]] = rest
    return "".join(shown)
