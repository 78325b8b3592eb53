"""A worker's share of a volume: some booklets, built, written out and typeset."""

import shutil
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from lpgen.document.blocks import Booklet
from lpgen.formats import EDITABLE, NO_PDFS
from lpgen.immutable import immutable
from lpgen.publish.folder.signals import undisturbed
from lpgen.publish.places import FinishedBooklet, Pages
from lpgen.publish.stamps import has_keyword
from lpgen.writers.shared.characters import listed, one_line
from lpgen.writers.shared.engine import Engine, UnprintableError, load_engine
from lpgen.writers.shared.source import Source, source_for
from lpgen.writers.style import Style


@immutable
class Chunk:
    """The booklets that one worker typesets, in `folder`.

    Each booklet's own PDF goes into `singles`, if that is set. A chunk that `is_whole_volume`
    needs no binding. With `refuse_unprintable`, a character that the engine lacks is an error.
    The engine may use so many `threads`, or with None as many as it likes.
    """

    booklets: Sequence[Callable[[], Booklet]]
    stem: str
    duplex: bool
    is_whole_volume: bool
    folder: Path
    singles: Path | None
    style: Style
    logo: Path | None
    engine: str
    refuse_unprintable: bool
    threads: int | None


@immutable
class _BookletSource:
    """A booklet as the engine gets it, with the mark by which its pages are found."""

    source: str
    mark: str
    bookmark: str
    file: str
    system_fonts: bool
    finished: FinishedBooklet


def source_in(language: str, style: Style, logo: Path | None) -> Source:
    """The templates of an engine's language, ready to write booklets."""
    return source_for(load_engine(language).dialect, style, logo.name if logo else "")


def typeset(chunk: Chunk) -> list[FinishedBooklet]:
    with _started(chunk) as booklets:
        return booklets()


def typeset_together(chunks: Sequence[Chunk]) -> Generator[list[FinishedBooklet], None, None]:
    """Builds the chunks here in turn, each while the engine works on those before it."""
    with ExitStack() as stack:
        for booklets in [stack.enter_context(_started(chunk)) for chunk in chunks]:
            yield booklets()


@contextmanager
def _started(chunk: Chunk) -> Iterator[Callable[[], list[FinishedBooklet]]]:
    """Builds the booklets and starts the engine. Gives a function that waits for them."""
    chunk.folder.mkdir(parents=True)
    if chunk.logo:
        shutil.copyfile(chunk.logo, chunk.folder / chunk.logo.name)
    language = EDITABLE.name if chunk.engine == NO_PDFS else chunk.engine
    editable, source = (source_in(n, chunk.style, chunk.logo) for n in (EDITABLE.name, language))
    engine = load_engine(language)
    if chunk.threads:
        engine.limit_threads(chunk.threads)
    typesetter = _Typesetter(chunk, engine, editable, source)
    path, booklets = chunk.folder / f"booklets{EDITABLE.suffix}", []
    with path.open("wb") as file:
        for build in chunk.booklets:
            finished, start = FinishedBooklet(path, range(0)), file.tell()
            file.write(typesetter.add(build(), finished).encode())
            finished.span = range(start, file.tell())
            booklets.append(finished)
    with typesetter.start_engine() as wait:

        def finish() -> list[FinishedBooklet]:
            wait()
            return booklets

        yield finish


@dataclass
class _Typesetter:
    """Gathers booklets, and hands them to the engine in few runs."""

    chunk: Chunk
    engine: Engine
    editable: Source
    source: Source
    waiting: list[_BookletSource] = field(default_factory=list)
    runs: int = 0

    def add(self, booklet: Booklet, finished: FinishedBooklet) -> str:
        """Returns the booklet's part of the editable source. Its pages will go to `finished`."""
        self.source.dialect.unusual.clear()
        body = self.editable.body(booklet)
        if self.source is self.editable:
            self._queue(booklet, body, finished)
        elif self.chunk.is_whole_volume and len(body) > self.engine.max_source:
            for part in self.source.split_body(booklet, self.engine.max_source):
                self._queue(booklet, part, finished)
                self.run_engine(in_parts=True)
        else:
            self._queue(booklet, self.source.body(booklet), finished)
            if sum(len(written.source) for written in self.waiting) > self.engine.max_source:
                self.run_engine()
        return self.editable.booklet(booklet, body, booklet.bookmark, self.chunk.duplex)

    def _queue(self, booklet: Booklet, body: str, finished: FinishedBooklet) -> None:
        first_page = 1 + sum(len(pages.numbers) for pages in finished.pages)
        bookmark = booklet.bookmark if first_page == 1 else ""
        mark = bookmark if self.chunk.is_whole_volume else f"lpgen-{len(self.waiting)}"
        code = self.source.booklet(booklet, body, mark, first_page=first_page)
        unusual = "".join(sorted(self.source.dialect.unusual))
        finished.notes += self._warnings(unusual, one_line(booklet.bookmark) or self.chunk.stem)
        system_fonts = self.engine.needs_system_fonts(unusual)
        self.waiting.append(
            _BookletSource(code, mark, bookmark, booklet.file, system_fonts, finished)
        )

    def _warnings(self, unusual: str, who: str) -> list[str]:
        if not (lacking := listed(self.engine.unprintable(unusual))):
            return []
        if self.chunk.refuse_unprintable:
            raise UnprintableError(f"{self.engine.program} cannot print {lacking} in {who}.")
        return [f"Warning: {who}: {self.engine.unprintable_warning(lacking)}"]

    def run_engine(self, in_parts: bool = False) -> None:
        with self.start_engine(in_parts) as wait:
            wait()

    @contextmanager
    def start_engine(self, in_parts: bool = False) -> Iterator[Callable[[], None]]:
        """Starts on the waiting booklets, or the waiting part of one."""
        run, self.waiting = self.waiting, []
        source = self.source
        if not run or self.chunk.engine == NO_PDFS:
            yield lambda: None
            return
        code = source.head + "".join(written.source for written in run) + source.tail
        # A teacher's template may ask for any font.
        system_fonts = source.changed or any(written.system_fonts for written in run)
        with ExitStack() as stack:
            with undisturbed():  # or a stop could leave a program running that nobody knows of
                pdf = stack.enter_context(self.engine.start(code, self.chunk.folder, system_fonts))
            yield lambda: self._keep(pdf(), run, in_parts)

    def _keep(self, pdf: bytes, run: list[_BookletSource], in_parts: bool) -> None:
        chunk = self.chunk
        self.runs += 1
        path = chunk.folder / f"{self.runs}.pdf"
        path.write_bytes(pdf)
        if chunk.is_whole_volume and not in_parts and has_keyword(pdf):
            run[0].finished.whole_pdf = path
        else:
            self._split(pdf, path, run)

    def _split(self, pdf: bytes, path: Path, run: list[_BookletSource]) -> None:
        from lpgen.publish.binding import split

        singles = self.chunk.singles
        paths = [singles / f"{w.file}.pdf" if singles and w.file else None for w in run]
        ranges = split(pdf, [written.mark for written in run], paths, self.chunk.style)
        for written, numbers, single in zip(run, ranges, paths, strict=True):
            written.finished.pages.append(Pages(path, numbers, written.bookmark))
            written.finished.file = written.file if single else ""
