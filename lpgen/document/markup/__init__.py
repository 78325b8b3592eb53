"""Reads a teacher's text, written in a subset of LaTeX, into blocks and formulas.

Nothing that was typed reaches an engine as code, so nothing in it can run. The subset is described
in docs/reference/exercises/own-questions.md.
"""

from functools import lru_cache

from lpgen.document.blocks import Block
from lpgen.document.markup.mistake import MarkupError

__all__ = ["MarkupError", "parse"]


@lru_cache(maxsize=256)
def parse(source: str) -> tuple[Block, ...]:
    """Raises MarkupError for anything outside the subset."""
    from lpgen.document.markup.escapes import check_characters
    from lpgen.document.markup.paragraphs import Paragraphs
    from lpgen.document.markup.tokens import Tokens

    check_characters(source)
    return Paragraphs(Tokens(source.replace("\r\n", "\n"))).blocks()
