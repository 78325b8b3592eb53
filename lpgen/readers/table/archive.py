"""The zip archive of an .xlsx file, measured before anything parses it."""

import re
from io import BytesIO
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from lpgen import limits
from lpgen.errors import InputError
from lpgen.readers.table.model import SAVE_AGAIN, too_large

_LAST_COLUMN = 2**14
_LONG_CELL = re.compile(rb">[^<>]{%d}" % (limits.WORKBOOK_CELL_BYTES + 1))
_BARE_FORMULA = re.compile(rb"</(\w{1,9}:)?f>(?!\s*<(\w{1,9}:)?v>[^<])")
# A Strict Open XML workbook has other namespaces, under which openpyxl finds no sheets.
_STRICT = re.compile(rb"""(=\s*["'])http://purl\.oclc\.org/ooxml/(\w+)/""")
_TRANSITIONAL = rb"\1http://schemas.openxmlformats.org/\2/2006/"


class Unpacked(NamedTuple):
    data: bytes
    lacks_results: bool


def unpack(data: bytes, source: str) -> Unpacked:
    """Copy the archive without compression, so that no part can be larger than it claims."""
    if data.count(b"PK\x01\x02") > limits.WORKBOOK_PARTS:
        raise too_large(source, f"{limits.WORKBOOK_PARTS:,} parts in a workbook")
    copy, items, lacks_results = BytesIO(), 0, False
    with ZipFile(BytesIO(data)) as packed, ZipFile(copy, "w") as plain:
        _check_contents(packed, source)
        for name in dict.fromkeys(packed.namelist()):
            part = _read_part(packed, name)
            count = part.count(b"<") - part.count(b"</") + part.count(b'="') + part.count(b"='")
            items += count
            lacks_results = lacks_results or bool(_BARE_FORMULA.search(part))
            # A formula without a result shows only when the workbook is parsed a second time.
            limit = limits.WORKBOOK_ITEMS // 2 if lacks_results else limits.WORKBOOK_ITEMS
            if items > limit:
                raise too_large(source, f"{limit:,} XML elements and attributes in a workbook")
            if name == "xl/styles.xml" and count > limits.WORKBOOK_STYLE_ITEMS:
                most = limits.WORKBOOK_STYLE_ITEMS
                raise too_large(source, f"{most:,} XML elements and attributes for styles")
            if name.endswith(".xml") and name.startswith("xl/") and _LONG_CELL.search(part):
                raise too_large(source, f"{limits.WORKBOOK_CELL_BYTES:,} bytes in a cell")
            if b"sheetData" in part:
                _check_sheet(part, source)
            plain.writestr(name, _STRICT.sub(_TRANSITIONAL, part))
    return Unpacked(copy.getvalue(), lacks_results)


def _check_contents(packed: ZipFile, source: str) -> None:
    names = packed.namelist()
    if "content.xml" in names:
        raise InputError(f"{source} is an OpenDocument file, such as .ods. {SAVE_AGAIN}")
    if "xl/workbook.bin" in names or "Index/Document.iwa" in names:
        raise InputError(f"{source} is an .xlsb or a Numbers file. {SAVE_AGAIN}")
    if not any(name.startswith("xl/") for name in names):
        raise InputError(
            f"{source} is a zip archive or a document, not a spreadsheet. "
            "Give the table as .xlsx, CSV or plain text."
        )
    if sum(part.file_size for part in packed.infolist()) > limits.WORKBOOK_BYTES:
        megabytes = limits.WORKBOOK_BYTES // limits.MEGABYTE
        raise too_large(source, f"{megabytes} MB for an unpacked workbook")


def _check_sheet(sheet: bytes, source: str) -> None:
    """Refuse too many rows or cells. Empty ones count, since parsing them is as costly."""
    rows = re.split(rb"<(?:\w{1,9}:)?row\b", sheet, maxsplit=limits.TABLE_ROWS + 1)[1:]
    if len(rows) > limits.TABLE_ROWS:
        raise too_large(source, f"{limits.TABLE_ROWS:,} rows")
    if any(len(re.findall(rb"<(?:\w{1,9}:)?c\b", row)) > _LAST_COLUMN for row in rows):
        raise too_large(source, f"{limits.TABLE_COLUMNS:,} columns")


def _read_part(packed: ZipFile, name: str) -> bytes:
    info = packed.getinfo(name)
    # Only these methods, and only a read of a given size, stop at the size that is claimed.
    if info.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise BadZipFile(name)
    with packed.open(info) as file:
        part = file.read(info.file_size + 1)
    # No spreadsheet declares entities, which could expand without bound.
    if b"<!ENTITY" in part.replace(b"\0", b""):
        raise BadZipFile(name)
    return part
