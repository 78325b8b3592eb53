"""Running an exam again into its folder."""

import csv
import json
import shlex
import shutil
from pathlib import Path

import pytest

import lpgen
from tests.writers.pages import contents

SPEC = 'seed = "t4dqx-pb9g5-knd5t-gvgv4"\n[[exercise]]\nname = "a"\nkind = "feasible"\npivots = 2\n'
A, B, C = (f"Sample {letter}" for letter in "ABC")
CLASS = {"0041": A, "0042": B}
RECORD = Path("m/.lpgen-files.json")


@pytest.fixture
def exam(run):
    Path("exam.toml").write_text(SPEC)

    def again(*more, students=CLASS, engine="none", status=0):
        rows = "".join(f"{id},{name}\n" for id, name in students.items())
        Path("class.csv").write_text("Student ID,Name\n" + rows)
        before = contents(Path("m"))
        command = ["exam", "exam.toml", "--roster", "class.csv", "--out", "m", "--jobs", 1]
        result = run(*command, "--engine", engine, *more, status=status)
        assert status == 0 or contents(Path("m")) == before
        return result.stderr

    return again


def papers():
    return {paper.name: paper for paper in lpgen.load_key("m").papers}


def test_a_copy_stays_and_notes_in_a_pdf_are_never_deleted(exam):
    exam(engine="typst")
    shutil.copy("m/keys/0041.pdf", "m/keys/0041-marked.pdf")
    notes = Path("m/keys/0041.pdf").read_bytes() + b"% well done"
    Path("m/keys/0041.pdf").write_bytes(notes)
    assert "0041.pdf was edited" in exam(engine="typst", status=2)
    assert "so left in m: keys/0041.pdf" in exam("--title", "Other")
    assert not Path("m/print.pdf").exists()
    exam("--force")
    assert Path("m/replaced/1/keys/0041.pdf").read_bytes() == notes
    assert [file.name for file in Path("m/keys").iterdir()] == ["0041-marked.pdf"]


def test_a_changed_cell_is_an_edit_but_other_line_ends_are_not(exam):
    exam()
    table = Path("m/answers.csv")
    table.write_bytes(table.read_bytes().replace(b"\r\n", b"\n"))
    exam("--points", 5)
    table.write_bytes(table.read_bytes().replace(b"optimal", b"seen"))
    assert "answers.csv was edited" in exam(status=2)


@pytest.mark.parametrize(
    "students", [{"41": A, "42": B}, {"0042": A, "0041": B}, {"7": A, "0042": B, "0041": C}]
)
def test_changed_ids_are_refused_or_keep_their_papers(exam, students):
    exam()
    before = papers()
    refusal = exam(students=students, status=2)
    assert f"{A}: 0041 is now" in refusal and "--keep-papers" in refusal
    for flags in (["--keep-papers"], [], ["--force"]):
        exam(*flags, students=students)
        now = papers()
        assert {paper.id: name for name, paper in now.items()} == students
        assert all(now[name].exercises == before[name].exercises for name in before)
        assert now[A].drawn_as == "0041"
        assert len({paper.exercises[0].lp for paper in now.values()}) == len(students)


def test_kept_papers_need_their_key_json_to_be_rebuilt_and_a_note_says_so(exam, run):
    exam()
    first = papers()[A].exercises
    Path("class.csv").write_text(f"Student ID,Name\n41,{A}\n0042,{B}\n")
    options = ("--engine", "none", "--jobs", 1)
    kept = run(
        "exam", "exam.toml", "--roster", "class.csv", "--out", "m", "--keep-papers", *options
    )
    assert f"{A}: 0041 is now 41. Keep this folder's key.json" in kept.stderr
    rebuild = shlex.split(kept.stdout.partition("Rebuild: lpgen")[2])
    run(*rebuild, *options)
    assert papers()[A].exercises == first
    shutil.rmtree("m")
    run(*rebuild, *options)
    assert papers()[A].exercises != first


def test_namesakes_are_not_guessed_at(exam):
    exam(students={"1": A, "2": A})
    assert "several students" in exam("--keep-papers", students={"8": A, "9": A}, status=2)


def test_a_changed_setting_is_named_and_force_keeps_the_old_key(exam):
    exam()
    old = Path("m/key.json").read_bytes()
    Path("exam.toml").write_text(SPEC.replace("pivots = 2", "pivots = 3"))
    refusal = exam(status=2)
    assert "Exercise a: pivots was 2 and is now 3." in refusal and f"{B} (0042)" in refusal
    exam("--force")
    assert Path("m/replaced/1/key.json").read_bytes() == old


def test_a_resit_is_told_that_the_problems_are_the_same(exam):
    assert "same" not in exam()
    assert "the problems are the same" in exam("--title", "Resit", "--date", "May")


def test_those_who_left_are_marked_and_can_be_dropped(exam, run):
    run("exam", "exam.toml", "--variants", 1, "--out", "m", "--engine", "none")
    exam()
    with Path("m/answers.csv").open(encoding="utf-8-sig") as file:
        assert [row["left"] for row in csv.DictReader(file)] == ["", "", "yes"]
    exam("--force", students={"0041": A})
    assert set(papers()) == {A, B}
    exam("--drop-left", students={"0041": A})
    assert set(papers()) == {A}
    assert lpgen.load_key("m/replaced/2").paper("0042").name == B


def test_a_sheet_leaves_nothing_of_the_exam_beside_it(exam, run):
    exam(engine="typst")
    output = run("sheet", "--n", 1, "--out", "m", "--engine", "none", "--force").stdout
    assert output.endswith("--n 1 --out m --no-config\n")
    names = {path.name for path in Path("m").iterdir()}
    assert names == {RECORD.name, "key.json", "key.tex", "sheet.tex", "replaced"}


def test_the_record_is_not_believed_about_other_folders(exam):
    exam()
    Path("other").mkdir()
    outside = Path(shutil.copy("m/answers.csv", "other")).absolute()
    Path("m/link").symlink_to(outside.parent)
    record = json.loads(RECORD.read_text())
    names = ["../other/answers.csv", str(outside), "link/answers.csv"]
    record["files"] |= dict.fromkeys(names, record["files"]["answers.csv"])
    RECORD.write_text(json.dumps(record))
    exam("--force")
    assert outside.exists()


@pytest.mark.parametrize("damage", ["", "[]", '{"format": 1, "files": {"answers.csv": 3}}'])
def test_with_a_damaged_record_nothing_counts_as_unedited(exam, damage):
    exam()
    RECORD.write_text(damage)
    Path("m/answers.csv").write_text("mine")
    exam()
    assert Path("m/replaced/1/answers.csv").read_text() == "mine"
