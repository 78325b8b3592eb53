"""Any file gives a roster or a message."""

import re
import unicodedata

from hypothesis import given
from hypothesis import strategies as st

from lpgen.errors import InputError
from tests.fuzzing import CODECS, examples
from tests.readers.files import parts_of, saved, workbook, zipped

WORDS = ["Name", "ID", "Student", "SIS User ID", "First name", "Last name", "Email", "Role", "TA"]
WORDS += ["Sample Müller", "Müller, Sample", "007", "1.0", "1E+11", "a@example.edu", "login", "1."]
WORDS += ["", " ", '"', '=" "', "-", "#", "Jr.", "Total", "\0", "\u200d", "\u0308", "²", "(7)"]
CELLS = st.sampled_from(WORDS) | st.text(max_size=4)
LINES = st.builds(str.join, st.sampled_from(",,,;\t "), st.lists(CELLS, max_size=5))
TEXTS = st.lists(LINES, max_size=6).map("\n".join)
COLUMNS = st.none() | st.none() | st.sampled_from(["1", "2", "9", "ID", "Name", "", "²"])

BOOK = saved(workbook([["Name", "ID", "Sum"], ["Sample Müller", 7, "=1+1"], ["Sample", 1.5, True]]))
PARTS = parts_of(BOOK)
VALUES = [b"", b"0", b"-1", b"99999", b"1e999", b"9" * 400, b"nan", b"d", b"s", b"ZZZ9", b"<", b"&"]


def check(read, data, **options):
    try:
        roster = read(data, **options)
    except InputError as error:
        assert "class.xls" in str(error)
        return
    ids = [student.id for student in roster.students]
    assert 0 < len(ids) == len(set(ids))
    for text in ids + [student.name for student in roster.students]:
        assert text and text == unicodedata.normalize("NFC", " ".join(text.split()))
        assert all(unicodedata.category(c) != "Cc" for c in text)
    assert all(note.endswith(".") for note in roster.notes)


@examples(100)
@given(text=TEXTS, codec=CODECS, id_column=COLUMNS, name_column=COLUMNS)
def test_any_text(read, text, codec, id_column, name_column):
    check(read, text.encode(codec, "ignore"), id_column=id_column, name_column=name_column)


@examples(100)
@given(at=st.integers(0, len(BOOK)), lost=st.integers(0, 50), new=st.binary(max_size=8))
def test_a_damaged_archive(read, at, lost, new):
    check(read, BOOK[:at] + new + BOOK[at + (lost or len(new)) :])


@examples(100)
@given(data=st.data(), new=st.sampled_from(VALUES))
def test_a_damaged_value_in_a_workbook(read, data, new):
    name = data.draw(st.sampled_from([name for name in PARTS if not re.search("theme|doc", name)]))
    spans = [found.span() for found in re.finditer(rb'(?<==")[^"]*|(?<=>)[^<]+', PARTS[name])]
    start, end = data.draw(st.sampled_from(spans))
    check(read, zipped({**PARTS, name: PARTS[name][:start] + new + PARTS[name][end:]}))
