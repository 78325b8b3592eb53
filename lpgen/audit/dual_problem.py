"""The dual that an exercise stores."""

from fractions import Fraction

from lpgen.audit.claims import SIDE
from lpgen.audit.fields import Due, constraints, listed
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP, Bounds
from lpgen.lp.records import field, lp_from

_ZERO = Fraction(0)
_SIGNS: dict[int, Bounds] = {1: (_ZERO, None), 0: (None, None), -1: (None, _ZERO)}


def audit_dual(exercise: Exercise) -> tuple[LP, Due]:
    """Audits details.dual, and returns it with the fields that write it down."""
    lp, details = exercise.required_lp, exercise.details
    sense = 1 if lp.sense == "max" else -1
    relations = {_SIGNS[-sense * side]: relation for relation, side in SIDE.items()}
    due = {
        "sense": "min" if sense > 0 else "max",
        "variables": [f"y{i}" for i in range(1, len(lp.rows) + 1)],
        "c": lp.b,
        "constant": lp.constant,
        "rows": [
            {"a": lp.column(j), "rel": relations[bounds], "b": lp.c[j]}
            for j, bounds in enumerate(lp.bounds)
        ],
        "bounds": [_SIGNS[sense * SIDE[row.rel]] for row in lp.rows],
    }
    matches(details, {"dual": due})
    other = lp_from(field(details, "dual", dict))
    words = {_SIGNS[1]: "non-negative", _SIGNS[0]: "free", _SIGNS[-1]: "non-positive"}
    return other, {
        "sense": "minimise" if sense > 0 else "maximise",
        "objective": listed(other.c),
        "constraints": constraints(other),
        "signs": listed(words[bounds] for bounds in other.bounds),
    }
