"""Writing one file for a person to fill in, which is therefore never replaced."""

from pathlib import Path

from lpgen.errors import InputError, RunError
from lpgen.publish.folder.signals import undisturbed


def write_new(path: Path, content: bytes) -> None:
    """Writes a new file. One that is there with this very content counts as written."""
    if path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content:
        return
    if path.exists():
        raise InputError(
            f"{path} is there already, and may hold your work. Choose another name, or delete it."
        )
    with undisturbed():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            file = path.open("xb")
        except OSError as error:
            raise InputError(f"Cannot write {path}: {error.strerror}. Change the path.") from None
        try:
            with file:
                file.write(content)
        except OSError as error:
            path.unlink()
            raise RunError(f"Cannot write {path}: {error.strerror}.") from None
