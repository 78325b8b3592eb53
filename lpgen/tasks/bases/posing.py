"""How the task bases finds an LP, and poses its question on one."""

from collections.abc import Iterator, Mapping, Sequence
from math import comb
from typing import ClassVar, Self

from lpgen.errors import option_name
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.lp.equations import is_in_equations
from lpgen.lp.model import LP
from lpgen.lp.records import strings
from lpgen.solver.rules import Method
from lpgen.tasks.bases.in_equations import BasesInEquations
from lpgen.tasks.bases.question import BasesQuestion
from lpgen.tasks.bases.search import point_to_test, problems_with_small_bases
from lpgen.tasks.geometric import plane_constraints
from lpgen.tasks.problem import Problem
from lpgen.tasks.suitability import in_inequalities, require, require_optimum, require_small
from lpgen.tasks.task import NO_PIVOTS, STANDARD, Details, NamedSize, Only, Size

MOST_BASES = 20


class Bases(BasesQuestion):
    """List all basic solutions of a small LP, and test a point for being a vertex."""

    kinds = default_kinds = ("feasible", "phase1", "degenerate")
    only: ClassVar[Mapping[str, Only]] = {
        "vars": Only((2, 3), "it lists the bases of a problem in 2 or 3 variables"),
        "pivots": NO_PIVOTS,
        "form": STANDARD,
    }

    @classmethod
    def from_stored(cls, lp: LP | None, method: Method, kind: str | None, details: Details) -> Self:
        if lp and is_in_equations(lp):
            return cls.asked_as(BasesInEquations).from_stored(lp, method, kind, details)
        return super().from_stored(lp, method, kind, details)

    @classmethod
    def sizes(cls, kind: str, usual: Sequence[Size], named: NamedSize) -> Sequence[Size]:
        if named[0] == 3:
            return [(3, named[1] or min(m, 3)) for _, m in usual]
        return [(2, named[1] or m) for m in plane_constraints(usual)]

    @classmethod
    def refusal(cls, order: Order) -> str | None:
        if (count := comb(order.n + order.m, order.m)) <= MOST_BASES:
            return None
        return (
            f"With {order.n} variables and {order.m} constraints there are {count} bases to try, "
            f"but the task bases lists at most {MOST_BASES}. Lower {option_name('constraints')}: "
            "the limit is 4 for 2 variables, and 3 for 3."
        )

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        if order.standard_form == "equations":
            return cls.asked_as(BasesInEquations).candidates(order, variant, stream)
        return (cls.candidate(lp, order) for lp in problems_with_small_bases(order, stream))

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        if is_in_equations(problem.lp):
            return cls.asked_as(BasesInEquations).pose(problem, stream)
        own = cls.has_found(problem)
        task = cls.on(problem if own else in_inequalities(problem))
        n, m = len(task.lp.c), len(task.lp.rows)
        require(
            n in (2, 3) and m > 1 and comb(n + m, m) <= MOST_BASES,
            f"The task lists at most {MOST_BASES} bases: of 2 variables with 2 to 4 constraints, "
            f"or of 3 with 2 or 3. This LP has {n} and {m}. Change its size.",
        )
        if not own:
            require_optimum(task.solution)
            require_small((v for basis in task._bases for v in basis.x), problem)
        task.require_small_proof(problem, stream)
        at = point_to_test(task.lp, task._bases, stream)
        if not at and not own:
            at = stream.pick([basis.point for basis in task._bases if basis.is_feasible])
        require(at, "No point of this LP is worth testing. Choose another LP.")
        task.given = {"point": strings(at or ())}
        return task
