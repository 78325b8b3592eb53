"""An output folder, in which only the files that lpgen wrote and nobody edited are replaced."""

import os
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from lpgen.errors import InputError, RunError, option_name, some_of
from lpgen.publish.folder.record import (
    RECORD,
    REPLACED,
    Contents,
    Entry,
    checksum,
    read_record,
    record_bytes,
)
from lpgen.publish.folder.staging import Move, first_free, move_in, new_folder, staging_in

_State = Literal["absent", "unedited", "unknown", "edited", "foreign"]
_PERSONAL = {"edited": "edited since lpgen wrote it", "foreign": "not written by lpgen"}


@contextmanager
def open_folder(path: Path, group: str, force: bool = False) -> Iterator["OutputFolder"]:
    """Locks the folder until the block ends, so look at it only inside."""
    with staging_in(path) as staging:
        yield OutputFolder(path, staging, group, force)


class OutputFolder:
    """Make files in a `scratch` folder, then `write` them. Names are relative, with `/`.

    What a person made or edited is never deleted. With `force` it is moved into replaced/.
    """

    def __init__(self, path: Path, staging: Path, group: str, force: bool) -> None:
        self.path = path
        self.notes: list[str] = []
        self._staging, self._group, self._force = staging, group, force
        self._entries = read_record(path) or {}
        self._preserved: set[str] = set()
        self._reused: set[str] = set()

    @property
    def recorded(self) -> list[str]:
        """The names that earlier runs of this group wrote."""
        return [name for name, entry in self._entries.items() if entry.group == self._group]

    def scratch(self) -> Path:
        """An empty folder, which is gone when the run ends."""
        return new_folder(self._staging)

    def adopt(self, name: str, known_checksum: str | None = None) -> None:
        """Takes a file that the record lacks for lpgen's. Without a checksum it may hold edits."""
        if (self.path / name).is_file():
            checksums = (known_checksum,) if known_checksum else ()
            self._entries.setdefault(name, Entry(self._group, checksums))

    def preserve(self, names: Iterable[str]) -> None:
        """If these files are replaced or removed, they go into replaced/ even if unedited."""
        self._preserved.update(names)

    def holds(self, name: str, file: Path) -> bool:
        """Whether the folder's file of this name has the content of `file`."""
        return self._checksum(name) == checksum(file)

    def contents(self, name: str) -> Contents:
        """What an earlier run put into the file of this name. Nothing, if it has been edited."""
        entry = self._entries.get(name)
        if not (entry and entry.contents and self._state(name) == "unedited"):
            return {}
        self._reused.add(name)
        return entry.contents

    def check(self, names: Iterable[str]) -> None:
        """Refuses if a person's work has one of these names. `write` checks too, but late."""
        self._refuse({name: self._state(name) for name in names})

    def write(
        self,
        files: Mapping[str, Path],
        retained: Collection[str] = (),
        contents: Mapping[str, Contents] = {},
    ) -> list[str]:
        """Moves the files in, in their order, and removes the group's others but the `retained`.

        The `contents` of some are recorded for later runs. Returns the names that it removed.
        """
        sums = {name: checksum(file) for name, file in files.items()}
        stale = [name for name in self._removable(files) if name not in retained]
        states = {name: self._state(name) for name in (*stale, *files)}
        changed = [name for name in files if self._checksum(name) != sums[name]]
        self._refuse({name: states[name] for name in changed})
        self._refuse_edited_sources(states)

        personal = {name for name in states if states[name] in _PERSONAL and not self._force}
        removed = [name for name in stale if name not in personal and states[name] != "absent"]
        saved = [
            name
            for name in (*removed, *changed)
            if states[name] != "absent" and (states[name] != "unedited" or name in self._preserved)
        ]
        replaced = first_free(self.path / REPLACED)
        if saved:
            _check_subfolder(replaced.parent)
        places = {name: replaced / name for name in saved}
        moves = [Move(files.get(n), self.path / n, places.get(n)) for n in (*removed, *changed)]

        written = {
            n: Entry(self._group, (sums[n],), contents.get(n, {}))
            for n in files
            if n not in personal
        }
        gone = set(stale) - personal
        after = {n: entry for n, entry in self._entries.items() if n not in gone} | written
        during = self._entries | {n: self._either(n, written[n]) for n in changed}
        move_in(self._staging, [self._recording(during), *moves, self._recording(after)])
        self._entries = after
        self.notes += _notes(self.path, replaced, saved, [n for n in stale if n in personal])
        return removed

    def write_apart(self, files: Mapping[str, Path], prefix: str) -> Path:
        """Moves the files into a new numbered subfolder, which no later run touches."""
        place = first_free(self.path, prefix)
        move_in(self._staging, [Move(file, place / name) for name, file in files.items()])
        return place

    def _removable(self, files: Collection[str]) -> Iterator[str]:
        """The recorded names that are not among `files`.

        A link out of the folder is followed only if this run writes there too.
        """
        root, used = self.path.resolve(), {(self.path / name).parent for name in files}
        for name in self.recorded:
            path = self.path / name
            inside = path.parent in used or Path(os.path.realpath(path.parent)).is_relative_to(root)
            if name not in files and inside and not path.is_dir():
                yield name

    def _checksum(self, name: str) -> str | None:
        path = self.path / name
        return checksum(path) if path.is_file() else None

    def _state(self, name: str) -> _State:
        path, entry = self.path / name, self._entries.get(name)
        if not os.path.lexists(path):
            return "absent"
        if entry is None or path.is_symlink() or not path.is_file():
            return "foreign"
        if not entry.checksums:
            return "unknown"
        return "unedited" if checksum(path) in entry.checksums else "edited"

    def _refuse(self, states: Mapping[str, _State]) -> None:
        for parent in {parent for name in states for parent in Path(name).parents}:
            _check_subfolder(self.path / parent)
        for name in states:
            if (self.path / name).is_dir():
                raise InputError(
                    f"{self.path / name} is a folder. Move it away, or change {option_name('out')}."
                )
        found = [
            f"{self.path / n} was {_PERSONAL[s]}." for n, s in states.items() if s in _PERSONAL
        ]
        if found and not self._force:
            them = "it" if len(found) == 1 else "them"
            raise InputError(
                some_of(found, "\n")
                + f"\nRename {them}, choose another folder with {option_name('out')}, or add "
                f"{option_name('force', True)}, which moves {them} into "
                f"{self.path / REPLACED}{os.sep}."
            )

    def _refuse_edited_sources(self, states: Mapping[str, _State]) -> None:
        """What was copied from a file is in doubt if its `contents` have moved in the meantime."""
        for name, state in states.items():
            if name in self._reused and state in _PERSONAL:
                raise RunError(
                    f"{self.path / name} was edited during this run, so nothing in the folder was "
                    "changed. Run it again."
                )

    def _either(self, name: str, new: Entry) -> Entry:
        """What holds of a file if the run is killed before or after it is replaced."""
        old = self._entries.get(name)
        if old is None:
            return new
        return Entry(new.group, old.checksums + new.checksums) if old.checksums else old

    def _recording(self, entries: Mapping[str, Entry]) -> Move:
        file = self.scratch() / RECORD
        file.write_bytes(record_bytes(entries))
        return Move(file, self.path / RECORD)


def _check_subfolder(folder: Path) -> None:
    if os.path.lexists(folder) and not folder.is_dir():
        raise InputError(f"{folder} is not a folder. Move it away, or change {option_name('out')}.")
    if folder.is_dir() and not os.access(folder, os.W_OK | os.X_OK):
        raise InputError(
            f"Cannot write to {folder}: Permission denied. Change {option_name('out')}."
        )


def _notes(out: Path, replaced: Path, saved: Sequence[str], left: Sequence[str]) -> Iterator[str]:
    if saved:
        names = some_of(sorted(saved, key=lambda name: "/" in name))
        yield f"Moved into {replaced}{os.sep}, so that nothing is lost: {names}."
    if left:
        yield f"Warning: out of date, but edited, and so left in {out}: {some_of(left)}."
