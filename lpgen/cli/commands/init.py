"""lpgen init."""

from pathlib import Path
from typing import Any

import click

from lpgen.cli.console import typed_command
from lpgen.exam.options import COURSE_FILE


@click.command(short_help="Write an exam.toml or a course's lpgen.toml to start from.")
@click.argument("file", required=False)
@click.option("--course", is_flag=True, help="Write lpgen.toml, the defaults of a course.")
@click.option(
    "--book",
    metavar="NAME",
    help="With a textbook's conventions: chvatal, vanderbei, hillier-lieberman, taha, winston, "
    "bertsimas-tsitsiklis or bazaraa.",
)
@click.option("--templates", metavar="DIR", help="Also copy the templates here, for you to change.")
@click.option("--force", is_flag=True, help="Overwrite files that are there.")
def init(file: str | None, templates: str | None, **values: Any) -> None:
    """Write a commented exam.toml (or FILE) with a fresh seed. It runs as it is.

    \b
    Examples:
      lpgen init
      lpgen init resit.toml
      lpgen init --course --book taha
      lpgen init --templates my-templates
    """
    from lpgen.api import starter

    config = COURSE_FILE if Path(COURSE_FILE).exists() else None
    written = starter.init(file, templates=templates, config=config, **values)
    path = written[-1] if file or written[-1].suffix == ".toml" else None
    if templates is not None:
        count = len(written) - (path is not None)
        click.echo(
            f"Copied {count} templates to {templates}. Use them with --templates {templates}"
        )
    if path is None:
        return
    if values["course"] or values["book"]:
        trial = typed_command(["sheet"], {} if path == Path(COURSE_FILE) else {"config": path})
    else:
        trial = typed_command(["exam", str(path)], {"variants": 3})
    click.echo(f"Wrote {path}. Try it with: {trial}")
