"""What a student is told of their marks. It holds no seed, and nothing of any other student."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from lpgen import limits
from lpgen.booklets.common import Posed, exercise_title, label_of, masthead, wording
from lpgen.document.blocks import Block, Booklet, Heading, Items, Strong, Text
from lpgen.document.phrases import Wording, lead, paragraph, sentences, separated
from lpgen.fields.field import Field, Fields
from lpgen.grading.marking.marks import ExerciseMark, FieldMark, total
from lpgen.grading.marking.questions import COMMENT, Column
from lpgen.grading.marking.scripts import Script
from lpgen.keyfile.key import Key
from lpgen.language import Language
from lpgen.lp.model import added

_QUOTED = 300  # characters of an answer


class Marked(NamedTuple):
    """An exercise of a script, with the reason for the verdict on each field."""

    item: Posed
    fields: Fields
    mark: ExerciseMark
    reasons: Sequence[Text]


def feedback(key: Key, script: Script, exercises: Sequence[Marked]) -> Booklet:
    say, student = wording(key), script.student
    marks = [exercise.mark for exercise in exercises]
    named = student.name not in ("", student.id)
    owner = say.plain("booklet.student", name=student.name, id=student.id) if named else student.id
    most = added(each.points for each in marks)
    score = _score(say.language, total(marks), most, any(each.is_open for each in marks))
    blocks: list[Block] = [
        masthead(key, say.plain("grade.feedback.title", student=owner)),
        paragraph(say("grade.feedback.total", score=score)),
    ]
    if key.purpose == "exam" and script.paper.name is None:
        blocks.append(paragraph(say("grade.feedback.paper", id=script.paper.id)))
    for exercise in exercises:
        blocks += exercise.item.styled(_exercise(say, script, exercise))
    return Booklet(tuple(blocks), footer=(label_of(key),))


@lru_cache(maxsize=1024)
def _score(language: Language, earned: Fraction, most: Fraction, is_open: bool) -> Text:
    say = Wording(language=language)
    gaps = {"earned": _points(say, earned), "points": _points(say, most)}
    return say("grade.feedback.so_far" if is_open else "grade.feedback.score", count=most, **gaps)


def _points(say: Wording, points: Fraction) -> str:
    return say.language.decimal(round(points, 4) if 10**4 % points.denominator else points)


def _exercise(say: Wording, script: Script, exercise: Marked) -> Iterator[Block]:
    item, fields, mark, reasons = exercise
    score = _score(say.language, mark.so_far, mark.points, mark.is_open)
    yield Heading(exercise_title(item), 1, score)
    by_hand, answered = mark.given is not None, any(field.typed for field in mark.fields)
    asked = any(field.doubt != "no_column" for field in mark.fields)
    if by_hand:
        yield paragraph(say("grade.feedback.by_hand", "answered" if answered else ""))
    elif not asked:
        yield paragraph(say("grade.feedback.unmarked"))
    if comment := script.response.typed.get(Column(mark.name, COMMENT)):
        yield paragraph(say("grade.feedback.comment", text=_shortened(comment, limits.TEXT)))
    if answered if by_hand else asked:
        lost = tuple(
            _line(say, field, own, why, by_hand)
            for field, own, why in zip(fields, mark.fields, reasons, strict=True)
            if not own.right and own.doubt != "no_column"
        )
        if lost:
            yield Items(lost)
        if not lost or any(field.right and field.typed for field in mark.fields):
            yield paragraph(say("grade.feedback.right", "rest" if lost else ""))
        yield from () if by_hand else _unasked(say, fields, mark)
    elif by_hand and mark.so_far < mark.points and (answer := item.task.answer(item.view)):
        yield paragraph(say("grade.feedback.key", answer=sentences(*answer)))


def _unasked(say: Wording, fields: Fields, mark: ExerciseMark) -> list[Block]:
    """The fields that have no column, under one sentence."""
    items = tuple(
        (_share(say, own), field.label)
        for field, own in zip(fields, mark.fields, strict=True)
        if own.doubt == "no_column"
    )
    return [lead(say("grade.feedback.unasked")), Items(items)] if items else []


def _share(say: Wording, mark: FieldMark) -> str:
    earned = "?" if mark.doubt else "0"
    return say.plain("grade.feedback.share", earned=earned, points=_points(say, mark.points))


def _line(
    say: Wording, field: Field[Any], mark: FieldMark, reason: Text, by_hand: bool
) -> tuple[str, Text]:
    """A field that is not right. Beside a person's mark it shows no points."""
    typed = say("grade.feedback.typed", text=_shortened(mark.typed, _QUOTED)) if mark.typed else ()
    if mark.doubt:
        waits = () if by_hand else say("grade.feedback.waits")
        reason = sentences(doubt_text(say, mark.doubt), waits)
    lines = ((Strong(field.label),), sentences(typed, reason))
    return "•" if by_hand else _share(say, mark), separated(lines, "\n")


def doubt_text(say: Wording, doubt: str) -> Text:
    return say(f"grade.doubt.{doubt}")


def _shortened(text: str, most: int) -> str:
    return text[:most] + "…" * (len(text) > most)
