"""An LP on which a task is to pose its question, and the error for one that does not suit."""

from collections.abc import Mapping
from dataclasses import field
from typing import Any

from lpgen.errors import InputError
from lpgen.immutable import immutable
from lpgen.lp.model import LP, Sense
from lpgen.solver.rules import Method
from lpgen.solver.simplex import Guide
from lpgen.solver.solution import Solution


class Unsuited(InputError):
    """A task cannot ask its question about this LP. The message says why, and what would work."""


@immutable
class Problem:
    """An LP that a search found, or a teacher's: `Problem(lp, method)`."""

    lp: LP
    method: Method
    kind: str | None = None  # None for a teacher's LP
    max_denominator: int | None = None  # None promises nothing about the size of numbers
    variant: str = ""  # the sort of question; a task chooses for itself if it has no such sort
    pivots: int | None = None  # as ordered
    finder: type | None = None  # the task whose search found it
    planted: Mapping[str, Any] = field(default_factory=dict)  # for the finder: a story, points
    solution: Solution | None = None  # as the finder solved it
    guide: Guide | None = None  # watches every pivot, as a limit on their number does
    edition: int = 1  # edition 2 varies more verdicts
    standard_form: str = "inequalities"  # what the course converts to
    sense: Sense | None = None  # of that form, if it is in equations; None keeps the LP's
