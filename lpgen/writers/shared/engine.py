"""What publishing needs from a program that makes PDFs."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path
from typing import ClassVar

from lpgen.errors import RunError
from lpgen.writers import load_writer
from lpgen.writers.shared.dialect import Dialect

# Gives a function that waits for the PDF. Leaving the block ends the program.
Started = AbstractContextManager[Callable[[], bytes]]


class EngineError(RunError):
    """No PDF came of a source. The engine stopped at `line`; if `final`, no other is tried."""

    def __init__(self, message: str, line: str = "", *, final: bool = False) -> None:
        super().__init__(message)
        self.line = line
        self.final = final


class UnprintableError(EngineError):
    """The text has a character that the engine lacks."""


class Engine(ABC):
    """A program that turns the source in its `dialect` into a PDF.

    `max_source` (characters in one run) and `max_jobs` (runs at once) bound its memory. One that
    `runs_alone` is a process of its own.
    """

    program: ClassVar[str]
    dialect: ClassVar[type[Dialect]]
    max_source: ClassVar[float] = math.inf
    max_jobs: ClassVar[int | None] = None
    runs_alone: ClassVar[bool] = False

    @abstractmethod
    def run(self, source: str, folder: Path, system_fonts: bool) -> bytes:
        """Makes the PDF, working in a folder that has the logo. It raises EngineError."""

    def start(self, source: str, folder: Path, system_fonts: bool) -> Started:
        """As `run`, but a program that `runs_alone` sets to work while the caller goes on."""
        return nullcontext(partial(self.run, source, folder, system_fonts))

    def limit_threads(self, count: int) -> None:  # noqa: B027
        """Keeps the program to so many threads in this process, if it has not run here yet."""

    def why_unavailable(self) -> str:
        """A message if the program cannot run on this computer, else nothing."""
        return ""

    def needs_system_fonts(self, characters: str) -> bool:
        """Whether some of these unusual characters are in none of the engine's own fonts."""
        return False

    def unprintable(self, characters: str) -> str:
        """Those of these unusual characters that the engine cannot print."""
        return characters

    @abstractmethod
    def unprintable_warning(self, listed: str) -> str:
        """Says what is printed in place of the listed characters, and how to mend that."""


def load_engine(name: str) -> Engine:
    engine: Engine = load_writer(name).ENGINE
    return engine
