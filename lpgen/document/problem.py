"""An LP as it is printed, with its variables lined up in columns."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from lpgen.document.blocks import Block, Items, System
from lpgen.document.formula import (
    MINUS,
    PLUS,
    Formula,
    Name,
    Sign,
    Words,
    coefficient,
    formula,
    joined,
    linear,
    math,
)
from lpgen.document.phrases import Wording
from lpgen.lp.model import FREE, LP, NON_NEGATIVE, Bounds, Row

# Past these, columns would shrink too far, and each row is set as running text.
COLUMNS, ROWS, DIGITS = 10, 30, 70


def aligned(
    coefficients: Iterable[Fraction], names: Iterable[Name], first: bool = True
) -> list[Formula]:
    """Two cells for each term, its sign and the rest. The `first` term of a sum has no plus."""
    cells: list[Formula] = []
    for value, name in zip(coefficients, names, strict=True):
        top, bottom = value.as_integer_ratio()
        if top:
            sign, size = coefficient(top, bottom, first)
            cells += sign, (*size, name)
            first = False
        else:
            cells += (), ()
    return cells


def relation(row: Row, names: Sequence[Name]) -> Formula:
    return math("{0} {1} {2}", linear(row.a, names), Sign(row.rel), row.b)


def expression(
    coefficients: Iterable[Fraction], names: Sequence[Name], constant: Fraction
) -> Formula:
    """A linear function with its constant last, as an objective is written."""
    return linear([*coefficients, constant], [*names, ()])


def condition(names: Formula, bounds: Bounds, say: Wording, count: int = 1) -> Formula:
    """The bounds that `count` variables share."""
    low, high = bounds
    if bounds == FREE:
        return (*names, Words(" " + say.plain("problem.free", count=count)))
    if low is not None and high is not None:
        return math("{0} = {1}" if low == high else "{1} <= {0} <= {2}", names, low, high)
    return (
        math("{0} >= {1}", names, low) if low is not None else math("{0} <= {1}", names, high or 0)
    )


def conditions(lp: LP, names: Sequence[Name], say: Wording) -> Formula:
    """The sign conditions and bounds; variables with the same one share it."""
    if lp.has_plain_signs:
        return condition(joined(names), NON_NEGATIVE, say)
    groups: dict[tuple[Bounds, int], list[Name]] = {}
    for j, (name, bounds) in enumerate(zip(names, lp.bounds, strict=True)):
        groups.setdefault((bounds, j if None not in bounds else -1), []).append(name)
    parts = (
        condition(joined(group), bounds, say, len(group)) for (bounds, _), group in groups.items()
    )
    return joined(parts, (Sign(","), Sign("quad")))


def digits(values: Iterable[Fraction]) -> int:
    """About how many digits wide the numbers are, side by side."""
    total = 0
    for value in values:
        top, bottom = value.as_integer_ratio()
        total += 1 + (abs(top) | bottom).bit_length() * 3 // 10
    return total


def is_small(lp: LP) -> bool:
    widest = max(digits(values) for values in (lp.c, *((*row.a, row.b) for row in lp.rows)))
    return len(lp.c) <= COLUMNS and len(lp.rows) <= ROWS and widest <= DIGITS


def _label(number: int, row: Row, mark: str) -> str:
    return f"({mark}{number}) {row.label}".strip()


def problem(
    lp: LP, names: Sequence[Name], say: Wording, z: Name | None = None, mark: str | None = ""
) -> Block:
    """`z` names the objective; `mark` goes before the rows' numbers; with None they have none."""
    if is_small(lp):
        return problem_system(lp, names, say, z, mark)
    objective = expression(lp.c, names, lp.constant)
    goal = (
        say.plain(f"problem.{lp.sense}") + " ",
        math("{0} = {1}", z, objective) if z else objective,
    )
    rows = (
        (
            f"({mark or ''}{i})",
            (
                say.plain("punctuation.label", label=row.label) if row.label else "",
                relation(row, names),
            ),
        )
        for i, row in enumerate(lp.rows, 1)
    )
    return Items((("", goal), *rows, ("", (conditions(lp, names, say),))))


def problem_system(
    lp: LP, names: Sequence[Name], say: Wording, z: Name | None = None, mark: str | None = ""
) -> System:
    def terms(coefficients: Sequence[Fraction], otherwise: Fraction | int = 0) -> list[Formula]:
        cells = aligned(coefficients, names)[1:]
        return cells if any(coefficients) else [*cells[:-1], formula(otherwise)]

    constant: list[Formula] = [(), ()]
    if lp.constant and any(lp.c):
        constant = [(MINUS if lp.constant < 0 else PLUS,), formula(abs(lp.constant))]
    goal = (Words(say.plain(f"problem.{lp.sense}")),)
    rows = [(goal, math("{0} =", z) if z else (), *terms(lp.c, lp.constant), *constant, ())]
    opening: Formula = (Words(say.plain("problem.subject")),)
    for number, row in enumerate(lp.rows, 1):
        label = (Words(_label(number, row, mark)),) if mark is not None else ()
        rows.append((opening, (), *terms(row.a), (Sign(row.rel),), formula(row.b), label))
        opening = ()
    rows.append((opening, (), conditions(lp, names, say)))
    return System(tuple(rows), "l rr" + "cr" * len(names) + " l")
