"""Refusing a line of text whose cells have slipped from under their headers."""

import re

from lpgen import limits
from lpgen.readers.roster import cells
from lpgen.readers.roster.columns import Columns
from lpgen.readers.table import Row
from lpgen.readers.table.text import glimpse


def check_alignment(row: Row, columns: Columns) -> None:
    """Refuse a line with too many cells, with another separator, or with a stray quote."""
    if not row.text:
        return
    width = len(columns.header.cells)
    if "".join(row.cells[width:]).strip() or _name_was_split(row, columns):
        raise row.error(
            f"the cells do not match the {width} headers on line {columns.header.number}. Put "
            'a name with a comma in quotation marks, as in "Müller, Sample", and give each '
            "column a header."
        )
    pieces = [glimpse(piece) for piece in re.split(r"[\t;,|]", row.cells[0], maxsplit=width)]
    has_id = any(cells.is_code(piece) or cells.is_email(piece) for piece in pieces)
    if width > 1 and len(row.cells) == 1 and len(pieces) > 1 and has_id:
        raise row.error(
            f"the cells are not separated as in the header on line {columns.header.number}. "
            "Use the same separator on every line."
        )
    for column in columns.names + columns.ids:
        if re.search(r"[\t;,|].*\n.*\S", row.cell(column)[: limits.NAME]):
            raise row.error(
                'a quotation mark (") joins this line to the next. Close it or remove it.'
            )


def _name_was_split(row: Row, columns: Columns) -> bool:
    """Whether the first name of an unquoted 'Last, First' stands where an id should."""
    if len(columns.names) != 1:
        return False
    name, after = row.cell(columns.names[0]), row.cell(columns.names[0] + 1)
    slipped = len(row.cells) > len(columns.header.cells) or columns.names[0] + 1 in columns.ids
    return slipped and after.istitle() and cells.is_word(after) and f"{name}, {after}" in row.text
