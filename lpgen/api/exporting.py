"""From a Key to files for the web."""

from dataclasses import replace
from pathlib import Path
from typing import Unpack

from lpgen.api.keywords import ExportOptions, File, Progress, counter
from lpgen.api.layers import under_stored
from lpgen.api.writing import Written, missing_assets, restyled, style_of
from lpgen.digits import unlimited_digits
from lpgen.errors import InputError, Note, option_name, suggestion
from lpgen.exam import options
from lpgen.formats import EXPORTS, FORMATS, NO_PDFS
from lpgen.keyfile.key import Key
from lpgen.publish.exports import write_export
from lpgen.publish.folder import open_folder
from lpgen.publish.rerun.earlier import usual_folder
from lpgen.writers import load_writer
from lpgen.writers.shared.export import Export


@unlimited_digits
def export_key(
    key: Key,
    to: str,
    out: File | None = None,
    *,
    paper: str | int | None = None,
    progress: Progress | None = None,
    **settings: Unpack[ExportOptions],
) -> Written:
    """Writes a sheet or exam, or just one `paper`, in the format `to`. No file holds the seed."""
    if to not in EXPORTS:
        raise InputError(
            f"{option_name('to')} cannot be {to!r}. Choose one of {', '.join(EXPORTS)}."
            + suggestion(str(to), EXPORTS)
        )
    known = options.options_of(ExportOptions) | {"out": options.OPTIONS["out"]}
    given = options.checked({**settings, "out": out}, known)
    values, of_course = under_stored(key, given, known)
    key = replace(restyled(key, values), seed=None, draw=None)
    if paper is not None:
        key = replace(key, papers=(replace(key.paper(paper), left=False),))
    path = Path(values.get("out") or f"{usual_folder(key.purpose, key.id)}-{to}")
    export: Export = load_writer(to).export(key, style_of(key))
    advance = counter(progress, "Exporting", len(export.files))
    with open_folder(path, f"export-{to}", values.get("force", False)) as folder:
        files = write_export(export, folder, values.get("jobs"), advance, paper is not None)
    unused = [
        f"{option_name(name)} does not apply to the questions of {option_name('to', to)}."
        for name in FORMATS[to].unused
        if given.get(name)
    ]
    notes = (*of_course, *unused, *key.notes, *missing_assets(key), *export.notes, *folder.notes)
    return Written(path, files, NO_PDFS, tuple(map(Note, notes)))
