"""A damaged catalogue is refused with its lines, or everything can be made and marked with it."""

import json
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import openpyxl

import lpgen
from lpgen.formats import EXPORTS
from lpgen.grading.fields import fields_of
from lpgen.language.catalogue import catalogue, codes, entries
from lpgen.readers.language import read_language
from lpgen.readers.language.faults import faults, sentences
from lpgen.tasks import TASKS
from tests.fuzzing import cases, damaged
from tests.language.samples import FRENCH_SETTINGS

PIECES = [
    *"{}$*\\_^()|\"'<&%#\n\t\0\x1b\ufffe é",
    *["**", "{{", "$$", "{count}", "{z}", "${z}$", "$x_$", "$1/0$", "$\\frac(1)$", "$\\bar()$"],
    *["{0}", "{count:>999999999}", "{count!r}", "{count.__class__}", ".capital", ".same", " | "],
    *["$" + "\\bar(" * 300 + "x" + ")" * 300 + "$", "$" + "9" * 900 + "$", "$\\bold({z})$"],
]
ENTRIES = """
[booklet]
exercise = "Problem {number}"
points.one = "{points} mark"
points.other = "{points} marks"
[terms]
stock = { is = "feminine", as_dative = "$x_1$", other = "**{store}**" }
store = "store"
"""


def test_a_damaged_file_is_read_or_refused_with_a_line(tmp_path):
    path, accepted = tmp_path / "mine.toml", 0
    for random in cases(60):
        text = damaged(f"format = 1\n{ENTRIES}{FRENCH_SETTINGS}", random, [*PIECES, *"[].=1"])
        path.write_text(text, "utf-8")
        try:
            language, _ = read_language(str(path))
        except lpgen.InputError as error:
            line = re.search(r"mine\.toml, line (\d+)", str(error))
            assert 1 <= int(line[1]) <= len(text.split("\n")), text
        else:
            accepted += 1
            assert language.plural(1) == "one"
    assert accepted


def nested(changes):
    tables = {}
    for (*around, name), text in changes.items():
        table = tables
        for each in around:
            table = table.setdefault(each, {})
        table[name] = text
    return tables


def accepted_damage(random, base):
    """A catalogue with all the damaged sentences in which the reader finds no fault."""
    changes = {
        place: random.choice(["", " ", *[damaged(text, random, PIECES)] * 10])
        for place, text in random.sample(sentences(catalogue()), 1000)
    }
    while found := {fault.place for fault in faults(nested(changes), base)}:
        changes = {
            place: text
            for place, text in changes.items()
            if not any(place[:size] in found for size in range(len(place) + 1))
        }
    lines = (
        f"{'.'.join(map(json.dumps, place))} = {json.dumps(text)}\n"
        for place, text in entries(nested(changes))
    )
    return f"format = 1\nbase = '{base}'\n" + "".join(lines)


def test_what_is_accepted_is_written_in_every_format_and_marks_rightly(tmp_path, monkeypatch):
    for number, random in enumerate(cases(1)):
        (tmp_path / str(number)).mkdir()
        monkeypatch.chdir(tmp_path / str(number))
        Path("mine.toml").write_text(accepted_damage(random, random.choice(codes())))
        tasks = ["simplex", *random.sample(TASKS, 3)]
        key = lpgen.make_sheet(task=tasks, n=4, seed=number, language="mine.toml", jobs=1)
        lpgen.write_documents(key, "out", engine="none", jobs=1)
        for to in EXPORTS:
            lpgen.export_key(key, to, to, jobs=1)
        for file in Path("moodle").glob("*.xml"):
            ElementTree.parse(file)
        for file in Path("canvas").glob("*.zip"):
            with zipfile.ZipFile(file) as archive:
                for name in filter(lambda name: name.endswith(".xml"), archive.namelist()):
                    ElementTree.fromstring(archive.read(name))
        book = openpyxl.load_workbook(lpgen.write_blank(key, "blank.xlsx"))
        exercises = key.paper().exercises
        own = {f"{e.name}:{f.name}": f.value for e in exercises for f in e.fields} | {"id": "a"}
        own |= {e.name: "10" for e in exercises if not e.fields}
        page = book.worksheets[0]
        for cell in page[1]:
            page.cell(2, cell.column, own.get(cell.value))
        book.save("blank.xlsx")
        assert lpgen.grade_responses(key, "blank.xlsx", "marks", jobs=1).totals == {"a": 40}
        assert len(openpyxl.load_workbook("marks/marks.xlsx").worksheets) == 3
        for exercise in exercises:
            assert lpgen.worked_solution(exercise)
            assert all(field.judge(field.written).right for field in fields_of(exercise))
