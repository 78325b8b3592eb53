"""From a Key to a folder of documents."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Unpack

from lpgen.api.keywords import File, Progress, WriteOptions, counter
from lpgen.api.layers import ASSETS, under_stored
from lpgen.api.making import is_built_in, with_options
from lpgen.booklets.common import title_of
from lpgen.digits import unlimited_digits
from lpgen.errors import Note, option_name
from lpgen.exam import options
from lpgen.exam.exercise import Exercise
from lpgen.exam.options import Values, options_of, value_of
from lpgen.exam.settings import layout_from, layout_values
from lpgen.formats import AUTO, NO_PDFS
from lpgen.interpreter import rare_collections
from lpgen.keyfile.key import Key
from lpgen.publish.documents import publish
from lpgen.publish.folder import open_folder
from lpgen.publish.key_volumes import volumes_of
from lpgen.publish.rerun.earlier import KEY_FILE, reconciled, single_pdfs, usual_folder
from lpgen.publish.rerun.updating import Consent
from lpgen.publish.typesetting import MoreFiles, Typesetting
from lpgen.writers.shared.filenames import file_names
from lpgen.writers.style import Style

_LAYOUT = options.NOTATION | options.LAYOUT


@dataclass(frozen=True)
class Written:
    """`engine` made the PDFs: latex, typst, or none. `notes` are for the user.

    `key` is what key.json now holds, with any papers that were kept from an earlier run.
    """

    folder: Path
    files: tuple[Path, ...]
    engine: str
    notes: tuple[str, ...]
    key: Key | None = field(default=None, repr=False, compare=False)


@unlimited_digits
@rare_collections
def write_documents(
    key: Key,
    out: File | None = None,
    *,
    paper: str | int | None = None,
    progress: Progress | None = None,
    **settings: Unpack[WriteOptions],
) -> Written:
    """Writes a sheet or exam, or just one `paper`. On failure, earlier output stays whole."""
    known = options_of(WriteOptions)
    values, of_course = under_stored(key, options.checked(settings, known), known)
    told, key = key.notes, restyled(key, values)
    fresh, key = key.notes, replace(key, notes=told)
    path = usual_folder(key.purpose, key.first_id)
    if paper is not None and key.papers != (chosen := replace(key.paper(paper), left=False),):
        key = replace(key, papers=(chosen,))
        path = path.with_name(f"{path.name}-{file_names([chosen.id])[chosen.id]}")
    path = path if out is None else Path(out)
    consent = Consent(*(values.get(name, False) for name in ("force", "keep-papers", "drop-left")))
    if consent.drop_left:
        key = replace(key, papers=tuple(p for p in key.papers if not p.left) or key.papers)
    typesetting = Typesetting(values.get("engine", AUTO), values.get("jobs"))
    with open_folder(path, "documents", consent.force) as folder:
        key, _, notes = reconciled(key, folder, consent, one_paper=paper is not None)
        key = key.in_language(key.language)  # the papers that were kept or drawn late too
        if typesetting.engine != NO_PDFS:
            folder.check(single_pdfs(key))
        style, files = style_of(key), {KEY_FILE: key.to_json().encode()}
        volumes = volumes_of(key, style)
        advance = counter(progress, "Typesetting", sum(len(volume.booklets) for volume in volumes))
        contents = {KEY_FILE: dict.fromkeys(key.drawn, range(len(key.papers)))}
        published = publish(
            volumes, files, folder, style, typesetting, advance, _answers(key), contents
        )
    notes = (
        *of_course,
        *fresh,
        *missing_assets(key),
        *_one_column(key),
        *notes,
        *published.notes,
        *folder.notes,
    )
    return Written(path, published.files, published.engine, tuple(map(Note, notes)), key)


def style_of(key: Key) -> Style:
    return Style(
        title_of(key),
        value_of("page-size", key.options),
        logo=key.paths.get("logo"),
        templates=key.paths.get("templates"),
        language=key.language.tag,
        font_size=key.options.get("font-size"),
        two_column=key.options.get("two-column", False),
    )


def restyled(key: Key, values: Values) -> Key:
    """The key with these options of the presentation, and with only the notes that they give."""
    key = replace(key, notes=())
    changes = {name: value for name, value in values.items() if name in _LAYOUT}

    def laid_out(exercise: Exercise) -> Exercise:
        own = layout_values(exercise.layout)
        return exercise.with_layout(layout_from(options.merged(own, changes), exercise.method, own))

    if changes:
        key = replace(
            key,
            papers=tuple(
                replace(p, exercises=tuple(map(laid_out, p.exercises))) for p in key.papers
            ),
        )
    return with_options(key, values)


def missing_assets(key: Key) -> Iterator[str]:
    for name in ASSETS:
        if name in key.options and name not in key.paths and not is_built_in(name, key.options):
            again = option_name(name, metavar=options.OPTIONS[name].type.metavar)
            yield (
                "Warning: these documents were first made with "
                f"{option_name(name, key.options[name])}, which key.json does not hold. "
                f"Give {again} to use it again."
            )


def _one_column(key: Key) -> Iterator[str]:
    if key.purpose == "exam" and key.options.get("two-column"):
        yield (
            f"{option_name('two-column', True)} sets only the keys and solutions of an exam. Its "
            "papers keep one column, for the answers."
        )


def _answers(key: Key) -> MoreFiles | None:
    if key.purpose == "sheet":
        return None
    from lpgen.writers.spreadsheet.answers import answer_files

    return partial(answer_files, replace(key, draw=None))
