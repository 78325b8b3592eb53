"""Writing a file for a teacher to edit, which replaces another only when forced."""

from pathlib import Path

from lpgen.errors import InputError, option_name


def write_editable(path: Path, text: str, force: bool, if_there: str) -> None:
    """`if_there` goes on from "PATH is there already", with what to do in place of forcing."""
    try:
        with path.open("w" if force else "x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise InputError(
            f"{path} is there already{if_there}, or add {option_name('force', True)} to "
            "overwrite it."
        ) from None
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}. Choose another place.") from None
