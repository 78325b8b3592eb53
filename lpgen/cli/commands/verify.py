"""lpgen verify."""

from typing import Any

import click

from lpgen.cli.console import Bars
from lpgen.cli.options import takes
from lpgen.cli.stored_key import stored_key
from lpgen.exam.options import JOBS


@click.command(short_help="Audit every answer and pivot in a key.json.")
@click.argument("key_json", metavar="KEY.json")
@takes(JOBS)
def verify(key_json: str, **values: Any) -> None:
    """Audit KEY.json by arithmetic that the solver does not share.

    It names each exercise in which something is false, and then exits with 1.

    \b
    Examples:
      lpgen verify key.json
      lpgen generate --n 100 --task mixed | lpgen verify -
    """
    from lpgen.api.grading import verify_key

    stored = stored_key(key_json)
    with Bars() as bars:
        faults = verify_key(stored, progress=bars, **values)
    for fault in faults:
        click.echo(fault)
    count = sum(len(paper.exercises) for paper in stored.papers)
    click.echo(f"{count - len(faults)} of {count} exercises hold.")
    if faults:
        raise click.exceptions.Exit(1)
