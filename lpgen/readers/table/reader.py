"""Reading a file as a table: telling its format, and choosing its sheet or its delimiter."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from lpgen import limits
from lpgen.errors import InputError
from lpgen.readers.table.delimited import read_delimited
from lpgen.readers.table.model import SAVE_AGAIN, Row, Table
from lpgen.readers.table.text import glimpse
from lpgen.readers.table.workbook import read_workbook
from lpgen.textfile import read_bytes


def possible_tables(path: Path) -> list[Table]:
    """List each way to read a file, for a caller that knows which headers to look for.

    These are a workbook's visible sheets, or else a text under each delimiter and, last, with
    each line split at its own. The content tells the format: Blackboard's .xls, for one, is text.
    """
    source, data = str(path), read_bytes(path, limits.TABLE_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            f"{source} is an old binary .xls file, or a workbook with a password. {SAVE_AGAIN}"
        )
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return read_workbook(data, source)
    return read_delimited(data, source)


def choose_sheet(sheets: Sequence[Table], score: Callable[[list[Row]], int]) -> Table:
    """Choose the first filled sheet whose top rows score highest, and note the others."""
    scores = {sheet: score(head) for sheet in sheets if (head := sheet.head())}
    best = max(scores, key=scores.__getitem__, default=sheets[0])
    others = ", ".join(f"'{glimpse(other.sheet or '')}'" for other in scores if other is not best)
    note = f"Read the sheet '{glimpse(best.sheet or '')}' of {best.source}, and not {others}."
    return replace(best, notes=(note,)) if others else best


def _regularity(table: Table) -> tuple[bool, int, int, bool]:
    """Rank a delimiter: named by a line 'sep=', then by the rows that it splits equally.

    Decimal commas split rows too, but not the header, so the count of rows comes before the width.
    """
    head = table.head()
    is_named = bool(head) and head[0].text.strip('" ').lower() == f"sep={table.delimiter}"
    widths = Counter(len(row.cells) for row in head if len(row.cells) > 1)
    count, width = max(((count, width) for width, count in widths.items()), default=(0, 0))
    return is_named, count, width, not widths and table.delimiter == ","


def find_header(path: Path, score: Callable[[Row], int]) -> tuple[Table, Row]:
    """The table and the row near its top that score highest; of equals, the widest and first."""
    tables = [table for table in possible_tables(path) if table.delimiter or table.sheet]
    if tables[0].sheet is not None:
        tables = [choose_sheet(tables, lambda head: max(map(score, head)))]
    rows = [(score(row), table, row) for table in tables for row in table.head()]
    best = max((found[0] for found in rows), default=0)
    if not best:
        table = tables[0] if tables[0].sheet else max(tables, key=_regularity)
        if (first := next(table.rows(), None)) is None:
            raise InputError(f"{path} is empty. Give a table with a header and a row a student.")
        return table, first
    return max((found[1:] for found in rows if found[0] == best), key=lambda found: found[1].width)
