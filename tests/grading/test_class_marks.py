"""Marking a class, from the table of responses to the marks and the feedback."""

import csv
import html
import re
from dataclasses import replace
from datetime import datetime
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

import lpgen
from lpgen import limits
from lpgen.grading.fields import fields_of
from lpgen.tasks import TASKS
from tests.fields.samples import disturbed, key_of
from tests.grading.samples import RIGHT, exam, points, sheet

ROSTER = (
    "ID number,Name,Email,Username\n0041,Sample A,a@example.org,sa\n007,Sample B,b@example.org,sb\n"
)


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def row(id, **changes):
    return {"id": id} | {f"1:{name}": value for name, value in (RIGHT | changes).items()}


def saved(rows, name="responses.csv"):
    with open(name, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, dict.fromkeys(header for each in rows for header in each))
        writer.writeheader()
        writer.writerows(rows)
    return name


def graded(key, rows, **options):
    return lpgen.grade_responses(key, saved(rows), "marks", jobs=1, **options)


def refusal(key, rows, **options):
    with pytest.raises(lpgen.InputError) as caught:
        graded(key, rows, **options)
    assert not Path("marks").exists()
    return str(caught.value)


def roster():
    Path("class.csv").write_text(ROSTER)
    return "class.csv"


def feedback(id):
    page = Path(f"marks/feedback/{id}.html").read_text("utf-8").partition("<body>")[2]
    return html.unescape(re.sub(r"<[^>]*>", "", page))


def sheets(path):
    return {page.title: list(page.values) for page in openpyxl.load_workbook(path)}


@pytest.mark.parametrize("task", TASKS)
def test_own_values_earn_all_and_a_disturbed_one_loses_its_field(task):
    key = key_of(task)
    exercise = replace(key.paper().exercise(1), name="1")
    key = replace(key, papers=(replace(key.paper(), exercises=(exercise,)),))
    own = {f"1:{name}": value for name, value, _ in exercise.fields} | {"1": ""}
    fields, full = fields_of(exercise), exercise.layout.points
    rows, due = [{"id": "own"} | own], {"own": full if fields else None}
    for number, (field, stored) in enumerate(zip(fields, exercise.fields, strict=True)):
        wrong = next(typed for typed in disturbed(field) if field.judge(typed).grade == "wrong")
        rows.append({"id": f"s{number}"} | own | {f"1:{field.name}": wrong})
        # With its outcome, a script also loses the fields that it leaves empty because of it.
        tied = zip(fields, exercise.fields, strict=True)
        empty = sum(s.points for f, s in tied if f.outcome == field.name and not f.applies)
        due[f"s{number}"] = full - stored.points - empty
    assert graded(key, rows).totals == due


def test_other_right_answers_lose_nothing_and_an_empty_script_earns_nothing():
    other = row("a", value="6/8", x="0,25; 0,5", y="'0.25", status='="Optimal"', ray="n/a")
    grades = graded(exam("a", "b", "c"), [other, {"id": "b"}])
    assert grades.totals == {"a": 10, "b": 0, "c": None}
    assert Path("marks/marks.csv").read_bytes() == (
        b"id,name,1,total\r\na,Sample a,10,10\r\nb,Sample b,0,0\r\nc,Sample c,,\r\n"
    )
    assert any("empty row" in note and note.endswith(": b.") for note in grades.notes)


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ("about one", "cannot be read"),
        ("=1+1", "cannot be read"),
        ("4-Mar", "into a date"),
        ("03. Apr", "into a date"),
        ("2026-03-04 00:00:00", "into a date"),
        ("46085", "into a date"),
        ("1" * 3000, "too long"),
    ],
)
def test_what_cannot_be_judged_is_listed_and_leaves_no_total(typed, why):
    grades = graded(exam("a"), [row("a", value=typed)])
    assert (grades.marks, grades.totals) == ({"a": {"1": None}}, {"a": None})
    assert re.search(f"line 2, 1:value .*{why}", *grades.to_mark)
    assert why in feedback("a")
    assert sheets("marks/marks.xlsx")["To mark"][1][4:6] == ("1:value", typed[:300])
    partial = graded(exam("a"), [row("a", value=typed)], partial=True)
    assert partial.totals == {"a": 10 - points("value")}
    settled = graded(exam("a"), [row("a", value=typed) | {"1": "7,5"}])
    assert (settled.totals, settled.to_mark) == ({"a": Fraction(15, 2)}, ())


def test_a_fraction_that_a_spreadsheet_worked_out_is_for_a_person():
    key = lpgen.solve(lpgen.parse_lp("max -x1; 3x1 >= 1; x1 >= 0"))
    own = {f"1:{f.name}": f.value for f in key.paper().exercise().fields}
    typed = {"a": "-0.333333333333333", "b": "-0.33"}
    grades = graded(key, [{"id": id} | own | {"1:value": text} for id, text in typed.items()])
    assert grades.totals == {"a": None, "b": 10 - points("value")}


def test_empty_fields_wait_for_an_outcome_that_cannot_be_read():
    graded(exam("a"), [row("a", status="optmal")])
    waiting = sum(map(points, ("status", "start", "ray", "farkas")))
    assert sheets("marks/marks.xlsx")["Marks"][1][4:6] == (10 - waiting, waiting)


def test_a_field_without_a_column_is_neither_wrong_nor_rightly_empty():
    answers = row("a")
    del answers["1:ray"]
    grades = graded(exam("a"), [answers])
    assert grades.totals == {"a": None}
    assert grades.to_mark == ("Exercise 1 has no column for ray, and lacks a mark for a.",)
    assert graded(exam("a"), [answers], partial=True).totals == {"a": 10 - points("ray")}


def test_feedback_says_once_which_fields_have_no_column():
    graded(exam("a"), [{"id": "a", "1:status": "optimal", "1:value": "1"}], partial=True)
    assert feedback("a").count("no column") == 1
    before, _, after = feedback("a").partition("no column")
    assert "The optimal value" in before
    assert after.count("?/") == len(RIGHT) - 2


def test_feedback_gives_reasons_and_keeps_what_was_typed_as_text():
    rows = [
        row("a", x="1, 0", y="<script>&"),
        {"id": "b", "1": "4", "1:comment": "The <b>ratio</b> test"},
    ]
    graded(exam("a", "b"), rows)
    assert re.search(r"You wrote “1, 0”. .*[Cc]onstraint", feedback("a"))
    assert "“<script>&”" in feedback("a")
    assert "4 of 10 points" in feedback("b")
    assert "The <b>ratio</b> test" in feedback("b")
    assert "secret" not in Path("marks/feedback/a.html").read_text("utf-8")


def test_feedback_is_in_the_language_of_the_key():
    Path("own.toml").write_text('format = 1\n[grade.feedback]\ntitle = "Remarks to {student}"\n')
    key = lpgen.make_sheet(n=1, seed=1, language="own.toml", jobs=1)
    graded(key, [{"id": "a", "1": "3"}])
    assert "Remarks to a" in feedback("a")
    Path("key.json").write_text(key.to_json())
    assert "own.toml" in graded(lpgen.load_key("key.json"), [{"id": "a", "1": "3"}]).notes[0]


def test_no_name_becomes_a_formula_or_a_path():
    graded(sheet(), [row("../=a") | {"name": "=1+1"}, row("=b")])
    assert "\n../=a,'=1+1,10,10\n'=b," in Path("marks/marks.csv").read_text("utf-8")
    assert openpyxl.load_workbook("marks/marks.xlsx")["Marks"]["B2"].data_type == "s"
    assert len(list(Path("marks/feedback").iterdir())) == 2


def test_statistics_leave_out_absent_and_open_scripts():
    rows = [{"id": id, "1": mark} for id, mark in zip("abc", ("4", "8", ""), strict=True)]
    graded(exam(*"abcd"), rows)
    assert sheets("marks/marks.xlsx")["Statistics"][1] == ("1", 10, 2, 6, 60, 2, 4, 6, 8)


@pytest.mark.parametrize(
    "typed", ["41", "41.0", '="0041"', "#0041", "'0041", "A@Example.org", "sa"]
)
def test_a_student_is_found_by_a_mangled_id_an_email_or_a_login(typed):
    for key in (exam("0041", "007"), sheet()):
        assert graded(key, [row(typed)], roster=roster()).totals == {"0041": 10, "007": None}


def test_nobody_is_guessed_between_two():
    assert "may be Sample 041 (041) or Sample 0041 (0041)" in refusal(
        exam("041", "0041"), [row("41")]
    )
    torn = row("0041") | {"Email": "b@example.org"}
    assert "may be" in refusal(exam("0041", "007"), [torn], roster=roster())
    grades = graded(exam("41", "0041"), [row("41")])
    assert any("Check that it is not Sample 0041" in note for note in grades.notes)


def test_all_faults_are_named_at_once():
    rows = [row("a") | {"1": "11"}, row("nobody"), row("b"), row("b") | {"1:vlaue": "", "2": ""}]
    Path("book.csv").write_text("ID number,Quiz\na,\n")
    message = refusal(exam("a", "b"), rows, gradebook="book.csv", column="Exam")
    for fault in (
        "line 2: the mark '11'",
        "line 3: no student is known as 'nobody'",
        "lines 4, 5: Sample b (b) has 2 responses",
        "'1:vlaue' is none of this key's. Did you mean '1:value'?",
        "the column '2'",
        "no column of marks 'Exam'",
    ):
        assert fault in message


@pytest.mark.parametrize("mark", ["7/10", "-1", "absent", "7.5.2026", "1e1"])
def test_a_doubtful_mark_is_refused(mark):
    assert f"the mark '{mark}'" in refusal(exam("a"), [{"id": "a", "1": mark}])


@pytest.mark.parametrize("header", ["1.0", '="1"', "１"])
def test_a_header_that_a_spreadsheet_changed_is_read_and_a_row_of_totals_is_not(header):
    rows = [{"id": "a", header: "７"}, {"id": "Total", header: "70"}]
    assert graded(exam("a"), rows).totals == {"a": 7}


@pytest.mark.parametrize("header", ["Exercise 1", "1 (10 points)", "1 mark", "1.00E+00", "9:x"])
def test_a_column_that_looks_meant_is_not_passed_over(header):
    assert f"'{header}' is none of" in refusal(exam("a"), [row("a") | {header: "5"}])


def test_a_vector_without_quotation_marks_is_refused():
    Path("typed.csv").write_text("id,1:x,1:ray\na,1, 0,\nb,,\n")
    with pytest.raises(lpgen.InputError, match="line 2: there are 4 cells under 3 headers"):
        lpgen.grade_responses(exam("a", "b"), "typed.csv")


@pytest.mark.parametrize(("keep", "total"), [("first", 3), ("last", 5)])
def test_keep_chooses_among_repeated_rows(keep, total):
    rows = [{"id": "007", "1": "3"}, {"id": "7", "1": "5"}]
    assert graded(exam("007"), rows, keep=keep).totals == {"007": total}


def test_the_exports_of_forms():
    time = "1/3/26 9:00:00"
    google = {"Timestamp": time, "Email Address": "b@example.org", "If z = ?": "6"}
    google |= {"If z = ? [Score]": "-- / 1", "1:x [Feedback]": ""}
    microsoft = {"ID": "41", "Start time": time, "Completion time": time, "Email": "b@example.org"}
    microsoft |= {"Name": "B", "Total points": "", "If z = ?": "6", "Points - 1:x": ""}
    for form in (google, microsoft):
        grades = graded(exam("0041", "007"), [form], roster=roster(), map={"If z = ?": "1"})
        assert grades.totals == {"0041": None, "007": 6}
        assert any(f"'{next(iter(form))}'" in note for note in grades.notes)


def test_numbered_variants_need_the_column_paper():
    key = exam("01", "02", named=False)
    other = key_of("simplex").paper().exercise(1)
    key = replace(key, papers=(key.papers[0], replace(key.papers[1], exercises=(other,))))
    assert "no column 'paper'" in refusal(key, [row("a")])
    assert "there is no paper '3'" in refusal(key, [row("a") | {"paper": "3"}])
    own = {field.name: field.value for field in other.fields}
    rows = [row("b", **own) | {"paper": "2"}, row("a") | {"paper": "01"}]
    assert graded(key, rows).totals == {"b": 10, "a": 10}


def test_a_student_who_left_has_a_row_only_with_a_script():
    key = exam("a", "b", "c")
    key = replace(key, papers=(key.papers[0], *(replace(p, left=True) for p in key.papers[1:])))
    assert graded(key, [row("c")]).totals == {"a": None, "c": 10}
    assert [r[0] for r in sheets(lpgen.write_blank(key, "blank.xlsx"))["Responses"]] == ["id", "a"]


def test_a_key_of_release_1_is_marked():
    key = lpgen.load_key(Path(__file__).parents[1] / "release/1.0.0/key.json")
    paper = key.papers[0]
    own = {f"{e.name}:{f.name}": f.written for e in paper.exercises for f in fields_of(e)}
    totals = graded(key, [{"id": paper.id} | own]).totals
    assert totals[paper.id] == sum(exercise.layout.points for exercise in paper.exercises)


def test_the_blank_workbook_is_filled_in_and_marked(run):
    Path("key.json").write_text(exam("007", "b").to_json())
    run("grade", "key.json", "--blank", "blank.xlsx")
    book = openpyxl.load_workbook("blank.xlsx")
    page = book["Responses"]
    assert {cell.number_format for line in page for cell in line} == {"@"}
    assert "2 numbers" in page["E1"].comment.text
    for header, first, second in page.iter_cols(min_col=3):
        first.value = second.value = row("").get(header.value)
    page["D3"].number_format, page["D3"].value = "d-mmm", datetime(2026, 3, 4)
    book.save("blank.xlsx")
    filled = Path("blank.xlsx").read_bytes()
    assert "there already" in run("grade", "key.json", "--blank", "blank.xlsx", status=2).stderr
    assert "into a date" in run("grade", "key.json", "blank.xlsx", "--out", "marks").stdout
    assert Path("marks/marks.csv").read_text().endswith("007,Sample 007,10,10\nb,Sample b,,\n")
    assert Path("blank.xlsx").read_bytes() == filled


def test_the_blank_is_the_same_whatever_the_outcome():
    blanks = set()
    for kind in ("feasible", "unbounded", "infeasible"):
        key = lpgen.make_sheet(n=1, kind=kind, vars=2, constraints=3, seed=1, jobs=1)
        blanks.add(lpgen.write_blank(key, f"{kind}.xlsx").read_bytes())
    assert len(blanks) == 1


def test_marks_share_a_folder_and_no_edit_or_input_is_lost():
    key = exam("a")
    lpgen.write_documents(key, "marks", engine="none", jobs=1)
    graded(key, [row("a")])
    lpgen.write_documents(key, "marks", engine="none", jobs=1)
    assert Path("marks/feedback/a.html").exists()
    Path("marks/marks.csv").write_text("id,1\na,9\n")
    with pytest.raises(lpgen.InputError, match="edited since"):
        graded(key, [row("a")])
    with pytest.raises(lpgen.InputError, match="is read by this run"):
        lpgen.grade_responses(key, "marks/marks.csv", "marks", force=True)
    graded(key, [row("a")], force=True)
    assert Path("marks/replaced/1/marks.csv").read_text() == "id,1\na,9\n"


def test_too_many_answers_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "ANSWERS", 9)
    assert "limit of 9 answers" in refusal(sheet(), [row("a"), row("b")])


@pytest.mark.parametrize(
    ("limit", "message"),
    [
        ("RESPONSES", "limit of 2 responses"),
        ("STUDENTS", "limits for one run are 2 "),
        ("GRADEBOOK_ROWS", "limit of 2 rows for a gradebook"),
    ],
)
def test_rows_are_taken_up_to_a_limit(monkeypatch, limit, message):
    def marked(ids):
        Path("book.csv").write_text("\n".join(["ID number,Exam", *ids]))
        return graded(sheet(), list(map(row, ids)), gradebook="book.csv", column="Exam")

    monkeypatch.setattr(limits, limit, 2)
    assert marked("ab").totals == {"a": 10, "b": 10}
    with pytest.raises(lpgen.InputError, match=message):
        marked("abc")


# The text, with § where the total of 0041 goes; what stands there before; and the encoding.
GRADEBOOKS = {
    "moodle": (
        '\ufeff"First name","Last name","ID number","Email address","Assignment: Exam (Real)",Q\n'
        'Sample,"Mü ""x""\nller",0041,,§,-\nSample,\u00a0B,007,, 3.00,=1\nOther,C,,,-,-\n',
        "-",
        "utf-8",
    ),
    "canvas": (
        "Student,ID,SIS User ID,SIS Login ID,Section,Exam (123),Exam 2 (124)\r\n"
        "    Points Possible,,,,,10.00,(read only)\r\n"
        '"B, Sample",41,007,sb,S,,\r\n"Müller, Sample",7,0041,sa,S,§,\r\n\r\n',
        "",
        "cp1252",
    ),
    "blackboard": (
        '\ufeff"Last Name"\t"Username"\t"Exam [Total Pts: 10 Score] |4711"\r\n'
        '"Müller"\t"sa"\t"§"\r\n"B"\t"sb"\t"Needs Grading"',
        "",
        "utf-16-be",
    ),
    "brightspace": (
        "OrgDefinedId;Username;Exam Points Grade <Numeric MaxPoints:10>;End-of-Line Indicator\r"
        "#007;#sb;;#\r#0041;#sa;§;#\r",
        "2",
        "utf-8",
    ),
}


@pytest.mark.parametrize("system", GRADEBOOKS)
def test_a_gradebook_comes_back_with_every_other_byte(system):
    text, before, encoding = GRADEBOOKS[system]
    Path("book.csv").write_bytes(text.replace("§", before).encode(encoding))
    rows = [{"id": "41", "1": "7,5"}, row("7", x="?")]
    grades = graded(exam("0041", "007"), rows, roster=roster(), gradebook="book.csv", column="Exam")
    assert Path("marks/gradebook.csv").read_bytes() == text.replace("§", "7.5").encode(encoding)
    assert not any("not scaled" in note for note in grades.notes)


def test_a_gradebook_that_does_not_fit_is_told():
    options = {"gradebook": "book.csv", "column": "Exam"}
    Path("book.csv").write_text("Username,Exam\nsa,\n")
    assert "has no row with the id" in refusal(exam("0041"), [row("41")], **options)
    Path("book.csv").write_text("ID number,Exam (1),Exam (2)\n0041,,\n")
    assert "has 2 columns 'Exam'" in refusal(exam("0041"), [row("41")], **options)
    Path("book.csv").write_text("ID number,Exam\n41,\n041,\n")
    assert "lines 2, 3: each may be" in refusal(exam("0041"), [row("41")], **options)
    Path("book.csv").write_text("ID number,Q,Exam [Total Pts: 5] |1\n41\n0041\n")
    notes = " ".join(graded(exam("0041", "b"), [row("41"), row("b")], **options).notes)
    assert Path("marks/gradebook.csv").read_text().endswith("\n41\n0041,,10\n")
    assert "no row for the total of: b." in notes
    assert "out of 5 points" in notes


def test_a_gradebook_in_a_workbook_comes_back_as_csv():
    book = openpyxl.Workbook()
    for line in (["ID number", "Exam", "Q"], ["0041", None, 2.5], ["9", "-"]):
        book.active.append(line)
    book.save("book.xlsx")
    graded(exam("0041"), [row("41")], gradebook="book.xlsx", column="Exam")
    assert Path("marks/gradebook.csv").read_text("utf-8-sig") == (
        "ID number,Exam,Q\n0041,10,2.5\n9,-,\n"
    )
