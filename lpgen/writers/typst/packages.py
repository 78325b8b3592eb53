"""The Typst packages that a teacher's templates use.

Typst downloads an `@preview` package that it lacks, and has no switch against that. So templates
that need such a package are refused before Typst sees them.
"""

import os
import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path

from lpgen.errors import InputError
from lpgen.writers.shared.user_folders import user_folders

_STRING = r'"(?:\\.|[^"\\\n])*"'
_UNREAD = r"(?<!:)//[^\n]*|/\*.*?\*/|<#.*?#>|```.*?```"
_TOKEN = re.compile(rf"{_UNREAD}|(?P<loads>\b(?:import|include)\s*)?(?P<name>{_STRING})", re.DOTALL)
_PACKAGE = re.compile(r"@([\w-]+)/([\w-]+):(.+)")


def package_folders() -> tuple[Path, Path]:
    """Where the typst program keeps installed packages, and where it keeps downloaded ones."""
    data, caches = user_folders()
    return data / "typst" / "packages", caches / "typst" / "packages"


def check_packages(templates: Mapping[Path, str]) -> None:
    """Refuses templates that name a package which is missing, or which needs a missing one."""
    for path, text in templates.items():
        for token in _TOKEN.finditer(text):
            for name in _missing((token["name"] or "")[1:-1], set()):
                line = text.count("\n", 0, token.start()) + 1
                raise InputError(
                    f"{path}, line {line}: the Typst package {name} is not on this computer, and "
                    f"lpgen downloads nothing. Unpack it into {_places(name)[0]}, or import it "
                    "once in a document that you compile with the typst program."
                )


def _places(name: str) -> list[Path]:
    """The folders that may hold a package. There are none for any other string."""
    parts = _PACKAGE.fullmatch(name)
    return [folder.joinpath(*parts.groups()) for folder in package_folders()] if parts else []


def _missing(name: str, seen: set[Path]) -> Iterator[str]:
    places = _places(name)
    if root := next(filter(os.path.isdir, places), None):
        try:
            entry = tomllib.loads(_text(root / "typst.toml"))["package"]["entrypoint"]
        except (tomllib.TOMLDecodeError, LookupError, TypeError):
            return  # Typst says what is wrong with it.
        yield from _missing_in(root / str(entry), root, seen)
    elif places:
        yield name


def _missing_in(file: Path, root: Path, seen: set[Path]) -> Iterator[str]:
    """The missing packages that a file of the package at `root` loads, itself or through others."""
    file = Path(os.path.normpath(file))
    if file in seen:
        return
    seen.add(file)
    for name in (token["name"][1:-1] for token in _TOKEN.finditer(_text(file)) if token["loads"]):
        if name.startswith("@"):
            yield from _missing(name, seen)
        else:
            start = root if name.startswith("/") else file.parent
            yield from _missing_in(start / name.lstrip("/"), root, seen)


def _text(file: Path) -> str:
    try:
        return file.read_text("utf-8", errors="replace")
    except OSError:
        return ""
