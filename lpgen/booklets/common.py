"""What a paper and its key have in common."""

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from lpgen.document.blocks import Block, Heading, Masthead, Paragraph, Text
from lpgen.document.decimals import with_numbers
from lpgen.document.notation import View
from lpgen.document.phrases import Wording
from lpgen.exam.exercise import Exercise, Paper
from lpgen.keyfile.key import Key
from lpgen.language import Language
from lpgen.tasks import TEXT, title_key
from lpgen.tasks.task import Task


class Posed(NamedTuple):
    """An exercise in its place on a paper."""

    number: int
    exercise: Exercise
    task: Task
    view: View
    among_other_tasks: bool = False  # whether the paper has exercises of another task

    def styled(self, blocks: Iterable[Block]) -> tuple[Block, ...]:
        notation = self.view.notation
        return with_numbers(tuple(blocks), notation.language, notation.numbers == "decimals")

    def styled_text(self, text: Text) -> Text:
        notation = self.view.notation
        return with_numbers(text, notation.language, notation.numbers == "decimals")


def wording(key: Key) -> Wording:
    """What words the parts of a booklet that belong to no exercise."""
    return _wording(key.language)


@lru_cache(maxsize=16)
def _wording(language: Language) -> Wording:
    return Wording(language=language)


def _needs_own_slacks(item: Posed) -> bool:
    """A letter that the teacher chose for one exercise's slacks binds no other."""
    view = item.view
    if view.names.by_index or view.names.slacks_named:
        return False
    return "slacks" in item.task.conventions(view)


def posed(paper: Paper) -> list[Posed]:
    """A paper has one naming: if one exercise cannot call its slacks x(n+i), none does."""
    items, mixed = [], len({exercise.task for exercise in paper.exercises}) > 1
    for number, exercise in enumerate(paper.exercises, 1):
        task = exercise.restored(f"exercise {number} of paper {paper.id}")
        items.append(Posed(number, exercise, task, task.view(exercise.layout.notation), mixed))
    if not any(map(_needs_own_slacks, items)):
        return items
    return [
        item._replace(view=item.task.view(item.exercise.layout.notation, own_slacks=True))
        for item in items
    ]


def may_be_long(exercise: Exercise) -> bool:
    """Whether a teacher wrote its text or its LP, so that it must be free to break over pages."""
    return exercise.task == TEXT or (exercise.kind is None and exercise.lp is not None)


def points_text(points: Fraction, say: Wording) -> Text:
    return say("booklet.points", count=points, points=say.language.decimal(points))


def exercise_title(item: Posed) -> Text:
    """It names the task if the paper has several."""
    title, say = item.exercise.layout.title, item.view.say
    if item.among_other_tasks and not (title or item.exercise.parts):
        title = say.plain(title_key(item.exercise.task))
    return say("booklet.titled" if title else "booklet.exercise", number=item.number, title=title)


def opening(item: Posed) -> list[Block]:
    """The heading, and the teacher's words."""
    layout = item.exercise.layout
    heading = Heading(exercise_title(item), 1, points_text(layout.points, item.view.say))
    return (
        [heading, Paragraph((layout.instructions,), leads=True)]
        if layout.instructions
        else [heading]
    )


def title_of(key: Key) -> str:
    return str(key.options.get("title") or wording(key).plain(f"booklet.{key.purpose}"))


def label_of(key: Key) -> str:
    return wording(key).plain(f"booklet.{key.purpose}_id", id=key.id)


def owner_of(paper: Paper, say: Wording) -> str:
    if paper.name is None:
        return say.plain("booklet.variant", id=paper.id)
    return (
        paper.name
        if paper.name == paper.id
        else say.plain("booklet.student", name=paper.name, id=paper.id)
    )


def masthead(key: Key, subtitle: str, fields: Iterable[tuple[str, str]] = ()) -> Masthead:
    course, date = (key.options.get(name, "") for name in ("course", "date"))
    space = key.language.space_before(":")  # the templates add the colon
    labelled = tuple((label + space, value) for label, value in fields)
    return Masthead(title_of(key), subtitle, course, date, labelled)
