"""Whether an optimum is the only one. At a degenerate vertex the reduced costs cannot tell."""

from lpgen.lp.duality import SIGNS, dual, with_bound_prices, with_bounds_as_rows
from lpgen.lp.model import (
    DIRECTION,
    LP,
    ONE,
    ZERO,
    Row,
    Vector,
    dot,
    moved,
    quotient,
    scaled,
    times,
    unit,
)
from lpgen.solver.dictionary import Dictionary, Line
from lpgen.solver.rules import Method
from lpgen.solver.simplex import run_phase


def other_x(lp: LP, x: Vector, y: Vector) -> Vector | None:
    """An optimal point other than x, given an optimal pair x and y."""
    return _other_optimum(with_bounds_as_rows(lp), x, with_bound_prices(lp, y))


def other_y(lp: LP, x: Vector, y: Vector) -> Vector | None:
    """Optimal prices other than y, followed by those of the bounds."""
    return _other_optimum(dual(with_bounds_as_rows(lp)), with_bound_prices(lp, y), x)


def _other_optimum(lp: LP, x: Vector, y: Vector) -> Vector | None:
    """Another optimal point, sought where every row with a price in y stays tight."""
    priced = list(zip(lp.rows, y, strict=True))
    for j, bounds in enumerate(lp.bounds):
        if sign := SIGNS[bounds]:
            sign_condition = Row(unit(len(x), j), ">=" if sign > 0 else "<=", ZERO)
            priced.append((sign_condition, dot((*y, -1), (*lp.column(j), lp.c[j]))))
    tight = [(row, price) for row, price in priced if not row.slack(x)]
    direction = _direction(
        len(x),
        equal=[row.a for row, price in tight if price or row.rel == "="],
        at_most=[scaled(DIRECTION[row.rel], row.a) for row, p in tight if not p and row.rel != "="],
    )
    if direction is None:
        return None
    rates = [(row, times(DIRECTION[row.rel], dot(row.a, direction))) for row, _ in priced]
    steps = (quotient(row.slack(x), rate) for row, rate in rates if rate.numerator > 0)
    return moved(x, min(steps, default=ONE), direction)


def _direction(n: int, equal: list[Vector], at_most: list[Vector]) -> Vector | None:
    """A vector d other than 0 with a.d = 0 for `equal` and a.d <= 0 for `at_most`."""
    rows = equal + at_most
    fixed = range(n + 1, n + len(equal) + 1)
    current = Dictionary(
        basic=tuple(range(n + 1, n + len(rows) + 1)),
        nonbasic=tuple(range(1, n + 1)),
        lines=tuple(Line.of([ZERO, *scaled(-1, a)]) for a in rows),
        objective=Line((0,) * (n + 1), 1),
    )
    # Each equality removes a column. The entries of d are free, so they are made basic.
    for i in fixed:
        able = [j for j in current.nonbasic if current.coefficient(i, j)]
        if able:
            current = current.pivot(able[0], i).with_columns(
                j for j in current.nonbasic if j != able[0]
            )
    for j in current.nonbasic:
        able = [i for i in current.basic if i > n and current.coefficient(i, j)]
        if not able:
            return current.direction(j, n)
        current = current.pivot(j, able[0])
    return _ray_of_cone(current, n)


def _ray_of_cone(cone: Dictionary, n: int) -> Vector | None:
    """A ray of the cone, if any. Its rows are moved off the origin, to avoid zero steps."""
    slacks = cone.with_rows(i for i in cone.basic if i > n)
    lines = tuple(
        Line((line.denominator, *line.numerators[1:]), line.denominator) for line in slacks.lines
    )
    total = Line((0,) + (1,) * len(cone.nonbasic), 1)
    phase = run_phase("primal", Dictionary(slacks.basic, cone.nonbasic, lines, total), Method())
    if phase.stop.witness is None:
        return None
    growth = [phase.end.coefficient(j, phase.stop.witness) for j in cone.nonbasic]
    return tuple(dot(cone.row(j)[1:], growth) for j in range(1, n + 1))
