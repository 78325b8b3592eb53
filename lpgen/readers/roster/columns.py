"""Which columns under a header hold the name and the id."""

import re

from lpgen.errors import option_name
from lpgen.immutable import immutable
from lpgen.readers.roster.cells import as_spoken, read_text
from lpgen.readers.roster.header import Options, list_headers, named_column, named_columns
from lpgen.readers.roster.vocabulary import (
    HEADERS_1_0,
    Field,
    family_comes_first,
    field_of,
    is_status,
)
from lpgen.readers.table import Row
from lpgen.readers.table.text import glimpse

_IDS = (Field.SIS_ID, Field.STUDENT_ID, Field.ID, Field.OTHER_ID)
_LOGINS = (Field.SIS_LOGIN, Field.LOGIN, Field.EMAIL, Field.OTHER_LOGIN)
_SOME_ID = re.compile(r"\bid\b|matri[ck]|\b(student|exam|index)\W*(n[or]|num)", re.IGNORECASE)
_NO_STUDENT_ID = re.compile(r"course|section|group|team|class|submission|[(\[]", re.IGNORECASE)


@immutable
class Columns:
    """The columns of a table that matter to a roster.

    `names` are joined to make the name, and the first filled cell of `ids` is the id.
    """

    header: Row
    fields: dict[Field, int]
    names: tuple[int, ...]
    ids: tuple[int, ...]
    statuses: tuple[int, ...]

    @property
    def is_canvas(self) -> bool:
        canvas = ("student", "id", "section")
        start = tuple(glimpse(cell).lower() for cell in self.header.cells[:3])
        return _has_sis(self.fields) or start == canvas

    def label(self, column: int) -> str:
        text = glimpse(self.header.cell(column))
        return f"'{text}'" if text else f"column {column + 1}"

    def text(self, row: Row, field: Field) -> str:
        """A row's cell for a field, or nothing if the table has no such column."""
        return glimpse(row.cell(self.fields[field])) if field in self.fields else ""

    def name(self, row: Row) -> str:
        parts = [text for column in self.names if (text := read_text(row, column))]
        if self.is_canvas and len(self.names) == 1:
            return as_spoken("".join(parts))
        if len(parts) == 2 and self.fields.get(Field.NAME) == self.names[1]:
            # Beside 'First name', a column 'Name' may yet hold the whole name.
            given, name = parts
            if name.startswith(f"{given} ") or name.endswith(f" {given}"):
                return name
        return " ".join(parts)


def choose_columns(header: Row, options: Options) -> Columns:
    """Choose by the header and the options alone, so that no student's row can sway the choice."""
    fields: dict[Field, int] = {}
    # Of two columns for one field, the one that release 1.0.0 took stays.
    for known in (HEADERS_1_0, options.known):
        for column, cell in enumerate(header.cells):
            if field := field_of(cell, known):
                fields.setdefault(field, column)
    if options.name_column is None:
        names = _name_columns(header, fields)
    else:
        names = named_columns(option_name("name-column"), options.name_column, header)
    if options.id_column is None:
        ids = _id_columns(header, fields, options)[:1]
    else:
        ids = [named_column(option_name("id-column"), options.id_column, header)]
    ids += [fields[field] for field in _LOGINS if field in fields]
    unknown = [k for k, cell in enumerate(header.cells) if cell.strip() and not options.field(cell)]
    unknown = [k for k in unknown if k not in ids]
    if Field.END_OF_LINE in fields:
        # Brightspace may export no names, and its other columns are marks.
        unknown = []
    if not names and (len(unknown) > 1 or not (unknown or ids)):
        raise header.error(
            "no header is known as that of the names. Choose one with "
            f"{option_name('name-column')}: {list_headers(header)}."
        )
    if names and not ids and header.width == len(names) + 1:
        # A table made by hand has the name and the id, however that is headed.
        ids = [column for column in unknown if column not in names]
    if not (names or unknown) and options.id_column is None:
        # With no name to stand in for a missing id, any other id is better than no paper.
        ids += [k for k, cell in enumerate(header.cells) if options.field(cell) in _IDS]
    statuses = tuple(k for k, cell in enumerate(header.cells) if is_status(cell))
    return Columns(header, fields, tuple(names or unknown), tuple(dict.fromkeys(ids)), statuses)


def _name_columns(header: Row, fields: dict[Field, int]) -> list[int]:
    given, family = fields.get(Field.GIVEN), fields.get(Field.FAMILY)
    if given is None or family is None:
        if Field.FULL_NAME in fields and Field.NAME not in fields:
            return [fields[Field.FULL_NAME]]
        # 'Name' is the surname beside 'Vorname', and 'Nombre' the given name beside 'Apellidos'.
        if given is None:
            given = fields.get(Field.NAME)
        else:
            family = fields.get(Field.NAME)
    order = [given, family, fields.get(Field.SECOND_FAMILY)]
    if family is not None and family_comes_first(header.cells[family]):
        order = [family, given]
    return [column for column in order if column is not None]


def _id_columns(header: Row, fields: dict[Field, int], options: Options) -> list[int]:
    if _has_sis(fields):
        # The 'ID' of Canvas is a number that students do not know.
        return [fields[field] for field in _IDS[:2] if field in fields]
    likely = [
        column
        for column, text in enumerate(map(glimpse, header.cells))
        if _SOME_ID.search(text.replace("_", " "))
        and not (options.field(text) or _NO_STUDENT_ID.search(text))
    ]
    return [fields[field] for field in _IDS if field in fields] + likely


def _has_sis(fields: dict[Field, int]) -> bool:
    return Field.SIS_ID in fields or Field.SIS_LOGIN in fields
