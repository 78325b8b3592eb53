"""Any table of responses and any gradebook is refused with its place, or is marked rightly."""

import csv
import io
import re
from fractions import Fraction
from pathlib import Path

import pytest

import lpgen
from lpgen.grading.marking.scripts import Remarks
from lpgen.grading.marking.students import Student
from lpgen.readers.gradebook import read_gradebook
from lpgen.writers.spreadsheet.marks import filled_gradebook
from tests.fuzzing import cases, damaged
from tests.grading.samples import RIGHT, exam, points
from tests.readers.files import as_text, saved, workbook

# No slip of a few characters turns one into another.
IDS = ("00417", "s93082", "mk-5566", "7712345")
PIECES = [*"\",;\t|\r\n\0=:/' 0#-é\xa0\x1a\x85\u2028\ufeff", "\r\n", '""', "9" * 5000, "1e999"]
OTHER_CELLS = ["", "-", " 3.00", "7,5", 'a "b"', "a;b", "a\nb", "a\r\nb", "=1+1", "Müller", "a\tb"]
SPELLINGS = {
    "value": ["3/4", "6/8", "0.75", "0,75", " z = 3/4 ", '="3/4"', "'3/4", "¾"],
    "x": ["3/4, 0", "(0; 0,75)", "x1 = 1/4, x2 = 1/2"],
    "status": ["optimal", "Optimal.", "OPTIMAL"],
}
WRONG = {"value": "2", "x": "1, 1", "y": "-3", "optima": "(0, 0), (1, 1)"}


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def script(id, random):
    """A row of responses, and the total that it earns."""
    typed = {name: random.choice(SPELLINGS.get(name, [right])) for name, right in RIGHT.items()}
    wrong = random.sample(sorted(WRONG), random.randrange(3))
    typed |= {name: WRONG[name] for name in wrong}
    mark = random.choice(["", "", "", "0", "7.5", "2,25"])
    row = {"id": id, "Remark": random.choice(OTHER_CELLS), "1": mark}
    total = Fraction(mark.replace(",", ".")) if mark else 10 - sum(map(points, wrong))
    return row | {f"1:{name}": text for name, text in typed.items()}, total


def class_of(random):
    scripts = {id: script(id, random) for id in random.sample(IDS, len(IDS))}
    head = list(scripts[IDS[0]][0])
    random.shuffle(head)
    rows = [[row[name] for name in head] for row, _ in scripts.values()]
    return head, rows, {id: total for id, (_, total) in scripts.items()}


def dialect(random):
    return random.choice(",;\t"), random.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])


def totals_of(data):
    Path("responses").write_bytes(data)
    return lpgen.grade_responses(exam(*IDS), "responses", "marks", jobs=1).totals


def test_a_table_gives_the_same_totals_however_it_is_saved():
    for random in cases(6):
        head, rows, due = class_of(random)
        rows.insert(random.randrange(len(rows)), [""] * len(head))
        table = [*random.choice([[], [["Midterm"], []]]), head, *rows]
        if random.random() < 0.3:
            data = saved(workbook([cell.strip('="') for cell in row] for row in table))
        else:
            encoding = random.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
            data = as_text(table, *dialect(random)).encode(encoding)
        assert totals_of(data) == due, data


def test_damage_to_one_row_of_responses_changes_no_other_total():
    marked = 0
    for random in cases(15):
        head, rows, due = class_of(random)
        style, place = dialect(random), random.randrange(len(rows))
        lines = [as_text([row], *style) for row in rows]
        lines[place] = damaged(lines[place].removesuffix("\r\n"), random, PIECES) + "\r\n"
        text = as_text([head], *style) + "".join(lines)
        try:
            totals = totals_of(text.encode())
        except lpgen.InputError as error:
            assert re.match(r"responses(, lines? \d| is )", str(error)), text
            continue
        marked += 1
        own = totals.pop(hit := rows[place][head.index("id")])
        assert own is None or 0 <= own <= 10, text
        assert totals == {id: total for id, total in due.items() if id != hit}, text
    assert marked


def test_a_damaged_header_gives_the_right_totals_or_none():
    for random in cases(10):
        head, rows, _ = class_of(random)
        style = dialect(random)
        sound = totals_of(as_text([head, *rows], *style).encode())
        text = damaged(as_text([head], *style), random, PIECES) + as_text(rows, *style)
        Path("responses").write_bytes(text.encode())
        try:
            grades = lpgen.grade_responses(exam(*IDS), "responses", "marks", jobs=1)
        except lpgen.InputError as error:
            assert str(error).startswith("responses"), text
            continue
        # The column of remarks is always passed over, so only a second one counts as a warning.
        warned = any(re.match("Passed over.*'.*'.*'|Warning", note) for note in grades.notes)
        assert warned or all(grades.totals[id] in (None, sound[id]) for id in IDS), text


PLATFORMS = [
    ("ID number", "Assignment: Exam (Real)", "Last name"),
    ("SIS User ID", "Exam (123)", "Student"),
    ("Student ID", "Exam [Total Pts: 10 Score] |4711", "Last Name"),
    ("OrgDefinedId", "Exam Points Grade <Numeric MaxPoints:10>", "First Name"),
]
TOTALS = {id: Fraction(901 + 2 * place, 2) for place, id in enumerate(IDS)}


def filled(data):
    Path("book").write_bytes(data)
    remarks = Remarks()
    book = read_gradebook(Path("book"), "Exam", list(map(Student, IDS)), remarks)
    if remarks.problems:
        raise lpgen.InputError(remarks.problems[0])
    return filled_gradebook(book, TOTALS), book


def gradebook(random):
    """Its rows, and the same with the totals."""
    ids, column, name = random.choice(PLATFORMS)
    head = random.sample([ids, column, name, "Quiz", "Exam 2"], 5)
    before, after = [head], [head]
    for id in random.sample([*IDS, "other"], 4):
        row = {header: random.choice(OTHER_CELLS) for header in head} | {ids: id}
        before.append(list(row.values()))
        after.append(list((row | {column: float(TOTALS[id])} if id in TOTALS else row).values()))
    return before, [list(map(str, row)) for row in after]


def cells(text, separator):
    plain = re.sub(r"\r\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a"))
    plain = plain.replace("\xa0", " ").replace("\ufeff", "")
    return list(csv.reader(io.StringIO(plain), delimiter=separator, skipinitialspace=True))


def test_a_gradebook_gets_the_totals_however_it_is_saved():
    for random in cases(100):
        (before, after), style = gradebook(random), dialect(random)
        encoding = random.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
        result = filled(as_text(before, *style).encode(encoding))[0].decode(encoding)
        # A cell that stood in quotation marks keeps them.
        unquoted = re.compile(r'"(45\d\.5)"')
        assert unquoted.sub(r"\1", result) == unquoted.sub(r"\1", as_text(after, *style))


def test_a_damaged_gradebook_changes_only_in_the_column_and_only_to_the_row_s_total():
    changed = 0
    for random in cases(200):
        text = damaged(as_text(gradebook(random)[0], *dialect(random)), random, PIECES)
        try:
            data, book = filled(text.encode())
        except lpgen.InputError as error:
            assert str(error).startswith("book"), text
            continue
        old, new = (cells(each, book.table.delimiter) for each in (text, data.decode()))
        column = book.column
        for was, row in zip(old, new, strict=True):
            if was != row:
                changed += 1
                (id,) = (id for id in IDS if TOTALS[id] == Fraction(row[column].replace(",", ".")))
                assert id.lstrip("0") in "".join(filter(str.isprintable, "".join(was))), text
                was += [""] * (column + 1 - len(was))
                assert was[:column] + was[column + 1 :] == row[:column] + row[column + 1 :], text
    assert changed > 100
