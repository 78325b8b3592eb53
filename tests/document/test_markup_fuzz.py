"""A damaged text is refused with a line of its own, or every writer prints it."""

import re
from xml.etree import ElementTree

from lpgen.document.markup import MarkupError, parse
from lpgen.writers.html.blocks import Html
from lpgen.writers.latex.dialect import Latex
from lpgen.writers.quiz.markup import Markup
from lpgen.writers.shared.source import source_for
from lpgen.writers.style import Style
from lpgen.writers.text.terminal import as_text
from lpgen.writers.typst.dialect import Typst
from tests.document.markup_samples import damaged_text
from tests.fuzzing import cases
from tests.writers.samples import booklet

# Where LaTeX prints nothing of an argument either.
UNPRINTED = re.compile(r"\\(label|[hv]?phantom|[hv]space|begin\{align(ed)?at)|[@pmb!]\{|\\\\\[")


def test_a_text_is_refused_with_its_line_or_no_writer_loses_a_number_of_it():
    html, style, accepted = Html(Style()), Style(), 0
    for random in cases(300):
        source = damaged_text(random)
        at = random.randint(0, len(source))
        source = f"{source[:at]} 977 {source[at:]}"
        try:
            blocks = parse(source)
        except MarkupError as error:
            assert 1 <= error.line <= source.count("\n") + 1, source
            continue
        accepted += 1
        pages = [html.blocks(blocks), Markup("").blocks(blocks)]
        for page in pages:
            closed = re.sub(r"<(br|wbr|col|hr)\b([^>]*)>", r"<\1\2/>", page).replace("&nbsp;", " ")
            ElementTree.fromstring(f"<page>{closed}</page>")
        pages += [source_for(each, style, "").body(booklet(*blocks)) for each in (Latex, Typst)]
        pages += [as_text(blocks, style), as_text(blocks, style, ascii_only=True)]
        for page in pages if not UNPRINTED.search(source) else ():
            # A command may take single digits for its arguments, and print the second one first.
            digits = re.sub(r"\D", "", re.sub(r"<[^<>]*>(?=.*</)", "", page))
            assert "77" in digits or "797" in digits or re.search("[₇⁷𝟕]", page), source
    assert accepted > 20
