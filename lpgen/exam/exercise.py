"""An exercise with its answer, and a paper of exercises."""

import hashlib
import json
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TypeVar

from lpgen.errors import InputError, LpgenError, option_name, suggestion
from lpgen.exam.settings import Layout
from lpgen.fields.scores import points_of
from lpgen.fields.stored import StoredField, stored_fields
from lpgen.language import Language
from lpgen.lp.certificate import Answer
from lpgen.lp.model import LP
from lpgen.solver.limit import PivotLimit
from lpgen.solver.rules import Method
from lpgen.tasks import PARTS, task_named
from lpgen.tasks.lp_task import LPTask
from lpgen.tasks.parts import Parts, part_named
from lpgen.tasks.task import Details, Task

T = TypeVar("T", bound=Task)

# What a task's code may raise when the stored details are not its own.
MISSHAPEN = (
    LookupError,
    TypeError,
    ValueError,
    ArithmeticError,
    AttributeError,
    AssertionError,
    StopIteration,
)


def _is_within(stored: object, found: object) -> bool:
    """Whether all that is stored is found again, at any depth."""
    if isinstance(stored, dict) and isinstance(found, dict):
        return all(name in found and _is_within(stored[name], found[name]) for name in stored)
    if isinstance(stored, list) and isinstance(found, list):
        return len(stored) == len(found) and all(map(_is_within, stored, found))
    return stored == found


def _solved(task: Task) -> tuple[LP | None, tuple[tuple[int, int, int], ...], Answer | None]:
    """The LP, the pivots and the answer that key.json stores for a task."""
    if not isinstance(task, LPTask):
        return None, (), None
    task = task.main if isinstance(task, Parts) else task
    return task.lp, task.solution.trace.pivots if task.pivoting else (), task.solution.answer


@dataclass(frozen=True)
class Exercise:
    """`pivots` holds (phase, entering, leaving); `kind` is None for a teacher's own LP.

    `lp` and `answer` are None if the task has no LP.
    `fields` are the final answers that a program can mark. A key of release 1.0.0 has None.
    If the task is `parts`, each of its `parts` is an exercise of its own task, without fields.
    """

    name: str
    task: str
    kind: str | None
    lp: LP | None
    method: Method
    pivots: tuple[tuple[int, int, int], ...]
    answer: Answer | None
    details: Details
    layout: Layout
    fields: tuple[StoredField, ...] | None = field(default=None, compare=False)
    parts: tuple["Exercise", ...] = ()

    @staticmethod
    def of(name: str, task_name: str, task: Task, layout: Layout) -> "Exercise":
        exercise = Exercise._bare(name, task_name, task, layout)
        if isinstance(task, Parts):
            own = (Exercise._bare(name, p.name, p, layout) for p in task.parts)
            exercise = replace(exercise, task=PARTS, parts=tuple(own))
        return exercise._with_fields(task)

    @staticmethod
    def _bare(name: str, task_name: str, task: Task, layout: Layout) -> "Exercise":
        lp, pivots, answer = _solved(task)
        return Exercise(
            name, task_name, task.kind, lp, task.method, pivots, answer, task.details(), layout
        )

    def _with_fields(self, task: Task) -> "Exercise":
        self.layout.check_points(len(self.parts))
        if isinstance(task, Parts):
            task.points = self.layout.part_points or task.shared_out(self.layout.points)
        fields = task.fields(task.view(self.layout.notation))
        exercise = replace(self, fields=stored_fields(fields, self.layout.points))
        return exercise.with_part_points(task.points) if isinstance(task, Parts) else exercise

    def with_part_points(self, points: tuple[Fraction, ...]) -> "Exercise":
        """Each part has the exercise's layout, but points of its own."""
        layouts = (replace(self.layout, points=own, part_points=()) for own in points)
        parts = (replace(p, layout=layout) for p, layout in zip(self.parts, layouts, strict=True))
        return replace(self, layout=replace(self.layout, part_points=points), parts=tuple(parts))

    def part(self, task: str) -> "Exercise | None":
        """The exercise itself if it has this task, or else its part of this task."""
        return next((e for e in (self, *self.parts) if e.task == task), None)

    def in_language(self, language: Language) -> "Exercise":
        if self.layout.notation.language == language:
            return self
        notation = replace(self.layout.notation, language=language)
        return replace(self, layout=replace(self.layout, notation=notation))

    def with_layout(self, layout: Layout) -> "Exercise":
        """The same exercise, whose fields share the points of another layout."""
        changed = replace(self, layout=layout)
        same = (layout.points, layout.part_points) == (self.layout.points, self.layout.part_points)
        if same and self.fields is not None:
            return changed.with_part_points(layout.part_points)
        return changed._with_fields(self.restored(f"exercise {self.name}"))

    def field_points(self) -> tuple[Fraction, ...]:
        """The points that its task gives each field, whatever is stored."""
        task = self._task()
        return points_of(task.fields(task.view(self.layout.notation)), self.layout.points)

    def field_names(self) -> list[str]:
        """The fields that its task has, whatever is stored."""
        task = self._task()
        return [field.name for field in task.fields(task.view(self.layout.notation))]

    def _task(self) -> Task:
        if self.task == PARTS:
            chain = Parts([part._as(part_named(part.task)) for part in self.parts])
            chain.points = self.layout.part_points
            return chain
        return self._as(task_named(self.task))

    def _as(self, task_class: type[T]) -> T:
        task = task_class.from_stored(self.lp, self.method, self.kind, self.details)
        task.guide = PivotLimit(len(self.pivots) + 1000)
        return task

    def _is_that_of(self, task: Task) -> bool:
        """Details that a task has gained since the key was written do not count."""
        same = _solved(task) == (self.lp, self.pivots, self.answer)
        if isinstance(task, Parts):
            same &= all(map(Exercise._is_that_of, self.parts, task.parts))
        return same and _is_within(self.details, task.details())

    @property
    def content(self) -> LP | str:
        """What two exercises share if one repeats the other: the LP, or else the whole question."""
        return self.lp or json.dumps([self.task, self.details], sort_keys=True)

    @property
    def required_lp(self) -> LP:
        """The LP, for code that has no meaning without one."""
        if self.lp is None:
            raise self._without_lp()
        return self.lp

    @property
    def required_answer(self) -> Answer:
        """The LP's answer, for code that has no meaning without one."""
        if self.answer is None:
            raise self._without_lp()
        return self.answer

    def _without_lp(self) -> InputError:
        return InputError(
            f"Exercise {self.name} has the task {self.task}, which has no LP to solve. "
            "Choose another exercise, or mark this one by its key."
        )

    def restored(self, where: str) -> Task:
        """The problem as this process solves it, so nothing is printed on the word of a file."""
        try:
            if self._is_that_of(task := self._task()):
                return task
        except (LpgenError, *MISSHAPEN):
            pass
        raise InputError(
            f"In key.json, {where} does not hold what its problem gives when it is solved again. "
            "The file is damaged: `lpgen verify` shows where, and the seed rebuilds it."
        )


@dataclass(frozen=True)
class Paper:
    """A student who has `left` the roster keeps a key, but gets no paper.

    `drawn_as` is the id that the exercises are drawn by, if that is not `id`.
    """

    id: str
    name: str | None
    exercises: tuple[Exercise, ...]
    left: bool = False
    drawn_as: str | None = None

    @property
    def drawn_by(self) -> str:
        return self.drawn_as or self.id

    @property
    def code(self) -> str:
        """What stands for the paper in a quiz. A student's is made from its problems alone."""
        if self.name is None:
            return self.id
        problems = repr([exercise.content for exercise in self.exercises])
        return hashlib.sha256(problems.encode(errors="replace")).hexdigest()[:6].upper()

    @property
    def owner(self) -> str:
        """Whose paper it is, for a message."""
        return f"paper {self.id}" if self.name in (None, self.id) else f"{self.name} ({self.id})"

    def with_id(self, id: str) -> "Paper":
        """The same exercises under another id."""
        return replace(self, id=id, drawn_as=None if id == self.drawn_by else self.drawn_by)

    def exercise(self, name: str | int | None = None) -> Exercise:
        """The exercise with this name, or else with this number. A single one needs neither."""
        if name is None and len(self.exercises) > 1:
            raise InputError(
                f"Paper {self.id} has {len(self.exercises)} exercises. Choose one with "
                f"{option_name('exercise')}."
            )
        wanted = "1" if name is None else str(name).strip()
        numbered = {str(number): exercise for number, exercise in enumerate(self.exercises, 1)}
        known = numbered | {exercise.name: exercise for exercise in self.exercises}
        if wanted not in known:
            raise InputError(
                f"Paper {self.id} has no exercise '{wanted}'. Give a name, or a number from 1 to "
                f"{len(self.exercises)}.{suggestion(wanted, set(known) - set(numbered))}"
            )
        return known[wanted]
