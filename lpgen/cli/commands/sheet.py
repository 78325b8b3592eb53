"""lpgen sheet."""

from typing import Any

import click

from lpgen.cli.console import Bars, report, tell
from lpgen.cli.course import rebuilding, with_course
from lpgen.cli.options import GroupedCommand, among, takes
from lpgen.exam.options import CONFIG, JOBS, OUTPUT, SHEET


@click.command(cls=GroupedCommand, short_help="Make one problem sheet and its key.")
@click.argument("spec", required=False)
@takes(SHEET, OUTPUT, CONFIG, JOBS)
def sheet(spec: str | None, **values: Any) -> None:
    """Make a problem sheet and its answer key, in out/sheet-ID/ unless --out says otherwise.

    SPEC is a file in the format of exam.toml, with settings for each exercise.

    \b
    Examples:
      lpgen sheet --n 10
      lpgen sheet --kind degenerate --vars 3 --pivots 3 --rule bland
      lpgen sheet --task mixed --n 12 --notation tableau --title "Revision"
      lpgen sheet week3.toml --redraw 2
    """
    from lpgen.api.making import make_sheet
    from lpgen.api.writing import write_documents

    named, layered = with_course(values, spec)
    with Bars() as bars:
        key = make_sheet(spec, progress=bars, **among(named, SHEET, CONFIG, JOBS))
    tell(key.notes)
    with Bars() as bars:
        written = write_documents(key, progress=bars, **among(layered, OUTPUT, JOBS))
    report(key, written, rebuilding("sheet", spec, key, named, written.folder))
