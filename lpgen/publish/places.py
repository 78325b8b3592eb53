"""Where the source and the pages of a finished booklet lie, until its volume is bound."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple


class Pages(NamedTuple):
    """Some pages of a PDF. With None for their `bookmark`, they keep the one they have there."""

    pdf: Path
    numbers: range
    bookmark: str | None


@dataclass
class FinishedBooklet:
    """A booklet whose editable source is the bytes `span` of the file `source`.

    It has several runs of `pages` if it was typeset in parts, and none if there is no PDF or it
    has a `whole_pdf` that needs no binding. `file` is the stem of its own PDF, if it has one.
    """

    source: Path
    span: range
    pages: list[Pages] = field(default_factory=list)
    whole_pdf: Path | None = None
    file: str = ""
    notes: list[str] = field(default_factory=list)
