"""lpgen export."""

from typing import Any

import click

from lpgen.cli.console import Bars, list_files, tell
from lpgen.cli.course import for_stored
from lpgen.cli.options import GroupedCommand, takes
from lpgen.cli.stored_key import stored_key
from lpgen.exam.options import CONFIG, COVER, JOBS, LAYOUT, NOTATION, OUTPUT
from lpgen.formats import EXPORTS, FORMATS


@click.command(cls=GroupedCommand, short_help="Write the exercises of a key.json for the web.")
@click.argument("key_json", metavar="KEY.json")
@click.option("--to", required=True, metavar="FORMAT", help=f"One of: {', '.join(EXPORTS)}.")
@click.option("--paper", metavar="ID", help="Only this student's paper and key.")
@takes({name: OUTPUT[name] for name in ("out", "force")}, NOTATION, LAYOUT, COVER, CONFIG, JOBS)
def export(key_json: str, to: str, **values: Any) -> None:
    """Write the exercises of KEY.json and their solutions in another format, without the seed.

    \b
    Examples:
      lpgen export key.json --to html --out web
      lpgen export key.json --to moodle --out quiz
      lpgen export key.json --to html --paper 007 --notation tableau
    """
    from lpgen.api.exporting import export_key

    key = stored_key(key_json)
    values = for_stored(key, values, COVER | JOBS)
    with Bars() as bars:
        written = export_key(key, to, progress=bars, **values)
    tell(written.notes)
    click.echo(f"Wrote {key.purpose} {key.id} to {written.folder} ({FORMATS[to].title}):")
    list_files(written, "file")
