"""The student's paper. It never holds the seed, and nothing in it tells an exercise's kind."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from lpgen.booklets.common import (
    Posed,
    label_of,
    masthead,
    may_be_long,
    opening,
    owner_of,
    points_text,
    posed,
    wording,
)
from lpgen.booklets.large_print import is_large, large_pages
from lpgen.booklets.pagination import pages_of, part_pages, part_room, text_shares
from lpgen.document.blocks import (
    Block,
    Booklet,
    Heading,
    Items,
    Page,
    PageBreak,
    PageNumber,
    Paragraph,
    Question,
    Strong,
    Text,
)
from lpgen.document.decimals import with_numbers
from lpgen.document.phrases import Wording, lead, paragraph, sentences, separated
from lpgen.exam.exercise import Paper
from lpgen.exam.options import millimetres
from lpgen.explain.conventions import TOPICS
from lpgen.keyfile.key import Key
from lpgen.lp.model import ZERO
from lpgen.tasks import TEXT
from lpgen.tasks.parts import Parts


def _ranges(numbers: Sequence[int], say: Wording) -> Text:
    """1–3, 5 and 6"""
    parts: list[str] = []
    for _, group in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
        run = [number for _, number in group]
        whole = say.plain("punctuation.range", first=run[0], last=run[-1])
        parts += [whole] if len(run) > 2 else map(str, run)
    return say.listed(parts)


def _conventions(items: Sequence[Posed], say: Wording) -> list[Block]:
    """Each rule once, with the numbers of its exercises unless it holds for all."""
    topics: dict[str, dict[Text, list[int]]] = {topic: {} for topic in TOPICS}
    for item in items:
        for topic, text in item.task.conventions(item.view).items():
            topics.setdefault(topic, {}).setdefault(text, []).append(item.number)
    lines = [
        sentences(
            say("booklet.used_by", count=len(users), numbers=_ranges(users, say))
            if len(users) < len(items)
            else (),
            text,
        )
        for rules in topics.values()
        for text, users in rules.items()
    ]
    return (
        [lead((Strong(say("booklet.conventions")),)), Items(tuple(("•", line) for line in lines))]
        if lines
        else []
    )


def _front(key: Key, items: Sequence[Posed], shared: dict[Text, list[int]]) -> list[Block]:
    say = wording(key)
    blocks: list[Block] = []
    if instructions := key.options.get("instructions"):
        blocks.append(Paragraph((instructions,)))
    for text, numbers in shared.items():
        everyone = len(numbers) == len(items)
        blocks.append(
            paragraph(
                say("booklet.everyone")
                if everyone
                else say("booklet.shared", numbers=_ranges(numbers, say)),
                text,
            )
        )
    return [*with_numbers((*blocks, *_conventions(items, say)), key.language)]


def _shared(items: Sequence[Posed]) -> dict[Text, list[int]]:
    """The instructions that several exercises have, with their numbers."""
    users: dict[Text, list[int]] = defaultdict(list)
    for item in items:
        users[item.task.instruction(item.view)].append(item.number)
    return {text: numbers for text, numbers in users.items() if text and len(numbers) > 1}


def _question(item: Posed, instruction: Text) -> Question:
    own = [lead(instruction)] if instruction else []
    blocks = item.styled([*opening(item), *own, *item.task.printed(item.view)])
    space = item.exercise.layout.space
    return Question(blocks, millimetres(space) if space and space != "page" else 0.0)


def _exam_question(item: Posed, on_first_page: bool) -> Question:
    """Pages are read and marked apart, so each exercise has its whole instruction."""
    elsewhere = not on_first_page and item.task.conventions(item.view)
    pointer = item.view.say("booklet.see_conventions") if elsewhere else ()
    return _question(item, sentences(item.task.instruction(item.view), pointer))


def _text_share(item: Posed, key: Key, turn: int) -> Question:
    """What a teacher's own question has on its page number `turn`, counted from 0."""
    shares = text_shares(item.exercise, key.options)
    again = Heading(item.view.say("text.continued", number=item.number), 1)
    top = [again] if turn else opening(item)
    space = _question(item, ()).space if turn == len(shares) - 1 else 0.0
    return Question((*top, *shares[turn].blocks), space)


def _parts(item: Posed, pointer: Text = ()) -> list[Question]:
    """Each part with its answer space. The first has the heading and the problem above it."""
    assert isinstance(item.task, Parts)
    first, *others = item.task.questions(item.view)
    top = [*opening(item), *([lead(pointer)] if pointer else [])]
    space = item.exercise.layout.space
    room = millimetres(space) if space and space != "page" else 0.0
    blocks = [[*top, *item.task.statement(item.view), *first], *others]
    return [Question(item.styled(own), room) for own in blocks]


def _parts_on_page(item: Posed, key: Key, turn: int, page: int) -> list[Block]:
    """What an exercise in parts has on its page number `turn`, counted from 0."""
    say, exercise = item.view.say, item.exercise
    elsewhere = page and item.task.conventions(item.view)
    questions = _parts(item, say("booklet.see_conventions") if elsewhere else ())
    again = [Heading(say("text.continued", number=item.number), 1)] if turn else []
    numbers = part_pages(exercise, key.options)[turn].parts
    return [*again, *(Question(questions[k].blocks, part_room(exercise, k) or 0) for k in numbers)]


def _total(paper: Paper, say: Wording) -> str:
    points = sum((exercise.layout.points for exercise in paper.exercises), ZERO)
    return say.plain(
        "booklet.total",
        exercises=say("booklet.exercises", count=len(paper.exercises)),
        points=points_text(points, say),
    )


def _flowing(paper: Paper, questions: Sequence[Sequence[Question]]) -> Iterator[Block]:
    for number, (exercise, own) in enumerate(zip(paper.exercises, questions, strict=True), 1):
        for question in own:
            may_break = may_be_long(exercise) and not question.space
            yield from question.blocks if may_break else [question]
        if exercise.layout.space == "page" and number < len(questions):
            yield PageBreak()


def sheet(key: Key, paper: Paper) -> Booklet:
    """An instruction that exercises share is printed once, at the top."""
    items, say = posed(paper), wording(key)
    shared = _shared(items)
    front, questions = _front(key, items, shared), []
    for item in items:
        instruction = item.task.instruction(item.view)
        own = () if instruction in shared else instruction
        questions.append(_parts(item) if item.exercise.parts else [_question(item, own)])
    top = masthead(key, _total(paper, say), [(say.plain("booklet.name"), "")])
    footer = separated([(label_of(key),), say("booklet.page", page=(PageNumber(),))], " · ")
    return Booklet((top, *front, *_flowing(paper, questions)), footer=footer)


def _pages(front: Sequence[Block], items: Sequence[Posed], paper: Paper, key: Key) -> list[Page]:
    plan = pages_of(paper.exercises, key.options)

    def on_page(page: int, place: int) -> list[Block]:
        item, turn = items[place], sum(place in on for on in plan[:page])
        if item.exercise.parts:
            return _parts_on_page(item, key, turn, page)
        if item.exercise.task == TEXT:
            return [_text_share(item, key, turn)]
        return [_exam_question(item, not page)]

    return [
        Page((*(() if k else front), *(block for place in places for block in on_page(k, place))))
        for k, places in enumerate(plan)
    ]


def _whole_questions(item: Posed) -> list[Question]:
    """An exercise of an exam, or each of its parts, for a page after the first."""
    if not item.exercise.parts:
        return [_exam_question(item, on_first_page=False)]
    has_rules = item.task.conventions(item.view)
    return _parts(item, item.view.say("booklet.see_conventions") if has_rules else ())


def exam_paper(key: Key, paper: Paper, file: str) -> Booklet:
    """Each exercise is on the same page of every paper, as scanning services need."""
    items, say = posed(paper), wording(key)
    name, student_id = say.plain("booklet.name"), say.plain("booklet.student_id")
    known_id = paper.id if paper.name not in (None, paper.id) else ""
    # A name that is not known has its line in the header of every page, the first included.
    named = [(name, paper.name)] if paper.name else []
    front = (
        masthead(key, _total(paper, say), [*named, (student_id, known_id)]),
        *_front(key, items, {}),
    )
    if is_large(key.options):
        questions = [_whole_questions(item) for item in items]
        pages = large_pages(front, items, questions, key.options)
    else:
        pages = _pages(front, items, paper, key)
    blank = () if paper.name else say("booklet.blank_name")
    footer = separated(
        [(label_of(key),), say("booklet.page_of", page=(PageNumber(),), pages=len(pages))], " · "
    )
    owner = owner_of(paper, say)
    return Booklet(tuple(pages), ((owner,), blank), footer, owner, file)
