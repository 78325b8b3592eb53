"""answers.csv and answers.xlsx, written so that a spreadsheet takes every cell for what it is."""

from collections.abc import Iterator, Sequence

from lpgen.booklets.common import posed
from lpgen.document.phrases import Wording, sentences
from lpgen.exam.exercise import Exercise, Paper
from lpgen.exam.settings import plain_number
from lpgen.keyfile.key import Key
from lpgen.lp.model import Vector
from lpgen.writers.spreadsheet.cells import as_identifier, as_text, csv_text
from lpgen.writers.spreadsheet.workbook import Cell, Sheet, workbook_of
from lpgen.writers.text import plain

_HEAD = (
    "id",
    "name",
    "exercise",
    "exercise name",
    "task",
    "kind",
    "points",
    "status",
    "value",
    "x",
    "y",
    "ray",
    "farkas",
    "pivots",
    "answer",
    "left",
    "note",
)


def _vector(name: str, values: Vector) -> str:
    return f"{name} = ({', '.join(map(str, values))})" if values else ""


def _cells(exercise: Exercise) -> Iterator[Cell]:
    answer, points = exercise.answer, exercise.layout.points
    yield from (exercise.name, exercise.task, exercise.kind or "")
    yield plain_number(points)
    if answer is None:
        yield from [""] * 7  # from the status to the pivots
        return
    yield answer.status
    yield "" if answer.value is None else f"z = {answer.value}"
    yield from (
        _vector("x", answer.x),
        _vector("y", answer.y),
        _vector("d", answer.ray),
        _vector("y", answer.farkas),
    )
    yield len(exercise.pivots)


def _note(exercise: Exercise) -> str:
    """A remark for a row whose `status` is not what the exercise asks for."""
    if exercise.parts:
        tasks = ", ".join(part.task for part in exercise.parts)
        return f"The parts are {tasks}. The columns status to y describe the LP as it is stated."
    if exercise.task != "slackness" or "candidate" not in exercise.details:
        return ""
    point = f"({', '.join(exercise.details['candidate'])})"
    say = Wording(language=exercise.layout.notation.language)
    verdict = "optimal" if exercise.details["optimal"] else "other"
    return say.plain("spreadsheet.note", verdict, point=point)


def _rows(paper: Paper) -> list[list[Cell]]:
    return [
        [
            paper.id,
            paper.name or "",
            item.number,
            *_cells(item.exercise),
            plain(item.styled_text(sentences(*item.task.answer(item.view)))),
            "yes" if paper.left else "",
            _note(item.exercise),
        ]
        for item in posed(paper)
    ]


def _csv(rows: Sequence[Sequence[Cell]]) -> bytes:
    """The table with a byte-order mark, without which Excel does not read UTF-8."""
    guarded = (
        [as_identifier(str(id)), as_text(str(name)), number, as_identifier(str(exercise))]
        + [as_text(cell) if isinstance(cell, str) else cell for cell in rest]
        for id, name, number, exercise, *rest in rows
    )
    return csv_text([_HEAD, *guarded]).encode("utf-8-sig")


def answer_files(key: Key) -> dict[str, bytes]:
    """The same table twice: where the decimal sign is a comma, Excel splits no CSV at commas."""
    rows = [row for paper in key.papers for row in _rows(paper)]
    return {"answers.csv": _csv(rows), "answers.xlsx": workbook_of(Sheet("answers", _HEAD, rows))}
