"""Judges a student's answers to the fields of an exercise."""

from collections.abc import Iterable, Mapping

from lpgen.digits import unlimited_digits
from lpgen.errors import InputError, suggestion
from lpgen.exam.exercise import Exercise
from lpgen.fields.field import Fields
from lpgen.fields.scores import Score, mark


def fields_of(exercise: Exercise) -> Fields:
    """From the problem solved afresh, so a key that stores no fields has them too."""
    task = exercise.restored(f"exercise {exercise.name}")
    return task.fields(task.view(exercise.layout.notation))


def _as_text(answer: object) -> str:
    """A number or a list of numbers, as it would be typed."""
    if isinstance(answer, bool):
        return "yes" if answer else "no"
    if isinstance(answer, str) or not isinstance(answer, Iterable):
        return "" if answer is None else str(answer)
    items = list(answer)
    nested = any(isinstance(item, list | tuple) for item in items)
    return ", ".join(f"({_as_text(item)})" if nested else _as_text(item) for item in items)


def _refuse_unknown(exercise: Exercise, names: Iterable[str], known: list[str]) -> None:
    for name in names:
        if name not in known:
            others = f"Its fields are: {', '.join(known)}." if known else "A person must mark it."
            raise InputError(
                f"Exercise {exercise.name} has no field '{name}'.{suggestion(name, known)} {others}"
            )


@unlimited_digits
def judge_fields(exercise: Exercise, answers: Mapping[str, object]) -> list[Score]:
    """The scores of the fields that are given, in the exercise's order.

    A field that is rightly left empty is wrong only if its outcome is given too, and wrongly.
    """
    fields = fields_of(exercise)
    _refuse_unknown(exercise, map(str, answers), [field.name for field in fields])
    typed = {field.name: field.written for field in fields}
    typed |= {name: _as_text(answer) for name, answer in answers.items()}
    scores = mark(fields, typed, exercise.layout.points)
    return [score for score in scores if score.field.name in answers]
