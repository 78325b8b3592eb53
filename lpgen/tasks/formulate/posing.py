"""How the task formulate finds a story whose optimum is worth showing."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import ClassVar, Self

from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.lp.certificate import Answer
from lpgen.solver.rules import Method
from lpgen.solver.solution import solve
from lpgen.tasks.formulate.question import FormulateQuestion
from lpgen.tasks.formulate.stories import FAMILIES
from lpgen.tasks.formulate.stories.story import EASY, HARD
from lpgen.tasks.problem import Problem, Unsuited
from lpgen.tasks.task import NO_PIVOTS, STORY_SIZE, NamedSize, Only, Size

_EFFORT = 200  # of solving one story


def _is_short(value: Fraction) -> bool:
    """A small fraction, or a decimal that is printed as one."""
    return value.denominator <= 30 or not 10_000 % value.denominator


def _is_legible(answer: Answer) -> bool:
    """The plan and its value have at most two decimal places, as amounts in a story do."""
    if answer.value is None:
        return False
    is_plain = not any(100 % amount.denominator for amount in (*answer.x, answer.value))
    return is_plain and all(map(_is_short, answer.y))


class Formulate(FormulateQuestion):
    """Write a story as an LP, and no more."""

    kinds = ("feasible",)
    only: ClassVar[Mapping[str, Only]] = {
        "vars": STORY_SIZE,
        "constraints": STORY_SIZE,
        "pivots": NO_PIVOTS,
        "form": Only((), "the story decides which way each constraint points"),
        "sense": Only(("max", "min"), "a story seeks the most or the least of something"),
    }

    @classmethod
    def sizes(cls, kind: str, usual: Sequence[Size], named: NamedSize) -> Sequence[Size]:
        """The largest usual size, which only tells the difficulty: 2, 3 or 4 variables."""
        return [max(usual)]

    @classmethod
    def variants(cls, order: Order) -> Sequence[str]:
        return [name for name, family in FAMILIES.items() if family.sense == order.sense]

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        family, level = FAMILIES[variant], min(max(order.n - 2, EASY), HARD)
        setting = stream.pick(family.settings)
        while True:
            stream.spend(_EFFORT)
            story = family(setting, family.drawn(setting, level, stream))
            solution = solve(story.lp, Method())
            if _is_legible(solution.answer) and story.is_instructive(solution.answer):
                record = {"family": variant, "setting": setting, "data": story.data}
                yield cls.candidate(solution, order, variant, story=record)

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        if not cls.has_found(problem):
            raise Unsuited(
                "The task formulate makes its LP from a story, and cannot invent a story for a "
                "given LP. Let it generate the LP, or write your own story as a text question."
            )
        return cls.on(problem, problem.planted)
