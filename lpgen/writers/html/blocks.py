"""Blocks and text as HTML, through the templates of templates/html/."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from html import escape
from typing import Any

from markupsafe import Markup

from lpgen.document import blocks as b
from lpgen.document.formula import Atom
from lpgen.document.sizes.blocks import block_width
from lpgen.writers.html.formulas import PHONE_WIDTH, Formulas, MathMl, is_one_line
from lpgen.writers.html.mathml import ALIGNMENTS
from lpgen.writers.html.svg import svg
from lpgen.writers.shared.characters import cleaned, one_line
from lpgen.writers.shared.templates import Templates
from lpgen.writers.style import Style

_MINUS = re.compile(r"−(?=[^\w\s])")
_PUNCTUATION = re.compile(r"[.,;:)?!]+")


class Html:
    """Writes fragments of HTML. Use one in one thread only.

    `formulas` and `plot` return markup. A site that takes no MathML or SVG, as a quiz may not,
    gets its own in their place. `logo` is the address of the picture for the masthead.
    """

    def __init__(
        self,
        style: Style,
        formulas: Formulas | None = None,
        plot: Callable[[b.Plot], str] = svg,
        logo: str = "",
    ) -> None:
        self._formulas = formulas or MathMl()
        self._page_number = 1
        filters: dict[str, Callable[..., Any]] = {
            "system": self._formulas.system,
            "plot": plot,
            "attribute": lambda text: escape(one_line(text)),
            "alignment": ALIGNMENTS.__getitem__,
            "width": _least_width,
        }
        variables = {
            "title": style.title,
            "page_size": style.page_size,
            "logo": logo,
            "phone_width": PHONE_WIDTH,
        }
        self._templates = Templates("html", style.templates, self._printed, filters, variables)
        self._templates.follow(style, pages=[], language="en", subtitle="")
        # The pages of a class share most of their headings and sentences.
        self._recurring = lru_cache(1024)(lambda block, _page: self._templates.block(block))

    def document(self, booklet: b.Booklet, language: str) -> str:
        """A whole file. Each `Page` of the booklet has the header and footer; else the file has."""
        paged = all(isinstance(block, b.Page) for block in booklet.blocks)
        pages = []
        for number, blocks in enumerate(zip(booklet.blocks) if paged else [booklet.blocks], 1):
            self._page_number = number
            body = Markup(self.blocks(blocks))
            pages.append(Markup(self._templates.file("booklet", booklet=booklet, body=body)))
        masthead = next(_mastheads(booklet.blocks), None)
        return self._templates.file(
            "document",
            pages=pages,
            language=language,
            subtitle=masthead.subtitle if masthead else "",
        )

    def style_sheet(self) -> str:
        """The `style` element that the fragments need."""
        return self._templates.file("preamble")

    def blocks(self, blocks: Iterable[b.Block]) -> str:
        return "\n".join(filter(None, map(self._block, blocks)))

    def _block(self, block: b.Block) -> str:
        if isinstance(block, b.Heading | b.Paragraph):
            return self._recurring(block, self._page_number)
        return self._templates.block(block)

    def text(self, text: b.Text) -> str:
        parts: list[str] = []
        for before, span in zip((None, *text), text, strict=False):
            follows_formula = bool(before) and isinstance(before, tuple)
            # A browser would let a line start with the full stop that follows a formula.
            if follows_formula and isinstance(span, str) and (stop := _PUNCTUATION.match(span)):
                first, gap, last = parts[-1].rpartition("<wbr>")
                parts[-1] = f'{first}{gap}<span class="tied">{last}{stop[0]}</span>'
                span = span[stop.end() :]
            parts.append(self._span(span))
        return "".join(parts)

    def _span(self, span: b.Span) -> str:
        match span:
            case str():
                return _escaped(span)
            case b.Strong():
                return f"<strong>{self.text(span.text)}</strong>"
            case b.Emphasis():
                return f"<em>{self.text(span.text)}</em>"
            case b.PageNumber():
                return str(self._page_number)
        return self._formulas.inline(span) if span else ""

    def _printed(self, value: Any) -> str:
        """Any part of a document as markup, so that no template can forget to escape one."""
        if isinstance(value, Markup):
            return value
        if isinstance(value, int | float):
            return f"{value:g}"
        parts = tuple(value) if isinstance(value, tuple | list) else (value,)
        if parts and isinstance(parts[0], b.Block):
            return self.blocks(parts)
        return self.text((parts,) if parts and isinstance(parts[0], Atom) else parts)


@lru_cache(maxsize=4096)
def _escaped(words: str) -> str:
    """The words as HTML. A word joiner keeps a minus sign on the line of its amount."""
    return _MINUS.sub("−&#8288;", escape(cleaned(words))).replace("\n", "<br>")


def _least_width(block: b.System | b.Table) -> int:
    """About how many ems the block needs, or 0 if it can wrap."""
    if isinstance(block, b.Table):
        wraps = bool(block.widths) or len(block.columns) <= 2
    else:
        wraps = is_one_line(block)
    return 0 if wraps else round(block_width(block))


def _mastheads(blocks: Iterable[b.Block]) -> Iterator[b.Masthead]:
    for block in blocks:
        if isinstance(block, b.Masthead):
            yield block
        elif isinstance(block, b.Page):
            yield from _mastheads(block.blocks)
