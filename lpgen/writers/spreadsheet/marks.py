"""marks.csv, marks.xlsx, and a gradebook with the totals."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from statistics import fmean, median, pstdev

from lpgen.document.phrases import Wording
from lpgen.grading.marking.marks import total
from lpgen.grading.marking.questions import Column
from lpgen.grading.marking.results import Results
from lpgen.grading.marking.students import Student
from lpgen.lp.model import ZERO, added
from lpgen.readers.gradebook import Gradebook
from lpgen.readers.table.editing import with_cells
from lpgen.writers.spreadsheet.cells import as_number, as_text, csv_text
from lpgen.writers.spreadsheet.workbook import Cell, Sheet, workbook_of

_STATISTICS = "question points marked mean share spread lowest median highest"
_QUOTED = 300  # characters of an answer


def _head(results: Results) -> list[str]:
    return ["id", "name", *(question.name for question in results.questions), "total"]


def _marks(results: Results, student: Student) -> list[Cell]:
    marks = [results.mark(student.id, question.name) for question in results.questions]
    return ["" if mark is None else as_number(mark) for mark in (*marks, results.total(student.id))]


def marks_csv(results: Results) -> bytes:
    """The marks for programs to read, so with plain ids and no byte-order mark."""
    rows = ([as_text(s.id), as_text(s.name), *_marks(results, s)] for s in results.students)
    return csv_text([list(map(as_text, _head(results))), *rows]).encode()


def marks_workbook(results: Results, say: Wording) -> bytes:
    def words(table: str, names: str) -> list[str]:
        return [say.plain(f"grade.{table}.{name}") for name in names.split()]

    def sheet(table: str, head: Sequence[str], rows: Iterator[list[Cell]], frozen: int) -> Sheet:
        return Sheet(say.plain(f"grade.{table}.sheet"), head, list(rows), frozen)

    head = [*_head(results), *words("marks", "so_far undecided note")]
    queries = ["id", "name", "paper", *words("queries", "line column typed why")]
    return workbook_of(
        sheet("marks", head, (_row(results, student, say) for student in results.students), 2),
        sheet("statistics", words("statistics", _STATISTICS), _statistics(results), 1),
        sheet("queries", queries, _queries(results, say), 0),
    )


def _row(results: Results, student: Student, say: Wording) -> list[Cell]:
    row: list[Cell] = [student.id, student.name, *_marks(results, student)]
    if (script := results.scripts.get(student.id)) is None:
        return [*row, "", "", say.plain("grade.marks.no_response")]
    marks = results.marks[student.id].values()
    if results.is_open(student.id):
        row += map(as_number, (total(marks), added(mark.undecided for mark in marks)))
    else:
        row += ("", "")
    facts = {"left": script.paper.left, "empty": script.response.is_empty}
    return [*row, ", ".join(say.plain(f"grade.marks.{fact}") for fact in facts if facts[fact])]


def _statistics(results: Results) -> Iterator[list[Cell]]:
    """A row for each question, each field and the total.

    A field's figures leave out the scripts on which a person's mark overrides it.
    """
    for question in results.questions:
        marks = [results.mark(id, question.name) for id in results.marks]
        yield _figures(question.name, question.points, marks)
        earned: dict[str, list[Fraction]] = defaultdict(list)
        points = {}
        for own in results.marks.values():
            mark = own.get(question.name)
            for field in mark.fields if mark and mark.given is None else ():
                if not field.doubt:
                    points[field.name] = field.points
                    earned[field.name].append(field.points if field.right else ZERO)
        for name in filter(earned.__contains__, question.fields):
            yield _figures(Column(question.name, name).header, points[name], earned[name])
    most = added(question.points for question in results.questions)
    yield _figures("total", most, [results.total(id) for id in results.marks])


def _figures(label: str, most: Fraction, marks: Sequence[Fraction | None]) -> list[Cell]:
    values = [float(mark) for mark in marks if mark is not None]
    row: list[Cell] = [label, as_number(most), len(values)]
    if not values:
        return row + [""] * 6
    mean = fmean(values)
    row += [round(mean, 2), round(100 * mean / most) if most else ""]
    return row + [round(v, 2) for v in (pstdev(values), min(values), median(values), max(values))]


def _queries(results: Results, say: Wording) -> Iterator[list[Cell]]:
    for (student, paper, response), column, typed, doubt in results.queries():
        place: list[Cell] = [student.id, student.name, paper.id, response.line, column.header]
        yield [*place, typed[:_QUOTED], say.plain(f"grade.doubt.{doubt}")]


def filled_gradebook(book: Gradebook, totals: Mapping[str, Fraction]) -> bytes:
    """A text file comes back byte for byte but for the totals, and a workbook as CSV in UTF-8."""
    cells = {
        book.rows[id][0]: str(as_number(points)).replace(".", book.decimal_mark)
        for id, points in totals.items()
        if id in book.rows
    }
    if book.table.sheet is None:
        return with_cells(book.data, book.table, book.column, cells)
    width = max(len(row.cells) for row in book.table.head())
    rows = (
        [
            cells.get(row.number, row.cell(k)) if k == book.column else row.cell(k)
            for k in range(max(width, len(row.cells)))
        ]
        for row in book.table.rows()
    )
    return csv_text(rows).encode("utf-8-sig")
