"""A problem that was told as a story."""

from lpgen.audit.claims import require
from lpgen.audit.fields import Due, constraints, listed, outcome
from lpgen.audit.path import audit_path
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.records import field
from lpgen.tasks.model.stories import story_from

PIVOTS = True


def audit(exercise: Exercise) -> Due:
    answer, details = exercise.required_answer, exercise.details
    audit_path(exercise)
    matches(details, {"plan": answer.x, "value": answer.value, "prices": answer.y})
    told = story_from(field(details, "story", dict)).lp()
    require(told == exercise.required_lp, "the numbers of the story do not give the LP")
    return {
        "objective": listed(told.c),
        "constraints": constraints(told),
        **outcome(exercise, "x", "value", "y"),
    }
