"""The base of the tasks that ask about an LP. Such a task finds one, then poses its question."""

from abc import abstractmethod
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any, ClassVar, Self, cast

from lpgen.document.blocks import Block
from lpgen.document.notation import Notation, View, view_of
from lpgen.generate.order import Order
from lpgen.generate.stream import OutOfBudget, Stream
from lpgen.lp.model import LP
from lpgen.solver.recent import solve_once
from lpgen.solver.rules import Method
from lpgen.solver.solution import Solution, solve
from lpgen.tasks.problem import Problem, Unsuited
from lpgen.tasks.task import Details, Task


class LPTask(Task):
    """A question about one LP, with the LP's proved solution."""

    pivoting: ClassVar[bool] = True

    def __init__(
        self, lp: LP, method: Method, kind: str | None, given: Details | None = None
    ) -> None:
        super().__init__(method, kind, given)
        self.lp = lp

    @classmethod
    def from_stored(cls, lp: LP | None, method: Method, kind: str | None, details: Details) -> Self:
        if lp is None:
            raise ValueError("the task needs an LP")
        return cls(lp, method, kind, details)

    # Finding and posing

    @classmethod
    @abstractmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        """Random LPs for the order, without end. Every attempt must `spend` from the stream."""

    @classmethod
    @abstractmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        """The question about any LP, with whatever else it gives. Raises Unsuited if none fits."""

    @classmethod
    def find(cls, order: Order, variant: str, stream: Stream) -> Self:
        for problem in cls.candidates(order, variant, stream):
            with suppress(Unsuited):
                return cls.pose(problem, stream)
        raise OutOfBudget

    @classmethod
    def candidate(
        cls, found: LP | Solution, order: Order, variant: str = "", **planted: Any
    ) -> Problem:
        """What this task's search found, as a Problem."""
        lp, solution = (found, None) if isinstance(found, LP) else (found.trace.form.posed, found)
        return Problem(
            lp,
            order.method,
            order.kind,
            order.max_denominator,
            variant,
            order.pivots,
            finder=cls,
            planted=planted,
            solution=solution,
            edition=order.edition,
            standard_form=order.standard_form,
            sense=order.sense,
        )

    @classmethod
    def asked_as(cls, other: "type[LPTask]") -> type[Self]:
        """The class that takes this one's place, as where the standard form is in equations."""
        return cast(type[Self], other)

    @classmethod
    def has_found(cls, problem: Problem) -> bool:
        """Whether the problem is from this task's own search, and so keeps its promises."""
        return problem.finder is cls

    @classmethod
    def on(cls, problem: Problem, given: Details | None = None) -> Self:
        """An unchecked instance. Another task's solution is not reused: it may start elsewhere."""
        task = cls(problem.lp, problem.method, problem.kind, given)
        task.guide = problem.guide
        if problem.solution and cls.has_found(problem):
            task.solution = problem.solution
        return task

    # The mathematics

    @cached_property
    def solution(self) -> Solution:
        # A program may have built its own LP of lists, and may change them.
        solver = solve if self.kind is None else solve_once
        return solver(self.lp, self.method if self.pivoting else Method(), self.guide)

    # The words

    def view(self, notation: Notation, own_slacks: bool = False) -> View:
        converted = self.kind is not None and not self.lp.is_standard
        return view_of(self.solution.trace.form, notation, own_slacks or converted)

    def statement(self, view: View) -> list[Block]:
        return [view.problem()]
