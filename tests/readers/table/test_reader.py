"""Any table, with no knowledge of its headers."""

import datetime

import pytest

from lpgen.errors import InputError
from lpgen.readers.table import find_header
from tests.readers.files import as_text, parts_of, saved, workbook, zipped

ROWS = [["id", "a:x", "a:z"], ["Müller", "1,5, 2,5", "3/2"], ["8", "0; 1", "two\nlines"]]


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "answers.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return find_header(path, lambda row: 0)[0]

    return read


def cells(table):
    return [list(row.cells) for row in table.rows()]


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_text_tells_its_delimiter_and_encoding(read, delimiter, codec):
    table = read(as_text(ROWS, delimiter).encode(codec))
    assert (table.delimiter, table.encoding, table.sheet) == (delimiter, codec, None)
    assert cells(table) == ROWS


@pytest.mark.parametrize(
    ("text", "delimiter"),
    [("id\n7", ","), ("id;x\n7;1,5\n8;2,5", ";"), ("sep=;\na,b,c\n1,2,3", ";")],
)
def test_the_delimiter_in_doubtful_cases(read, text, delimiter):
    assert read(text).delimiter == delimiter


def test_rows_keep_their_line_numbers(read):
    assert [row.number for row in read('a,b\n\n,\n1,"x\ny"\n2,z').rows()] == [1, 4, 6]


def test_an_open_quote_is_refused(read):
    with pytest.raises(InputError, match="line 2: a quotation mark"):
        cells(read('a,b\n"1,2\n3,4'))


def test_a_workbook_tells_which_cells_are_dates(read):
    row = ["2026-03-02", datetime.date(2026, 3, 2), 1.5, datetime.time(3, 2)]
    table = read(saved(workbook([row])))
    assert (table.delimiter, table.encoding, table.sheet) == (None, None, "Sheet")
    assert [row.dates for row in table.rows()] == [{1, 3}]


def test_the_first_filled_sheet_is_read(read):
    book = workbook([])
    for title in "AB":
        book.create_sheet(title).append([title])
    table = read(saved(book))
    assert cells(table) == [["A"]]
    assert table.notes[0].endswith("and not 'B'.")


def test_a_strict_open_xml_workbook(read):
    parts = parts_of(saved(workbook(ROWS)))
    for old, new in [
        (b"spreadsheetml/2006/main", b"spreadsheetml/main"),
        (b"officeDocument/2006/relationships", b"officeDocument/relationships"),
        (b"drawingml/2006/main", b"drawingml/main"),
    ]:
        old, new = b"schemas.openxmlformats.org/" + old, b"purl.oclc.org/ooxml/" + new
        parts = {name: part.replace(old, new) for name, part in parts.items()}
    book = "xl/workbook.xml"
    parts[book] = parts[book].replace(b"<workbook ", b'<workbook conformance="strict" ')
    assert b"purl.oclc.org" in parts[book]
    assert cells(read(zipped(parts))) == ROWS
