"""A student's lists, tables, intervals and constraints. They are matched, never evaluated."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from lpgen.fields.read_numbers import (
    Entry,
    Reader,
    has_decimal_commas,
    infinite_sign,
    spelling,
    tidy,
    values_of,
)
from lpgen.lp.model import DIRECTION, RELATION, ZERO, Row, Vector

_GROUP = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_SIGN = re.compile(r" ?(<=|>=|<|>|=) ?")
_SIGNS = {"≤": "<=", "≥": ">=", "⩽": "<=", "⩾": ">=", "=<": "<=", "=>": ">="}


class Interval(NamedTuple):
    """An end is None where there is no limit. Only a finite end counts as open."""

    low: Fraction | None
    high: Fraction | None
    low_open: bool = False
    high_open: bool = False


def with_plain_signs(typed: str) -> str:
    text = re.sub(r"\\([lg])eq?\b", lambda sign: "<=" if sign[1] == "l" else ">=", typed)
    for sign, plain in _SIGNS.items():
        text = text.replace(sign, plain)
    return tidy(text)


def read_vector(reader: Reader, typed: str, names: Sequence[str]) -> list[Entry]:
    """A comma is a decimal one in a lone number, and where semicolons part the entries."""
    if len(names) == 1:
        return [reader.value(typed.strip("()[] "))]
    if has_decimal_commas(typed):
        raise reader.refusal("separate the entries by semicolons if they hold commas.")
    return reader.vector(typed, names, "entry")


def lines(typed: str) -> list[str]:
    """The rows of a matrix or the points of a set: in brackets, on lines, or between semicolons."""
    text = "\n".join(map(tidy, typed.strip().splitlines()))
    groups = _GROUP.findall(text)
    if len(groups) > 1 and not re.search(r"\d", _GROUP.sub("", text)):
        return groups
    text = text.strip("()[]{} ")
    return [line.strip(" ;") for line in text.split("\n" if "\n" in text else ";") if line.strip()]


def read_interval(reader: Reader, typed: str) -> Interval:
    """`[2, 5)`, `]-inf; 0,5]`, `2 <= b1 < 5` or `b1 >= 2`. Two bare numbers include their ends."""
    text = with_plain_signs(typed)
    if "<" in text or ">" in text:
        low, high, low_open, high_open = _chain(reader, text)
    else:
        text = re.sub(r"^[^\W\d]\S* ?(?:∈|\\?in |=) ?", "", text)
        ends = text.strip("()[] ").split(";" if ";" in text else ", " if ", " in text else ",")
        if len(ends) != 2:
            raise reader.refusal("give two ends.")
        (low, high), low_open, high_open = ends, text[0] in "(]", text[-1] in ")["
    least = None if infinite_sign(low) < 0 else reader.number(low).value
    most = None if infinite_sign(high) > 0 else reader.number(high).value
    return Interval(least, most, low_open and least is not None, high_open and most is not None)


def _chain(reader: Reader, text: str) -> tuple[str, str, bool, bool]:
    """The ends of one or two inequalities about a name, and whether each is open."""
    pieces = _SIGN.split(text)
    if ">" in text:
        pieces.reverse()
    if len(pieces) == 3:
        pieces = ["-inf", "<", *pieces] if _is_name(pieces[0]) else [*pieces, "<", "inf"]
    mixed = ("<" in text and ">" in text) or "=" in pieces
    if len(pieces) != 5 or mixed or not _is_name(pieces[2]):
        raise reader.refusal("give one or two inequalities about one name.")
    return pieces[0], pieces[4], "=" not in pieces[1], "=" not in pieces[3]


def _is_name(text: str) -> bool:
    return text[:1].isalpha() and not infinite_sign(text)


def read_linear(reader: Reader, typed: str, names: Sequence[str]) -> Vector:
    """The coefficients of `2x1 - x3`, or a list of them such as `2, 0, -1`."""
    places = {spelling(name): k for k, name in enumerate(names)}
    longest_first = "|".join(map(re.escape, sorted(places, key=len, reverse=True)))
    *pieces, rest = re.split(rf"({longest_first})(?!\d)", spelling(tidy(typed)))
    if not pieces or "=" in typed:
        return values_of(read_vector(reader, typed, names))
    if rest or any(factor[:1] not in ("+", "-") for factor in pieces[2::2]):
        raise reader.refusal("write a sum of multiples of the variables.")
    coefficients = [ZERO] * len(names)
    for factor, name in zip(pieces[::2], pieces[1::2], strict=True):
        size = re.sub(r"^([-+]?)\((.*)\)$", r"\1\2", factor.rstrip("*·"))
        coefficients[places[name]] += reader.number(size + "1" * (size in ("", "+", "-"))).value
    return tuple(coefficients)


def read_rows(reader: Reader, typed: str, names: Sequence[str]) -> tuple[Row, ...]:
    """Constraints on lines of their own, or with a semicolon or a comma after each right side."""
    text = "; ".join(with_plain_signs(line).strip(",; ") for line in typed.strip().splitlines())
    left, *pieces = _SIGN.split(text)
    rows = []
    for sign, after in zip(pieces[::2], pieces[1::2], strict=True):
        right, *following = re.split(r";|, ", after, maxsplit=1)
        if sign not in DIRECTION:
            raise reader.refusal("a constraint has <=, = or >=.")
        entries = read_linear(reader, left, names)
        rows.append(Row(entries, RELATION[DIRECTION[sign]], reader.number(right).value))
        left = "".join(following).strip(" ;")
    if left or not rows:
        raise reader.refusal("each constraint needs a relation and a right-hand side.")
    return tuple(rows)
