import csv
import io
import zipfile
from dataclasses import replace

import openpyxl
import pytest

import lpgen
from lpgen.writers.spreadsheet.answers import answer_files


def row(id="1", name="Sample"):
    key = lpgen.solve(
        lpgen.parse_lp("max x + y; 4x + 2y <= 3; y <= 0.5; x, y >= 0".replace(";", "\n"))
    )
    data = answer_files(replace(key, papers=(replace(key.paper(), id=id, name=name),)))[
        "answers.csv"
    ]
    assert data.startswith(b"\xef\xbb\xbf")
    (found,) = csv.DictReader(io.StringIO(data.decode("utf-8-sig")))
    return found


def test_no_answer_can_be_taken_for_a_date():
    found = row()
    assert (found["status"], found["value"], found["x"], found["y"]) == (
        "optimal",
        "z = 1",
        "x = (1/2, 1/2)",
        "y = (1/4, 1/2)",
    )
    assert found["answer"].startswith("Optimal: x = 1/2")


@pytest.mark.parametrize(
    "id", ["007", "1234567890123456", "12-03", "3/4", "1e5", "MAR1", "1.50", "+49", "TRUE"]
)
def test_an_id_stays_as_typed(id):
    assert row(id=id)["id"] == f'="{id}"'


@pytest.mark.parametrize("id", ["12345", "s007", "may", "sample@example.org"])
def test_a_harmless_id_is_written_plainly(id):
    assert row(id=id)["id"] == id


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)", ' =HYPERLINK("a")'])
def test_a_name_or_id_is_never_a_formula(text):
    found = row(id=text, name=text)
    assert found["name"] == found["id"] == f"'{text}"


def test_the_workbook_keeps_text_as_text_and_holds_no_time():
    key = lpgen.make_sheet(seed="q", task="slackness", n=2)
    key = replace(key, papers=(replace(key.paper(), id="007", name="=1+1"),))
    data = answer_files(key)["answers.xlsx"]
    book = openpyxl.load_workbook(io.BytesIO(data))
    head, _, second = book.active.rows
    cells = {name.value: cell for name, cell in zip(head, second, strict=True)}
    assert [(cells[name].value, cells[name].data_type) for name in ("id", "name", "points")] == [
        ("007", "s"),
        ("=1+1", "s"),
        (10, "n"),
    ]
    assert cells["status"].value == "optimal"
    assert cells["note"].value.endswith("Verdict: not optimal.")
    years = {member.date_time[0] for member in zipfile.ZipFile(io.BytesIO(data)).infolist()}
    assert years == {book.properties.modified.year, book.properties.created.year} == {1980}
