"""Marking schemes whose parts add up to the exercise's points."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import product
from math import ceil, floor
from typing import NamedTuple

from lpgen.document.blocks import Paragraph, Table, Text
from lpgen.document.phrases import Wording
from lpgen.lp.model import ONE, times

_UNITS = tuple(Fraction(1, parts) for parts in (1, 2, 4, 10, 20, 100, 10_000))


class Mark(NamedTuple):
    """A line of the marking scheme, for so many like `steps`, which each have this weight."""

    text: Text
    weight: int
    steps: int = 1


def shares(marks: Sequence[Mark], points: Fraction) -> list[Fraction]:
    """The points for one step of each line. Like steps get like points, and none gets nothing.

    They are whole where that keeps close to the weights, else halves wherever there are enough to
    go round, and only then finer.
    """
    return list(_shares(tuple([Mark((), mark.weight, mark.steps) for mark in marks]), points))


@lru_cache(maxsize=256)
def _shares(marks: tuple[Mark, ...], points: Fraction) -> tuple[Fraction, ...]:
    weight = sum(mark.weight * mark.steps for mark in marks)
    for unit in _UNITS:
        total = points / unit
        if total.denominator != 1 or total < sum(mark.steps for mark in marks):
            continue
        due = [total * mark.weight / weight for mark in marks]
        units = _nearest(marks, due, int(total))
        close = all(abs(u - d) <= max(ONE, d / 2) for u, d in zip(units, due, strict=True))
        if unit < 1 or (close and 4 * total >= 3 * weight):
            return tuple(u * unit for u in units)
    raise ValueError(f"{points} points cannot be shared out")


def _nearest(marks: Sequence[Mark], due: Sequence[Fraction], total: int) -> list[int]:
    """Lines of several steps are rounded either way, and the others take up the difference."""
    roundings = (
        sorted({max(1, floor(d)), ceil(d)}) if mark.steps > 1 else [max(1, floor(d))]
        for mark, d in zip(marks, due, strict=True)
    )
    found = [units for start in product(*roundings) if (units := _filled(marks, due, total, start))]
    if not found:
        return _filled(marks, due, total, [1] * len(marks))
    return min(
        found,
        key=lambda units: sum(
            m.steps * (u - d) ** 2 for m, u, d in zip(marks, units, due, strict=True)
        ),
    )


def _filled(
    marks: Sequence[Mark], due: Sequence[Fraction], total: int, start: Sequence[int]
) -> list[int]:
    """`start`, with its single steps changed until it adds up; empty if one would get nothing."""
    units = list(start)
    while rest := total - sum(u * mark.steps for u, mark in zip(units, marks, strict=True)):
        step = 1 if rest > 0 else -1
        able = [k for k, mark in enumerate(marks) if mark.steps == 1 and units[k] + step > 0]
        if not able:
            return []
        units[max(reversed(able), key=lambda k: step * (due[k] - units[k]))] += step
    return units


def marking_scheme(
    number: int | str, marks: Sequence[Mark], points: Fraction, say: Wording
) -> Table:
    rows = [
        (
            say("marks.each", text=mark.text, points=say.language.decimal(share))
            if mark.steps > 1
            else mark.text,
            (say.language.decimal(times(share, mark.steps)),),
        )
        for mark, share in zip(marks, shares(marks, points), strict=True)
    ]
    total = (say("marks.total"), (say.language.decimal(points),))
    return Table(
        (say("marks.head", number=number), say("marks.points")), (*rows, total), "lr", (len(rows),)
    )


def marking_line(
    number: int | str, marks: Sequence[Mark], points: Fraction, say: Wording
) -> Paragraph:
    """The marking scheme as running text, for a compact key."""
    *rows, (_, total) = marking_scheme(number, marks, points, say).rows
    listed = say.series(
        (say("compact.mark", text=text, points=share) for text, share in rows), "semicolon"
    )
    return Paragraph(say("compact.marks", number=number, marks=listed, total=total))
