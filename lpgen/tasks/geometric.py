"""What graphical and bases share. Their searches run on integers, for speed."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from math import gcd, lcm
from operator import mul

from lpgen.document.blocks import Block
from lpgen.document.formula import point
from lpgen.document.notation import View
from lpgen.document.phrases import lead
from lpgen.explain.proof import proof
from lpgen.generate.order import Order
from lpgen.generate.promises import MOST_IN_C
from lpgen.generate.stream import Stream
from lpgen.lp.duality import dual
from lpgen.lp.model import LP, Row, Vector, scaled, standard_lp
from lpgen.solver.solution import Solution
from lpgen.solver.uniqueness import other_y
from lpgen.tasks.lp_task import LPTask
from lpgen.tasks.problem import Problem
from lpgen.tasks.suitability import require, require_small
from lpgen.tasks.task import Size

Whole = tuple[int, ...]
# The entries of a, followed by b, for the constraint a.x <= b.
HalfSpace = tuple[int, ...]

# For points. I and O would look like digits, and P is left for a given point.
LETTERS = "ABCDEFGHJKLMNQRSTUVW"

_SOLVING = 80  # units of effort


class Unpivoted(LPTask):
    """A task that is solved by looking. Its rays and multipliers are whole numbers."""

    pivoting = False

    @cached_property
    def solution(self) -> Solution:
        solution = super().solution
        answer = solution.answer
        if answer.status == "optimal":
            return solution
        tidy = replace(answer, ray=_in_integers(answer.ray), farkas=_in_integers(answer.farkas))
        return replace(solution, answer=tidy)

    def require_small_proof(self, problem: Problem, stream: Stream) -> None:
        """Raises Unsuited unless the certificate keeps the problem's promise of small numbers."""
        stream.spend(_SOLVING)
        if problem.max_denominator is None:
            return
        lp, answer = self.lp, self.solution.answer
        if answer.status != "optimal":
            small = all(abs(v) <= MOST_IN_C for v in answer.farkas)
            require(small, "The multipliers are too large for hand work. Choose another LP.")
            return
        other = () if answer.y_unique else other_y(lp, answer.x, answer.y) or ()
        surpluses = (row.slack(answer.y) for row in dual(lp).rows)
        require_small((*answer.y, *other, *surpluses), problem)

    def proof(self, view: View) -> list[Block]:
        """With no last dictionary to read y from, the key says how else to find it."""
        answer = self.solution.answer
        heading, *rest = proof(view, answer)
        if answer.status != "optimal":
            return [heading, *rest]
        gaps = {"x": view.names.assignment(answer.x), "prices": point(answer.y)}
        return [heading, lead(view.say("graphical.prices", **gaps)), *rest]


def _in_integers(direction: Vector) -> Vector:
    if not any(direction):
        return direction
    common = lcm(*(v.denominator for v in direction))
    return scaled(Fraction(common, gcd(*(int(v * common) for v in direction))), direction)


def plane_constraints(usual: Sequence[Size]) -> list[int]:
    """A difficulty cannot add variables here, so it takes its larger numbers of constraints."""
    most = max(n for n, _ in usual)
    return sorted({m for _, m in usual if m >= most})


def inner(u: Whole, v: Whole) -> int:
    """The shorter one decides the length, so a half-space may stand for its a."""
    return int(sum(map(mul, u, v)))


def is_dense(rows: Sequence[HalfSpace]) -> bool:
    """At most a quarter of A is zero, and no column is empty."""
    columns = list(zip(*rows, strict=True))[:-1]
    zeros = sum(column.count(0) for column in columns)
    return 4 * zeros <= len(rows) * len(columns) and all(map(any, columns))


def random_signs(order: Order, stream: Stream) -> Whole:
    """Signs for the objective to maximise. As it is posed, its costs are mostly positive."""
    if stream.chance(70):
        return (1 if order.sense == "max" or stream.chance(25) else -1,) * order.n
    return tuple(stream.shuffled([1, -1, *(1,) * (order.n - 2)]))


def posed(uphill: Whole, rows: Sequence[HalfSpace], order: Order) -> LP:
    """In general form, a row with a negative right-hand side is turned round."""
    costs = [v if order.sense == "max" else -v for v in uphill]
    lp = standard_lp(costs, [row[:-1] for row in rows], [row[-1] for row in rows])
    written = (
        Row(scaled(-1, row.a), ">=", -row.b) if row.b < 0 and order.form == "general" else row
        for row in lp.rows
    )
    return replace(lp, sense=order.sense, rows=tuple(written))
