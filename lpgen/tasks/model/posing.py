"""How the task model finds an LP, and poses its question on one."""

from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar, Self

from lpgen.errors import option_name
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.solver.rules import Method
from lpgen.tasks.model.question import ModelQuestion
from lpgen.tasks.model.stories import FAMILIES
from lpgen.tasks.model.stories.search import search
from lpgen.tasks.model.stories.story import Story
from lpgen.tasks.problem import Problem, Unsuited
from lpgen.tasks.task import STORY_SIZE, NamedSize, Only, Size

_TRANSPORT = (4, 4)


class Model(ModelQuestion):
    """Turn a story into an LP, solve it, and say what the prices mean."""

    kinds = ("feasible", "phase1")
    only: ClassVar[Mapping[str, Only]] = {
        "vars": STORY_SIZE,
        "constraints": STORY_SIZE,
        "pivots": Only(
            (), f"each story takes 2 to 5 pivots, by its size and {option_name('phase1')}"
        ),
        "form": Only((), "the story decides which way each constraint points"),
        "sense": Only(("max", "min"), "a story seeks the greatest profit or the least cost"),
    }

    @classmethod
    def sizes(cls, kind: str, usual: Sequence[Size], named: NamedSize) -> Sequence[Size]:
        """Transport has four variables but hardly a fraction, so it suits all but the easiest."""
        return [*usual, _TRANSPORT] if any(n > 2 for n, _ in usual) else usual

    @classmethod
    def pivot_counts(cls, kind: str, size: Size, method: Method) -> Sequence[int]:
        return range(2, 6)

    @classmethod
    def variants(cls, order: Order) -> Sequence[str]:
        return [name for name, family in FAMILIES.items() if family.serves(order)]

    @classmethod
    def refusal(cls, order: Order) -> str | None:
        if (order.kind, order.sense) != ("feasible", "min"):
            return None
        return (
            "If the origin is feasible, the cheapest plan of a story is to do nothing; choose "
            f"{option_name('kind', 'phase1')} or {option_name('sense', 'max')}."
        )

    @classmethod
    def candidates(cls, order: Order, variant: str, stream: Stream) -> Iterator[Problem]:
        return cls.stories(FAMILIES[variant], order, stream)

    @classmethod
    def stories(cls, family: type[Story], order: Order, stream: Stream) -> Iterator[Problem]:
        while True:
            story, solution = search(family, order, stream)
            yield cls.candidate(solution, order, family.family, story=story.record())

    @classmethod
    def pose(cls, problem: Problem, stream: Stream) -> Self:
        if not cls.has_found(problem):
            raise Unsuited(
                "The task model makes its LP from a story, and cannot invent a story for a given "
                "LP. Let it generate the LP, or choose the task simplex."
            )
        return cls.on(problem, problem.planted)
