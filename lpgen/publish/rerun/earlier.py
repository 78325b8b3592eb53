"""What an earlier run has left in the output folder."""

from collections.abc import Iterator
from pathlib import Path

from lpgen.errors import InputError, option_name
from lpgen.formats import EDITABLE
from lpgen.keyfile.key import Key
from lpgen.publish.folder import OutputFolder
from lpgen.publish.folder.record import checksum
from lpgen.publish.rerun.updating import Consent, Update, updated
from lpgen.publish.stamps import is_own_pdf, tex_state
from lpgen.writers.shared.filenames import file_names

KEY_FILE = "key.json"


def usual_folder(purpose: str, first_id: str) -> Path:
    """Where the documents go if the user names no folder."""
    return Path("out", f"{purpose}-{file_names([first_id])[first_id]}")


def reconciled(key: Key, folder: OutputFolder, consent: Consent, one_paper: bool) -> Update:
    """The key to write into this folder. Tells the folder which of its files must not be lost."""
    earlier = _earlier_key(folder.path / KEY_FILE, consent.force)
    if not folder.recorded:
        _adopt_files(folder, earlier or key, key.paths.get("logo"))
    if earlier is None:
        folder.preserve(folder.recorded)  # Without key.json, the documents are the only key.
        return Update(key, complete=False)
    folder.adopt(KEY_FILE)
    if one_paper and earlier.id == key.id and [p.id for p in earlier.papers] != [key.paper().id]:
        raise InputError(
            f"{folder.path} holds the whole exam, which one paper must not replace. Choose another "
            f"{option_name('out')}."
        )
    update = updated(earlier, key, folder.path, consent)
    if not update.complete:
        folder.preserve([KEY_FILE])
    return update


def single_pdfs(key: Key) -> Iterator[str]:
    """The names of the PDFs that hold one student's paper, key or solutions."""
    names = file_names(paper.id for paper in key.papers)
    for paper in key.papers if key.purpose == "exam" else ():
        yield f"keys/{names[paper.id]}.pdf"
        if not paper.left:
            yield f"papers/{names[paper.id]}.pdf"
            if key.options.get("solutions"):
                yield f"solutions/{names[paper.id]}.pdf"


def _earlier_key(path: Path, force: bool) -> Key | None:
    if not path.is_file():
        return None
    from lpgen.readers.key import read_key

    try:
        return read_key(path)
    except InputError:
        if force:
            return None
        raise InputError(
            f"{path} is not a key that this lpgen can read. Choose another {option_name('out')}, "
            f"or add {option_name('force', True)}, which moves it into "
            f"{path.with_name('replaced')}."
        ) from None


def _adopt_files(folder: OutputFolder, key: Key, own_logo: Path | None) -> None:
    """Adopts the files of release 1.0.0, which kept no record, by the names in its key."""
    stems: tuple[str, ...] = ("print", "keys") if key.purpose == "exam" else ("sheet", "key")
    stems += ("solutions",) if key.options.get("solutions") else ()
    sources = [
        path for stem in stems if (path := folder.path / f"{stem}{EDITABLE.suffix}").is_file()
    ]
    stamped = {path: state for path in sources if (state := tex_state(path)) != "foreign"}
    pdfs = [*(f"{stem}.pdf" for stem in stems), *single_pdfs(key)]
    if not stamped and not any(is_own_pdf(folder.path / name) for name in pdfs):
        return
    for path, state in stamped.items():
        # No file has the checksum "edited", so such a file counts as edited from now on.
        folder.adopt(path.name, checksum(path) if state == "intact" else state)
    for name in [*pdfs, *(("answers.csv", "answers.xlsx") if key.purpose == "exam" else ())]:
        folder.adopt(name)
    logo = key.paths.get("logo")
    if logo and not (own_logo and own_logo.resolve() == logo.resolve()):
        folder.adopt(logo.name)
