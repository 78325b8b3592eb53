"""Reading the rows of a table of responses."""

import re
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from pathlib import Path

from lpgen import limits
from lpgen.errors import InputError, option_name, some_of
from lpgen.grading.marking.questions import MARK, Question
from lpgen.grading.marking.scripts import Remarks, Response, Responses
from lpgen.grading.marking.students import Directory
from lpgen.readers.responses.columns import Columns, Headers
from lpgen.readers.roster.labels import is_summary
from lpgen.readers.table import Row, Table, find_header
from lpgen.readers.table.model import too_large
from lpgen.readers.table.text import glimpse, narrowed, tidy

_MOST_PROBLEMS = 1_000
_MARK = re.compile(r"(?P<decimal>[-+]?\d{0,9}[.,]?\d{1,17})|\d{1,9}/(?P<parts>[24])", re.ASCII)


def read_responses(
    path: Path,
    questions: Sequence[Question],
    renamed: Mapping[str, str],
    needs_papers: bool,
    known: Directory,
    remarks: Remarks,
) -> Responses:
    """What is wrong with single columns and cells goes into the remarks, and the rest is read."""
    headers = Headers(questions, renamed)
    table, header = find_header(path, headers.likeness)
    remarks.notes += table.notes
    below = [row for row in table.head() if row.number > header.number]
    columns = headers.columns(header, below, remarks)
    _require_columns(header, columns, needs_papers)
    points = {question.name: question.points for question in questions}
    rows: list[Response] = []
    cells = 0
    for row in _aligned(table, header, remarks):
        if len(remarks.problems) > _MOST_PROBLEMS:
            break
        if _is_summary(row, columns, known):
            remarks.notes.append(f"Passed over line {row.number} of {path}, which is no student's.")
            continue
        try:
            rows.append(_response(row, columns, points, remarks))
        except InputError as error:
            remarks.problems.append(error.marked)
            continue
        cells += len(rows[-1].typed) + len(rows[-1].marks)
        if len(rows) > limits.RESPONSES:
            raise too_large(table.source, f"{limits.RESPONSES:,} responses")
        if cells > limits.ANSWERS:
            raise too_large(table.source, f"{limits.ANSWERS:,} answers and marks")
    if needs_papers and not any(row.ids for row in rows):
        # Where nobody has an id, each variant stands for its one student.
        rows = [row._replace(ids=(row.paper,)) for row in rows if not row.is_empty]
    return Responses(table.source, frozenset(columns.answers.values()), tuple(rows))


def _require_columns(header: Row, columns: Columns, needs_papers: bool) -> None:
    if needs_papers and columns.paper is None:
        lacking = "'paper', which says who had which variant"
    elif not (needs_papers or columns.identity.ids):
        lacking = "'id', nor one of emails or logins"
    else:
        return
    listed = some_of([f"'{glimpse(cell)[:60]}'" for cell in header.cells if cell.strip()], most=10)
    raise header.error(
        f"there is no column {lacking}. Add it, or name it with "
        f"{option_name('map', metavar='HEADER=COLUMN')}. The headers are {listed}."
    )


def _aligned(table: Table, header: Row, remarks: Remarks) -> Iterator[Row]:
    """The rows below the header, but for lines of text with too many cells."""
    below = [len(row.cells) for row in table.head() if row.number > header.number]
    # Some programs end every line but the header with a separator.
    width = len(header.cells) + (len(below) > 1 and set(below) == {len(header.cells) + 1})
    named = max(k for k, cell in enumerate(header.cells) if cell.strip()) + 1
    gaps = [k for k in range(named) if not header.cells[k].strip()]
    short, unnamed = [], []
    for row in table.rows():
        if row.number <= header.number or row.cells == header.cells:
            continue
        if row.text and (len(row.cells) > width or "".join(row.cells[len(header.cells) :]).strip()):
            message = (
                f"there are {len(row.cells)} cells under {len(header.cells)} headers. Put an "
                f'answer that holds the separator in quotation marks, as in "1{table.delimiter} 2".'
            )
            remarks.problems.append(row.error(message).marked)
            continue
        if row.text and len(row.cells) < named:
            short.append(str(row.number))
        if "".join([*map(row.cell, gaps), *row.cells[named:]]).strip():
            unnamed.append(str(row.number))
        yield row
    for lines, fault in (
        (short, "end early, so their last cells count as empty"),
        (unnamed, "have cells under no header, which are passed over"),
    ):
        if lines:
            remarks.notes.append(f"Warning: lines of {table.source} {fault}: {some_of(lines)}.")


def _is_summary(row: Row, columns: Columns, known: Directory) -> bool:
    """A row of totals or means. In a class that is not known, such a word may be someone's id."""
    ids, names = ([glimpse(row.cell(k)) for k in own] for own in columns.identity)
    texts = list(filter(None, ids + names))
    if len(texts) != 1 or known.find(texts[0]).students:
        return False
    return bool(known.students or not any(ids)) and is_summary(texts[0])


def _response(
    row: Row, columns: Columns, points: Mapping[str, Fraction], remarks: Remarks
) -> Response:
    typed, marks = {}, {}
    for k, column in columns.answers.items():
        if not (text := _answer(row.cell(k))):
            continue
        if column.field != MARK:
            typed[column] = text
            continue
        try:
            marks[column.exercise] = _mark(text, points[column.exercise], k in row.dates)
        except InputError as error:
            fault = f"the mark '{glimpse(text)[:40]}' for exercise {column.exercise} {error}"
            remarks.problems.append(row.error(fault).marked)
    return Response(
        row.number,
        columns.identity.ids_of(row),
        columns.identity.name_of(row),
        "" if columns.paper is None else _answer(glimpse(row.cell(columns.paper))),
        typed,
        frozenset(columns.answers[k] for k in row.dates if k in columns.answers),
        marks,
    )


def _answer(cell: str) -> str:
    """Without what keeps a cell text in a CSV file: ="3/2" or '3/2."""
    text = narrowed(cell.strip())
    if not text.isprintable() and len(text) <= limits.TEXT:
        text = "\n".join(filter(None, map(tidy, text.splitlines())))
    guarded = text.startswith(("=", "'")) and re.fullmatch(r"""="([^"]*)"|'([-+\d(].*)""", text)
    return (guarded[1] or guarded[2] or "").strip() if guarded else text


def _mark(text: str, most: Fraction, is_date: bool) -> Fraction:
    """Of fractions only halves and quarters are read, since 7/10 is more likely 7 out of 10."""
    if is_date:
        raise InputError("was turned into a date. Format the column as text, and type it again.")
    found = _MARK.fullmatch(text)
    if not found or found["parts"] == str(most):
        raise InputError("cannot be read. Write a number such as 7 or 7.5, or leave it empty.")
    mark = round(Fraction(text.replace(",", ".")), 6)
    if not 0 <= mark <= most:
        raise InputError(f"is not from 0 to the maximum of {float(most):g}. Correct it.")
    return mark
