"""A volume: many booklets in one .tex file and one PDF."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain
from pathlib import Path
from typing import NamedTuple

from lpgen.document.blocks import Booklet
from lpgen.formats import EDITABLE
from lpgen.publish.places import FinishedBooklet
from lpgen.publish.stamps import write_stamped
from lpgen.writers.shared.source import Source
from lpgen.writers.style import Style


class Identity(NamedTuple):
    """A `fingerprint` of all that a booklet says, and the stem of its own `file` if it has one."""

    fingerprint: str
    file: str = ""


@dataclass(frozen=True)
class Volume:
    """STEM.tex and STEM.pdf, and in `folder` a PDF for each booklet that names a file.

    The booklets are built in worker processes, so their callables must be picklable. With
    `duplex`, each starts on an odd page. A `style` takes the place of the run's. If the booklets
    have `identities`, a later run typesets only those that it does not find in the folder.
    """

    stem: str
    booklets: Sequence[Callable[[], Booklet]]
    folder: str = ""
    duplex: bool = False
    style: Style | None = None
    identities: Sequence[Identity] = ()

    @property
    def source_name(self) -> str:
        return f"{self.stem}{EDITABLE.suffix}"

    @property
    def pdf_name(self) -> str:
        return f"{self.stem}.pdf"

    def single_name(self, file: str) -> str:
        return f"{self.folder}/{file}.pdf"


def write_source(booklets: Sequence[FinishedBooklet], source: Source, path: Path) -> list[range]:
    """Writes the editable source of the booklets. Returns the bytes that each has in it."""
    head = source.head.encode()
    write_stamped(path, chain([head], _sources(booklets), [source.tail.encode()]))
    ends = list(accumulate((len(booklet.span) for booklet in booklets), initial=len(head)))
    return list(map(range, ends, ends[1:]))


def _sources(booklets: Sequence[FinishedBooklet]) -> Iterator[bytes]:
    for booklet in booklets:
        with booklet.source.open("rb") as file:
            file.seek(booklet.span.start)
            yield file.read(len(booklet.span))


def write_pdf(
    booklets: Sequence[FinishedBooklet], path: Path, style: Style, duplex: bool
) -> list[range]:
    """Writes the PDF of the booklets. Returns the pages that each run of their pages has in it."""
    if whole := booklets[0].whole_pdf:
        whole.rename(path)
        return []
    from lpgen.publish.binding import bind

    return bind([pages for booklet in booklets for pages in booklet.pages], path, style, duplex)
