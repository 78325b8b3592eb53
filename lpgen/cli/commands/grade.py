"""lpgen grade."""

from typing import Any

import click

from lpgen.cli.console import Bars, list_files, tell
from lpgen.cli.course import for_stored
from lpgen.cli.options import GroupedCommand, among, takes
from lpgen.cli.stored_key import stored_key
from lpgen.exam.options import CONFIG, JOBS, OPTIONS

_BLANK = {name: OPTIONS[name] for name in ("roster", "id-column", "name-column", "language")}
_FOLDER = {name: OPTIONS[name] for name in ("out", "force")}
_LISTED = 30  # things to mark; the workbook has them all


def _renamed(pairs: tuple[str, ...]) -> dict[str, str]:
    renamed: dict[str, str] = {}
    for pair in pairs:
        # A form's question may itself hold an equals sign.
        header, sign, column = pair.rpartition("=")
        if not sign:
            raise click.BadParameter(f"write '{pair}' as HEADER=COLUMN, such as 'Your id=id'.")
        if renamed.setdefault(header, column) != column:
            raise click.BadParameter(f"'{header}' is renamed twice.")
    return renamed


@click.command(cls=GroupedCommand, short_help="Mark a class from a table of its answers.")
@click.argument("key_json", metavar="KEY.json")
@click.argument("responses", required=False)
@click.option("--blank", metavar="FILE", help="Write an empty table to fill in, .xlsx or .csv.")
@click.option(
    "--map",
    metavar="HEADER=COLUMN",
    multiple=True,
    callback=lambda _context, _option, pairs: _renamed(pairs),
    help="Rename a column of the responses, or with no COLUMN pass it over. Repeatable.",
)
@click.option("--keep", metavar="first|last", help="Which of a student's several rows counts.")
@click.option("--gradebook", metavar="FILE", help="A learning platform's export, to fill in.")
@click.option("--column", metavar="NAME", help="The gradebook's column for the totals.")
@click.option("--partial", is_flag=True, help="Count the points so far where marking is not done.")
@takes(_BLANK, _FOLDER, CONFIG, JOBS)
def grade(key_json: str, responses: str | None, blank: str | None, **values: Any) -> None:
    """Mark RESPONSES, a table with a row for each student, by KEY.json.

    It has a column id, columns EXERCISE:FIELD for final answers, and columns EXERCISE for
    marks that a person gave. Out come marks.csv, marks.xlsx and each student's feedback.

    \b
    Examples:
      lpgen grade key.json --blank responses.xlsx
      lpgen grade key.json responses.xlsx --out marks
      lpgen grade key.json form.csv --roster class.csv --map "Optimal value=1:value"
      lpgen grade key.json responses.xlsx --gradebook export.csv --column Midterm
    """
    if (responses is None) == (blank is None):
        raise click.UsageError("Give either RESPONSES to mark, or --blank FILE for an empty table.")
    from lpgen.api.marking import grade_responses, write_blank

    key = stored_key(key_json)
    if blank is not None:
        own = among(values, _BLANK, CONFIG, JOBS)
        if others := [name for name, value in values.items() if value and name not in own]:
            raise click.UsageError(f"--{others[0]} is for marking, and does not go with --blank.")
        own = for_stored(key, among(values, _BLANK, CONFIG), _BLANK)
        click.echo(f"Wrote {write_blank(key, blank, **own)}")
        return
    values = for_stored(key, values, _BLANK | JOBS)
    with Bars() as bars:
        grades = grade_responses(key, str(responses), progress=bars, **values)
    tell(grades.notes)
    totals = sum(total is not None for total in grades.totals.values())
    click.echo(f"Wrote the marks of {key.purpose} {key.id} to {grades.folder}:")
    list_files(grades, "file")
    click.echo(f"Students with a total: {totals:,} of {len(grades.totals):,}")
    if grades.to_mark:
        click.echo("For a person to mark, as the last sheet of marks.xlsx lists in full:")
        click.echo("\n".join(f"  {line}" for line in grades.to_mark[:_LISTED]))
        if rest := len(grades.to_mark[_LISTED:]):
            click.echo(f"  and {rest:,} more")
