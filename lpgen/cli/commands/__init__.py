"""The registry of commands. Each is a module of its name, which loads on first use.

A command imports the API only when it runs, so that --help is quick.
"""

from collections.abc import Iterator, Mapping
from importlib import import_module

import click

# In the order of --help.
_NAMES = (
    "sheet",
    "generate",
    "tasks",
    "solve",
    "init",
    "exam",
    "key",
    "grade",
    "check",
    "verify",
    "export",
    "language",
)


class Commands(Mapping[str, click.Command]):
    def __getitem__(self, name: str) -> click.Command:
        if name not in _NAMES:
            raise KeyError(name)
        command: click.Command = getattr(import_module(f"{__name__}.{name}"), name)
        return command

    def __iter__(self) -> Iterator[str]:
        return iter(_NAMES)

    def __len__(self) -> int:
        return len(_NAMES)
