"""lpgen exam."""

from pathlib import Path
from typing import Any

import click

from lpgen.cli.console import Bars, report, tell
from lpgen.cli.course import rebuilding, with_course
from lpgen.cli.options import GroupedCommand, among, takes
from lpgen.exam.options import CLASS, CONFIG, JOBS, OUTPUT, SHEET, UPDATE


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
