"""How the task slackness finds an LP, and poses its question on one."""

from collections.abc import Iterator, Mapping
from typing import ClassVar, Self

from lpgen.generate.around_points import around_vertex
from lpgen.generate.order import Order
from lpgen.generate.promises import are_small
from lpgen.generate.stream import Stream
from lpgen.lp.model import Vector
from lpgen.lp.records import strings
from lpgen.solver.rules import least
from lpgen.solver.slackness import slackness_test
from lpgen.solver.solution import Solution
from lpgen.tasks.problem import Problem, Unsuited
from lpgen.tasks.slackness.question import SlacknessQuestion
from lpgen.tasks.suitability import in_inequalities, require_optimum
from lpgen.tasks.task import NO_PIVOTS, STANDARD, Only

_OFF_VERTEX = 15  # per cent of the points that are not optimal
_TRIES = 20  # for such a point, which not every size and limit allows


def _near_optimum(solution: Solution) -> list[Vector]:
    """The optimal vertex and its neighbours."""
    end, n = solution.trace.last.end, solution.trace.form.n
    neighbours = (end.pivot(j, i) for j in end.nonbasic for i in least(end.ratios(j)))
    return list(dict.fromkeys(dictionary.point(n) for dictionary in (end, *neighbours)))


class Slackness(SlacknessQuestion):
    """Decide by complementary slackness, without pivoting, whether a given point is optimal."""

    kinds = ("feasible", "phase1", "degenerate")
    only: ClassVar[Mapping[str, Only]] = {"pivots": NO_PIVOTS, "form": STANDARD}

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        optimal, degenerate = stream.chance(50), order.kind == "degenerate"
        off_vertex = _TRIES if not optimal and not degenerate and stream.chance(_OFF_VERTEX) else 0
        # A point that is not optimal would go with more negative costs.
        losses = int(stream.chance(35)) if order.edition > 1 else None
        while True:
            solution, x = around_vertex(order, stream, optimal, losses)
            lp = solution.trace.form.posed
            stream.spend(40)
            if off_vertex:
                x = tuple((a + b) / 2 for a, b in zip(x, solution.answer.x, strict=True))
            tight = any(not row.slack(x) for row in lp.rows)
            test = slackness_test(lp, x) if tight and all(v.denominator == 1 for v in x) else None
            fits = (
                test
                and bool(test.direction) == degenerate
                and bool(test.prices) != bool(off_vertex)
            )
            if test and fits and are_small((*test.numbers(), lp.value(x)), order.max_denominator):
                yield cls.candidate(solution, order, candidate=strings(x))
            off_vertex = max(0, off_vertex - 1)

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        if cls.has_found(problem):
            return cls.on(problem, problem.planted)
        problem = in_inequalities(problem)
        task = cls.on(problem)
        lp, solution = task.lp, task.solution
        require_optimum(solution)
        best, optimal = solution.answer.value, stream.chance(50)
        points = stream.shuffled(_near_optimum(solution))
        for x in sorted(points, key=lambda x: (lp.value(x) == best) != optimal):
            test = slackness_test(lp, x) if any(x) else None
            numbers = (*x, *test.numbers(), lp.value(x), best) if test else ()
            if test and test.tight and are_small(numbers, problem.max_denominator):
                task.given = {"candidate": strings(x)}
                return task
        raise Unsuited(
            "No vertex near the optimum is fit to test: it must not be the origin, its equations "
            "may leave at most one parameter, and its numbers must keep the limit on denominators."
        )
