"""The vertices of a drawing, by trying every pair of lines."""

from itertools import combinations

from lpgen.audit.answer import breach
from lpgen.audit.claims import agree, inner
from lpgen.audit.fields import Due, listed, outcome, points
from lpgen.audit.matrices import fractions, matrix
from lpgen.audit.planes import planes
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.records import field, numbers

PIVOTS = False


def audit(exercise: Exercise) -> Due:
    lp, answer, details = exercise.required_lp, exercise.required_answer, exercise.details
    corners = set()
    for lines in combinations(planes(lp), 2):
        echelon, leading = matrix(lines, 3).rref()
        if tuple(leading) == (0, 1):
            corners.add(tuple(row[2] for row in fractions(echelon)))
    vertices = sorted(at for at in corners if not breach(lp, at))
    best = [at for at in vertices if inner(lp.c, at) + lp.constant == answer.value]
    for name, due in (("vertices", vertices), ("optimal_vertices", best)):
        stored = sorted(numbers({name: at}, name, 2) for at in field(details, name, list, []))
        agree(f"details.{name}", stored, due)
    conflict = [i for i, multiplier in enumerate(answer.farkas, 1) if multiplier]
    matches(details, {"conflict": conflict or None})
    return {
        **outcome(exercise, "status"),
        "vertices": "" if answer.status == "infeasible" else points(vertices),
        **outcome(exercise, "value", "x", "optima", "start", "ray"),
        "conflict": listed(conflict),
    }
