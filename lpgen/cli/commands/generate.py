"""lpgen generate."""

from typing import Any

import click

from lpgen.cli.console import Bars, tell
from lpgen.cli.course import with_course
from lpgen.cli.options import GroupedCommand, takes
from lpgen.exam.options import CONFIG, JOBS, SHEET


@click.command(cls=GroupedCommand, short_help="Print a sheet's key.json, and write no files.")
@click.argument("spec", required=False)
@takes(SHEET, CONFIG, JOBS)
def generate(spec: str | None, **values: Any) -> None:
    """Print the key.json that `lpgen sheet` would write with the same options.

    \b
    Examples:
      lpgen generate --n 1000 --seed 42 > key.json
      lpgen generate --n 5 --task sensitivity
    """
    from lpgen.api.making import make_sheet

    named, layered = with_course(values, spec)
    with Bars() as bars:
        key = make_sheet(spec, progress=bars, **named)
    tell(key.notes)
    if "seed" not in layered:
        click.echo(f"Seed: {key.seed}", err=True)
    click.echo(key.to_json(), nl=False)
