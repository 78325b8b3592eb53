"""Booklets that an earlier run has typeset, and that would come out the same again."""

import hashlib
from functools import cache
from pathlib import Path

from lpgen.publish.folder import OutputFolder
from lpgen.publish.places import FinishedBooklet, Pages
from lpgen.publish.volume import Volume
from lpgen.version import __version__
from lpgen.writers.shared.templates import BUILT_IN

_DIGITS = 24


def fingerprint(*values: object) -> str:
    """A hash of the values' `repr`, and of the lpgen that is running."""
    text = ascii((__version__, _program_checksum(), *values))
    return hashlib.sha256(text.encode()).hexdigest()[:_DIGITS]


@cache
def _program_checksum() -> str:
    """A hash of the code, catalogues and templates: two installs from Git may share a version."""
    package, digest = Path(__file__).parents[1], hashlib.sha256()
    for folder, patterns in ((package, ("*.py", "*.toml")), (BUILT_IN, ("*.tex", "*.typ"))):
        for pattern in patterns:
            for path in sorted(folder.rglob(pattern), key=Path.as_posix):
                digest.update(path.read_bytes())
    return digest.hexdigest()


def reusable(volume: Volume, folder: OutputFolder, with_pdfs: bool) -> dict[int, FinishedBooklet]:
    """The booklets, by their places, of which the folder still has every file unedited."""
    source, pdf = folder.path / volume.source_name, folder.path / volume.pdf_name
    spans = folder.contents(volume.source_name) if volume.identities else {}
    # Git on Windows changes line ends, which is no edit but moves every byte.
    if not spans or b"\r" in source.read_bytes():
        return {}
    pages, found = folder.contents(volume.pdf_name), {}
    for place, (mark, file) in enumerate(volume.identities):
        if mark not in spans:
            continue
        if not with_pdfs:
            found[place] = FinishedBooklet(source, spans[mark])
        elif mark in pages and (not file or mark in folder.contents(volume.single_name(file))):
            own = [Pages(pdf, pages[mark], None)]
            found[place] = FinishedBooklet(source, spans[mark], own, file=file)
    return found
