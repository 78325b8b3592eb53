"""From booklets to a folder of .tex files and PDFs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from lpgen.errors import InputError, RunError, option_name
from lpgen.formats import EDITABLE, ENGINE_CHOICES, NO_PDFS
from lpgen.publish.folder import OutputFolder
from lpgen.publish.folder.record import Contents
from lpgen.publish.typesetting import MoreFiles, Output, Run, Typesetting
from lpgen.publish.volume import Volume
from lpgen.writers.shared.engine import EngineError
from lpgen.writers.shared.logo import read_logo
from lpgen.writers.shared.source import source_for
from lpgen.writers.style import Style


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
    more: MoreFiles | None = None,
    contents: Mapping[str, Contents] = {},
) -> Published:
    """Writes the volumes and the `files` and `more` to `folder`: all of them, or on failure none.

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
    run = Run(volumes, extras, more, next(iter(logo), ""), folder, style, typesetting, progress)
    sources = [volume.source_name for volume in volumes]
    pdfs = [volume.pdf_name for volume in volumes if typesetting.engine != NO_PDFS]
    folder.check(sources + pdfs)
    try:
        output = run.best_output()
    except EngineError as error:
        names = [*pdfs, *(volume.folder for volume in volumes if volume.folder)]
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


def _keep_sources(output: Output, folder: OutputFolder, names: Sequence[str]) -> Path:
    """Puts the files of a run without PDFs where they contradict no earlier output."""
    if any((folder.path / name).exists() for name in (*names, *output.names, *folder.recorded)):
        return folder.write_apart(output.files(), "failed-run-")
    folder.write(output.files())
    return folder.path
