"""What a short command leaves unloaded, which is what keeps it quick."""

import subprocess
import sys

from lpgen.tasks import TASKS

HEAVY = {
    "babel",
    "charset_normalizer",
    "lark",
    "openpyxl",
    "pikepdf",
    "pylatexenc",
    "sympy",
    "typst",
}
PROGRAM = """
import sys
from lpgen.cli import main
main(sys.argv[1:], standalone_mode=False)
print(*sys.modules, file=sys.stderr)
"""


def loaded_by(command, folder):
    arguments = [sys.executable, "-c", PROGRAM, *command.split()]
    run = subprocess.run(arguments, cwd=folder, capture_output=True, text=True, check=True)
    return set(run.stderr.split())


def own(*names):
    return {f"lpgen.{name.replace('-', '_')}" for name in names}


def test_help_loads_only_the_commands_and_their_options(tmp_path):
    loaded = loaded_by("--help", tmp_path)
    assert own("cli.commands.grade", "exam.options") <= loaded
    assert not loaded & {*HEAVY, "jinja2", "tomllib", *own("api", "lp", "document", "language")}


def test_a_plain_sheet_loads_no_other_command_task_reader_or_writer(tmp_path):
    loaded = loaded_by("sheet --n 2 --seed 1 --engine none --jobs 1", tmp_path)
    assert {"jinja2", *own("tasks.simplex", "writers.latex")} <= loaded
    unused = own(
        *(f"tasks.{task}" for task in TASKS if task != "simplex"),
        *(f"readers.{name}" for name in ("lp", "roster", "table", "key")),
        *(f"writers.{name}" for name in ("html", "quiz", "practice", "workbook", "typst")),
        *("cli.commands.exam", "audit", "grading"),
    )
    assert not loaded & {*HEAVY, "multiprocessing", *unused}
