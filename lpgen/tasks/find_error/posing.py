"""How the task find-error finds an LP, and poses its question on one."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import ClassVar, Self

from lpgen.errors import option_name
from lpgen.generate.order import Order
from lpgen.generate.promises import are_small, leaves_no_choice
from lpgen.generate.search import search
from lpgen.generate.stream import Stream
from lpgen.solver.slips import SLIPS, ratios_taken, slips_in
from lpgen.tasks.find_error.question import FindErrorQuestion, slip_factor
from lpgen.tasks.problem import Problem, Unsuited
from lpgen.tasks.simplex import Searched
from lpgen.tasks.suitability import (
    in_inequalities,
    require,
    require_fair_path,
    require_kind,
    require_optimum,
    require_printable,
)
from lpgen.tasks.task import STANDARD, Only

_MOST_PIVOTS = 4
_TRIES = 25  # LPs for one sort of slip, which not every size allows


class FindError(FindErrorQuestion, Searched):
    """Find the first mistake in a worked solution, and correct it."""

    kinds = ("feasible",)
    only: ClassVar[Mapping[str, Only]] = {"form": STANDARD}

    @classmethod
    def refusal(cls, order: Order) -> str | None:
        if order.pivots > _MOST_PIVOTS:
            return (
                "A worked solution of more than 4 pivots does not fit on a sheet; lower "
                f"{option_name('pivots')}."
            )
        return super().refusal(order)

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        while True:
            sort = stream.pick(SLIPS)
            for solution in islice(search(order, stream), _TRIES):
                yield cls.candidate(solution, order, slip=sort)

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        if cls.has_found(problem):
            sorts = [problem.planted["slip"]]
        else:
            problem, sorts = cls._checked(problem), stream.shuffled(SLIPS)
        steps = list(cls.on(problem).solution.trace.last.steps())
        for sort in sorts:
            slips = (
                s for number, step in enumerate(steps, 1) for s in slips_in(step, number, sort)
            )
            for slip in stream.shuffled(slips):
                stream.spend(10 * len(steps))
                given = {"slip": sort, "step": slip.step, "row": slip.row, "column": slip.column}
                if sort == "sign" and problem.edition > 1:
                    given["factor"] = str(slip_factor(problem.lp, steps[slip.step - 1], slip))
                task = cls.on(problem, given)
                if task._is_fair(problem.max_denominator) and not (
                    problem.edition > 1 and task._prints_optimum()
                ):
                    return task
        raise Unsuited(
            "No single mistake leads to a wrong optimum that looks right otherwise. An LP with "
            "two or more pivots and no degenerate step would work."
        )

    @classmethod
    def _checked(cls, problem: Problem) -> Problem:
        require_kind(problem, cls.kinds)
        problem = in_inequalities(problem)
        require(
            min(problem.lp.b) >= 0,
            "The worked solution starts at the origin, which is not feasible here. Make every "
            "right-hand side non-negative, or choose the task simplex.",
        )
        solution = cls.on(problem).solution
        require_optimum(solution)
        require_printable(solution)
        require(
            len(solution.trace.pivots) <= _MOST_PIVOTS,
            f"A worked solution of more than {_MOST_PIVOTS} pivots does not fit on a sheet. "
            "Make the LP smaller.",
        )
        if problem.kind is not None:
            require_fair_path(solution, problem)
        return problem

    def _is_fair(self, max_denominator: int | None) -> bool:
        """Nothing but the slip may look wrong, and it must matter."""
        shown, slip = self._shown, self._slip
        if not shown or not all(are_small(step.after.numbers(), max_denominator) for step in shown):
            return False
        ratios = (r for step in shown for r in ratios_taken(step.before, *step.pivot[:2]).values())
        if not are_small(ratios, max_denominator) or any(
            step.after.is_degenerate for step in shown
        ):
            return False
        right, last = self._right.end, shown[-1].after
        claimed = (last.point(len(self.lp.c)), last.objective_value)
        matters = slip.sort == "negative" or claimed != (
            self.solution.answer.x,
            right.objective_value,
        )
        late = slip.sort != "early" or slip.step == len(self._right.pivots)
        return matters and late and all(map(leaves_no_choice, shown[slip.step :]))

    def _prints_optimum(self) -> bool:
        """Whether a dictionary on the sheet has the optimal point or the optimal value."""
        n, best = len(self.lp.c), self._right.end
        return any(
            after.point(n) == best.point(n) or after.objective_value == best.objective_value
            for _, _, after in self._shown
        )
