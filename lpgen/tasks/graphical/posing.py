"""How the task graphical finds an LP, and poses its question on one."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import ClassVar, Self

from lpgen.errors import option_name
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.limits import GENERATED_SIZES
from lpgen.lp.algebra import rank
from lpgen.tasks.geometric import plane_constraints
from lpgen.tasks.graphical.question import GraphicalQuestion
from lpgen.tasks.graphical.search import drawable_problems
from lpgen.tasks.problem import Problem
from lpgen.tasks.suitability import in_inequalities, require, require_small
from lpgen.tasks.task import NO_PIVOTS, NamedSize, Only, Size


class Graphical(GraphicalQuestion):
    """Solve an LP in two variables by drawing it."""

    default_kinds = ("feasible", "phase1", "multiple", "unbounded", "infeasible")
    kinds = (*default_kinds, "degenerate")
    only: ClassVar[Mapping[str, Only]] = {
        "vars": Only((2,), "a drawing has two axes"),
        "pivots": NO_PIVOTS,
    }
    default_form = "general"

    @classmethod
    def sizes(cls, kind: str, usual: Sequence[Size], named: NamedSize) -> Sequence[Size]:
        return [(2, named[1] or m) for m in plane_constraints(usual)]

    @classmethod
    def refusal(cls, order: Order) -> str | None:
        if order.kind == "unbounded" and order.m > 5:
            return (
                "Six lines round an unbounded region would be too alike in slope to be told apart "
                f"on the grid. Lower {option_name('constraints')} to 5."
            )
        return None

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        return (cls.candidate(lp, order) for lp in drawable_problems(order, stream))

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        own = cls.has_found(problem)
        task = cls.on(problem if own else in_inequalities(problem, ("<=", ">=")))
        if not own:
            task._require_drawable()
            figure = task._figure
            require_small((v for at in figure.vertices for v in (*at, task.lp.value(at))), problem)
        task.require_small_proof(problem, stream)
        require(
            problem.kind is None or task._figure.is_conflict_plain,
            "More than one set of constraints conflicts. Choose another LP.",
        )
        return task

    def _require_drawable(self) -> None:
        lp = self.lp
        require(
            len(lp.c) == 2,
            f"A drawing has two axes, not {len(lp.c)}. Use two variables, or the task simplex.",
        )
        require(
            len(lp.rows) in GENERATED_SIZES or len(lp.rows) == 1,
            f"{len(lp.rows)} lines are too many to draw. Keep at most {max(GENERATED_SIZES)}.",
        )
        require(any(lp.c), "The objective is constant, so it has no level line. Give it a term.")
        figure, answer = self._figure, self.solution.answer
        lines = [(*line.a, line.b) for line in figure.lines]
        require(
            all(rank(pair) == 2 for pair in combinations(lines, 2)),
            "Two constraints, or a constraint and an axis, have the same line. Leave one out.",
        )
        require(
            all(len(figure.edges_at(at)) == 2 for at in figure.vertices),
            "The feasible region is a single point. Loosen a constraint.",
        )
        require(
            len(figure.best) != 1 or answer.x_unique,
            "The optimal points form a half-line, which the task does not ask for. Change a cost, "
            "or add a constraint that closes the region.",
        )
