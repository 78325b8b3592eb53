"""A dual problem, and the bounds that two points give."""

from fractions import Fraction

from lpgen.audit.answer import breach
from lpgen.audit.claims import inner
from lpgen.audit.dual_problem import audit_dual
from lpgen.audit.fields import Due, interval, listed, yes_or_no
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP
from lpgen.lp.records import numbers

PIVOTS = False


def _reached(lp: LP, exercise: Exercise, name: str) -> Fraction | None:
    point = numbers(exercise.details, name, len(lp.c))
    return None if breach(lp, point) else inner(lp.c, point) + lp.constant


def audit(exercise: Exercise) -> Due:
    lp, details = exercise.required_lp, exercise.details
    sense = 1 if lp.sense == "max" else -1
    other, written = audit_dual(exercise)
    values = _reached(lp, exercise, "primal_point"), _reached(other, exercise, "dual_point")
    matches(details, dict(zip(("lower", "upper"), values[::sense], strict=True)))
    x_feasible, y_feasible = (value is not None for value in values)
    return {
        **written,
        "x_feasible": yes_or_no(x_feasible),
        "y_feasible": yes_or_no(y_feasible),
        "bounds": interval(*values[::sense]),
        "outcomes": _still_open(x_feasible, y_feasible),
        "dual_outcomes": _still_open(y_feasible, x_feasible),
    }


def _still_open(feasible: bool, bounded: bool) -> str:
    return listed(["optimal", *["unbounded"] * (not bounded), *["infeasible"] * (not feasible)])
