import struct
import tracemalloc
import zlib

import pytest

from lpgen.errors import InputError
from lpgen.limits import MEGABYTE, STUDENTS, TABLE_BYTES
from tests.readers.files import SHEET, edited, parts_of, saved, workbook, zipped

SMALL = saved(workbook([["Name", "ID"], ["Sample", 7]]))


def class_of(size):
    return "Name,ID\n" + "".join(f"Sample {k},s{k}\n" for k in range(size))


def with_rows(xml):
    return edited(SMALL, b"</sheetData>", xml + b"</sheetData>")


def bomb(claimed):
    """A workbook of 3 MB whose sheet unpacks to 3 GB, whatever size it claims."""
    packer = zlib.compressobj(wbits=-15)
    stream = (packer.compress(bytes(MEGABYTE)) + packer.flush(zlib.Z_FULL_FLUSH)) * 3000
    stream += packer.flush()
    parts = parts_of(SMALL)
    del parts[SHEET]
    data = zipped(parts)
    count, _, start = struct.unpack("<HII", data[-12:-2])
    name = SHEET.encode()
    fields = struct.pack("<5H3I2H", 20, 0, 8, 0, 33, 0, len(stream), claimed, len(name), 0)
    body = data[:start] + b"PK\3\4" + fields + name + stream
    index = data[start:-22] + b"PK\1\2\x14\0" + fields + struct.pack("<10xI", start) + name
    end = struct.pack("<4x2H2I2x", count + 1, count + 1, len(index), len(body))
    return body + index + b"PK\5\6" + end


TOO_LARGE = {
    "bytes": (lambda: b"x" * (TABLE_BYTES + 1), "limit of 20 MB"),
    "lines": (lambda: b"x\r" * (TABLE_BYTES // 2), "limit of 100,000 lines"),
    "one line": (lambda: b"xy," * (TABLE_BYTES // 3), "limit of 100,000 characters"),
    "columns": (lambda: b"Name,ID\n" + b"x," * 3000, "limit of 2,000 columns"),
    "name": (lambda: b"Name,ID\n" + b"x" * 301 + b",1", "limit of 300 characters"),
    "cell": (
        lambda: with_rows(b"<row><c><v>" + b"9" * 200_001 + b"</v></c></row>"),
        "limit of 200,000 bytes in a cell",
    ),
    "bomb": (lambda: bomb(3000 * MEGABYTE), "limit of 50 MB"),
    "hidden bomb": (lambda: bomb(1000), "damaged"),
    "parts": (lambda: zipped({f"xl/{k}": "" for k in range(2001)}), "limit of 2,000 parts"),
    "elements": (lambda: with_rows(b'<a b="c"/>' * 2**20), "limit of 2,000,000 XML elements"),
    "formulas": (
        lambda: with_rows(b"<a/>" * 2**20 + b"<row><c><f>1</f></c></row>"),
        "limit of 1,000,000 XML elements",
    ),
    "a million rows": (lambda: with_rows(b"<row/>" * 2**20), "limit of 100,000 rows"),
    "styles": (
        lambda: edited(SMALL, b"</cellXfs>", b"<xf/>" * 300_000 + b"</cellXfs>", "xl/styles.xml"),
        "limit of 300,000 XML elements",
    ),
    "far row": (
        lambda: with_rows(b'<row r="100001"><c r="A100001"><v>8</v></c></row>'),
        "limit of 100,000 rows",
    ),
    "far column": (
        lambda: with_rows(b'<row r="3"><c r="XFD3"><v>8</v></c></row>'),
        "limit of 2,000 columns",
    ),
    "a million columns": (
        lambda: with_rows(b"<row>" + b"<c/>" * 999_000 + b"</row>"),
        "limit of 2,000 columns",
    ),
}


@pytest.mark.parametrize("case", TOO_LARGE)
def test_a_file_past_a_limit_is_refused_in_little_memory(read, case):
    make, message = TOO_LARGE[case]
    data = make()
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=message):
            read(data)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 200 * MEGABYTE


def test_the_number_of_students(read):
    assert len(read(class_of(STUDENTS)).students) == STUDENTS
    with pytest.raises(InputError, match="limit of 10,000 students"):
        read(class_of(STUDENTS + 1))


def test_a_row_number_that_no_spreadsheet_has(read):
    with pytest.raises(InputError, match="limit of 100,000 rows"):
        read(with_rows(b'<row r="999999999999"/>'))


def test_a_sheet_formatted_to_its_right_edge(read):
    with pytest.raises(InputError, match="limit of 10,000,000 cells"):
        read(with_rows(b"".join(b'<row><c r="XFD%d"/></row>' % k for k in range(3, 700))))


def test_a_million_empty_rows_after_the_class_do_no_harm(read):
    assert len(read(class_of(3) + ",\n" * 2**20).students) == 3
