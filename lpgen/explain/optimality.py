"""The proof of an optimum: the dual, complementary slackness, and whether x and y are unique."""

from collections.abc import Sequence
from fractions import Fraction

from lpgen.document.blocks import Block, Items, Table, Text
from lpgen.document.formula import (
    Formula,
    Name,
    Sign,
    Term,
    equalities,
    formula,
    linear,
    math,
    point,
    products,
)
from lpgen.document.notation import View
from lpgen.document.phrases import lead, paragraph, sentences
from lpgen.document.problem import is_small, problem, relation
from lpgen.lp.certificate import Answer
from lpgen.lp.duality import dual, with_bound_prices, with_bounds_as_rows
from lpgen.lp.model import LP, ONE, Vector, dot, times
from lpgen.solver.uniqueness import other_x, other_y


def bound_rows(view: View) -> list[Block]:
    """The bounds other than signs, numbered like constraints, since they need multipliers."""
    first = len(view.lp.rows)
    added = enumerate(with_bounds_as_rows(view.lp).rows[first:], first + 1)
    items = tuple((f"({i})", (relation(row, view.names.posed),)) for i, row in added)
    return [lead(view.say("certificate.bounds")), Items(items)] if items else []


def dual_problem(view: View, lp: LP) -> Block:
    return problem(dual(lp), view.names.prices(len(lp.rows)), view.say, mark="D")


def slackness_table(view: View, lp: LP, x: Vector, y: Vector) -> Table:
    say = view.say

    def line(label: Text, first: Fraction, second: Fraction) -> tuple[Text, ...]:
        return label, (formula(first),), (formula(second),), (formula(times(first, second)),)

    def head(key: str, *columns: str) -> tuple[Text, ...]:
        return tuple(say(f"slackness_table.{name}") for name in (key, *columns, "product"))

    rows = [
        line((f"({i})",), row.slack(x), price)
        for i, (row, price) in enumerate(zip(lp.rows, y, strict=True), 1)
    ]
    columns = zip(view.names.posed, x, dual(lp).rows, strict=True)
    variables = [line((formula(name),), value, row.slack(y)) for name, value, row in columns]
    widths = () if is_small(lp) else (0.18, 0.35, 0.35, 0.12)
    body = (*rows, head("variable", "value", "surplus"), *variables)
    return Table(
        head("constraint", "slack", "price"), body, "lccc", (len(rows), len(rows) + 1), widths
    )


def evaluated(left: Term, factors: Vector, values: Vector, constant: Fraction) -> Formula:
    """left = 4 * 40 + 2 * 240 = 640"""
    total = dot((*factors, constant), (*values, 1))
    written = products(factors, values)
    if constant:
        left = linear([ONE, constant], [left, ()])
        written = (*written, Sign("+" if constant > 0 else "-"), *formula(abs(constant)))
    return equalities(left, written, total) if len(factors) <= 10 else equalities(left, total)


def optimality(view: View, answer: Answer) -> list[Block]:
    say, lp = view.say, with_bounds_as_rows(view.lp)
    x, y = answer.x, with_bound_prices(view.lp, answer.y)
    if not lp.rows:
        return [
            paragraph(
                say("certificate.no_rows"),
                say("certificate.no_rows_unique") if answer.x_unique else _only_x(view, answer),
            )
        ]
    primal = evaluated(view.names.math("c^T x"), lp.c, x, lp.constant)
    bound = evaluated(math("b^T {0}", view.names.y), lp.b, y, lp.constant)
    if view.compact:
        return [
            *bound_rows(view),
            lead(say("compact.table")),
            slackness_table(view, lp, x, y),
            paragraph(
                say("compact.equal", primal=primal, bound=bound),
                () if answer.x_unique else _only_x(view, answer),
                () if answer.y_unique else _only_y(view, answer),
            ),
        ]
    return [
        *bound_rows(view),
        lead(say("certificate.dual")),
        dual_problem(view, lp),
        lead(say("certificate.table")),
        slackness_table(view, lp, x, y),
        paragraph(say("certificate.optimal", primal=primal, bound=bound)),
        paragraph(_only_x(view, answer), _only_y(view, answer)),
    ]


def _only_x(view: View, answer: Answer) -> Text:
    other = None if answer.x_unique else other_x(view.lp, answer.x, answer.y)
    if other is None:
        return view.say("certificate.only_x")
    lp, y = with_bounds_as_rows(view.lp), with_bound_prices(view.lp, answer.y)
    tight = [i for i, price in enumerate(y) if price]
    zero = [name for name, row in zip(view.names.posed, dual(lp).rows, strict=True) if row.slack(y)]
    return sentences(
        view.say("certificate.other_x", x=view.names.assignment(other)), _face(view, tight, zero)
    )


def _face(view: View, tight: list[int], zero: Sequence[Name]) -> Text:
    say, conditions = view.say, []
    if tight:
        conditions.append(say("certificate.tight", rows=say.numbers(tight), count=len(tight)))
    if zero:
        conditions.append((equalities(*zero, 0),))
    return (
        say("certificate.face", conditions=say.listed(conditions))
        if conditions
        else say("certificate.all_optimal")
    )


def _only_y(view: View, answer: Answer) -> Text:
    other = None if answer.y_unique else other_y(view.lp, answer.x, answer.y)
    return (
        view.say("certificate.only_y")
        if other is None
        else view.say("certificate.other_y", other=point(other))
    )
