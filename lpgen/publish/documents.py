"""From booklets to a folder of .tex files and PDFs."""

from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from math import ceil
from pathlib import Path

from lpgen.errors import InputError, RunError, option_name
from lpgen.formats import AUTO, EDITABLE, ENGINE_CHOICES, ENGINES, FORMATS, NO_PDFS
from lpgen.parallel import cores, mapped
from lpgen.publish.chunk import Chunk, source_in, typeset
from lpgen.publish.folder import OutputFolder
from lpgen.publish.folder.record import Contents
from lpgen.publish.places import FinishedBooklet
from lpgen.publish.reuse import contents_of, fingerprint, reusable
from lpgen.publish.volume import Identity, Volume, write_pdf, write_source
from lpgen.writers.shared.engine import EngineError, UnprintableError, load_engine
from lpgen.writers.shared.logo import read_logo
from lpgen.writers.shared.source import source_for
from lpgen.writers.shared.templates import origin, overrides, template_notes
from lpgen.writers.style import Style

# The most booklets for one run of an engine. No PDF may depend on the number of jobs.
CHUNK = 51


@dataclass(frozen=True)
class Typesetting:
    engine: str = AUTO
    jobs: int | None = None


@dataclass(frozen=True)
class Published:
    """The files that were written, the engine that was used, and notes for the user."""

    files: tuple[Path, ...]
    engine: str
    notes: tuple[str, ...]


def publish(
    volumes: Sequence[Volume],
    files: Mapping[str, bytes],
    folder: OutputFolder,
    style: Style,
    typesetting: Typesetting,
    progress: Callable[[int], None] | None = None,
    contents: Mapping[str, Contents] = {},
) -> Published:
    """Writes the volumes and the further `files` to `folder`: all of them, or on failure none.

    If only the PDFs fail, the rest is kept, and the RunError says where. `progress(k)` is called
    when k more booklets are done. The `contents` of some `files` go into the folder's record.
    """
    if typesetting.engine not in ENGINE_CHOICES:
        raise InputError(
            f"{option_name('engine')} must be one of {', '.join(ENGINE_CHOICES)}, not "
            f"'{typesetting.engine}'."
        )
    logo = dict([read_logo(style.logo)] if style.logo else [])
    extras = {**files, **logo}
    source_for.cache_clear()  # The templates may have been edited since the last call.
    run = _Run(volumes, extras, next(iter(logo), ""), folder, style, typesetting, progress)
    sources = [volume.source_name for volume in volumes]
    pdfs = [volume.pdf_name for volume in volumes if typesetting.engine != NO_PDFS]
    folder.check(sources + pdfs)
    try:
        output = run.best_output()
    except EngineError as error:
        names = [*sources, *pdfs, *files, *(volume.folder for volume in volumes if volume.folder)]
        place = _keep_sources(run.output(NO_PDFS), folder, names)
        raise RunError(
            f"{error.marked}\nThe {EDITABLE.suffix} files and the key are kept in {place}."
        ) from None
    made, without_pdfs = output.files(), output.engine == NO_PDFS
    unchanged = without_pdfs and all(folder.holds(name, made[name]) for name in (*sources, *logo))
    earlier_pdfs = {name for name in folder.recorded if name.endswith(".pdf")}
    removed = folder.write(
        made, earlier_pdfs if unchanged else output.reused, {**contents, **output.contents}
    )
    if without_pdfs and earlier_pdfs.intersection(removed):
        output.notes.append(
            f"The PDFs of an earlier run in {folder.path} were out of date, and are gone."
        )
    notes = tuple(dict.fromkeys(output.notes))
    return Published(tuple(folder.path / name for name in output.names), output.engine, notes)


@dataclass
class _Output:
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
class _Run:
    volumes: Sequence[Volume]
    extras: Mapping[str, bytes]
    logo: str
    out: OutputFolder
    style: Style
    typesetting: Typesetting
    progress: Callable[[int], None] | None
    reported: int = 0

    def best_output(self) -> _Output:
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

    def output(self, engine: str, refuse_unprintable: bool = False) -> _Output:
        output = _Output(engine, self.out.scratch())
        language = EDITABLE.name if engine == NO_PDFS else engine
        output.notes += template_notes(self.style.templates, language)
        for name, content in self.extras.items():
            (output.folder / name).write_bytes(content)
        volumes = [self._identified(volume, engine) for volume in self.volumes]
        earlier = [reusable(volume, self.out, with_pdfs=engine != NO_PDFS) for volume in volumes]
        chunks = [
            chunk
            for volume, reused in zip(volumes, earlier, strict=True)
            for chunk in self._chunks(volume, reused, output, refuse_unprintable)
        ]
        new = iter(self._typeset(chunks, engine, done=sum(map(len, earlier))))
        for volume, reused in zip(volumes, earlier, strict=True):
            booklets = [reused.get(place) or next(new) for place in range(len(volume.booklets))]
            output.reused.update(volume.single_name(b.file) for b in reused.values() if b.file)
            if engine != NO_PDFS and booklets:
                self._add_pdfs(volume, booklets, len(reused) == len(booklets), output)
            self._add_source(volume, booklets, output)
            output.names += [volume.single_name(b.file) for b in booklets if b.file]
            output.notes += [note for booklet in booklets for note in booklet.notes]
        output.names += self.extras
        return output

    def _identified(self, volume: Volume, engine: str) -> Volume:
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
        self, volume: Volume, reused: Container[int], output: _Output, refuse_unprintable: bool
    ) -> Iterator[Chunk]:
        singles = output.folder / volume.folder if volume.folder else None
        if singles:
            singles.mkdir(parents=True, exist_ok=True)
        booklets = [build for place, build in enumerate(volume.booklets) if place not in reused]
        total = len(booklets)
        size = ceil(total / ceil(total / CHUNK)) if total else 1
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
            )

    def _logo(self, output: _Output) -> Path | None:
        return output.folder / self.logo if self.logo else None

    def _typeset(self, chunks: list[Chunk], engine: str, done: int) -> list[FinishedBooklet]:
        results: list[FinishedBooklet] = []
        limit = None if engine == NO_PDFS else load_engine(engine).max_jobs
        jobs = self.typesetting.jobs or (min(cores(), limit) if limit else None)
        self._report(done)
        try:
            with closing(mapped(typeset, chunks, jobs, heavy=engine != NO_PDFS)) as made:
                for booklets in made:
                    results += booklets
                    self._report(done + len(results))
        except EngineError as error:
            own = overrides(self.style.templates, engine)
            if own and not isinstance(error, UnprintableError):
                message = f"{error.marked}\n{origin(error.line, own)}"
                raise EngineError(message, final=True) from None
            raise
        return results

    def _report(self, done: int) -> None:
        """A second engine goes over the same booklets again, which is no progress."""
        if self.progress and done > self.reported:
            self.progress(done - self.reported)
            self.reported = done

    def _add_pdfs(
        self, volume: Volume, booklets: list[FinishedBooklet], all_reused: bool, output: _Output
    ) -> None:
        name, marks = volume.pdf_name, [identity.fingerprint for identity in volume.identities]
        output.names.append(name)
        if all_reused and list(self.out.contents(name)) == marks:
            output.reused.add(name)
            return
        pages = write_pdf(booklets, output.folder / name, self.style, volume.duplex)
        output.contents[name] = contents_of(volume, booklets, pages)
        for (mark, file), numbers in zip(volume.identities, pages, strict=False):
            output.contents[volume.single_name(file)] = {mark: range(len(numbers))}

    def _add_source(self, volume: Volume, booklets: list[FinishedBooklet], output: _Output) -> None:
        source = source_in(EDITABLE.name, volume.style or self.style, self._logo(output))
        spans = write_source(booklets, source, output.folder / volume.source_name)
        output.names.append(volume.source_name)
        output.contents[volume.source_name] = contents_of(volume, booklets, spans)


def _keep_sources(output: _Output, folder: OutputFolder, names: Sequence[str]) -> Path:
    """Puts the files of a run without PDFs where they contradict no earlier output."""
    if any((folder.path / name).exists() for name in (*names, *folder.recorded)):
        return folder.write_apart(output.files(), "failed-run-")
    folder.write(output.files())
    return folder.path
