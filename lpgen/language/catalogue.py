"""The catalogues of sentences, and how one falls back on another.

English gives every catalogue its shape. docs/reference/presentation/languages.md explains how
entries are written.
"""

import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

Table = dict[str, Any]
Place = tuple[str, ...]

FOLDER = Path(__file__).parent
PLURALS = frozenset({"zero", "one", "two", "few", "many"})
# The variants that a view chooses by itself, whatever the sentence.
AMBIENT = frozenset(
    {"dictionary", "tableau", "matrix", "max", "min", "z-c", "c-z", "positive", "negative"}
    | {"objective-top", "objective-bottom", "rhs-left", "rhs-right"}
    | {"with-plain", "with-z-column", "with-costs", "with-bare"}
)


@cache
def codes() -> tuple[str, ...]:
    """The built-in languages: English, and each other folder of TOML files."""
    return ("en", *sorted({file.parent.name for file in FOLDER.glob("*/*.toml")} - {"en"}))


def files(code: str) -> list[Path]:
    """The files of a built-in language, with its settings first."""
    return sorted((FOLDER / code).glob("*.toml"), key=lambda f: (f.stem != "language", f.stem))


@cache
def _file(path: Path) -> Table:
    return tomllib.loads(path.read_text(encoding="utf-8"))


@cache
def english(name: str) -> Any:
    """One table in English. Only its own file is read, to keep the start quick."""
    own = FOLDER / "en" / f"{name}.toml"
    return _file(own if own.is_file() else FOLDER / "en" / "common.toml")[name]


@cache
def catalogue(code: str = "en") -> Table:
    """All tables of a built-in language, by name."""
    return {name: entries for file in files(code) for name, entries in _file(file).items()}


def entries(table: Any, place: Place = ()) -> Iterator[tuple[Place, Any]]:
    """Everything in a table that is not a table itself, with its place."""
    if isinstance(table, dict):
        for name, entry in table.items():
            yield from entries(entry, (*place, name))
    else:
        yield place, table


def laid_over(shape: Any, base: Any, own: Any) -> Any:
    """`own`, with what it lacks taken from `base`. `shape` is the same entry in English.

    What stands for one English sentence is replaced whole. Variants that English has keep their
    order, since the first that applies is taken.
    """
    if not isinstance(shape, dict) or not isinstance(own, dict):
        return own
    below = base if isinstance(base, dict) else dict.fromkeys(shape, base)
    both = {name: laid_over(shape.get(name), below.get(name), own[name]) for name in own}
    both |= {name: entry for name, entry in below.items() if name not in own}
    in_order = iter(shape)
    return {name: both[name] for name in (next(in_order) if k in shape else k for k in both)}
