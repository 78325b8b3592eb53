"""The simplex method as a student might get it wrong: one slip, carried forward."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from lpgen.solver.dictionary import Dictionary, Line
from lpgen.solver.rules import Method, least
from lpgen.solver.simplex import choose
from lpgen.solver.trace import Phase, Pivot, Step

SLIPS = ("ratio", "negative", "sign", "early")


class Slip(NamedTuple):
    """What goes wrong in pivot number `step`.

    ratio: `row` leaves, whose ratio is not the smallest. negative: `row` leaves, whose entry has
    the wrong sign for the ratio test. sign: the substitution gets a sign wrong in `row` (0 for the
    objective) and `column` (0 for the constant). early: the pivot is not made at all.
    """

    sort: str
    step: int
    row: int = 0
    column: int = 0


def ratios_taken(before: Dictionary, enter: int, leave: int) -> dict[int, Fraction]:
    """The ratios that the student writes down, the one of a row that does not belong included."""
    rows = (i for i in before.basic if i == leave or i in before.ratios(enter))
    return {i: before.value(i) / abs(before.coefficient(i, enter)) for i in rows}


def cell(dictionary: Dictionary, row: int, column: int) -> Fraction:
    """A number of the dictionary. 0 stands for the objective row, and for the constants."""
    if not row:
        return dictionary.cost(column) if column else dictionary.objective_value
    return dictionary.coefficient(row, column) if column else dictionary.value(row)


def slips_in(step: Step, number: int, sort: str) -> Iterator[Slip]:
    """The slips of this sort that a student could make in a pivot."""
    before, (enter, leave, _) = step.before, step.pivot
    others = [i for i in before.basic if i != leave]
    if sort == "early":
        yield Slip(sort, number)
    elif sort == "ratio":
        yield from (Slip(sort, number, i) for i in others if before.coefficient(i, enter) < 0)
    elif sort == "negative":
        wrong = (i for i in others if before.coefficient(i, enter) > 0)
        yield from (
            Slip(sort, number, i) for i in wrong if least(ratios_taken(before, enter, i)) == [i]
        )
    else:
        rows = [i for i in (*others, 0) if cell(before, i, enter)]
        columns = [j for j in step.after.nonbasic if step.after.coefficient(enter, j)]
        yield from (Slip(sort, number, i, j) for i in rows for j in columns)


def _with_wrong_sign(step: Step, row: int, column: int) -> Dictionary:
    after, enter = step.after, step.pivot.enter
    numbers = list(after.row(row) if row else after.objective_row())
    place = after.nonbasic.index(column) + 1 if column else 0
    numbers[place] -= 2 * cell(step.before, row, enter) * cell(after, enter, column)
    if not row:
        return replace(after, objective=Line.of(numbers))
    return replace(
        after,
        lines=tuple(
            Line.of(numbers) if i == row else line
            for i, line in zip(after.basic, after.lines, strict=True)
        ),
    )


def flawed_steps(right: Phase, method: Method, slip: Slip, most: int) -> list[Step] | None:
    """The student's pivots; None unless they end at a seeming optimum within `most` pivots."""
    steps = list(right.steps())[: slip.step]
    spoilt = steps.pop()
    if slip.sort == "early":
        return steps
    if slip.sort == "sign":
        steps.append(spoilt._replace(after=_with_wrong_sign(spoilt, slip.row, slip.column)))
    else:
        pivot = spoilt.pivot._replace(leave=slip.row)
        steps.append(Step(spoilt.before, pivot, spoilt.before.pivot(pivot.enter, pivot.leave)))
    while len(steps) <= most:
        current = steps[-1].after
        choice = choose("primal", current, method)
        if not isinstance(choice, Pivot):
            return steps if choice.outcome == "optimal" else None
        # A negative ratio would look like a second mistake.
        if min(current.ratios(choice.enter).values()) <= 0:
            return None
        steps.append(Step(current, choice, current.pivot(choice.enter, choice.leave)))
    return None
