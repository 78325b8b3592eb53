"""The marks of a class, and what a person must still look at."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from lpgen.grading.marking.marks import Doubt, ExerciseMark, total
from lpgen.grading.marking.questions import Column, Question
from lpgen.grading.marking.scripts import Script
from lpgen.grading.marking.students import Student
from lpgen.immutable import immutable


class Query(NamedTuple):
    """Something on a script that a person must mark."""

    script: Script
    column: Column
    typed: str
    doubt: Doubt


@immutable
class Results:
    """`scripts` and `marks` are by id, for the `students` who have a response.

    An open exercise has no mark and leaves no total, unless `partial` counts the points so far.
    """

    questions: Sequence[Question]
    students: Sequence[Student]
    scripts: Mapping[str, Script]
    marks: Mapping[str, Mapping[str, ExerciseMark]]
    partial: bool = False

    def mark(self, id: str, exercise: str) -> Fraction | None:
        found = self.marks.get(id, {}).get(exercise)
        return found.so_far if found and (self.partial or not found.is_open) else None

    def total(self, id: str) -> Fraction | None:
        if id not in self.marks or (self.is_open(id) and not self.partial):
            return None
        return total(self.marks[id].values())

    def is_open(self, id: str) -> bool:
        return any(mark.is_open for mark in self.marks.get(id, {}).values())

    def queries(self) -> Iterator[Query]:
        """An exercise that lacks a column is listed once, and not for each field."""
        for id, marks in self.marks.items():
            script = self.scripts[id]
            for mark in filter(lambda mark: mark.is_open, marks.values()):
                for field in mark.fields:
                    if field.doubt not in (None, "no_column", "outcome"):
                        assert field.doubt
                        yield Query(script, Column(mark.name, field.name), field.typed, field.doubt)
                if not mark.fields or any(field.doubt == "no_column" for field in mark.fields):
                    yield Query(script, Column(mark.name), "", "no_mark")
