"""The sums, extremes and counts of signs in an LP, from which a student might guess its outcome."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from lpgen.lp.model import DIRECTION, LP, NON_POSITIVE, ZERO


class Figures(NamedTuple):
    sum_of_b: int
    least_b: int
    greatest_b: int
    sum_of_a: int
    negatives_in_a: int
    negatives_in_b: int
    negatives_in_c: int
    row_without_negative: bool


# What a difference of 1 in each figure counts for. Those with few values tell most.
_WEIGHTS = (1, 2, 1, 3, 4, 8, 8, 12)


def figures_of(data: Sequence[int], width: int) -> Figures:
    """The figures of data in one flat list: rows [b, a1, ..., an], and last [0, -c]."""
    b = data[:-width:width]
    rows = [data[k + 1 : k + width] for k in range(0, len(data) - width, width)]
    a = [v for row in rows for v in row]
    return Figures(
        sum(b),
        min(b),
        max(b),
        sum(a),
        len([v for v in a if v < 0]),
        len([v for v in b if v < 0]),
        len([v for v in data[-width:] if v > 0]),
        max(map(min, rows)) >= 0,
    )


def converted_figures(lp: LP) -> Figures:
    """The figures as a maximisation, with >= rows and non-positive variables turned round."""
    signs = [-1 if bounds == NON_POSITIVE else 1 for bounds in lp.bounds]
    return _turned(lp, lp.sign, [DIRECTION[row.rel] or 1 for row in lp.rows], signs)


def printed_figures(lp: LP) -> Figures:
    """The figures of the numbers as they stand on the paper."""
    return _turned(lp, 1, [1] * len(lp.rows), [1] * len(lp.c))


def _turned(lp: LP, sense: int, ways: Sequence[int], signs: Sequence[int]) -> Figures:
    lines = [(way, row.b, row.a) for way, row in zip(ways, lp.rows, strict=True)]
    data = []
    for way, b, a in (*lines, (-sense, ZERO, lp.c)):
        data += [way * int(b), *(way * sign * int(v) for sign, v in zip(signs, a, strict=True))]
    return figures_of(data, len(lp.c) + 1)


def gap(one: Figures, other: Figures) -> int:
    """How unlike two LPs look."""
    return sum([w * abs(u - v) for w, u, v in zip(_WEIGHTS, one, other, strict=True)])


def nearest_of_each(lps: Iterator[LP], like: Figures | None, count: int = 6) -> Iterator[LP]:
    """Of each `count` LPs in an endless run, the one most `like` those figures; else all."""
    if like is None:
        yield from lps
        return
    while True:
        yield min(islice(lps, count), key=lambda lp: gap(converted_figures(lp), like))
