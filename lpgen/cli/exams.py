"""lpgen init and lpgen exam."""

from pathlib import Path
from typing import Any

import click

from lpgen.cli.console import Bars, report, tell, typed_command
from lpgen.cli.course import rebuilding, with_course
from lpgen.cli.options import GroupedCommand, among, takes
from lpgen.exam.options import CLASS, CONFIG, COURSE_FILE, JOBS, OUTPUT, SHEET, UPDATE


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


@click.command(cls=GroupedCommand, short_help="Make a paper for each student, and the keys.")
@click.argument("spec")
@takes(CLASS, OUTPUT, UPDATE, CONFIG, JOBS, SHEET)
def exam(spec: str, **values: Any) -> None:
    """Make the exam that SPEC describes, in out/exam-ID/ unless --out says otherwise.

    An option takes the place of the same setting at the top of SPEC. Run the command again for
    a late student: nobody else's paper changes.

    \b
    Examples:
      lpgen exam exam.toml --roster class.csv
      lpgen exam exam.toml --variants 4 --notation tableau
    """
    from lpgen.api.making import exam_for
    from lpgen.api.writing import write_documents
    from lpgen.publish.rerun.earlier import usual_folder

    named, layered = with_course(values, spec)

    def folder(first_id: str) -> Path:
        return Path(layered.get("out") or usual_folder("exam", first_id))

    with Bars() as bars:
        key = exam_for(folder, spec, bars, among(named, CLASS, SHEET, CONFIG, JOBS))
    tell(key.notes)
    with Bars() as bars:
        written = write_documents(key, progress=bars, **among(layered, OUTPUT, UPDATE, JOBS))
    report(key, written, rebuilding("exam", spec, key, named, written.folder))
