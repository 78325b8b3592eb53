"""A volume: many booklets in one .tex file and one PDF."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain
from pathlib import Path
from typing import NamedTuple

from lpgen.document.blocks import Booklet
from lpgen.formats import EDITABLE
from lpgen.publish.folder.record import Contents
from lpgen.publish.places import FinishedBooklet
from lpgen.publish.stamps import write_stamped
from lpgen.writers.style import Style

# The most booklets for one run of an engine. No PDF may depend on the number of jobs.
CHUNK = 51


class Identity(NamedTuple):
    """A `fingerprint` of all that a booklet says, and the stem of its own `file` if it has one."""

    fingerprint: str
    file: str = ""


@dataclass(frozen=True)
class Volume:
    """STEM.tex and STEM.pdf, and in `folder` a PDF for each booklet that names a file.

    The booklets are built in worker processes, so their callables must be picklable. With
    `duplex`, each starts on an odd page. A `style` takes the place of the run's. If the booklets
    have `identities`, a later run typesets only those that it does not find in the folder. A worker
    takes at most `chunk` booklets at a time.
    """

    stem: str
    booklets: Sequence[Callable[[], Booklet]]
    folder: str = ""
    duplex: bool = False
    style: Style | None = None
    identities: Sequence[Identity] = ()
    chunk: int = CHUNK

    @property
    def source_name(self) -> str:
        return f"{self.stem}{EDITABLE.suffix}"

    @property
    def pdf_name(self) -> str:
        return f"{self.stem}.pdf"

    def single_name(self, file: str) -> str:
        return f"{self.folder}/{file}.pdf"


def write_volume(
    volume: Volume,
    booklets: Sequence[FinishedBooklet],
    folder: Path,
    head: str,
    tail: str,
    pdf_style: Style | None,
) -> dict[str, Contents]:
    """Writes the volume's source, and with a `pdf_style` its PDF. Returns what the files hold."""
    contents = _write_source(volume, booklets, folder, head, tail)
    return contents | _write_pdf(volume, booklets, folder, pdf_style) if pdf_style else contents


def _write_source(
    volume: Volume, booklets: Sequence[FinishedBooklet], folder: Path, head: str, tail: str
) -> dict[str, Contents]:
    """Writes the volume's editable source, and says which bytes each booklet has in it."""
    parts = chain([head.encode()], _sources(booklets), [tail.encode()])
    write_stamped(folder / volume.source_name, parts)
    ends = list(accumulate((len(booklet.span) for booklet in booklets), initial=len(head.encode())))
    return {volume.source_name: _contents(volume, booklets, list(map(range, ends, ends[1:])))}


def _sources(booklets: Sequence[FinishedBooklet]) -> Iterator[bytes]:
    for booklet in booklets:
        with booklet.source.open("rb") as file:
            file.seek(booklet.span.start)
            yield file.read(len(booklet.span))


def _write_pdf(
    volume: Volume, booklets: Sequence[FinishedBooklet], folder: Path, style: Style
) -> dict[str, Contents]:
    """Writes the volume's PDF, and says which pages each booklet has in it and in its own."""
    path = folder / volume.pdf_name
    if whole := booklets[0].whole_pdf:
        whole.rename(path)
        return {}
    from lpgen.publish.binding import bind

    parts = [pages for booklet in booklets for pages in booklet.pages]
    places = bind(parts, path, style, volume.duplex)
    singles = {
        volume.single_name(file): {mark: range(len(pages))}
        for (mark, file), pages in zip(volume.identities, places, strict=False)
        if file
    }
    return {volume.pdf_name: _contents(volume, booklets, places), **singles}


def _contents(
    volume: Volume, booklets: Sequence[FinishedBooklet], places: Sequence[range]
) -> Contents:
    """The place of each booklet. One that gave a warning gets a "!", so that it is made again."""
    return {
        f"{identity.fingerprint}!" if booklet.notes else identity.fingerprint: place
        for identity, booklet, place in zip(volume.identities, booklets, places, strict=False)
    }
