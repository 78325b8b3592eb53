"""The empty table of responses. It holds no answer, and nothing that tells an outcome."""

from collections.abc import Iterator, Sequence

from lpgen.booklets.common import posed, wording
from lpgen.document.phrases import sentences
from lpgen.fields.scores import points_of
from lpgen.grading.marking.questions import Column, Question
from lpgen.grading.marking.scripts import needs_paper_column
from lpgen.grading.marking.students import Student
from lpgen.keyfile.key import Key
from lpgen.writers.spreadsheet.cells import as_identifier, as_number, as_text, csv_text
from lpgen.writers.spreadsheet.workbook import Cell, Sheet, workbook_of
from lpgen.writers.text import plain

_SAMPLE = 30  # papers whose wording is compared
_SPARE_ROWS = 50  # of text cells, where the class is not known


def _table(
    key: Key, questions: Sequence[Question], students: Sequence[Student]
) -> tuple[list[str], list[list[str]]]:
    head, rows = ["id", "name"], [[student.id, student.name] for student in students]
    if needs_paper_column(key):
        head.append("paper")
        rows = rows or [["", "", paper.id] for paper in key.papers if not paper.left]
    head += [column.header for question in questions for column in question.columns]
    return head, [row + [""] * (len(head) - len(row)) for row in rows]


def blank_csv(key: Key, questions: Sequence[Question], students: Sequence[Student]) -> bytes:
    head, rows = _table(key, questions, students)
    guarded = ([as_identifier(id), *map(as_text, rest)] for id, *rest in rows)
    return csv_text([list(map(as_text, head)), *guarded]).encode("utf-8-sig")


def blank_workbook(key: Key, questions: Sequence[Question], students: Sequence[Student]) -> bytes:
    """A second sheet, and a comment on each header, say what the columns ask."""
    say, (head, rows) = wording(key), _table(key, questions, students)
    guide = list(_guide(key, questions))
    comments = {str(header): f"{asks}\n\n{how}".strip() for header, asks, _, how in guide}
    rows = rows or [[""] * len(head)] * _SPARE_ROWS
    titles = [say.plain(f"grade.blank.{name}") for name in ("column", "asks", "points", "how")]
    return workbook_of(
        Sheet(say.plain("grade.blank.sheet"), head, rows, 2, to_fill=True, comments=comments),
        Sheet(say.plain("grade.blank.guide"), titles, guide, wraps=True),
    )


def _guide(key: Key, questions: Sequence[Question]) -> Iterator[list[Cell]]:
    say, described = wording(key), _described(key)
    yield ["id", say.plain("grade.blank.id"), "", say.plain("grade.blank.id_hint")]
    if needs_paper_column(key):
        yield ["paper", say.plain("grade.blank.paper"), "", ""]
    for number, question in enumerate(questions, 1):
        yield from (described[column] for column in question.columns if column in described)
        points = say.language.decimal(question.points)
        yield [
            question.name,
            say.plain("grade.blank.mark", number=number),
            as_number(question.points),
            say.plain("grade.blank.mark_hint", "" if question.fields else "needed", points=points),
        ]


def _described(key: Key) -> dict[Column, list[Cell]]:
    """The guide's row for each field. Papers may differ in a field's wording."""
    say = wording(key)
    seen: dict[Column, list[tuple[str, Cell, str]]] = {}
    for paper in sorted(key.papers, key=lambda paper: paper.left)[:_SAMPLE]:
        for item in posed(paper):
            fields = item.task.fields(item.view)
            shares = points_of(fields, item.exercise.layout.points)
            for field, points in zip(fields, shares, strict=True):
                hint = sentences(field.hint, say("grade.blank.optional") if field.outcome else ())
                seen.setdefault(Column(item.exercise.name, field.name), []).append(
                    (plain(field.label), as_number(points), plain(hint))
                )

    def merged(texts: Sequence[str]) -> str:
        first, *others = sorted(set(texts))
        return (
            "\n".join([say.plain("grade.blank.depends"), first, *others[:2]]) if others else first
        )

    return {
        column: [
            column.header,
            merged([w[0] for w in ways]),
            ways[0][1],
            merged([w[2] for w in ways]),
        ]
        for column, ways in seen.items()
    }
