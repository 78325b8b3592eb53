"""All right answers of a field that has many, as linear conditions that the script can test."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

from lpgen.fields import judges
from lpgen.fields.field import Field
from lpgen.fields.outcome import Outcome
from lpgen.lp.certificate import Answer, directions
from lpgen.lp.model import DIRECTION, LP, ZERO, Vector, dot, scaled, unit


class Condition(NamedTuple):
    factors: Vector
    relation: str
    limit: Fraction = ZERO


def conditions_of(field: Field[Any]) -> list[Condition]:
    """What the field's rule asks of a vector, or of each point. Empty if that is not known."""
    rule = field.rule
    if field.unique:
        return []
    if isinstance(outcome := getattr(rule, "__self__", None), Outcome):
        return list(_point(outcome.view.lp, outcome.answer))
    if isinstance(rule, partial) and rule.func in _BY_JUDGE and not rule.keywords:
        view, answer = rule.args
        return list(_BY_JUDGE[rule.func](view.lp, answer))
    return []


def _feasible(lp: LP) -> Iterator[Condition]:
    yield from (Condition(row.a, row.rel, row.b) for row in lp.rows)
    for j, bounds in enumerate(lp.bounds):
        for relation, end in zip((">=", "<="), bounds, strict=True):
            if end is not None:
                yield Condition(unit(len(lp.c), j), relation, end)


def _point(lp: LP, answer: Answer) -> Iterator[Condition]:
    """An optimal point, or any feasible one if the problem is unbounded."""
    yield from _feasible(lp)
    if answer.status == "optimal":
        yield Condition(lp.c, "=", dot(lp.c, answer.x))


def _ray(lp: LP, answer: Answer) -> Iterator[Condition]:
    yield from _feasible(directions(lp))
    yield Condition(scaled(lp.sign, lp.c), ">")


def _signs(lp: LP, sign: int) -> Iterator[Condition]:
    for i, row in enumerate(lp.rows):
        yield Condition(scaled(sign * DIRECTION[row.rel], unit(len(lp.rows), i)), ">=")


def _prices(lp: LP, answer: Answer) -> Iterator[Condition]:
    """Dual feasibility, and complementary slackness with the key's optimal point."""
    yield from _signs(lp, lp.sign)
    for i, row in enumerate(lp.rows):
        if row.slack(answer.x):
            yield Condition(unit(len(lp.rows), i), "=")
    for j, bounds in enumerate(lp.bounds):
        for relation, end in zip(("<=", ">="), bounds, strict=True):
            if answer.x[j] != end:
                yield Condition(scaled(lp.sign, lp.column(j)), relation, lp.sign * lp.c[j])


def _multipliers(lp: LP, answer: Answer) -> Iterator[Condition]:
    """The conditions on Farkas multipliers. If a variable has two bounds, no such list exists."""
    if any(None not in bounds for bounds in lp.bounds):
        return
    yield from _signs(lp, 1)
    for j, (low, high) in enumerate(lp.bounds):
        relation = ">=" if low is not None else "<=" if high is not None else "="
        yield Condition(lp.column(j), relation)
    corner = tuple(low or high or ZERO for low, high in lp.bounds)
    yield Condition(tuple(row.b - dot(row.a, corner) for row in lp.rows), "<")


_BY_JUDGE: dict[Callable[..., Any], Callable[[LP, Answer], Iterator[Condition]]] = {
    judges.judge_x: _point,
    judges.judge_y: _prices,
    judges.judge_ray: _ray,
    judges.judge_farkas: _multipliers,
}
