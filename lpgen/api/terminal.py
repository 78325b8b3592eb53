"""A worked solution as plain text."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Unpack

from lpgen.api.keywords import NotationOptions
from lpgen.booklets.common import Posed
from lpgen.digits import unlimited_digits
from lpgen.document.blocks import AnswerBox, Block, Heading, Text
from lpgen.exam import options
from lpgen.exam.exercise import Exercise
from lpgen.exam.settings import layout_from, layout_values
from lpgen.writers.style import Style
from lpgen.writers.text import as_text


@unlimited_digits
def worked_solution(
    exercise: Exercise,
    *,
    width: int = 100,
    ascii_only: bool = False,
    **settings: Unpack[NotationOptions],
) -> str:
    """The problem, each step, the proof, and last the answer."""
    values = options.merged(
        layout_values(exercise.layout), options.checked(settings, options.NOTATION)
    )
    task = exercise.restored(f"exercise {exercise.name}")
    notation = layout_from(values, exercise.method).notation
    view = task.view(replace(notation, language=exercise.layout.notation.language))
    say, view.draws = view.say, False
    blocks: list[Block] = [
        Heading(say("heading.problem")),
        *task.restated(view),
        *_without_picture(task.working(view), say("heading.picture")),
        Heading(say("heading.answer")),
        AnswerBox(tuple(task.answer(view))),
    ]
    return as_text(Posed(1, exercise, task, view).styled(blocks), Style(), width, ascii_only)


def _without_picture(blocks: Iterable[Block], heading: Text) -> Iterator[Block]:
    """Text has no plots, so the section that only explains one goes too."""
    skipping = False
    for block in blocks:
        if isinstance(block, Heading):
            skipping = block.text == heading
        if not skipping:
            yield block
