"""The key. Only the grader's first page holds the seed, so a student's key can be handed back."""

from collections.abc import Iterator, Sequence

from lpgen.booklets.commands import command_line
from lpgen.booklets.common import (
    Posed,
    label_of,
    masthead,
    may_be_long,
    opening,
    owner_of,
    posed,
    wording,
)
from lpgen.document.blocks import (
    AnswerBox,
    Block,
    Booklet,
    Command,
    Heading,
    PageBreak,
    PageNumber,
    Question,
    Table,
    Text,
)
from lpgen.document.phrases import Wording, lead, paragraph, sentences, separated
from lpgen.exam.exercise import Paper
from lpgen.exam.seeds import selects_edition_2
from lpgen.explain.marking import marking_line, marking_scheme
from lpgen.keyfile.key import Key
from lpgen.tasks import title_key
from lpgen.tasks.parts import Parts

# Millimetres. A question below this height stays on the page of its answer.
_SHORT = 130
_MOST_AVOIDED = 10  # words in a command that is still fit to be typed


def _secrets(key: Key) -> list[Block]:
    command, say = command_line(["key", "key.json"], {}), wording(key)
    if key.seed is None:
        return [lead(say("booklet.from_key")), Command(command)]
    # A sheet with no `n` lists its exercises in a file, which the grader may not have.
    is_short = len(key.options.get("avoided", ())) <= _MOST_AVOIDED
    if key.purpose == "sheet" and "n" in key.options and is_short:
        told = {"no-config": True} | ({"edition": False} if selects_edition_2(key.seed) else {})
        command = command_line(["sheet"], {"seed": key.seed, **key.options, **told})
    return [lead(say("booklet.secret", seed=key.seed), say("booklet.rebuild")), Command(command)]


def _head(say: Wording, *names: str) -> tuple[Text, ...]:
    return tuple(say(f"booklet.head.{name}") for name in names)


def _answers(items: Sequence[Posed], say: Wording) -> Table:
    """Tasks are named only if they differ, and need no column: the table should fit one page."""
    mixed = len({item.exercise.task for item in items}) > 1

    def row(item: Posed) -> tuple[Text, ...]:
        answer = item.styled_text(sentences(*item.task.answer(item.view)))
        named = say("booklet.task_answer", task=say(title_key(item.exercise.task)), answer=answer)
        points = say.language.decimal(item.exercise.layout.points)
        return (str(item.number),), named if mixed else answer, (points,)

    head = _head(say, "number", "answer", "points")
    first = 0.06 if len(items) < 100 else 0.1
    return Table(head, tuple(map(row, items)), "rlr", widths=(first, 0.91 - first, 0.09))


def answered(item: Posed) -> list[Block]:
    """The question again, and the box with its answer."""
    task, view = item.task, item.view
    top = [*opening(item), *task.restated(view), AnswerBox(tuple(task.answer(view)))]
    is_short = task.height < _SHORT and not may_be_long(item.exercise)
    return [Question(tuple(top))] if is_short else top


def _entry(item: Posed, edition: int) -> tuple[Block, ...]:
    top = answered(item)
    return item.styled([*top, *marked(item, even=bool(item.exercise.kind) and edition > 1)])


def marked(item: Posed, even: bool) -> Iterator[Block]:
    """The working and its marking scheme. Each of several parts has its own."""
    task, view = item.task, item.view
    scheme = marking_line if view.compact else marking_scheme
    if not isinstance(task, Parts):
        marks = task.even_marks(view) if even else task.marks(view)
        yield from task.working(view)
        yield scheme(item.number, marks, item.exercise.layout.points, view.say)
        return
    for part in task.worked(view, even):
        yield from part.working
        yield from [lead(part.advice)] if part.advice else []
        yield scheme(f"{item.number}{part.letter}", part.marks, part.points, view.say)


def _body(key: Key, paper: Paper, own_page: bool) -> Iterator[Block]:
    items = posed(paper)
    if len(items) > 1 or own_page:
        yield _answers(items, wording(key))
    if own_page:
        yield PageBreak()
    for item in items:
        yield from _entry(item, key.edition)


def _footer(key: Key) -> Text:
    say = wording(key)
    return separated(
        [say("booklet.key_of", what=label_of(key)), say("booklet.page", page=(PageNumber(),))],
        " · ",
    )


def sheet_key(key: Key, paper: Paper) -> Booklet:
    top = masthead(key, wording(key).plain("booklet.key"))
    return Booklet(
        (
            top,
            *_secrets(key),
            *_body(key, paper, own_page=key.seed is not None),
        ),
        footer=_footer(key),
    )


def key_without_seed(key: Key, paper: Paper) -> Booklet:
    """The key of a sheet, with its marks, in a form that may be put on the web."""
    top = masthead(key, wording(key).plain("booklet.key"))
    return Booklet((top, *_body(key, paper, own_page=False)), footer=_footer(key))


def student_key(key: Key, paper: Paper, file: str) -> Booklet:
    say = wording(key)
    owner = owner_of(paper, say)
    top = masthead(key, say.plain("booklet.key_for", owner=owner))
    return Booklet(
        (top, *_body(key, paper, own_page=False)),
        ((owner,), say("booklet.key")),
        _footer(key),
        owner,
        file,
    )


def grader_page(key: Key, specimen: Paper, papers: int) -> Booklet:
    """What all papers of an exam have in common."""
    say = wording(key)
    rows = tuple(
        (
            (str(number),),
            (exercise.name,),
            say.series(say(title_key(each.task)) for each in exercise.parts or [exercise]),
            (str(len(exercise.pivots)) if exercise.pivots else "–",),
            (say.language.decimal(exercise.layout.points),),
        )
        for number, exercise in enumerate(specimen.exercises, 1)
    )
    blocks = (
        masthead(key, say.plain("booklet.key")),
        *_secrets(key),
        Heading(say("booklet.overview")),
        paragraph(say("booklet.papers", count=papers)),
        Table(
            _head(say, "number", "name", "task", "pivots", "points"),
            rows,
            "rllrr",
            widths=(0.08, 0.3, 0.38, 0.12, 0.12),
        ),
    )
    return Booklet(blocks, footer=_footer(key), bookmark=say.plain("booklet.overview"))
