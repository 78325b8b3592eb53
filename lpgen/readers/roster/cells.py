"""The text of one cell as a name or an id, and what a cell without a header looks like."""

import re
from itertools import islice

from lpgen import limits
from lpgen.readers.roster.model import Skipped
from lpgen.readers.table import UNCALCULATED, Row
from lpgen.readers.table.text import glimpse, tidy

_BLANKS = {"-", "--", "–", "—", "?", "n/a", "N/A", "NULL", "NaN"}
# These could be names, but they are no ids.
_BLANK_IDS = {"NA", "nan", "null", "None"}
_ERROR = re.compile(rf"#(N/A|NV|[^\W\d][\w/]*[!?]|#{{2,}})|{UNCALCULATED}")
_ROUNDED = re.compile(r"\d[.,]\d+[eE][+-]?\d+|\d[eE]\+\d+")
_MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_MADE_A_DATE = re.compile(rf".*\d:\d\d:\d\d.*|\d\d?-{_MONTH}(-\d+)?|{_MONTH}-\d\d")
_DATE = re.compile(r"(19|20)\d\d-\d\d-\d\d( .*)?|\d\d?[./-]\d\d?[./-](19|20)\d\d( .*)?")
_SUFFIX = re.compile(r"[JS]n?r\.?|II|III|IV|Ph\.?D\.?")


def skip(row: Row, reason: str) -> Skipped:
    """Record a row that gets no paper, quoting its first cells."""
    filled = (cell for cell in row.cells if cell.strip())
    return Skipped(row.number, ", ".join(map(glimpse, islice(filled, 2))), reason)


def read_text(row: Row, column: int) -> str:
    """A cell that will be printed on a paper. A dash or the like counts as empty."""
    cell = row.cell(column).strip()
    if len(cell) > limits.NAME:
        raise row.error(
            f"column {column + 1} is past the limit of {limits.NAME} characters for a name or "
            "an id. Give each student a line of their own."
        )
    text = tidy(cell)
    if _ERROR.fullmatch(text):
        raise row.error(
            f"column {column + 1} holds a formula without a result ({text}). Mend it in a "
            "spreadsheet program, or type the value, and save the file again."
        )
    return "" if text in _BLANKS else text


def read_id(row: Row, text: str) -> str:
    """An id without what a spreadsheet adds to a number. One that it has spoilt is refused."""
    if _ROUNDED.fullmatch(text) or _MADE_A_DATE.fullmatch(text):
        damage = "a rounded number" if _ROUNDED.fullmatch(text) else "a date"
        raise row.error(
            f"a spreadsheet has turned the id into {damage}, '{text}'. Export the roster again "
            "and use it as it comes, or format the column as text and enter the ids again."
        )
    if guarded := re.fullmatch(r"""="([^"]+)"|'(\d+)""", text):
        return (guarded[1] or guarded[2]).strip()
    if number := re.fullmatch(r"(\d+)[.,]00?|(\d{1,3}(?:,\d{3})+)(?:\.00?)?", text):
        return number[1] or number[2].replace(",", "")
    return "" if text in _BLANK_IDS else text


def without_hash(text: str) -> str:
    """Remove the sign that Brightspace puts before an id or a login, even an empty one."""
    return text.removeprefix("#").strip()


def without_grouping(text: str) -> str:
    """Remove the marks between a number's groups of three digits.

    >>> without_grouping("20.041"), without_grouping("20 041"), without_grouping("20.41")
    ('20041', '20041', '20.41')
    """
    is_grouped = re.fullmatch(r"\d{1,3}([. '’])\d{3}(\1\d{3})*", text)
    return re.sub(r"\D", "", text) if is_grouped else text


def read_contact(row: Row, column: int) -> str:
    """Read an email or a login. A spoilt one counts as missing, since no paper needs it."""
    text = glimpse(row.cell(column))
    is_missing = text in _BLANKS or text in _BLANK_IDS or _ERROR.fullmatch(text)
    return "" if is_missing else without_hash(text)


def as_spoken(name: str) -> str:
    """A name filed under its surname, in the order in which a person writes it.

    >>> as_spoken("Müller, Sample, Jr.")
    'Sample Müller, Jr.'
    """
    parts = [part.strip() for part in name.split(",") if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    names = [part for part in parts if part not in suffixes]
    return ", ".join([" ".join(names[1:] + names[:1]), *suffixes])


def is_email(text: str) -> bool:
    return bool(re.fullmatch(r"[^\s@]+@[^\s@]+", text))


def is_code(text: str) -> bool:
    """Whether it looks like 0042, s123 or 21 CS 007, and not like 'Sample 2' or a date."""
    if not re.search(r"\d", text) or re.search(r"[@{}<>$*\\]", text) or _DATE.fullmatch(text):
        return False
    words = re.findall(r"[^\W\d_]{3,}", text)
    return not any(word.istitle() or (" " in text and len(word) > 3) for word in words)


def is_login(text: str) -> bool:
    return bool(re.fullmatch(r"[a-z][a-z._-]+", text))


def is_word(text: str) -> bool:
    """Whether it could be a name or a header, and is no kind of id."""
    has_letter = any(map(str.isalpha, text))
    return has_letter and not (is_code(text) or is_email(text) or is_login(text))
