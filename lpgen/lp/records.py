"""LPs and numbers as plain data, in which a rational number is a string such as "-3/4"."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeVar

from lpgen import limits
from lpgen.lp.model import DIRECTION, LP, NON_NEGATIVE, Bounds, Row, Vector, numbered

T = TypeVar("T")

_NUMBER = re.compile(r"[-+]?[0-9]+(/0*[1-9][0-9]*|\.[0-9]+)?")
_NOT_TEXT = re.compile("[\ud800-\udfff\0]")
_SORTS = {
    str: "text",
    list: "a list",
    dict: "an object",
    bool: "true or false",
    int: "a whole number",
}


class Misshapen(ValueError):
    """A field that is missing or is not what it must be."""


def strings(values: Iterable[Fraction | None]) -> list[str | None]:
    return [None if value is None else str(value) for value in values]


def lp_record(lp: LP) -> dict[str, Any]:
    rows = [
        {"a": strings(row.a), "rel": row.rel, "b": str(row.b)}
        | ({"label": row.label} if row.label else {})
        for row in lp.rows
    ]
    return {
        "sense": lp.sense,
        "variables": list(lp.variables),
        "c": strings(lp.c),
        "constant": str(lp.constant),
        "rows": rows,
        "bounds": [strings(bounds) for bounds in lp.bounds],
    }


def field(record: Any, name: str, sort: type[T], default: T | None = None) -> T:
    """A field of an object. Without a default it must be there."""
    if not isinstance(record, dict):
        raise Misshapen(f"an object with the field '{name}' is due")
    value = record.get(name)
    if value is None and default is not None:
        return default
    if type(value) is not sort:
        raise Misshapen(
            f"'{name}' is missing" if value is None else f"'{name}' must be {_SORTS[sort]}"
        )
    if isinstance(value, str) and not value.isalnum() and _NOT_TEXT.search(value):
        raise Misshapen(f"'{name}' holds something that is not text")
    return value


def one_of(record: Any, name: str, choices: Iterable[str]) -> Any:
    value = field(record, name, str)
    if value not in choices:
        raise Misshapen(f"'{name}' must be one of {', '.join(choices)}")
    return value


@lru_cache(maxsize=4096, typed=True)
def _fraction(value: Any) -> Fraction:
    """A stored number. Raises TypeError for anything else, as the cache does for a list."""
    text = str(value) if type(value) in (str, int) else ""
    if len(text) > limits.STORED_DIGITS or not _NUMBER.fullmatch(text):
        raise TypeError
    return Fraction(text)


def _no_number(name: str) -> Misshapen:
    return Misshapen(f"'{name}' must hold numbers written like \"-3/4\"")


def number(value: Any, name: str) -> Fraction:
    try:
        return _fraction(value)
    except TypeError:
        raise _no_number(name) from None


def numbers(record: Any, name: str, size: int | None = None) -> Vector:
    values = field(record, name, list)
    if size is not None and len(values) != size:
        raise Misshapen(f"'{name}' must have {size} entries, not {len(values)}")
    try:
        return tuple(map(_fraction, values))
    except TypeError:
        raise _no_number(name) from None


def _bounds(pair: Any) -> Bounds:
    if pair == ["0", None]:
        return NON_NEGATIVE
    if not isinstance(pair, list) or len(pair) != 2:
        raise Misshapen("'bounds' must hold pairs")
    low, high = (None if value is None else number(value, "bounds") for value in pair)
    return low, high


def lp_from(record: Any) -> LP:
    c = numbers(record, "c")
    rows = tuple(
        Row(
            numbers(row, "a", len(c)),
            one_of(row, "rel", DIRECTION),
            number(row.get("b"), "b"),
            field(row, "label", str, ""),
        )
        for row in field(record, "rows", list)
    )
    if not 0 < len(c) <= limits.LP_VARIABLES or len(rows) > limits.LP_CONSTRAINTS:
        raise Misshapen(
            f"an LP has 1 to {limits.LP_VARIABLES} variables, and up to {limits.LP_CONSTRAINTS} "
            "constraints"
        )
    variables = numbered("x", len(c))
    if (named := tuple(field(record, "variables", list, list(variables)))) != variables:
        variables = tuple(field({"variables": name}, "variables", str) for name in named)
    bounds = tuple(map(_bounds, field(record, "bounds", list)))
    if not len(c) == len(bounds) == len(variables) == len(set(variables) - {""}):
        raise Misshapen(
            f"'variables' and 'bounds' must have {len(c)} entries, and the names must differ"
        )
    constant = number(record.get("constant", "0"), "constant")
    return LP(one_of(record, "sense", ("max", "min")), variables, c, rows, bounds, constant)
