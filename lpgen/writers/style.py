"""How documents look, apart from what they say."""

from pathlib import Path

from lpgen.document.sizes.widths import FONT_SIZE
from lpgen.immutable import immutable

# Points: the usual size in two columns, and the largest at which a compact key has them.
_IN_COLUMNS, _LARGEST_COMPACT = 10, 12


@immutable
class Style:
    """`title` and `language` go into a PDF's metadata. `templates` replace the built-in ones.

    `font_size` and `two_column` are what the user named, so templates must follow them. A
    `compact` key takes two columns only where the templates offer them.
    """

    title: str = ""
    page_size: str = "a4"
    logo: Path | None = None
    templates: Path | None = None
    language: str = "en"
    font_size: int | None = None
    two_column: bool = False
    compact: bool = False

    @property
    def has_columns(self) -> bool:
        return self.two_column or (self.compact and (self.font_size or 0) <= _LARGEST_COMPACT)

    @property
    def type_size(self) -> int:
        return self.font_size or (_IN_COLUMNS if self.has_columns else FONT_SIZE)
