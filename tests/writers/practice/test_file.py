"""What practice.html holds. These tests need no browser."""

from dataclasses import replace

import lpgen
from tests.writers.practice.pages import written

SEED = "quiet-zebra-41"


def test_a_sheet_gives_one_file_without_the_seed(tmp_path):
    result = lpgen.export_key(lpgen.make_sheet(n=1, seed=SEED), "practice", tmp_path, jobs=1)
    assert [file.name for file in result.files] == ["practice.html"]
    assert SEED not in result.files[0].read_text("utf-8")
    assert not any("answers" in note for note in result.notes)


def test_an_exam_warns_and_names_nobody(tmp_path):
    key = lpgen.make_sheet(n=1, vars=3, seed=SEED)
    papers = tuple(replace(key.papers[0], id=f"id-{k}", name=f"Sample {k}") for k in range(11))
    exam = replace(key, purpose="exam", papers=papers)
    result = lpgen.export_key(exam, "practice", tmp_path, jobs=1)
    page, notes = result.files[0].read_text("utf-8"), " ".join(result.notes)
    assert "holds the answers" in notes and "first 10 of 11" in notes
    assert "Sample" not in page and "id-1" not in page and "Version 10" in page


def test_points_are_noted_as_unused(tmp_path):
    key = lpgen.make_sheet(n=1, seed=SEED)
    (note,) = lpgen.export_key(key, "practice", tmp_path, points=5, jobs=1).notes
    assert note.startswith("`points` does not apply")


def test_a_title_stays_text():
    page = written(lpgen.make_sheet(n=1, seed=SEED, title="</title><script>")).decode()
    assert page.count("<script") == page.count("</script") == 2
