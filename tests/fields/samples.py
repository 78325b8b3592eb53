"""A key of each task, answers near the right ones, and what must hold for their fields."""

import re
from fractions import Fraction
from functools import cache

import lpgen
from lpgen.fields.scores import mark
from lpgen.grading.fields import fields_of
from lpgen.tasks import task_named
from lpgen.writers.text import plain


@cache
def key_of(task):
    kinds = task_named(task).kinds
    return lpgen.make_sheet(n=max(4, len(kinds)), task=task, kind=kinds, seed="fields", jobs=1)


def disturbed(field):
    """Answers near the right one. Where several are right, some of these may be right too."""
    if not field.applies:
        return ["1"]
    numbers = list(re.finditer(r"(?<![\w/])-?\d+(/\d+)?", field.written))
    options = [option.written for option in getattr(field, "options", ())]
    if hasattr(field, "places"):
        rest = field.written.split(", ")[1:]
        options = [", ".join([option, *rest]) for option in options]
    moved = [
        f"{field.written[: at.start()]}{Fraction(at[0]) + step}{field.written[at.end() :]}"
        for at in numbers[:3]
        for step in (Fraction(1, 7), -1000)
    ]
    return [typed for typed in options or moved or ["none"] if typed != field.written]


def check_fields(exercise):
    fields, points = fields_of(exercise), exercise.layout.points
    own = {name: value for name, value, _ in exercise.fields}
    assert sum(score.earned for score in mark(fields, own, points)) == (points if fields else 0)
    assert not any(score.earned for score in mark(fields, {}, points))
    for field in fields:
        assert plain(field.label)
        assert plain(field.hint)
        assert field.judge(plain(field.shown)).right, field.name
        assert bool(field.written) == field.applies
        assert all((blank.right is not None) == field.applies for blank in field.blanks)
        grades = {field.judge(typed).grade for typed in disturbed(field)}
        assert "wrong" in grades, field.name
        assert grades == {"wrong"} or not field.unique, field.name
