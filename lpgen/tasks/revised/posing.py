"""How the task revised finds an LP, and poses its question on one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar, Self

from lpgen.errors import option_name
from lpgen.generate.order import Order
from lpgen.generate.possible import impossible
from lpgen.generate.promises import are_small, leaves_no_choice
from lpgen.generate.search import search
from lpgen.generate.stream import Stream
from lpgen.solver.revised import revised_run
from lpgen.solver.rules import Method
from lpgen.solver.solution import Solution, solve
from lpgen.tasks.problem import Problem, Unsuited
from lpgen.tasks.revised.question import RevisedQuestion
from lpgen.tasks.suitability import in_inequalities, require_kind, require_printable
from lpgen.tasks.task import STANDARD, NamedSize, Only, Size


def _from_origin(order: Order) -> Order:
    """The given basis lies one or two pivots along the path from the origin."""
    return replace(order, pivots=order.pivots + (2 if min(order.n, order.m) > 2 else 1))


class Revised(RevisedQuestion):
    """The revised simplex method from a given basis, with LU factors and eta matrices."""

    kinds = ("feasible", "unbounded")
    only: ClassVar[Mapping[str, Only]] = {"form": STANDARD}

    @classmethod
    def sizes(cls, kind: str, usual: Sequence[Size], named: NamedSize) -> Sequence[Size]:
        # The factors of a basis with a single decision variable are not worth asking for.
        sizes = super().sizes(kind, usual, named)
        return [size for size in sizes if min(size) > 2] or sizes

    @classmethod
    def pivot_counts(cls, kind: str, size: Size, method: Method) -> Sequence[int]:
        return (2,)

    @classmethod
    def refusal(cls, order: Order) -> str | None:
        if order.pivots < 1:
            return (
                "The revised method needs a pivot to update its basis; raise "
                f"{option_name('pivots')}."
            )
        if impossible(_from_origin(order)):
            return (
                f"At this size, no path is long enough for a given basis and {order.pivots} more "
                f"pivots; lower {option_name('pivots')}, or raise {option_name('vars')} or "
                f"{option_name('constraints')}."
            )
        return None

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        return (cls.candidate(whole, order) for whole in search(_from_origin(order), stream))

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        stream.spend(150)
        if cls.has_found(problem) and problem.solution and problem.pivots:
            whole, counts = problem.solution, [problem.pivots]
        else:
            require_kind(problem, cls.kinds)
            problem = in_inequalities(problem)
            whole = solve(problem.lp, replace(problem.method, phase1="auxiliary"), problem.guide)
            require_printable(whole)
            counts = [count for count in (2, 1, 3) if count <= len(whole.trace.last.pivots)]
        for count in counts:
            basis = whole.trace.last.dictionaries()[-1 - count].basic
            task = cls(problem.lp, problem.method, problem.kind, {"basis": list(basis)})
            if whole.answer.status != "infeasible" and task._continues(whole, count, problem):
                return task
        raise Unsuited(
            "The task starts from a feasible basis after the first pivot and before the last, "
            "which factors without a swap of rows, and goes on without a tie. This LP has none. "
            "Put its constraints in another order, or choose an LP with more pivots."
        )

    def _continues(self, whole: Solution, count: int, problem: Problem) -> bool:
        """Whether the given basis is worth factoring, and leads along the last `count` pivots."""
        trace = self.solution.trace
        run = revised_run(trace) if trace.pivots == whole.trace.pivots[-count:] else None
        if not run or not are_small(run.numbers(), problem.max_denominator):
            return False
        if self.has_found(problem):
            return run.upper != run.basis
        has_moved = min(trace.last.start.basic) <= len(self.lp.c)
        return has_moved and all(map(leaves_no_choice, trace.last.steps()))
