"""The worked solutions for students: a key without the seed, the marks and the notes on marking."""

from collections.abc import Iterable, Iterator

from lpgen.booklets.common import Posed, label_of, masthead, opening, owner_of, posed, wording
from lpgen.booklets.key import answered
from lpgen.document.blocks import Block, Booklet, Heading, PageNumber, Paragraph
from lpgen.document.phrases import separated
from lpgen.exam.exercise import Paper
from lpgen.keyfile.key import Key
from lpgen.tasks import TEXT


def without_notes(blocks: Iterable[Block]) -> Iterator[Block]:
    """A heading goes too if all that stood under it was for graders."""
    sections: list[list[Block]] = [[]]
    for block in blocks:
        if isinstance(block, Heading):
            sections.append([])
        sections[-1].append(block)
    for section in sections:
        kept = [b for b in section if not (isinstance(b, Paragraph) and b.for_graders)]
        if kept == section or not all(isinstance(block, Heading) for block in kept):
            yield from kept


def _entry(item: Posed) -> tuple[Block, ...]:
    task, view = item.task, item.view
    # The box of a teacher's own question only says how it is marked.
    is_text = item.exercise.task == TEXT
    top = [*opening(item), *task.restated(view)] if is_text else answered(item)
    return item.styled([*top, *without_notes(task.working(view))])


def solutions(key: Key, paper: Paper, file: str = "") -> Booklet:
    """The solutions of a sheet, or of one student's paper."""
    say = wording(key)
    body = [block for item in posed(paper) for block in _entry(item)]
    footer = separated(
        [
            say("booklet.solutions_of", what=label_of(key)),
            say("booklet.page", page=(PageNumber(),)),
        ],
        " · ",
    )
    if key.purpose == "sheet":
        return Booklet((masthead(key, say.plain("booklet.solutions")), *body), footer=footer)
    owner = owner_of(paper, say)
    top = masthead(key, say.plain("booklet.solutions_for", owner=owner))
    return Booklet((top, *body), ((owner,), say("booklet.solutions")), footer, owner, file)
