"""Answers, and the exact test that an answer's certificate proves it."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from lpgen.digits import unlimited_repr
from lpgen.lp.duality import crossed_variable, without_objective
from lpgen.lp.model import DIRECTION, LP, ZERO, Row, Vector, dot

Status = Literal["optimal", "unbounded", "infeasible"]


@unlimited_repr
@dataclass(frozen=True)
class Answer:
    """The outcome in the terms of the problem as posed. Vectors that do not apply are empty."""

    status: Status
    value: Fraction | None = None
    x: Vector = ()
    y: Vector = ()
    ray: Vector = ()
    farkas: Vector = ()
    x_unique: bool = False
    y_unique: bool = False


def broken_rows(lp: LP, x: Vector) -> list[int]:
    return [i for i, row in enumerate(lp.rows) if row.slack(x).numerator < 0]


def broken_bounds(lp: LP, x: Vector) -> list[int]:
    return [
        j
        for j, (value, (low, high)) in enumerate(zip(x, lp.bounds, strict=True))
        if (low is not None and value < low) or (high is not None and value > high)
    ]


def is_feasible(lp: LP, x: Vector) -> bool:
    return not broken_rows(lp, x) and not broken_bounds(lp, x)


def directions(lp: LP) -> LP:
    """The problem whose feasible points are the directions in which `lp` has no end."""
    bounds = tuple(
        (None if low is None else ZERO, None if high is None else ZERO) for low, high in lp.bounds
    )
    rows = tuple(Row(row.a, row.rel, ZERO, row.label) for row in lp.rows)
    return replace(lp, rows=rows, bounds=bounds, constant=ZERO)


def proved_bound(lp: LP, y: Vector) -> Fraction | None:
    """The bound on the objective that the prices y prove, if they are dual feasible."""
    ways = (lp.sign * DIRECTION[row.rel] for row in lp.rows)
    if any(p.numerator * way < 0 for p, way in zip(y, ways, strict=True)):
        return None
    bound = dot((*y, 1), (*lp.b, lp.constant))
    for j, (low, high) in enumerate(lp.bounds):
        surplus = dot((*y, -1), (*lp.column(j), lp.c[j]))
        if surplus:
            best = high if (surplus.numerator < 0) == (lp.sense == "max") else low
            if best is None:
                return None
            if best:
                bound -= surplus * best
    return bound


def proves(lp: LP, answer: Answer) -> bool:
    n, m = len(lp.c), len(lp.rows)
    if answer.status == "infeasible":
        if len(answer.farkas) != m:
            return False
        bound = proved_bound(without_objective(lp), answer.farkas)
        return crossed_variable(lp) is not None or (bound is not None and bound < 0)
    if len(answer.x) != n or not is_feasible(lp, answer.x):
        return False
    if answer.status == "unbounded":
        ray = answer.ray
        return len(ray) == n and is_feasible(directions(lp), ray) and lp.sign * dot(lp.c, ray) > 0
    return len(answer.y) == m and lp.value(answer.x) == answer.value == proved_bound(lp, answer.y)
