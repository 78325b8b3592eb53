"""lpgen solve."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from lpgen import limits
from lpgen.cli.console import Bars, report, tell, terminal
from lpgen.cli.course import with_course
from lpgen.cli.options import GroupedCommand, among, takes
from lpgen.errors import InputError, option_name
from lpgen.exam.options import (
    CONFIG,
    COVER,
    JOBS,
    LAYOUT,
    METHOD,
    NOTATION,
    OPTIONS,
    OUTPUT,
    QUESTION,
    SOLVING,
    Values,
)

_SENSE = {
    "sense": OPTIONS["sense"]._replace(
        help="What the task standard-form converts to, under --standard-form equations.",
        otherwise="the LP's own",
    )
}


def _unused(named: Values, as_json: bool) -> Iterator[str]:
    """A note on the options that need --out. A key.json keeps those of the page for later."""
    needing = OUTPUT if as_json else OUTPUT | LAYOUT | COVER
    if names := [option_name(name) for name in needing if name in named and name != "language"]:
        yield (
            f"Without {option_name('out')} no documents are written, so {', '.join(names)} "
            f"{'has' if len(names) == 1 else 'have'} no effect."
        )


@click.command(cls=GroupedCommand, short_help="Work your own LP, with a proof.")
@click.argument("file")
@click.option("--json", "as_json", is_flag=True, help="Print a key.json instead.")
@takes(QUESTION, METHOD, _SENSE, NOTATION, SOLVING, OUTPUT, LAYOUT, COVER, CONFIG, JOBS)
def solve(file: str, as_json: bool, **values: Any) -> None:
    """Print the worked solution of the LP in FILE (- reads standard input).

    FILE may be typed, pasted from LaTeX, CPLEX LP, lp_solve LP or MPS. With --out, a sheet and
    a key are written instead. --task or --parts asks other questions about the LP.

    \b
    Examples:
      lpgen solve mine.lp --notation tableau --phase1 artificial
      echo "max 3x + 2y; x + y <= 4; x <= 3" | lpgen solve -
      lpgen solve mine.lp --parts simplex,dual,sensitivity --out homework
    """
    from lpgen.api import making
    from lpgen.readers.lp import decode_lp, read_lp

    named, layered = with_course(values)
    if as_json and values["out"]:
        raise InputError(
            "--json prints a key.json, and --out writes one with the documents. Give only one "
            "of them."
        )
    piped = file == "-"
    reading = (
        decode_lp(sys.stdin.buffer.read(limits.LP_BYTES + 1), "standard input")
        if piped
        else read_lp(Path(file))
    )
    if as_json or values["out"]:
        tell(reading.notes)
    with Bars() as bars:
        key = making.solve(
            reading.lp,
            progress=bars,
            **among(named, QUESTION, METHOD, _SENSE, NOTATION, SOLVING, LAYOUT, COVER, CONFIG),
        )
    tell(key.notes)
    tell(() if values["out"] else _unused(named, as_json))
    if as_json:
        click.echo(key.to_json(), nl=False)
    elif values["out"]:
        from lpgen.api.writing import write_documents

        report(key, write_documents(key, **among(layered, OUTPUT, JOBS)))
    else:
        from lpgen.api.terminal import worked_solution

        click.echo("\n".join([f"Format: {reading.format}.", *reading.notes, ""]))
        click.echo(worked_solution(key.paper().exercises[0], **terminal()).rstrip())
