"""Tables as an .xlsx file, in which text stays text and the same tables give the same bytes."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

Cell = str | int | float

_NO_DATE = (1980, 1, 1, 0, 0, 0)  # the first that a zip file can hold
# What XML cannot hold, and an underscore that would be read as the start of its escape.
_ESCAPED = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_WIDEST = 60
_LINE, _HIGHEST = 15, 400  # in points
_TO_FILL = 14  # the least width of a column to type in


class Sheet(NamedTuple):
    """The head and the first `frozen` columns stay in view. `comments` are by header.

    In a sheet `to_fill`, empty cells are formatted as text too, so that a typed 3/2 is no date.
    """

    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    frozen: int = 0
    to_fill: bool = False
    wraps: bool = False
    comments: Mapping[str, str] = {}


def workbook_of(*sheets: Sheet) -> bytes:
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    book.properties.creator = "lpgen"
    book.properties.created = book.properties.modified = datetime(*_NO_DATE)
    for sheet in sheets:
        _fill(book.create_sheet(_title(sheet.title)), sheet)
    file = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(file, "w")).save()  # Workbook.save would note the time.
    return _without_dates(file)


def _title(text: str) -> str | None:
    """What Excel takes of a title, which may come from a teacher's catalogue."""
    return re.sub(r"[][\\*?:/\s]", " ", text)[:30].strip(" '") or None


def _escaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


def _lines(cell: Cell) -> int:
    return sum(1 + len(line) // (_WIDEST - 5) for line in str(cell).split("\n"))


def _fill(page: Any, sheet: Sheet) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.comments import Comment
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    page.freeze_panes = f"{get_column_letter(sheet.frozen + 1)}2"
    for number, column in enumerate(zip(sheet.head, *sheet.rows, strict=True), 1):
        own = page.column_dimensions[get_column_letter(number)]
        own.width = min(_WIDEST, max(len(str(cell)) for cell in column) + 2)
        if sheet.to_fill:
            own.width, own.number_format = max(own.width, _TO_FILL), "@"

    def cells(values: Iterable[Cell], is_head: bool = False) -> Iterator[object]:
        for value in values:
            is_text = isinstance(value, str) and bool(value or sheet.to_fill)
            if not (is_text or sheet.wraps):
                yield None if value == "" else value
                continue
            cell = WriteOnlyCell(
                page, (_escaped(value) or None) if isinstance(value, str) else value
            )
            if is_text:
                cell.data_type, cell.number_format = "s" if value else "n", "@"
            if sheet.wraps:
                cell.alignment = Alignment("left", "top", wrap_text=True)
            if is_head:
                cell.font = Font(name="Calibri", size=11, bold=True)
                if comment := sheet.comments.get(str(value)):
                    cell.comment = Comment(_escaped(comment), "lpgen", height=160, width=340)
            yield cell

    page.append(list(cells(sheet.head, is_head=True)))
    for number, row in enumerate(sheet.rows, 2):
        if sheet.wraps:
            # Not every program fits a row to its text.
            page.row_dimensions[number].height = min(_HIGHEST, _LINE * max(map(_lines, row)))
        page.append(list(cells(row)))


def _without_dates(file: io.BytesIO) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(file) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name, _NO_DATE)
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return result.getvalue()
