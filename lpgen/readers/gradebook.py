"""A gradebook as Moodle, Canvas, Blackboard or Brightspace exports it, and each student's row."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from lpgen import limits
from lpgen.errors import InputError, option_name, some_of
from lpgen.grading.marking.scripts import Remarks
from lpgen.grading.marking.students import Directory, Student, described
from lpgen.readers.identity import Identity, identity_of, own_numbers
from lpgen.readers.roster.vocabulary import HEADERS, Field, field_of
from lpgen.readers.table import Row, Table, find_header
from lpgen.readers.table.model import too_large
from lpgen.readers.table.text import glimpse, narrowed
from lpgen.textfile import read_bytes

# What Blackboard, Brightspace, and Canvas or Moodle put after the name of an item.
_ADDITIONS = re.compile(r"( \[[^\[\]]*\])? ?\|\d+$|( points grade)( <.*>)?$| <.*>$| \([^()]*\)$")
_NUMBER = r"\d{1,9}(?:[.,]\d{1,9})?"
_MAXIMUM = re.compile(rf"(?:Total Pts: ?|MaxPoints: ?)({_NUMBER})")


class Gradebook(NamedTuple):
    """`rows` has each student's line, and the `column`'s present cell in it, by id.

    `maximum` is the column's, where the file tells it.
    """

    data: bytes
    table: Table
    column: int
    rows: Mapping[str, tuple[int, str]]
    maximum: Fraction | None
    decimal_mark: str


def read_gradebook(
    path: Path, name: str, students: Sequence[Student], remarks: Remarks
) -> Gradebook:
    table, header = find_header(path, _likeness)
    below = [row for row in table.head() if row.number > header.number]
    own = own_numbers(header, below)
    identity = identity_of({k: cell for k, cell in enumerate(header.cells) if k not in own})
    column = _column(header, name, {*own, *identity.ids, *identity.names})
    # A class may also go by Canvas's own numbers, or by its names.
    ways = (identity.ids_of, Identity(tuple(own), ()).ids_of, identity.spellings_of)
    directory = Directory(students)
    found = (_rows(table, header, column, way, directory, remarks) for way in ways)
    rows = next(filter(None, found), {})
    if students and not rows:
        remarks.problems.append(
            f"{path} has no row with the id, email or login of any student, such as "
            f"{described(students[0])}. Export it with these, or give a {option_name('roster')}."
        )
    remarks.notes += table.notes
    possible = _points_possible(below, identity, column)
    stated = _MAXIMUM.search(header.cell(column))
    most = stated[1] if stated else possible
    return Gradebook(
        read_bytes(path, limits.TABLE_BYTES),
        table,
        column,
        rows,
        Fraction(most.replace(",", ".")) if most else None,
        "," if "," in possible else ".",
    )


def _likeness(row: Row) -> int:
    identity = identity_of(dict(enumerate(row.cells)))
    return len(identity.ids) + len(identity.names)


def _column(header: Row, name: str, personal: set[int]) -> int:
    """By its whole header, or by the name of its item."""
    texts = {k: narrowed(glimpse(cell)) for k, cell in enumerate(header.cells) if k not in personal}
    texts = {
        k: text
        for k, text in texts.items()
        if text and field_of(text, HEADERS) not in (Field.END_OF_LINE, Field.SECTION)
    }
    readings: tuple[Callable[[str], str], ...] = (
        str.casefold,
        lambda text: _ADDITIONS.sub("", text.casefold()),
        lambda text: _ADDITIONS.sub("", text.casefold()).partition(": ")[2],
    )
    wanted = narrowed(glimpse(name)).casefold()
    fitting = ([k for k, text in texts.items() if read(text) == wanted] for read in readings)
    found = next(filter(None, fitting), []) if wanted else []
    if len(found) == 1:
        return found[0]
    listed = some_of([f"'{texts[k]}'" for k in found or texts])
    fault = f"has {len(found)} columns" if found else "has no column of marks"
    remedy = f"Give {option_name('column')} one of these: {listed}." if listed else ""
    advice = "" if found else "A new item must be made on the platform before the export. "
    raise header.error(f"the gradebook {fault} '{name}'. {advice}{remedy}".strip())


def _points_possible(below: Sequence[Row], identity: Identity, column: int) -> str:
    """Canvas has them in one of the first rows, which has a label and no id."""
    for row in below[:3]:
        is_label = identity.ids and not any(row.cell(k).strip() for k in identity.ids)
        if is_label and row.cell(0).strip() and not row.cell(1).strip():
            return cell if re.fullmatch(_NUMBER, cell := row.cell(column).strip()) else ""
    return ""


def _rows(
    table: Table,
    header: Row,
    column: int,
    ids_of: Callable[[Row], Sequence[str]],
    directory: Directory,
    remarks: Remarks,
) -> dict[str, tuple[int, str]]:
    """A row with a student's very id goes before one that only resembles it."""
    fitting: dict[Student, dict[bool, list[tuple[int, str]]]] = defaultdict(dict)
    for count, row in enumerate(row for row in table.rows() if row.number > header.number):
        if count >= limits.GRADEBOOK_ROWS:
            raise too_large(table.source, f"{limits.GRADEBOOK_ROWS:,} rows for a gradebook")
        students: Sequence[Student] = ()
        # A row with a spoilt id is nobody's, and its student is then reported as missing.
        with suppress(InputError):
            students, exact = directory.find_by_all(ids_of(row))
        if len(students) == 1:
            fitting[students[0]].setdefault(exact, []).append((row.number, row.cell(column)))
        elif students:
            both = some_of([described(student) for student in students], " or ")
            remarks.problems.append(row.error(f"the row may be that of {both}. Mend it.").marked)
    best = {student: rows[max(rows)] for student, rows in fitting.items()}
    remarks.problems += [
        f"{table.source}, lines {some_of([str(line) for line, _ in rows])}: each may be the row of "
        f"{described(student)}. Leave one of them."
        for student, rows in best.items()
        if len(rows) > 1
    ]
    return {student.id: rows[0] for student, rows in best.items()}
