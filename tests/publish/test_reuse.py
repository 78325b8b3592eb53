"""A second run does only the new work, and its folder reads as that of a first run would."""

import json
import shutil
from pathlib import Path

import pytest

from lpgen.exam import papers
from lpgen.publish import chunk, reuse
from tests.writers import pages

SPEC = 'seed = "t4dqx-pb9g5-knd5t-gvgv4"\n[[exercise]]\nname = "a"\nkind = "feasible"\npivots = 2\n'
CLASS = {"a": "Sample A", "c": "Sample C"}
LATE = {"a": "Sample A", "b": "Sample B", "c": "Sample C"}
RECORD = ".lpgen-files.json"


@pytest.fixture
def exam(run, monkeypatch):
    """Runs the exam, and returns whose exercises it drew and whose booklets it built."""
    Path("exam.toml").write_text(SPEC)
    drawn, built = set(), []
    generated, add = papers.generated, chunk._Typesetter.add

    def drawing(seed, job, attempt=0):
        drawn.add(job[0])
        return generated(seed, job, attempt)

    def adding(self, booklet, finished):
        built.append(f"{self.chunk.stem}:{booklet.file}")
        return add(self, booklet, finished)

    monkeypatch.setattr(papers, "generated", drawing)
    monkeypatch.setattr(chunk._Typesetter, "add", adding)

    def again(*more, students=CLASS, engine="none", out="m", status=0):
        drawn.clear()
        built.clear()
        rows = "".join(f"{id},{name}\n" for id, name in students.items())
        Path("class.csv").write_text("Student ID,Name\n" + rows, encoding="utf-8")
        command = ["exam", "exam.toml", "--roster", "class.csv", "--out", out, "--jobs", 1]
        again.said = run(*command, "--engine", engine, *more, status=status).stderr
        return sorted(drawn), list(built)

    return again


def read(folder):
    """Every file but the record. A PDF counts by its text and bookmarks, since fonts are shared."""
    return {
        path.relative_to(folder): (pages.page_texts(path), pages.bookmarks(path))
        if path.suffix == ".pdf"
        else path.read_bytes()
        for path in Path(folder).rglob("*")
        if path.is_file() and path.name != RECORD
    }


@pytest.mark.parametrize("engine", ["none", "typst", "latex"])
def test_a_late_student_costs_one_paper(exam, engine):
    exam("--solutions", engine=engine)
    first = pages.contents(Path("m"))
    assert exam("--solutions", engine=engine) == ([], [])
    assert pages.contents(Path("m")) == first

    drawn, built = exam("--solutions", students=LATE, engine=engine)
    assert (drawn, built) == (["b"], ["solutions:b", "keys:", "keys:b", "print:b"])
    exam("--solutions", students=LATE, engine=engine, out="fresh")
    assert read("m") == read("fresh")


def test_a_student_who_leaves_or_is_renamed_and_a_file_that_is_gone(exam):
    exam(students=LATE, engine="typst")
    Path("m/keys/a.pdf").unlink()
    students = {"c": "Sample Z", "a": "Sample A"}
    drawn, built = exam("--drop-left", students=students, engine="typst")
    assert (drawn, built) == ([], ["keys:", "keys:c", "keys:a", "print:c"])
    exam(students=students, engine="typst", out="fresh")
    shutil.rmtree("m/replaced")
    assert read("m") == read("fresh")


def test_the_last_pages_go_with_their_student(exam):
    exam(students=LATE, engine="typst")
    exam(students={"a": "Sample A", "b": "Sample B"}, engine="typst")
    assert [title for title, _ in pages.bookmarks(Path("m/print.pdf"))] == [
        "Sample A (a)",
        "Sample B (b)",
    ]


@pytest.mark.parametrize(
    "change",
    [
        ["--title", "Other"],
        ["--points", 7],
        ["--notation", "tableau"],
        ["--language", "fr"],
        ["--page-size", "letter"],
        ["--detail", "compact"],
        ["--redraw", "a", "--force"],
    ],
)
def test_whatever_changes_a_page_is_followed_and_undone(exam, change):
    exam()
    first = read("m")
    exam(*change)
    exam(*change, out="fresh")
    shutil.rmtree("m/replaced", ignore_errors=True)
    assert read("m") == read("fresh") != first
    exam("--force")
    shutil.rmtree("m/replaced", ignore_errors=True)
    assert read("m") == first


def test_a_changed_catalogue_or_question_under_the_same_name(exam):
    for word in ("First", "Second"):
        Path("own.toml").write_text(f'format = 1\n[booklet]\nkey = "{word} key"\n')
        exam("--language", "own.toml")
        assert f"{word} key" in Path("m/keys.tex").read_text()
    for word in ("Why?", "How?"):
        Path("exam.toml").write_text(f'{SPEC}[[exercise]]\ntext = "{word}"\n')
        exam(out="own")
        assert Path("own/print.tex").read_text().count(word) == len(CLASS)


def test_another_lpgen_does_all_again(exam, monkeypatch):
    everything = exam()
    monkeypatch.setattr(reuse, "_program_checksum", lambda: "another")
    assert exam() == everything


def test_a_teachers_templates_are_always_run(exam, run):
    run("init", "--templates", "own")
    with Path("own/latex/preamble.tex").open("a") as preamble:
        preamble.write("\\input{macros}\n")
    _, built = exam("--templates", "own")
    assert exam("--templates", "own") == ([], built)


def test_a_warning_comes_again(exam):
    students = CLASS | {"x": "Sample \U000e0fff\u4e00\U00013000"}
    exam(students=students, engine="typst")
    assert exam(students=students, engine="typst")[1] == ["keys:x", "print:x"]
    assert "no installed font has" in exam.said


def test_other_line_ends_and_a_changed_record_give_no_wrong_bytes(exam):
    exam(students=LATE, out="fresh")
    exam()
    source = Path("m/keys.tex")
    source.write_bytes(source.read_bytes().replace(b"\n", b"\r\n"))
    exam(students=LATE)
    assert read("m") == read("fresh")

    record = json.loads(Path("m", RECORD).read_text())
    spans = record["files"]["print.tex"]["contents"]
    spans.update(zip(list(spans), reversed(list(spans.values())), strict=True))
    Path("m", RECORD).write_text(json.dumps(record))
    exam(students=LATE)
    assert read("m") == read("fresh")


def test_another_option_that_gives_way_draws_again(exam):
    """The ID is the same, since it holds the settings before any gives way."""
    Path("exam.toml").write_text(SPEC.replace("pivots = 2\n", ""))
    too_many = ["--vars", 2, "--constraints", 2, "--pivots", 4]
    exam(*too_many, "--lenient", "pivots")
    other = [*too_many, "--lenient", "vars", "--lenient", "constraints", "--force"]
    exam(*other)
    exam(*other, out="fresh")
    shutil.rmtree("m/replaced", ignore_errors=True)
    assert read("m") == read("fresh")


def test_a_source_that_is_edited_during_a_forced_run_is_not_copied_from(exam, monkeypatch):
    exam()
    source, add = Path("m/keys.tex"), chunk._Typesetter.add
    edited = b"% a remark\n" + source.read_bytes()
    expected = pages.contents(Path("m")) | {"keys.tex": edited}

    def editing(self, booklet, finished):
        source.write_bytes(edited)
        return add(self, booklet, finished)

    monkeypatch.setattr(chunk._Typesetter, "add", editing)
    exam("--force", students=LATE, status=1)
    assert "keys.tex was edited during this run" in exam.said
    assert pages.contents(Path("m")) == expected
