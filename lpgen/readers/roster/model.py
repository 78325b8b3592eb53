"""A roster, and what each row of its file was taken for."""

from collections.abc import Iterable
from typing import NamedTuple

from lpgen.immutable import immutable


@immutable
class Student:
    """A student, with an email and a login if the file has them.

    `drawn_as` is the id that release 1.0.0 read, if another: the exercises are drawn by it.
    """

    id: str
    name: str
    drawn_as: str | None = None
    email: str | None = None
    login: str | None = None


@immutable
class Roster:
    """The students in the file's order, and sentences on how the file was read."""

    students: tuple[Student, ...]
    notes: tuple[str, ...]


class Listed(NamedTuple):
    """A student's row. `origin` names what stood in for a missing id."""

    line: int
    student: Student
    origin: str = ""
    role: str = ""
    id_is_name: bool = False


class Skipped(NamedTuple):
    """A row that gets no paper."""

    line: int
    text: str
    reason: str


class Reading(NamedTuple):
    """What each row was taken for, and a sentence on the columns."""

    entries: Iterable[Listed | Skipped]
    note: str
