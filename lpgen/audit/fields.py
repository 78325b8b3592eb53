"""Whether the stored fields are what a task's audit has found, and how such values are written."""

import re
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial

from lpgen.audit.answer import breach
from lpgen.audit.claims import Untrue, agree, inner, require
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP, Vector
from lpgen.lp.records import Misshapen, numbers

# For each field in its order: its value, or a test of it where several values are right.
Due = dict[str, str | Callable[[str], bool]]


def audit_fields(exercise: Exercise, due: Due) -> None:
    """Checks the stored fields against those that are due. A key of release 1.0.0 has none."""
    if exercise.fields is None:
        return
    names = [field.name for field in exercise.fields]
    for name in (*due, *names):
        require(name in names, f"the field {name} is missing")
        require(name in due, f"its task has no field {name}")
    agree("the list of fields", names, list(due))
    for name, value, _ in exercise.fields:
        if isinstance(right := due[name], str):
            agree(f"the field {name}", repr(value), repr(right))
        elif not _passes(right, value):
            raise Untrue(f"the field {name} is {value!r}, which is not a right answer")
    # Weights are a task's choice and no mathematics, so only the task can say what they are.
    for stored, points in zip(exercise.fields, exercise.field_points(), strict=True):
        agree(f"the number of points of the field {stored.name}", stored.points, points)


def _passes(test: Callable[[str], bool], value: str) -> bool:
    try:
        return test(value)
    except (ValueError, ArithmeticError, Misshapen):
        return False


def outcome(exercise: Exercise, *names: str) -> Due:
    """The fields of these names that follow from the answer, which is known to be true."""
    answer = exercise.required_answer
    optimal = answer.status == "optimal"
    due: Due = {
        "status": answer.status,
        "value": str(answer.value) if optimal else "",
        "x": listed(answer.x) if optimal else "",
        "optima": partial(_are_optima, exercise) if optimal and not answer.x_unique else "",
        "y": listed(answer.y),
        "start": "" if optimal else listed(answer.x),
        "ray": listed(answer.ray),
        "farkas": listed(answer.farkas) if any(answer.farkas) else "",
    }
    return {name: due[name] for name in names}


def _are_optima(exercise: Exercise, value: str) -> bool:
    lp, best = exercise.required_lp, exercise.required_answer.value
    found = {read_vector(text, len(lp.c)) for text in value[1:-1].split("), (")}
    optimal = (not breach(lp, x) and inner(lp.c, x) + lp.constant == best for x in found)
    return len(found) == 2 and all(optimal)


def read_vector(value: str, size: int) -> Vector:
    return numbers({"value": value.split(", ")}, "value", size)


def listed(items: Iterable[object]) -> str:
    return ", ".join(map(str, items))


def rows(matrix: Iterable[Vector]) -> str:
    return "; ".join(map(listed, matrix))


def points(found: Iterable[Vector]) -> str:
    return listed(f"({listed(at)})" for at in sorted(set(found))) or "none"


def constraints(lp: LP) -> str:
    return "; ".join(f"{listed(row.a)} {row.rel} {row.b}" for row in lp.rows)


def interval(low: Fraction | None, high: Fraction | None) -> str:
    return listed(("(-inf" if low is None else f"[{low}", "inf)" if high is None else f"{high}]"))


def yes_or_no(holds: object) -> str:
    return "yes" if holds else "no"


def variable_names(lp: LP) -> dict[int, str]:
    """The default names of a problem in standard form and of its slacks, by their numbers."""
    n, m = len(lp.c), len(lp.rows)
    if lp.variables == tuple(f"x{j}" for j in range(1, n + 1)):
        return {j: f"x{j}" for j in range(1, n + m + 1)}
    posed = [re.sub(r"^([^\W\d_])_([0-9]+)$", r"\1\2", name) for name in lp.variables]
    taken = {re.sub(r"^([^\W\d_])[0-9]+$", r"\1", name) for name in posed}
    letter = next(letter for letter in ("s", "u", "v", "ss") if letter not in taken)
    return dict(enumerate([*posed, *(f"{letter}{i}" for i in range(1, m + 1))], 1))
