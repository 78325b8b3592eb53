"""The base of a task that stands among others, on their LP."""

from collections.abc import Mapping, Sequence
from functools import cache
from inspect import isabstract
from typing import ClassVar, NamedTuple, Self, cast

from lpgen.document.blocks import Block, Text
from lpgen.document.notation import View
from lpgen.explain.subquestions import label
from lpgen.generate.stream import Stream
from lpgen.lp.model import LP
from lpgen.tasks.lp_task import LPTask
from lpgen.tasks.parts.links import Links, Result
from lpgen.tasks.problem import Problem

Earlier = Mapping[Result, "Part"]


class Place(NamedTuple):
    """Where a part stands: its `number` from 0, all `parts`, and who asks for each result."""

    number: int
    parts: Sequence["Part"]
    askers: Mapping[Result, "Part"]


class Part(LPTask):
    """Comes before a task among a class's bases, and by default leaves its question as it is.

    Unless a task declares its `links`, its data are taken to give away the whole solution.
    """

    name: ClassVar[str]
    links: ClassVar[Links] = Links(
        shows=(Result.OPTIMUM, Result.PATH, Result.DICTIONARY, Result.PRICES, Result.VERDICT)
    )
    room: ClassVar[float | None] = None  # millimetres for a short answer in an exam, or else a page
    sets_size: ClassVar[bool] = False  # as the finder, whichever sizes the other parts prefer
    place: Place

    @classmethod
    def among(cls, names: Sequence[str]) -> type["Part"]:
        """The class that serves in a chain of the tasks with these names."""
        return cls

    @classmethod
    def pose_after(cls, earlier: Earlier, problem: Problem, stream: Stream) -> Self:
        """Like `pose`, for a student who has the results of the `earlier` parts."""
        return cls.pose(problem, stream)

    @classmethod
    def asked_as(cls, other: type[LPTask]) -> type[Self]:
        return cast(type[Self], _over(cls, other))

    @property
    def shared_lp(self) -> LP:
        """The LP that the exercise states."""
        return self.lp

    # Its place among the others

    def require_fit(self) -> None:
        """Raises Unsuited if a generated LP does not suit it, now that all parts are posed."""

    def label(self, view: View) -> str:
        return label(view, self.place.number)

    def asks(self, result: Result) -> bool:
        return self.place.askers.get(result) is self

    def source(self, result: Result) -> "Part | None":
        """The earlier part in which the student has found a result."""
        asker = self.place.askers.get(result)
        return asker if asker and asker.place.number < self.place.number else None

    def builds_on(self) -> list["Part"]:
        """The earlier parts whose results it uses, so that a slip there would show here too."""
        used = (Result.PROBLEM, self.links.instead, *self.used())
        sources = (self.source(result) for result in used if result)
        return sorted(set(filter(None, sources)), key=lambda part: part.place.number)

    def used(self) -> Sequence[Result]:
        """What it goes on from, besides the LP and what it has `instead` of data."""
        return ()

    # What it takes of the exercise. These must be the same on all papers.

    @property
    def weight(self) -> int:
        """Its share of the points, where they are not listed."""
        return 3

    @property
    def proves(self) -> bool:
        """Whether its working is the proof of the optimum, so that no other part needs one."""
        return False

    # The words

    @property
    def skipped(self) -> int:
        """How many of the task's first subquestions it leaves out."""
        return 0

    def title(self, view: View) -> Text:
        return view.say(f"{self.name.replace('-', '_')}.title")

    def prices_meaning(self, view: View) -> list[Block]:
        """What the shadow prices mean, if this part states the problem as a story."""
        return []


@cache
def _over(part: type[Part], task: type[LPTask]) -> type[Part]:
    """The part with another task among its bases. Its own wording is its first abstract base."""
    wording = next(base for base in part.__mro__ if isabstract(base))
    kept = {name: getattr(part, name) for name in ("name", "links", "kinds")}
    return type(task.__name__, (wording, task), kept)
