"""The file of `lpgen export --to practice`."""

import json
from base64 import b64encode
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from hashlib import sha256
from typing import Any

from markupsafe import Markup, escape

from lpgen.booklets.common import masthead, posed, title_of, wording
from lpgen.digits import unlimited_digits
from lpgen.errors import option_name
from lpgen.keyfile.key import Key
from lpgen.writers.html import Html
from lpgen.writers.practice.exercise import Practised, practised
from lpgen.writers.shared.characters import one_line
from lpgen.writers.shared.export import Export
from lpgen.writers.shared.logo import logo_address
from lpgen.writers.shared.templates import BUILT_IN, Templates
from lpgen.writers.style import Style

# Papers of an exam on one page. More would make it slow to open on a phone.
VERSIONS = 10


def export(key: Key, style: Style) -> Export:
    papers = [paper for paper in key.papers if not paper.left] or list(key.papers)
    notes = []
    if key.purpose == "exam":
        notes.append(
            "Warning: practice.html holds the answers and solutions of this exam, and anyone who "
            "has the page can read them. Publish it only after the exam, or make it from a sheet."
        )
    if len(papers) > VERSIONS:
        notes.append(
            f"practice.html has the exercises of the first {VERSIONS} of {len(papers)} papers. "
            f"Choose another one with {option_name('paper')}."
        )
    chosen = replace(key, papers=tuple(papers[:VERSIONS]))
    return Export({"practice.html": partial(_page, chosen, style)}, tuple(notes))


def script() -> str:
    """The files of the script in their order, as one, since modules do not load from file://."""
    files = sorted((BUILT_IN / "practice" / "script").glob("*.js"))
    return "\n".join(['"use strict";', *(file.read_text(encoding="utf-8") for file in files)])


@unlimited_digits
def _page(key: Key, style: Style) -> bytes:
    html, say = Html(style, logo=logo_address(style.logo) if style.logo else ""), wording(key)
    versions = [[practised(item, html) for item in posed(paper)] for paper in key.papers]

    def printed(value: Any) -> str:
        return html.text(value) if isinstance(value, tuple) else escape(one_line(str(value)))

    code = script()
    templates = Templates("practice", style.templates, printed, {}, {"say": say})
    return templates.file(
        "document",
        language=key.language.tag,
        title=title_of(key),
        sheet_style=Markup(html.style_sheet()),
        top=Markup(html.blocks([masthead(key, say.plain("practice.page.title"))])),
        versions=versions,
        data=Markup(_data([item for version in versions for item in version])),
        script=Markup(code),
        script_hash="sha256-" + b64encode(sha256(code.encode()).digest()).decode(),
    ).encode()


def _data(items: Sequence[Practised]) -> str:
    """JSON that cannot end its `script` element. Exercises with the same sentences share them."""
    words: list[dict[str, str]] = []
    exercises = []
    for item in items:
        if item.sentences not in words:
            words.append(item.sentences)
        # Pages from file:// share one store, so progress is kept under the question itself.
        digest = sha256(item.question.encode()).hexdigest()[:16]
        own = {"id": f"lpgen-{digest}", "words": words.index(item.sentences)}
        exercises.append(item.data | own)
    data = {"words": words, "exercises": exercises}
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    return text.replace("</", "<\\/").replace("<!", "<\\u0021")
