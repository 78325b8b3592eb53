"""The record that a folder holds of the files that lpgen wrote there.

It is stored data: a change of its layout needs a new FORMAT, and a reader for all earlier ones.
"""

import hashlib
import json
import re
from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from lpgen.errors import InputError, option_name

RECORD = ".lpgen-files.json"
REPLACED = "replaced"
FORMAT = 1

_LARGEST = 50_000_000  # bytes
_BLOCK = 1 << 20
_TEXT = (".tex", ".json", ".csv", ".html")

# Where in a file each piece of work lies, by its fingerprint: a range of pages, bytes or papers.
Contents = Mapping[str, range]


class Entry(NamedTuple):
    """What the record holds of one file. A run replaces the files of its own `group` only.

    A file is unedited if it has one of the `checksums`. There are two while it is being replaced,
    and none if lpgen wrote a file of this name but cannot tell what it held. The `contents` only
    save a later run some work, so any release may pass over them.
    """

    group: str
    checksums: tuple[str, ...]
    contents: Contents = MappingProxyType({})


def checksum(path: Path) -> str:
    """SHA-256. Other line ends in a text, as from Git on Windows, are no edit."""
    with path.open("rb") as file:
        if path.suffix not in _TEXT:
            return hashlib.file_digest(file, "sha256").hexdigest()
        digest = hashlib.sha256()
        while lines := file.read(_BLOCK) + file.readline():
            digest.update(lines.replace(b"\r\n", b"\n"))
        return digest.hexdigest()


def record_bytes(entries: Mapping[str, Entry]) -> bytes:
    files = {name: _stored(entries[name]) for name in sorted(entries)}
    head = f'{{"format": {FORMAT}, "checksum": "{_checksum_of(files)}", "files": {{\n'
    lines = (f" {json.dumps(name)}: {json.dumps(entry)}" for name, entry in files.items())
    return (head + ",\n".join(lines) + "\n}}\n").encode()


def _stored(entry: Entry) -> dict[str, Any]:
    contents = {key: [span.start, span.stop] for key, span in entry.contents.items()}
    stored: dict[str, Any] = {"group": entry.group, "checksums": entry.checksums}
    return stored | {"contents": contents} if contents else stored


def _checksum_of(files: Any) -> str:
    return hashlib.sha256(json.dumps(files).encode()).hexdigest()


def read_record(folder: Path) -> dict[str, Entry] | None:
    """The entries by name. None without a sound record: then no file counts as unedited."""
    path = folder / RECORD
    if not path.is_file() or path.stat().st_size > _LARGEST:
        return None
    try:
        record = json.loads(path.read_bytes())
        if record["format"] > FORMAT:
            raise InputError(
                f"{folder} was written by a later release of lpgen. Upgrade lpgen, or choose "
                f"another folder with {option_name('out')}."
            )
        files = record["files"]
        intact = record.get("checksum") == _checksum_of(files)
        return {name: _entry(entry, intact) for name, entry in files.items() if _is_inside(name)}
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None


def _entry(record: Any, intact: bool) -> Entry:
    """An entry, without contents if the record was changed: they might be another student's."""
    contents = record.get("contents", {}) if intact else {}
    return Entry(
        str(record["group"]),
        tuple(map(str, record["checksums"])),
        {fingerprint: range(*ends) for fingerprint, ends in contents.items()},
    )


def _is_inside(name: str) -> bool:
    """Whether lpgen could have written this name. A record may come from anywhere."""
    parts = name.split("/")
    return (
        parts[0].lower() != REPLACED
        and not re.search(r"[\\:\0\ud800-\udfff]", name)
        and all(0 < len(part.encode()) < 256 and not part.startswith(".") for part in parts)
    )
