"""Results go to standard output; progress, notes and errors to standard error."""

import atexit
import gc
import os
import sys
import time
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

import click

from lpgen.errors import LpgenError, marked, spelled
from lpgen.formats import ENGINES, FORMATS, NO_PDFS
from lpgen.interpreter import COLLECTION_THRESHOLD

if TYPE_CHECKING:
    from lpgen.api.marking import Grades
    from lpgen.api.writing import Written
    from lpgen.keyfile.key import Key

_PATIENCE = 0.7  # seconds before a progress bar appears
_ENGINES = {name: f"PDFs by {FORMATS[name].title}" for name in ENGINES} | {NO_PDFS: "no PDFs"}


class Program(click.Group):
    """Turns lpgen's errors into one message and the contract's exit status."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        # An exact answer may have more digits than Python prints unasked.
        sys.set_int_max_str_digits(0)
        # A plain sheet ends before the first.
        gc.set_threshold(COLLECTION_THRESHOLD)
        atexit.register(gc.freeze)  # The last collection is of no use
        for stream in (sys.stdout, sys.stderr):
            if hasattr(stream, "reconfigure"):
                stream.reconfigure(errors="backslashreplace")
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()
            return result
        except LpgenError as error:
            message, status = spelled(error.marked, "command line"), error.exit_status
        except MemoryError:
            message, status = (
                "There is not enough memory. Ask for fewer exercises, or try --jobs 1.",
                1,
            )
        except BrokenPipeError:
            raise  # click ends quietly, as `| head` expects
        except OSError as error:
            message, status = f"{error.filename or 'Cannot write the output'}: {error.strerror}.", 1
            sys.stdout = open(os.devnull, "w")  # noqa: SIM115  # or the last flush fails again
        click.echo(f"Error: {message}", err=True)
        ctx.exit(status)


class Bars(ExitStack):
    """A progress bar for each long stage, on a terminal only."""

    def __init__(self) -> None:
        super().__init__()
        self._stage, self._since = "", 0.0
        self._bar: Any = None

    def __call__(self, stage: str, done: int, total: int) -> None:
        if stage != self._stage:
            self.close()
            self._stage, self._since, self._bar = stage, time.monotonic(), None
        if (
            self._bar is None
            and done < total
            and time.monotonic() - self._since > _PATIENCE
            and sys.stderr.isatty()
        ):
            bar = click.progressbar(
                length=total,
                label=stage,
                file=sys.stderr,
                show_pos=True,
                update_min_steps=1 + total // 1000,
            )
            self._bar = self.enter_context(bar)
        if self._bar is not None and (
            done == total or done - self._bar.pos >= self._bar.update_min_steps
        ):
            self._bar.update(done - self._bar.pos)


def terminal() -> dict[str, Any]:
    """The width of standard output, and whether it lacks mathematical signs."""
    import shutil

    width = shutil.get_terminal_size((100, 24)).columns if sys.stdout.isatty() else 100
    encoding = (sys.stdout.encoding or "").lower()
    return {"width": max(60, min(width, 120)), "ascii_only": not encoding.startswith("utf")}


def tell(notes: Iterable[str]) -> None:
    """Prints notes and warnings on standard error."""
    for note in notes:
        text = spelled(marked(note), "command line")
        click.echo(text if text.startswith("Warning") else f"Note: {text}", err=True)


def typed_command(command: Sequence[str], options: Mapping[str, Any]) -> str:
    """A command line in the quotes of this system's shell."""
    from lpgen.booklets.commands import command_line

    return command_line(command, options, windows=sys.platform == "win32")


def list_files(written: "Written | Grades", noun: str) -> None:
    """Names the files that were written, but only counts those in a subfolder."""
    for folder in dict.fromkeys(file.parent for file in written.files):
        files = [file for file in written.files if file.parent == folder]
        if folder == written.folder:
            click.echo("\n".join(f"  {file}" for file in files))
        else:
            click.echo(f"  {folder}{os.sep} ({len(files)} {noun}{'s' * (len(files) != 1)})")


def report(key: "Key", written: "Written", command: str = "") -> None:
    """What was written, the seed, and the command that rebuilds it."""
    tell(written.notes)
    click.echo(f"Wrote {key.purpose} {key.id} to {written.folder} ({_ENGINES[written.engine]}):")
    list_files(written, "PDF")
    if key.seed is not None:
        click.echo(f"Seed: {key.seed}")
    if command:
        click.echo(f"Rebuild: {command}")
