"""What users stored with a release opens whole. Each release has a folder, which never changes."""

import csv
import json
import os
import shutil
import zipfile
from pathlib import Path

import pytest
from click.testing import CliRunner

import lpgen
from lpgen.cli import main

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/key.json"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
# Release 1.0.0 had no exports, responses, lpgen.toml or catalogues.
each_later_release = pytest.mark.parametrize("release", RELEASES[1:], ids=lambda path: path.name)


def assert_kept(old, new, place="key.json"):
    """A later release may add fields."""
    if isinstance(old, dict):
        for name in old.keys() - {"format", "version"}:
            assert_kept(old[name], new[name], f"{place}.{name}")
    elif isinstance(old, list):
        for k, pair in enumerate(zip(old, new, strict=True)):
            assert_kept(*pair, f"{place}[{k}]")
    else:
        assert new == old, place


def stored(release):
    return json.loads((release / "key.json").read_text("utf-8"))


def changed_templates(release, folder):
    """An unchanged copy would stand for today's template, and so would not be run."""
    with zipfile.ZipFile(release / "templates.zip") as archive:
        for name in archive.namelist():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(b"<# changed #>" + archive.read(name))
    return folder / "templates"


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_the_releases_are_there():
    assert [release.name for release in RELEASES[:2]] == ["1.0.0", "1.1.0"]


@each_release
def test_a_key_opens_whole_and_holds(release):
    key = lpgen.load_key(release / "key.json")
    assert key.version == release.name
    assert_kept(stored(release), json.loads(key.to_json()))
    assert lpgen.verify_key(key, jobs=1) == []


@each_release
def test_an_exam_gives_the_same_papers(release):
    key = lpgen.make_exam(release / "exam.toml", jobs=1)
    assert_kept(stored(release), json.loads(key.to_json()))


@each_release
@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_a_key_prints_with_the_templates_of_its_release(release, engine, tmp_path):
    # This folder also runs alone, without the hooks in tests/conftest.py.
    if engine == "latex" and not shutil.which("pdflatex") and not os.environ.get("CI"):
        pytest.skip("pdflatex is not installed")
    key, templates = lpgen.load_key(release / "key.json"), changed_templates(release, tmp_path)
    written = lpgen.write_documents(key, tmp_path / "out", templates=templates, engine=engine)
    assert (written.engine, written.notes) == (engine, ())
    assert {"print.pdf", "keys.pdf", "keys.tex"} <= {file.name for file in written.files}


@each_later_release
@pytest.mark.parametrize("to", ["html", "practice"])
def test_a_key_exports_with_the_templates_of_its_release(release, to, tmp_path):
    key, templates = lpgen.load_key(release / "key.json"), changed_templates(release, tmp_path)
    written = lpgen.export_key(key, to, tmp_path / "out", templates=templates, jobs=1)
    assert written.files
    assert all(key.options["title"] in file.read_text("utf-8") for file in written.files)


@each_later_release
def test_responses_earn_the_same_marks(release, tmp_path):
    key = lpgen.load_key(release / "key.json")
    lpgen.grade_responses(key, release / "responses.csv", tmp_path, jobs=1)
    assert_kept(rows(release / "marks.csv"), rows(tmp_path / "marks.csv"), "marks.csv")


@each_later_release
def test_a_course_gives_the_same_sheet_in_its_own_sentences(release, tmp_path, monkeypatch):
    course = json.loads((release / "course.json").read_text("utf-8"))
    monkeypatch.chdir(tmp_path)
    for name in ("lpgen.toml", "sentences.toml"):
        shutil.copy(release / name, name)
    result = CliRunner().invoke(main, course["command"], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    assert lpgen.load_key("out/key.json").id == course["id"]
    for name, sentences in course["printed"].items():
        page = Path(name).read_text("utf-8")
        assert [sentence for sentence in sentences if sentence not in page] == []


@each_later_release
def test_every_entry_and_gap_of_a_catalogue_is_still_known(release, tmp_path):
    """A catalogue with an unknown entry, variant, gap or term is refused."""
    with zipfile.ZipFile(release / "catalogues.zip") as archive:
        files = [archive.extract(name, tmp_path) for name in archive.namelist()]
    ids = [lpgen.make_sheet(seed=1, n=1, language=file).id for file in ("en", *files)]
    assert len(ids) > 1 and len(set(ids)) == 1
