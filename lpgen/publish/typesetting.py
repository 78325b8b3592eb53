"""Makes all the files of a run in a scratch folder, with the first engine that succeeds."""

from collections.abc import Callable, Container, Generator, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from functools import partial
from math import ceil
from pathlib import Path

from lpgen.formats import AUTO, EDITABLE, ENGINES, FORMATS, NO_PDFS
from lpgen.parallel import cores, mapped, most_workers, started
from lpgen.publish.chunk import Chunk, source_in, typeset, typeset_together
from lpgen.publish.folder import OutputFolder
from lpgen.publish.folder.record import Contents
from lpgen.publish.places import FinishedBooklet
from lpgen.publish.reuse import fingerprint, reusable
from lpgen.publish.volume import CHUNK, Identity, Volume, write_volume
from lpgen.writers.shared.engine import EngineError, UnprintableError, load_engine
from lpgen.writers.shared.templates import origin, overrides, template_notes
from lpgen.writers.style import Style

# Up to so many booklets, a volume is bound while the next is typeset. More need too much memory.
_BOUND_EARLY = 500

# Gives further files that take a while to make. It must be picklable.
MoreFiles = Callable[[], Mapping[str, bytes]]
# Writes some files, and says what they hold.
_Job = Callable[[], Mapping[str, Contents]]


@dataclass(frozen=True)
class Typesetting:
    engine: str = AUTO
    jobs: int | None = None


@dataclass
class Output:
    """The files of one engine, by their `names`. All but the `reused` ones lie in `folder`."""

    engine: str
    folder: Path
    names: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    reused: set[str] = field(default_factory=set)
    contents: dict[str, Contents] = field(default_factory=dict)

    def files(self) -> dict[str, Path]:
        """The PDFs come last, so that a run that is killed leaves no paper without its key."""
        names = sorted(self.names, key=lambda name: name.endswith(".pdf"))
        return {name: self.folder / name for name in names if name not in self.reused}


@dataclass
class Run:
    """What is to be made. `extras` are files that are ready, and `logo` names one of them."""

    volumes: Sequence[Volume]
    extras: Mapping[str, bytes]
    more: MoreFiles | None
    logo: str
    out: OutputFolder
    style: Style
    typesetting: Typesetting
    progress: Callable[[int], None] | None
    reported: int = 0

    def best_output(self) -> Output:
        """The files of the chosen engine, or with AUTO of the first engine that succeeds."""
        chosen = self.typesetting.engine
        if chosen in ENGINES and (problem := load_engine(chosen).why_unavailable()):
            raise EngineError(problem)
        if chosen != AUTO:
            return self.output(chosen)
        *preferred, last = (name for name in ENGINES if not load_engine(name).why_unavailable())
        failures: list[str] = []
        for engine in preferred:
            try:
                output = self.output(engine, refuse_unprintable=True)
                break
            except EngineError as error:
                if error.final:
                    raise
                failures.append(error.marked.splitlines()[0])
        else:
            output = self.output(last)
        if failures:
            title = FORMATS[output.engine].title
            output.notes.insert(0, f"{title} made the PDFs, because {' '.join(failures)}")
        return output

    def output(self, engine: str, refuse_unprintable: bool = False) -> Output:
        output = Output(engine, self.out.scratch())
        language = EDITABLE.name if engine == NO_PDFS else engine
        output.notes += template_notes(self.style.templates, language)
        _write_files(lambda: self.extras, output.folder)
        volumes = [self._with_fingerprints(volume, engine) for volume in self.volumes]
        most = max((len(volume.booklets) for volume in volumes), default=0)
        apart = most > CHUNK and most_workers(self.typesetting.jobs) > 1
        with ExitStack() as stack:
            jobs: list[_Job] = (
                [partial(_write_files, self.more, output.folder)] if self.more else []
            )
            results = [stack.enter_context(started(job, apart)) for job in jobs]
            finished = stack.enter_context(
                closing(self._finished(volumes, output, refuse_unprintable))
            )
            binding = finished if most <= _BOUND_EARLY else list(finished)
            results += (stack.enter_context(started(job, apart)) for job in binding)
            for result in results:
                output.contents.update(result())
        output.names = list(dict.fromkeys([*output.names, *self.extras, *output.contents]))
        return output

    def _finished(
        self, volumes: Sequence[Volume], output: Output, refuse_unprintable: bool
    ) -> Generator[_Job, None, None]:
        """Typesets the volumes, and gives the job that binds each as soon as it is ready.

        The last come first: keys take longer than papers, and short chunks fill the time better.
        """
        with_pdfs, volumes = output.engine != NO_PDFS, volumes[::-1]
        earlier = [reusable(volume, self.out, with_pdfs) for volume in volumes]
        chunks = [
            chunk
            for volume, reused in zip(volumes, earlier, strict=True)
            for chunk in self._chunks(volume, reused, output, refuse_unprintable)
        ]
        with closing(self._typeset(chunks, output.engine, sum(map(len, earlier)))) as new:
            for volume, reused in zip(volumes, earlier, strict=True):
                booklets = [reused.get(k) or next(new) for k in range(len(volume.booklets))]
                output.reused.update(volume.single_name(b.file) for b in reused.values() if b.file)
                output.notes += [note for booklet in booklets for note in booklet.notes]
                yield self._binding(volume, booklets, len(reused) == len(booklets), output)

    def _with_fingerprints(self, volume: Volume, engine: str) -> Volume:
        """The volume, with fingerprints that cover the engine and the look too.

        It has none under a teacher's templates, which may read any file or print the date.
        """
        style = volume.style or self.style
        if not volume.identities or any(overrides(style.templates, name) for name in ENGINES):
            return replace(volume, identities=())
        look = replace(style, logo=None, templates=None)
        common = fingerprint(engine, look, self.extras.get(self.logo), volume.stem, volume.duplex)
        whole = [Identity(fingerprint(common, mark), file) for mark, file in volume.identities]
        return replace(volume, identities=whole)

    def _chunks(
        self, volume: Volume, reused: Container[int], output: Output, refuse_unprintable: bool
    ) -> Iterator[Chunk]:
        singles = output.folder / volume.folder if volume.folder else None
        if singles:
            singles.mkdir(parents=True, exist_ok=True)
        booklets = [build for place, build in enumerate(volume.booklets) if place not in reused]
        total = len(booklets)
        size = ceil(total / ceil(total / volume.chunk)) if total else 1
        # Many more threads than cores only get in each other's way.
        jobs = self._jobs(output.engine)
        threads = ceil(cores() / jobs) if total > size and jobs > 1 else None
        for start in range(0, total, size):
            yield Chunk(
                booklets=booklets[start : start + size],
                stem=volume.stem,
                duplex=volume.duplex,
                is_whole_volume=len(volume.booklets) == 1 and not (volume.folder or volume.duplex),
                folder=output.folder / f".{volume.stem}-{start}",
                singles=singles,
                style=volume.style or self.style,
                logo=self._logo(output),
                engine=output.engine,
                refuse_unprintable=refuse_unprintable,
                threads=threads,
            )

    def _logo(self, output: Output) -> Path | None:
        return output.folder / self.logo if self.logo else None

    def _typeset(
        self, chunks: list[Chunk], engine: str, done: int
    ) -> Generator[FinishedBooklet, None, None]:
        self._report(done)
        try:
            with closing(self._spread(chunks, engine)) as made:
                for booklets in made:
                    done += len(booklets)
                    self._report(done)
                    yield from booklets
        except EngineError as error:
            own = overrides(self.style.templates, engine)
            if own and not isinstance(error, UnprintableError):
                message = f"{error.marked}\n{origin(error.line, own)}"
                raise EngineError(message, final=True) from None
            raise

    def _spread(
        self, chunks: list[Chunk], engine: str
    ) -> Generator[list[FinishedBooklet], None, None]:
        """A sheet needs no workers, which are slow to start, if its engine runs by itself."""
        jobs, has_pdfs = self._jobs(engine), engine != NO_PDFS
        is_sheet = len(chunks) <= jobs and all(chunk.is_whole_volume for chunk in chunks)
        if is_sheet and has_pdfs and load_engine(engine).runs_alone:
            return typeset_together(chunks)
        return mapped(typeset, chunks, jobs, heavy=has_pdfs)

    def _jobs(self, engine: str) -> int:
        limit = None if engine == NO_PDFS else load_engine(engine).max_jobs
        return self.typesetting.jobs or min(cores(), limit or cores())

    def _report(self, done: int) -> None:
        """Reports the booklets that are newly done. A second engine goes over the same again."""
        if self.progress and done > self.reported:
            self.progress(done - self.reported)
            self.reported = done

    def _binding(
        self, volume: Volume, booklets: list[FinishedBooklet], all_reused: bool, output: Output
    ) -> _Job:
        """The job that writes the volume's source and PDF. Its files go to the head of the list."""
        marks = [identity.fingerprint for identity in volume.identities]
        has_pdf = output.engine != NO_PDFS and bool(booklets)
        if has_pdf and all_reused and list(self.out.contents(volume.pdf_name)) == marks:
            output.reused.add(volume.pdf_name)
        singles = [volume.single_name(booklet.file) for booklet in booklets if booklet.file]
        output.names[:0] = [*[volume.pdf_name] * has_pdf, volume.source_name, *singles]
        source = source_in(EDITABLE.name, volume.style or self.style, self._logo(output))
        style = self.style if has_pdf and volume.pdf_name not in output.reused else None
        bare = replace(volume, booklets=())
        return partial(write_volume, bare, booklets, output.folder, source.head, source.tail, style)


def _write_files(make: MoreFiles, folder: Path) -> dict[str, Contents]:
    files = make()
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return {name: {} for name in files}
