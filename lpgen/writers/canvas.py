"""A QTI 1.2 package for Canvas: one quiz, with a question group for each exercise."""

import hashlib
import io
import zipfile
from collections.abc import Iterator, Sequence
from functools import partial

from lpgen.booklets import online
from lpgen.document.blocks import AnswerBox, Beside, Block, Booklet, Masthead, Plot
from lpgen.errors import InputError, option_name
from lpgen.keyfile.key import Key
from lpgen.writers.html import Html
from lpgen.writers.quiz.form import Gap
from lpgen.writers.quiz.markup import Markup
from lpgen.writers.quiz.pools import Pool, Variant, file_stem, notes_on, pools_of, quiz_title
from lpgen.writers.quiz.xml import DECLARATION, leaf, node
from lpgen.writers.shared.export import Export
from lpgen.writers.style import Style

# Canvas replaces a longer text by an error, and cuts longer feedback.
_MOST_TEXT, _MOST_FEEDBACK = 16_000, 5_000
_LINK_GROWTH = 250  # bytes that Canvas may add when it rewrites a link to a file
_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_MANIFEST = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"


def export(key: Key, style: Style) -> Export:
    pools, stem = pools_of(key, repeats_outcome=True), file_stem(key, "canvas")
    package = _Package(key, style, stem)
    content, notes = package.zipped(pools), list(notes_on(key, pools))
    if package.files:
        notes.append(
            f"Canvas puts plots and long solutions in the course's Files, under {package.folder}. "
            "Set that folder to 'Only available with link', or students can browse it."
        )
    return Export({f"{stem}.zip": partial(bytes, content)}, tuple(notes))


class _Package:
    """Writes the quiz, and collects the `files` that its questions link to."""

    def __init__(self, key: Key, style: Style, stem: str) -> None:
        self._key, self._html = key, Html(style)
        self.folder = "lpgen-" + hashlib.sha256(f"{key.id} {stem}".encode()).hexdigest()[:8]
        self.files: dict[str, bytes] = {}

    def zipped(self, pools: Sequence[Pool]) -> bytes:
        groups = (self._group(pool, f"{self.folder}-{k}") for k, pool in enumerate(pools, 1))
        root = node("section", *groups, ident="root_section")
        quiz = node("assessment", root, ident=self.folder, title=quiz_title(self._key))
        documents = {
            "imsmanifest.xml": self._manifest(),
            "quiz.xml": node("questestinterop", quiz, xmlns=_QTI),
        }
        contents = {name: (DECLARATION + xml).encode() for name, xml in documents.items()}
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, content in (contents | self.files).items():
                # A ZipInfo has a fixed date, so the same key gives the same bytes.
                archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
        return buffer.getvalue()

    def _manifest(self) -> str:
        def resource(id: str, sort: str, path: str) -> str:
            return node("resource", node("file", href=path), identifier=id, type=sort, href=path)

        quiz = resource(self.folder, "imsqti_xmlv1p2", "quiz.xml")
        files = (resource(path.replace("/", "-"), "webcontent", path) for path in self.files)
        return node(
            "manifest",
            node("metadata", leaf("schema", "IMS Content"), leaf("schemaversion", "1.1.3")),
            node("organizations"),
            node("resources", quiz, *files),
            identifier=f"{self.folder}-manifest",
            xmlns=_MANIFEST,
        )

    def _group(self, pool: Pool, id: str) -> str:
        points = f"{float(pool.points):g}"
        worth = node("selection_extension", leaf("points_per_item", points))
        draw = node("selection_ordering", node("selection", leaf("selection_number", "1"), worth))
        items = (self._item(v, f"{id}-{k}", points) for k, v in enumerate(pool.variants, 1))
        return node("section", draw, "\n", *items, ident=id, title=pool.name)

    def _item(self, variant: Variant, id: str, points: str) -> str:
        gaps = variant.form.gaps if variant.form else []
        names = [f"blank{k}" for k in range(1, len(gaps) + 1)]
        sort = "fill_in_multiple_blanks_question" if gaps else "essay_question"
        facts = (
            node("qtimetadatafield", leaf("fieldlabel", label), leaf("fieldentry", entry))
            for label, entry in (("question_type", sort), ("points_possible", points))
        )
        responses = [_response(k, gap) for k, gap in enumerate(gaps, 1)] or [_ESSAY]
        scores = (_score(k, gap, len(gaps)) for k, gap in enumerate(gaps, 1))
        feedback = _material(self._feedback(variant), "text/html")
        item = node(
            "item",
            node("itemmetadata", node("qtimetadata", *facts)),
            node("presentation", _material(self._text(variant, names), "text/html"), *responses),
            node("resprocessing", _OUTCOMES, _ALWAYS_FEEDBACK, *scores),
            node("itemfeedback", node("flow_mat", feedback), ident="general_fb"),
            ident=id,
            title=variant.name,
        )
        return item + "\n"

    def _text(self, variant: Variant, names: Sequence[str]) -> str:
        """The question's HTML. A problem that is too long for Canvas is attached as a page."""
        boxes = [f"[{name}]" for name in names]
        markup = self._markup()
        text = variant.statement(markup) + variant.ending(markup, boxes)
        if not _fits(text, markup, _MOST_TEXT):
            markup = self._markup()
            text = self._link(variant, online.question(variant.item), "problem", markup)
            text += variant.ending(markup, boxes)
        if not _fits(text, markup, _MOST_TEXT):
            raise InputError(
                f"Exercise {variant.item.exercise.name} has {len(boxes)} blanks, which do not fit "
                "the 16 kB of a question in Canvas. Make it smaller or split it, or use "
                f"{option_name('to', 'moodle')}."
            )
        return self._kept(text, markup)

    def _feedback(self, variant: Variant) -> str:
        """The solution, or for an essay the key, since Canvas has no note for graders."""
        item = variant.item
        blocks = (
            online.solution(item) if variant.form else online.graders_key(item, self._key.edition)
        )
        for shown in _shortened(blocks):
            markup = self._markup()
            text = markup.blocks(shown)
            if shown is not blocks:
                text += self._link(variant, blocks, "solution", markup)
            if _fits(text, markup, _MOST_FEEDBACK):
                break
        return self._kept(text, markup)

    def _link(self, variant: Variant, blocks: Sequence[Block], what: str, markup: Markup) -> str:
        booklet = Booklet((Masthead(variant.name), *blocks))
        page = self._html.document(booklet, self._key.language.tag)
        words = markup.text(variant.item.view.say(f"quiz.open.{what}"))
        return f'<p><a href="{markup.attach(page.encode(), ".html")}">{words}</a></p>'

    def _markup(self) -> Markup:
        return Markup(f"$IMS-CC-FILEBASE$/{self.folder}")

    def _kept(self, text: str, markup: Markup) -> str:
        self.files |= {f"{self.folder}/{name}": content for name, content in markup.files.items()}
        return text


def _shortened(blocks: Sequence[Block]) -> Iterator[Sequence[Block]]:
    """All of a solution, and then ever less of it."""
    yield blocks
    single = (part for b in blocks for part in (b.blocks if isinstance(b, Beside) else [b]))
    yield [block for block in single if isinstance(block, AnswerBox | Plot)]
    yield [block for block in blocks if isinstance(block, AnswerBox)]
    yield []


def _fits(text: str, markup: Markup, limit: int) -> bool:
    return len(text.encode()) + _LINK_GROWTH * len(markup.files) <= limit


def _material(text: str, sort: str = "text/plain") -> str:
    return node("material", leaf("mattext", text, texttype=sort))


def _answer_ids(number: int, gap: Gap) -> list[str]:
    return [str(1000 * number + k) for k in range(len(gap.accepted))]


def _response(number: int, gap: Gap) -> str:
    pairs = zip(_answer_ids(number, gap), gap.accepted, strict=True)
    labels = (node("response_label", _material(text), ident=id) for id, text in pairs)
    choices = node("render_choice", *labels)
    return node(
        "response_lid", _material(f"blank{number}"), choices, ident=f"response_blank{number}"
    )


def _score(number: int, gap: Gap, count: int) -> str:
    tests = (
        leaf("varequal", id, respident=f"response_blank{number}") for id in _answer_ids(number, gap)
    )
    share = leaf("setvar", f"{100 / count:.2f}", varname="SCORE", action="Add")
    return node("respcondition", node("conditionvar", node("or", *tests)), share, **_GO_ON)


_GO_ON = {"continue": "Yes"}
_OUTCOMES = node(
    "outcomes", node("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
)
_ALWAYS_FEEDBACK = node(
    "respcondition",
    node("conditionvar", node("other")),
    node("displayfeedback", feedbacktype="Response", linkrefid="general_fb"),
    **_GO_ON,
)
_ESSAY = node(
    "response_str",
    node("render_fib", node("response_label", ident="answer1", rshuffle="No")),
    ident="response1",
    rcardinality="Single",
)
