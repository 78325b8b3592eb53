"""Files are made in a temporary folder, and moved in all together or not at all."""

import errno
import os
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from lpgen.errors import InputError, LpgenError, RunError, option_name
from lpgen.publish.folder.lock import BusyError, locked
from lpgen.publish.folder.signals import stops_raised, undisturbed

_PREFIX = ".lpgen-work-"
_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO)


class Move(NamedTuple):
    """`new` takes the place of `target`, or None removes it. The old file may be `saved_as`."""

    new: Path | None
    target: Path
    saved_as: Path | None = None


@contextmanager
def staging_in(out: Path) -> Iterator[Path]:
    """Locks `out`, and gives a temporary folder inside it, from which a move is a renaming."""
    with stops_raised(), ExitStack() as stack:
        made: list[Path] = []
        try:
            made += _missing(out)
            stack.callback(_remove_if_empty, made)
            out.mkdir(parents=True, exist_ok=True)
            if stack.enter_context(locked(out)):
                for left_by_a_killed_run in out.glob(_PREFIX + "*"):
                    _remove(left_by_a_killed_run)
            with undisturbed():
                staging = new_folder(out.absolute(), _PREFIX)
                stack.callback(_remove, staging)
        except BusyError:
            made.clear()  # The other run needs them.
            raise
        except OSError as error:
            raise _unwritable(out, error) from None
        try:
            yield staging
        except OSError as error:
            raise RunError(
                f"Cannot write to {out}: {error.strerror or error}. Nothing in it was changed."
            ) from None


def new_folder(parent: Path, prefix: str = "") -> Path:
    """A folder of a random name. On Windows, mkdtemp would close its files to all other users."""
    folder = parent / f"{prefix}{os.urandom(6).hex()}"
    folder.mkdir()
    return folder


def first_free(parent: Path, prefix: str = "") -> Path:
    """The first of PREFIX1, PREFIX2, ... that is not there."""
    numbered = (parent / f"{prefix}{number}" for number in count(1))
    return next(path for path in numbered if not os.path.lexists(path))


def _unwritable(folder: Path, error: OSError) -> LpgenError:
    if error.errno in _FULL:
        return RunError(
            f"Cannot write to {folder}: {error.strerror}. Make room, or change "
            f"{option_name('out')}."
        )
    cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
    return InputError(
        f"Cannot write to {folder}: {cause}. Choose another folder with {option_name('out')}."
    )


def move_in(staging: Path, moves: Sequence[Move]) -> None:
    """Makes the moves in order. If one fails, those before it are undone.

    Each is a single renaming, so even a process that is killed leaves the old file or the new.
    """
    backups = new_folder(staging)
    parents = {path.parent for move in moves for path in (move.target, move.saved_as) if path}
    made = {folder for parent in parents for folder in _missing(parent)}
    with undisturbed(), ExitStack() as undo:
        undo.callback(_remove_if_empty, made)
        for folder in sorted(made):
            folder.mkdir()
        for number, move in enumerate(moves):
            if os.path.lexists(move.target):
                backup = move.saved_as or backups / str(number)
                _replace(move, backup)
                undo.callback(_rename, backup, move.target)
            elif move.new:
                _rename(move.new, move.target)
                undo.callback(move.target.unlink)
        undo.pop_all()
    _remove_if_empty({move.target.parent for move in moves if not move.new})


def _replace(move: Move, backup: Path) -> None:
    try:
        try:
            os.link(move.target, backup, follow_symlinks=False)
        except (OSError, NotImplementedError):
            shutil.copy2(move.target, backup, follow_symlinks=False)
        if move.new:
            _rename(move.new, move.target)
        else:
            move.target.unlink()
    except OSError as error:
        with suppress(OSError):
            backup.unlink()
        if isinstance(error, PermissionError):
            raise RunError(
                f"Cannot replace {move.target}: {error.strerror}. If a program has it open, close "
                "it there. Nothing in the folder was changed."
            ) from None
        raise


def _rename(source: Path, target: Path) -> None:
    try:
        os.replace(source, target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        # A subfolder is a link to another drive.
        near = new_folder(target.parent, _PREFIX)
        try:
            os.replace(shutil.copy2(source, near, follow_symlinks=False), target)
        finally:
            _remove(near)
        source.unlink()


def _missing(folder: Path) -> list[Path]:
    return [path for path in (folder, *folder.parents) if not path.exists()]


def _remove(folder: Path) -> None:
    with undisturbed():
        shutil.rmtree(folder, ignore_errors=True)


def _remove_if_empty(folders: Iterable[Path]) -> None:
    for folder in sorted(folders, reverse=True):
        with suppress(OSError):
            folder.rmdir()
