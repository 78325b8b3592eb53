"""A short way to say what an LP is, and to catch a refusal."""

from fractions import Fraction

import pytest

from lpgen.errors import InputError
from lpgen.lp.model import FREE, NON_NEGATIVE, NON_POSITIVE
from lpgen.readers.lp import parse_lp

_MARKS = {NON_NEGATIVE: "", NON_POSITIVE: ":neg", FREE: ":free"}


def summary(lp):
    """Such as `x y:free | max 3 2 | 1 1 <= 4`: variables, objective, rows."""

    def bounds(pair):
        return _MARKS.get(pair, ":" + "..".join("" if v is None else str(v) for v in pair))

    variables = " ".join(n + bounds(b) for n, b in zip(lp.variables, lp.bounds, strict=True))
    objective = [lp.sense, *lp.c, *(["const", lp.constant] if lp.constant else [])]
    lines = [objective, *([*row.a, row.rel, row.b] for row in lp.rows)]
    return " | ".join([variables, *(" ".join(map(str, line)) for line in lines)])


def read(text):
    return summary(parse_lp(text).lp)


def labels(text):
    return [row.label for row in parse_lp(text).lp.rows]


def notes(text):
    return " ".join(parse_lp(text).notes)


def refusal(text):
    with pytest.raises(InputError) as caught:
        parse_lp(text, "lp.txt")
    return str(caught.value)


def cause(text):
    """The message without the quoted line, so that no word is found in the input itself."""
    return refusal(text).partition("\n")[0]


def total(coefficients, names, number, gap=" ", keep_zeros=False):
    pairs = [(a, name) for a, name in zip(coefficients, names, strict=True) if a or keep_zeros]
    terms = [
        f"{'-' if a < 0 else '+'} {'' if abs(a) == 1 and name else number(abs(a))}{gap}{name}"
        for a, name in pairs or [(Fraction(0), names[0])]
    ]
    return " ".join(terms).removeprefix("+ ")
