"""Moodle XML: a category for each exercise, with a Cloze or essay question for each paper."""

import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial
from html import escape

from lpgen.booklets import online
from lpgen.document.blocks import Block
from lpgen.keyfile.key import Key
from lpgen.writers.quiz.form import Gap
from lpgen.writers.quiz.markup import Markup
from lpgen.writers.quiz.pools import Pool, Variant, file_stem, notes_on, pools_of, quiz_title
from lpgen.writers.quiz.xml import DECLARATION, leaf, node
from lpgen.writers.shared.export import Export
from lpgen.writers.style import Style

# PHP refuses an upload of more than 2 MB unless the site has raised its limit.
MOST_BYTES = 1_950_000
_FILES = "@@PLUGINFILE@@"
# The brace of what Moodle would take for a blank, or for the place of one.
_CLOZE = re.compile(r"\{(?=\d*:|#)")
_ESCAPES = str.maketrans(
    {"}": r"\}", "#": r"\#", "~": "&#126;", "*": r"\*", "\\": "&#92;", "{": "&#123;"}
)


def export(key: Key, style: Style) -> Export:
    pools, stem = pools_of(key), file_stem(key, "moodle")
    parts = list(_parts(key, pools))
    digits, files, notes = len(str(len(parts))), {}, list(notes_on(key, pools))
    for number, questions in enumerate(parts, 1):
        name = f"{stem}-part-{number:0{digits}}.xml" if len(parts) > 1 else f"{stem}.xml"
        content = (DECLARATION + node("quiz", "\n", *questions) + "\n").encode()
        files[name] = partial(bytes, content)
        if len(content) > 2_000_000:
            notes.append(f"{name} has a question of over 2 MB, which your site may refuse.")
    count = sum(len(pool.variants) for pool in pools)
    # Moodle can import a file that was cut short without complaint.
    notes.append(f"Import each file once, and check the number of questions: {count} in all.")
    return Export(files, tuple(notes))


def _parts(key: Key, pools: Sequence[Pool]) -> Iterator[list[str]]:
    """The elements of each file. A pool that goes on in the next names its category again."""
    part: list[str] = []
    size = 0
    for pool in pools:
        category = _category(quiz_title(key), pool.name)
        for number, variant in enumerate(pool.variants):
            question = _question(variant, key.edition) + "\n"
            length = len((category + question).encode())
            if part and size + length > MOST_BYTES:
                yield part
                part, size = [], 0
            part += [question] if part and number else [category, question]
            size += length
    yield part


def _category(*names: str) -> str:
    # The space keeps a name's last slash from the one that ends the name.
    doubled = (re.sub("/$", "/ ", name.replace("/", "//")) for name in names)
    path = "/".join(["$course$", "top", *doubled])
    return node("question", node("category", leaf("text", path)), type="category") + "\n"


def _question(variant: Variant, edition: int) -> str:
    markup, item = Markup(_FILES), variant.item
    gaps = variant.form.gaps if variant.form else []
    # No text has a control character, so one can hold the place of each blank.
    text = variant.statement(markup) + variant.ending(markup, ["\0"] * len(gaps))
    boxes = map(_blank, gaps, _weights([gap.points for gap in gaps]))
    text = re.sub("\0", lambda _: next(boxes), _CLOZE.sub("&#123;", text))
    common = (
        node("name", leaf("text", variant.name)),
        _text("questiontext", text, markup),
        _blocks("generalfeedback", online.solution(item)),
    )
    if variant.form:
        return node("question", *common, type="cloze")
    return node(
        "question",
        *common,
        leaf("defaultgrade", f"{float(item.exercise.layout.points):g}"),
        leaf("responseformat", "editor"),
        leaf("responserequired", "0"),
        leaf("responsefieldlines", "15"),
        leaf("attachments", "3"),
        leaf("attachmentsrequired", "0"),
        _blocks("graderinfo", online.graders_key(item, edition)),
        type="essay",
    )


def _weights(points: Sequence[Fraction]) -> list[int]:
    """Positive integers in about these ratios. Their total depends only on their number."""
    total = 100
    while total < 5 * len(points):
        total *= 10
    whole = sum(points)
    exact = [total * (p / whole if whole else Fraction(1, len(points))) for p in points]
    weights = [max(1, int(share)) for share in exact]
    while weights and (spare := total - sum(weights)):
        step = 1 if spare > 0 else -1
        free = (k for k, weight in enumerate(weights) if weight + step > 0)
        weights[max(free, key=lambda k: step * (exact[k] - weights[k]))] += step
    return weights


def _blank(gap: Gap, weight: int) -> str:
    """A Cloze blank of the sort SHORTANSWER, since NUMERICAL would read 3/4 as 3.

    The last answer earns nothing, and sets the box's width.
    """
    right = "~".join("=" + escape(text, quote=False).translate(_ESCAPES) for text in gap.accepted)
    return f"{{{weight}:SHORTANSWER:{right}~%0%{'_' * gap.width}}}"


def _blocks(tag: str, blocks: Sequence[Block]) -> str:
    markup = Markup(_FILES)
    return _text(tag, markup.blocks(blocks), markup)


def _text(tag: str, html: str, markup: Markup) -> str:
    files = (
        leaf("file", b64encode(content).decode(), name=name, path="/", encoding="base64")
        for name, content in markup.files.items()
    )
    return node(tag, leaf("text", html), *files, format="html")
