"""A folder that a release wrote, for a Brightspace roster, updates and loses nothing.

That of 1.0.0 has PDFs and no record. Each later one has a record, and the marks of its class.
"""

import zipfile
from pathlib import Path

import pytest

import lpgen

RELEASES = sorted(path.parent.name for path in Path(__file__).parent.glob("*/folder.zip"))
WITH_RECORD = RELEASES[1:]
LATE_STUDENT = b"#103,#sc,Sample,C,#\n"


@pytest.fixture(autouse=True)
def folder(release, tmp_path, monkeypatch):
    with zipfile.ZipFile(Path(__file__).parent / release / "folder.zip") as archive:
        archive.extractall(tmp_path)
    monkeypatch.chdir(tmp_path)


def update(engine="none"):
    key = lpgen.make_exam("exam.toml", roster="class.csv", jobs=1)
    return lpgen.write_documents(key, "m", engine=engine, jobs=1)


def contents():
    return {path: path.read_bytes() for path in Path("m").rglob("*") if path.is_file()}


def append(path, data):
    with Path(path).open("ab") as file:
        file.write(data)


def assert_joined(old):
    key = lpgen.load_key("m/key.json")
    assert [(p.id, p.left) for p in key.papers] == [("101", False), ("102", False), ("103", False)]
    assert all(key.paper(paper.id).exercises == paper.exercises for paper in old.papers)


@pytest.mark.parametrize("release", ["1.0.0"])
@pytest.mark.parametrize("engine", ["typst", "none"])
def test_a_folder_without_a_record_takes_a_late_student(engine):
    old = lpgen.load_key("m/key.json")
    for name in ("keys.pdf", "answers.csv", "answers.xlsx", "keys/marked.pdf"):
        append(f"m/{name}", b"notes on " + name.encode())
    before = contents()
    append("class.csv", LATE_STUDENT)
    assert "class" not in " ".join(update(engine).notes)

    assert_joined(old)
    after = contents()
    assert after[Path("m/keys/marked.pdf")] == b"notes on keys/marked.pdf"
    assert {data for path, data in before.items() if path.suffix != ".tex"} <= set(after.values())
    assert update(engine).notes == () and contents() == after


@pytest.mark.parametrize("release", WITH_RECORD)
def test_a_folder_with_a_record_takes_a_late_student():
    old = lpgen.load_key("m/key.json")
    append("m/notes.txt", b"mine")
    before = contents()
    append("class.csv", LATE_STUDENT)
    written = update()

    assert_joined(old)
    after = contents()
    assert after.keys() == before.keys()
    changed = {path.name for path in before if after[path] != before[path]}
    assert {"print.tex", "keys.tex", "answers.csv"} <= changed
    assert changed <= {".lpgen-files.json", *(file.name for file in written.files)}
    assert update().notes == () and contents() == after


@pytest.mark.parametrize("release", WITH_RECORD)
def test_the_record_tells_edited_marks_from_others():
    key = lpgen.load_key("m/key.json")
    Path("responses.csv").write_text("id,first\n101,1\n102,2\n")
    marks = Path("m/marks.csv").read_bytes()
    append("m/marks.csv", b"mine\n")
    before = contents()
    with pytest.raises(lpgen.InputError, match=r"marks\.csv was edited"):
        lpgen.grade_responses(key, "responses.csv", "m", jobs=1)
    assert contents() == before

    Path("m/marks.csv").write_bytes(marks)
    lpgen.grade_responses(key, "responses.csv", "m", jobs=1)
    assert Path("m/marks.csv").read_bytes() != marks and not Path("m/replaced").exists()


@pytest.mark.parametrize("release", RELEASES)
def test_an_edited_tex_file_is_still_refused():
    append("m/print.tex", b"% mine\n")
    before = contents()
    with pytest.raises(lpgen.InputError, match=r"print\.tex was edited"):
        update()
    assert contents() == before


@pytest.mark.parametrize("release", RELEASES)
def test_a_changed_setting_is_named():
    spec = Path("exam.toml")
    spec.write_text(spec.read_text().replace("pivots = 2", "pivots = 3"))
    with pytest.raises(lpgen.InputError, match="Exercise first: pivots was 2 and is now 3"):
        update()
