"""LPs built around points that are chosen first, for the tasks that do not pivot."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from lpgen.generate.order import Order
from lpgen.generate.promises import MOST_IN_C, are_small, is_presentable
from lpgen.generate.stream import Stream
from lpgen.lp.certificate import is_feasible
from lpgen.lp.duality import dual
from lpgen.lp.model import LP, RELATION, SIGN_BOUNDS, Row, Vector, numbered, vector
from lpgen.solver.rules import Method
from lpgen.solver.solution import Solution, solve

_ENTRIES = (1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 0, 0, -1, -1, -1, -2, -2, -3)
_STATUS = {"unbounded": "unbounded", "infeasible": "infeasible"}


class Planted(NamedTuple):
    """x is feasible unless the LP is infeasible, and y is dual feasible unless it is unbounded."""

    solution: Solution
    x: Vector
    y: Vector


def random_matrix(order: Order, stream: Stream) -> list[list[int]]:
    stream.spend(4 + order.n * order.m // 2)
    return [[stream.pick(_ENTRIES) for _ in range(order.n)] for _ in range(order.m)]


def row_products(rows: Sequence[Sequence[int]], values: Sequence[int]) -> list[int]:
    """A matrix times a vector."""
    return [sum(a * v for a, v in zip(row, values, strict=True)) for row in rows]


def solved_if_fit(
    order: Order,
    stream: Stream,
    a: list[list[int]],
    b: list[int],
    c: list[int],
    directions: list[int],
    signs: list[int],
) -> Solution | None:
    """The LP with these data, solved, if it is of the ordered kind. `c` is to be maximised."""
    origin_inside = all(rhs * direction > 0 for rhs, direction in zip(b, directions, strict=True))
    if not all(b) or not all(c) or max(map(abs, c)) > MOST_IN_C:
        return None
    if origin_inside == (order.kind in ("phase1", "infeasible")):
        return None
    # A constraint that the signs alone keep or break would look careless.
    for row in a:
        terms = {(v > 0) - (v < 0) for v in map(int.__mul__, row, signs)} - {0}
        free = any(v and not sign for v, sign in zip(row, signs, strict=True))
        rhs = b[a.index(row)]
        if sum(map(bool, row)) < 2 or (not free and all(term * rhs < 0 for term in terms)):
            return None
    rows = tuple(
        Row(vector(row), RELATION[d], vector([rhs])[0])
        for row, d, rhs in zip(a, directions, b, strict=True)
    )
    lp = LP("max", numbered("x", order.n), vector(c), rows, tuple(SIGN_BOUNDS[s] for s in signs))
    if order.sense == "min":
        lp = replace(lp, sense="min", c=vector(-v for v in c))
    stream.spend(20 + 10 * order.n * order.m)
    if not is_presentable(lp):
        return None
    solution = solve(lp, Method())
    answer = solution.answer
    small = are_small((*answer.x, *answer.y, *answer.ray, answer.value), order.max_denominator)
    unique = answer.x_unique or answer.status != "optimal"
    return (
        solution
        if small and unique and answer.status == _STATUS.get(order.kind, "optimal")
        else None
    )


def sorts(
    order: Order, stream: Stream, count: int, unusual: list[int], complete: bool
) -> list[int]:
    """A sort for each row or variable: 1 is the usual, -1 its opposite, 0 an equality or free."""
    if order.form == "standard":
        return [1] * count
    first = [*unusual, 1] if complete else stream.shuffled([*unusual, 1])
    return stream.shuffled([*first, *(stream.pick((1, 1, -1)) for _ in range(count))][:count])


def around_points(order: Order, stream: Stream, complete: bool = False) -> Planted:
    """An LP around a primal and a dual point; if `complete`, with all sorts of row and variable."""
    while True:
        a = random_matrix(order, stream)
        equality = [0] if order.kind in ("phase1", "infeasible") else []
        directions = sorts(order, stream, order.m, [-1, *equality], complete)
        signs = sorts(order, stream, order.n, [0, -1], complete)
        x = [sign * stream.between(0, 4) if sign else stream.between(-3, 3) for sign in signs]
        y = [d * stream.between(0, 3) if d else stream.between(-2, 2) for d in directions]
        # In edition 2 the rows miss the point by less, or a low b would tell the outcome.
        short = (4 if order.edition == 1 else 2) if order.kind == "infeasible" else 0
        b = [
            v + d * stream.between(-2 * short, 5 - short)
            for v, d in zip(row_products(a, x), directions, strict=True)
        ]
        short = 3 if order.kind == "unbounded" else 0
        c = [
            v - s * stream.between(-short, 3)
            for v, s in zip(row_products(list(zip(*a, strict=True)), y), signs, strict=True)
        ]
        if (
            not any(x)
            or not any(y)
            or not (solution := solved_if_fit(order, stream, a, b, c, directions, signs))
        ):
            continue
        lp, best = solution.trace.form.posed, solution.answer.value
        point, prices = vector(x), vector(lp.sign * v for v in y)
        one_holds = is_feasible(lp, point) or is_feasible(dual(lp), prices)
        if one_holds and best not in (lp.value(point), dual(lp).value(prices)):
            return Planted(solution, point, prices)


def around_vertex(
    order: Order, stream: Stream, optimal: bool, losses: int | None = None
) -> tuple[Solution, Vector]:
    """A standard LP and a vertex of it. For `degenerate`, one constraint too many is tight.

    `losses`, if given, is the number of variables that worsen the objective.
    """
    n, m, spare = order.n, order.m, order.kind == "degenerate"
    while True:
        a, most = random_matrix(order, stream), min(n, m - spare, 4)
        size = stream.between(min(2, most), most)
        positive, tight = (
            stream.shuffled(range(n))[:size],
            stream.shuffled(range(m))[: size + spare],
        )
        x = [stream.between(1, 7) if j in positive else 0 for j in range(n)]
        b = [
            v + (0 if i in tight else stream.between(1, 8))
            for i, v in enumerate(row_products(a, x))
        ]
        # Prices are whole multiples of 1/parts, and one condition is broken on purpose.
        parts = stream.between(1, min(3, order.max_denominator))
        y = [stream.between(1, 3 * parts) if i in tight else 0 for i in range(m)]
        surplus = [0 if j in positive else stream.between(1, 4) for j in range(n)]
        if not optimal:
            broken = stream.pick(
                [*((y, i) for i in tight), *((surplus, j) for j in range(n) if surplus[j])]
            )
            broken[0][broken[1]] *= -1
        priced = row_products(list(zip(*a, strict=True)), y)
        c = [v // parts - extra for v, extra in zip(priced, surplus, strict=True)]
        if any(priced[j] % parts for j in positive) or max(c) <= 0:
            continue
        if losses is not None and sum(v < 0 for v in c) != losses:
            continue
        solution = solved_if_fit(order, stream, a, b, c, [1] * m, [1] * n)
        if solution and (solution.answer.x == vector(x)) == optimal:
            return solution, vector(x)
