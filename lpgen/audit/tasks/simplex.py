"""The path of the simplex method, and the kind."""

from lpgen.audit.fields import Due, outcome
from lpgen.audit.kinds import audit_kind
from lpgen.audit.path import audit_path
from lpgen.exam.exercise import Exercise

PIVOTS = True


def audit(exercise: Exercise) -> Due:
    audit_kind(exercise, audit_path(exercise))
    return outcome(exercise, "status", "value", "x", "optima", "y", "start", "ray", "farkas")
