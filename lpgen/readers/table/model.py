"""A table, its rows, and the error for one that is too large."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from lpgen import limits
from lpgen.errors import InputError
from lpgen.immutable import immutable

# How many rows from the top are searched for a header.
HEAD = 30
# The text of a workbook's formula that has no stored result.
UNCALCULATED = "#UNCALCULATED"

SAVE_AGAIN = "Open it in a spreadsheet program and save the table as .xlsx or as CSV UTF-8."


@immutable
class Row:
    """A row that is not empty, with its line number from 1.

    In a text file, `text` is the line as typed. In a workbook, `dates` are the columns whose
    cells hold a date or a time, which is what a spreadsheet makes of a typed 3/2.
    """

    source: str
    number: int
    cells: tuple[str, ...]
    text: str = ""
    dates: frozenset[int] = frozenset()

    @property
    def width(self) -> int:
        """The number of filled cells."""
        return sum(map(bool, map(str.strip, self.cells)))

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def error(self, message: str) -> InputError:
        return InputError(f"{self.source}, line {self.number}: {message}")


@immutable
class Table:
    """A sheet of a workbook, or a text file split at one delimiter.

    Each call of `rows` reads from the top, a row at a time. A workbook's table has a `sheet`.
    A text file's has an `encoding`, which is the name of a Python codec, and a `delimiter`,
    unless each line is split at its own.
    """

    source: str
    rows: Callable[[], Iterator[Row]]
    notes: tuple[str, ...] = ()
    sheet: str | None = None
    encoding: str | None = None
    delimiter: str | None = None

    def head(self) -> list[Row]:
        """The first rows, among which a header may stand."""
        if self.delimiter is None:
            return list(islice(self.rows(), HEAD))
        head: list[Row] = []
        # What goes wrong under the wrong delimiter says nothing about the file.
        with suppress(InputError):
            head.extend(islice(self.rows(), HEAD))
        return head


def too_large(source: str, what: str) -> InputError:
    return InputError(
        f"{source} is past the limit of {what}. Copy the rows and columns that are needed, for "
        f"at most {limits.STUDENTS:,} students, into a new file."
    )
