"""The verdict of complementary slackness on a point of an LP or of its dual, or on a support."""

from fractions import Fraction

from lpgen.audit.answer import breach
from lpgen.audit.claims import Untrue, inner, require
from lpgen.audit.dual_problem import dual_of
from lpgen.audit.fields import Due, outcome, read_vector, yes_or_no
from lpgen.audit.matrices import matrix
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP
from lpgen.lp.records import numbers

PIVOTS = False


def audit(exercise: Exercise) -> Due:
    lp, variant = exercise.required_lp, exercise.details.get("variant")
    if variant == "support":
        return _support(exercise)
    if variant == "dual-point":
        return _verdict(exercise, dual_of(lp), lp, "dual_point", "point", "x")
    matches(exercise.details, {"variant": None})
    return _verdict(exercise, lp, dual_of(lp), "candidate", "prices", "y")


def _support(exercise: Exercise) -> Due:
    lp, answer = exercise.required_lp, exercise.required_answer
    require(answer.x_unique and answer.y_unique, "the support does not fix the solutions")
    used = [j for j, value in enumerate(answer.x, 1) if value]
    loose = [i for i, row in enumerate(lp.rows, 1) if inner(row.a, answer.x) != row.b]
    matches(exercise.details, {"support": used, "loose": loose})
    return outcome(exercise, "x", "y", "value")


def _verdict(exercise: Exercise, lp: LP, other: LP, given: str, found: str, field: str) -> Due:
    """The point in the detail `given` belongs to `lp`, and the one in `found` to `other`."""
    details = exercise.details
    x, m = numbers(details, given, len(lp.c)), len(lp.rows)
    if broken := breach(lp, x):
        raise Untrue(f"the candidate breaks {broken}")
    matches(details, {"optimal": inner(lp.c, x) + lp.constant == exercise.required_answer.value})
    # Each equation as its coefficients and then its right-hand side.
    pairs = zip(other.rows, x, strict=True)
    equations = [(*row.a, row.b) for row, value in pairs if value or row.rel == "="]
    loose = (i for i, row in enumerate(lp.rows) if inner(row.a, x) != row.b)
    equations += [tuple(Fraction(k == i) for k in range(m + 1)) for i in loose]
    leading = matrix(equations, m + 1).rref()[1]
    if m in leading:
        matches(details, {found: None, "direction": None})
        return {"solutions": "zero", field: "", "optimal": "no"}
    y = numbers(details, found, m)
    require(
        all(inner(line[:-1], y) == line[-1] for line in equations),
        f"details.{found} does not solve the slackness equations",
    )

    def is_solution(value: str) -> bool:
        """An optimal point needs a solution that proves it so."""
        values = read_vector(value, m)
        solves = all(inner(line[:-1], values) == line[-1] for line in equations)
        return solves and not (details["optimal"] and breach(other, values))

    due: Due = {"solutions": "single", field: is_solution, "optimal": yes_or_no(details["optimal"])}
    if len(leading) == m:
        matches(details, {"direction": None})
        return due
    direction = numbers(details, "direction", m)
    level = not any(inner(line[:-1], direction) for line in equations)
    require(
        len(leading) == m - 1 and any(direction) and level,
        "details.direction does not lead to all solutions of the slackness equations",
    )
    return due | {"solutions": "many"}
