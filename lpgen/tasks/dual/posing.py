"""How the task dual finds an LP, and poses its question on one."""

from collections.abc import Iterator, Mapping, Sequence
from math import floor
from typing import ClassVar, Self

from lpgen.generate.around_points import around_points
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.lp.certificate import Answer, is_feasible
from lpgen.lp.duality import SIGNS
from lpgen.lp.model import LP, Vector, vector
from lpgen.lp.records import strings
from lpgen.solver.rules import Method
from lpgen.solver.solution import solve
from lpgen.tasks.dual.question import DualQuestion
from lpgen.tasks.problem import Problem
from lpgen.tasks.suitability import bounds_as_rows, require, require_small
from lpgen.tasks.task import NO_PIVOTS, NamedSize, Only, Size

_INFEASIBLE = 40  # per cent of the points in edition 2
_TRIES = 200  # for a point in whole numbers


def _given_point(lp: LP, answer: Answer, stream: Stream) -> Vector:
    """A point with the right signs, feasible if the LP is. A whole, non-optimal one comes first."""
    signs = [SIGNS[bounds] for bounds in lp.bounds]
    if not answer.x:
        return vector((sign or 1) * stream.between(1, 3) for sign in signs)
    for attempt in range(_TRIES):
        stream.spend(len(lp.c))
        spread = 1 + attempt // 40
        near = (floor(v) + stream.between(-spread, spread + 1) for v in answer.x)
        x = vector(v if v * sign >= 0 else 0 for v, sign in zip(near, signs, strict=True))
        if any(x) and is_feasible(lp, x) and lp.value(x) != answer.value:
            return x
    return answer.x


def _outside(lp: LP, near: Vector, stream: Stream) -> Vector:
    """A point close by that has the right signs, but breaks a constraint; else `near` itself."""
    signs = [SIGNS[bounds] for bounds in lp.bounds]
    for attempt in range(_TRIES if is_feasible(lp, near) else 0):
        stream.spend(len(lp.c))
        spread = 1 + attempt // 40
        moved = (floor(v) + stream.between(-spread, spread) for v in near)
        x = vector(v if v * sign >= 0 else 0 for v, sign in zip(moved, signs, strict=True))
        if any(x) and not is_feasible(lp, x):
            return x
    return near


class Dual(DualQuestion):
    """Write the dual of a general LP, and bound the optimum from given points."""

    kinds = ("feasible", "phase1", "unbounded", "infeasible")
    default_kinds = ("feasible", "phase1")  # only these have both points feasible
    only: ClassVar[Mapping[str, Only]] = {"pivots": NO_PIVOTS}
    default_form = "general"

    @classmethod
    def sizes(cls, kind: str, usual: Sequence[Size], named: NamedSize) -> Sequence[Size]:
        # Three of a sort leave room for every sign rule.
        sizes = super().sizes(kind, usual, named)
        return [size for size in sizes if max(size) > 2] or sizes

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        while True:
            solution, x, y = around_points(order, stream)
            yield cls.candidate(solution, order, primal_point=strings(x), dual_point=strings(y))

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        task = cls._with_points(problem, stream)
        if problem.edition == 1:
            return task
        x, y = (
            _outside(lp, at, stream) if stream.chance(_INFEASIBLE) else at
            for lp, at in zip((task.lp, task._dual), task._points, strict=True)
        )
        varied = cls(task.lp, task.method, task.kind)
        varied.given = {"primal_point": strings(x), "dual_point": strings(y)}
        varied.solution = task.solution
        return varied

    @classmethod
    def _with_points(cls, problem: Problem, stream: Stream) -> Self:
        """With points that are feasible if they can be."""
        if cls.has_found(problem):
            return cls.on(problem, problem.planted)
        task = cls.on(bounds_as_rows(problem))
        answer, other = task.solution.answer, solve(task._dual, Method(), problem.guide).answer
        require(
            answer.x or other.x,
            "The LP and its dual are both infeasible, so no point gives a bound. Change its data, "
            "or choose the task simplex.",
        )
        x, y = _given_point(task.lp, answer, stream), _given_point(task._dual, other, stream)
        values = (task.lp.value(x), task._dual.value(y), answer.value)
        require_small((*x, *y, *answer.x, *answer.y, *answer.ray, *values), problem)
        task.given = {"primal_point": strings(x), "dual_point": strings(y)}
        return task
