"""Marking a class: the blank table, and from a filled one the marks, feedback and gradebook."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from typing import Literal, Unpack

from lpgen import limits
from lpgen.api.keywords import BlankOptions, File, GradeOptions, Progress, counter
from lpgen.api.layers import under_stored
from lpgen.api.writing import missing_assets, restyled, style_of
from lpgen.booklets.common import wording
from lpgen.digits import unlimited_digits
from lpgen.errors import InputError, Note, option_name, some_of
from lpgen.exam import options
from lpgen.exam.options import Values
from lpgen.grading.marking.notes import notes_on, to_mark
from lpgen.grading.marking.questions import Question, questions_of
from lpgen.grading.marking.results import Results
from lpgen.grading.marking.scripts import (
    Remarks,
    Responses,
    Script,
    class_of,
    expected,
    needs_paper_column,
    scripts_of,
)
from lpgen.grading.marking.students import Directory, Student
from lpgen.keyfile.key import Key
from lpgen.publish.folder import open_folder
from lpgen.publish.folder.single import write_new
from lpgen.publish.marks import mark_scripts
from lpgen.publish.rerun.earlier import usual_folder
from lpgen.readers.gradebook import Gradebook, read_gradebook
from lpgen.readers.responses import read_responses
from lpgen.readers.roster import read_roster
from lpgen.writers.shared.filenames import file_names
from lpgen.writers.spreadsheet.blank import blank_csv, blank_workbook
from lpgen.writers.spreadsheet.marks import filled_gradebook, marks_csv, marks_workbook

_PROBLEMS_NAMED = 100


@dataclass(frozen=True)
class Grades:
    """`marks` are by id and exercise, and `totals` by id. None stands for no mark.

    `to_mark` has a sentence on each thing that a person must still look at.
    """

    folder: Path
    files: tuple[Path, ...]
    marks: Mapping[str, Mapping[str, Fraction | None]]
    totals: Mapping[str, Fraction | None]
    to_mark: tuple[str, ...]
    notes: tuple[str, ...]


@unlimited_digits
def write_blank(key: Key, blank: File, **settings: Unpack[BlankOptions]) -> Path:
    """Writes an empty table of responses, as .xlsx or .csv. It never replaces a file."""
    known = options.options_of(BlankOptions)
    values, _ = under_stored(key, options.checked(settings, known), known)
    path, key = Path(blank), restyled(key, values)
    write = {".xlsx": blank_workbook, ".csv": blank_csv}.get(path.suffix.lower())
    if write is None:
        raise InputError(f"{option_name('blank')} must end in .xlsx or .csv, and {path} does not.")
    questions, students = questions_of(key), expected(key, _class(key, values, Remarks()))
    if (width := 3 + sum(len(question.columns) for question in questions)) > limits.TABLE_COLUMNS:
        raise InputError(
            f"The table would have {width:,} columns, but the limit is {limits.TABLE_COLUMNS:,}. "
            "Make a sheet with fewer exercises."
        )
    _check_size(len(students), questions)
    write_new(path, write(key, questions, students))
    return path


@unlimited_digits
def grade_responses(
    key: Key,
    responses: File,
    out: File | None = None,
    *,
    map: Mapping[str, str] | None = None,
    keep: Literal["first", "last"] | None = None,
    gradebook: File | None = None,
    column: str | None = None,
    partial: bool = False,
    progress: Progress | None = None,
    **settings: Unpack[GradeOptions],
) -> Grades:
    """Marks a table of responses. If any input is at fault, it names all and writes nothing."""
    known = {"out": options.OPTIONS["out"]} | options.options_of(GradeOptions)
    values, of_course = under_stored(key, options.checked({**settings, "out": out}, known), known)
    _check_keywords(map or {}, keep, gradebook, column)
    key, remarks = restyled(key, values), Remarks()
    # Of the files that a key may name, feedback needs only a teacher's language.
    language = {name: value for name, value in key.options.items() if name == "language"}
    remarks.notes += missing_assets(replace(key, options=language))
    questions, everyone = questions_of(key), _class(key, values, remarks)
    table, scripts = _scripts(key, questions, everyone, Path(responses), map or {}, keep, remarks)
    students = _listed(key, everyone, scripts)
    book = _gradebook(Path(gradebook), str(column), students, remarks) if gradebook else None
    if remarks.problems:
        raise InputError(some_of(remarks.problems, "\n", _PROBLEMS_NAMED))
    _check_size(len(scripts), questions)

    path = Path(values.get("out") or f"{usual_folder(key.purpose, key.id)}-marks")
    by_id = {script.student.id: script for script in scripts}
    pages = {id: f"feedback/{name}.html" for id, name in file_names(by_id).items()}
    names = ["marks.csv", "marks.xlsx", *["gradebook.csv"] * bool(book), *pages.values()]
    with open_folder(path, "grade", values.get("force", False)) as folder:
        inputs = (responses, gradebook, values.get("roster"))
        _spare_inputs(inputs, [path / name for name in (*names, *folder.recorded)])
        folder.check(names)
        scratch = folder.scratch()
        (scratch / "feedback").mkdir()
        files = {id: scratch / name for id, name in pages.items()}
        advance, jobs = counter(progress, "Marking", len(scripts)), values.get("jobs")
        marks = mark_scripts(key, style_of(key), table.columns, scripts, files, jobs, advance)
        results = Results(questions, students, by_id, marks, partial)
        totals = {student.id: results.total(student.id) for student in students}
        (scratch / "marks.csv").write_bytes(marks_csv(results))
        (scratch / "marks.xlsx").write_bytes(marks_workbook(results, wording(key)))
        remarks.notes += notes_on(results, table)
        if book:
            final = {id: total for id, total in totals.items() if total is not None}
            (scratch / "gradebook.csv").write_bytes(filled_gradebook(book, final))
            remarks.notes += _gradebook_notes(book, final, questions)
        folder.write({name: scratch / name for name in names})
    return Grades(
        path,
        tuple(path / name for name in names),
        {id: {q.name: results.mark(id, q.name) for q in questions} for id in totals},
        totals,
        tuple(to_mark(results, table)),
        tuple(Note(note) for note in (*of_course, *key.notes, *remarks.notes, *folder.notes)),
    )


def _check_keywords(renamed: object, keep: object, gradebook: object, column: object) -> None:
    if not isinstance(renamed, Mapping) or not all(
        isinstance(text, str) for pair in renamed.items() for text in pair
    ):
        raise InputError(f"{option_name('map')} must be a dict from headers to columns, all text.")
    if keep not in (None, "first", "last"):
        raise InputError(f"{option_name('keep')} cannot be {keep!r}. Choose first or last.")
    if bool(gradebook) != bool(column):
        raise InputError(
            f"{option_name('gradebook')} and {option_name('column')} go together: give the "
            "export, and the name of its column for the totals."
        )


def _check_size(students: int, questions: Sequence[Question]) -> None:
    answers = students * sum(len(question.columns) for question in questions)
    if students > limits.STUDENTS or answers > limits.ANSWERS:
        raise InputError(
            f"That makes {students:,} students and {answers:,} answers and marks, but the limits "
            f"for one run are {limits.STUDENTS:,} and {limits.ANSWERS:,}. Split the class."
        )


def _class(key: Key, values: Values, remarks: Remarks) -> list[Student]:
    if "roster" not in values:
        return class_of(key, [])
    roster = read_roster(Path(values["roster"]), values.get("id-column"), values.get("name-column"))
    remarks.notes += roster.notes
    students = [
        Student(s.id, s.name, tuple(filter(None, (s.drawn_as, s.login, s.email))))
        for s in roster.students
    ]
    return class_of(key, students)


def _scripts(
    key: Key,
    questions: Sequence[Question],
    everyone: Sequence[Student],
    path: Path,
    renamed: Mapping[str, str],
    keep: str | None,
    remarks: Remarks,
) -> tuple[Responses, list[Script]]:
    known = Directory(everyone)
    try:
        table = read_responses(path, questions, renamed, needs_paper_column(key), known, remarks)
    except InputError as error:
        remarks.problems.insert(0, error.marked)
        return Responses(str(path), frozenset(), ()), []
    scripts = scripts_of(key, everyone, table, keep, remarks)
    if not (scripts or remarks.problems):
        remarks.problems.append(f"{path} has no responses. Add a row for each student.")
    return table, scripts


def _listed(key: Key, everyone: Sequence[Student], scripts: Sequence[Script]) -> list[Student]:
    """Who gets a row of marks. A student who has left gets one only for a script."""
    answered = [script.student for script in scripts]
    listed = {*expected(key, everyone), *answered}
    return [student for student in everyone or answered if student in listed]


def _gradebook(
    path: Path, column: str, students: Sequence[Student], remarks: Remarks
) -> Gradebook | None:
    try:
        return read_gradebook(path, column, students, remarks)
    except InputError as error:
        remarks.problems.insert(0, error.marked)
        return None


def _gradebook_notes(
    book: Gradebook, totals: Mapping[str, Fraction], questions: Sequence[Question]
) -> Iterator[str]:
    source, most = book.table.source, sum(question.points for question in questions)
    if missing := [id for id in totals if id not in book.rows]:
        yield f"Warning: {source} has no row for the total of: {some_of(missing)}."
    if book.maximum not in (None, most):
        yield (
            f"Warning: the column of {source} is out of {float(book.maximum or 0):g} points, but "
            f"the totals are out of {float(most):g}. They are not scaled."
        )
    marked = [id for id, (_, cell) in book.rows.items() if any(c.isdigit() for c in cell)]
    if replaced := [id for id in marked if id in totals]:
        yield f"The total replaces a mark of {source} for: {some_of(replaced)}."
    if kept := [id for id in marked if id not in totals]:
        yield f"With no total, the mark of {source} stays for: {some_of(kept)}."


def _spare_inputs(inputs: Iterable[File | None], outputs: Sequence[Path]) -> None:
    """Not even `force` lets a run replace what it reads."""
    present = [output for output in outputs if output.suffix != ".html" and output.exists()]
    for file in filter(None, inputs):
        if any(output.samefile(file) for output in present):
            raise InputError(
                f"{file} is read by this run, and would be replaced by it. Rename it, or choose "
                f"another folder with {option_name('out')}."
            )
