"""The path of the dual simplex method."""

from lpgen.audit.claims import agree, require
from lpgen.audit.fields import Due, outcome
from lpgen.audit.path import audit_path
from lpgen.exam.exercise import Exercise

PIVOTS = True


def audit(exercise: Exercise) -> Due:
    agree("phase1", exercise.method.phase1, "dual")
    require(max(audit_path(exercise).equations.c) <= 0, "the start is not dual feasible")
    return outcome(exercise, "status", "value", "x", "y", "farkas")
