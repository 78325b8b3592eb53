"""lpgen key."""

from typing import Any

import click

from lpgen.cli.console import Bars, report
from lpgen.cli.course import for_stored
from lpgen.cli.options import GroupedCommand, takes
from lpgen.cli.stored_key import stored_key
from lpgen.exam.options import CONFIG, COVER, JOBS, LAYOUT, NOTATION, OUTPUT


@click.command(cls=GroupedCommand, short_help="Rebuild the documents from a key.json.")
@click.argument("key_json", metavar="KEY.json")
@click.option("--paper", metavar="ID", help="Only this student's paper and key.")
@takes(OUTPUT, NOTATION, LAYOUT, COVER, CONFIG, JOBS)
def key(key_json: str, **values: Any) -> None:
    """Rebuild the documents from the problems stored in KEY.json.

    \b
    Examples:
      lpgen key key.json --out again
      lpgen key key.json --paper 007 --notation tableau
    """
    from lpgen.api.writing import write_documents

    stored = stored_key(key_json)
    values = for_stored(stored, values, OUTPUT | COVER | JOBS)
    with Bars() as bars:
        written = write_documents(stored, progress=bars, **values)
    report(stored, written)
