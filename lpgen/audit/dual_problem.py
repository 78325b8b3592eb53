"""The dual of an LP, and whether an exercise stores it."""

from fractions import Fraction

from lpgen.audit.claims import SIDE, require
from lpgen.audit.fields import Due, constraints, listed
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP, Bounds, Relation, Row
from lpgen.lp.records import field, lp_from

_ZERO = Fraction(0)
_SIGNS: dict[int, Bounds] = {1: (_ZERO, None), 0: (None, None), -1: (None, _ZERO)}


def dual_of(lp: LP) -> LP:
    sense = 1 if lp.sense == "max" else -1
    relations: tuple[Relation, ...] = ("<=", "=", ">=")
    due = {_SIGNS[-sense * SIDE[relation]]: relation for relation in relations}
    require(all(bounds in due for bounds in lp.bounds), "a variable has a bound that is no sign")
    rows = tuple(Row(lp.column(j), due[bounds], lp.c[j]) for j, bounds in enumerate(lp.bounds))
    names = tuple(f"y{i}" for i in range(1, len(lp.rows) + 1))
    signs = tuple(_SIGNS[sense * SIDE[row.rel]] for row in lp.rows)
    return LP("min" if sense > 0 else "max", names, lp.b, rows, signs, lp.constant)


def audit_dual(exercise: Exercise) -> tuple[LP, Due]:
    """Audits details.dual, and returns it with the fields that write it down."""
    details, right = exercise.details, dual_of(exercise.required_lp)
    due = {
        "sense": right.sense,
        "variables": right.variables,
        "c": right.c,
        "constant": right.constant,
        "rows": [{"a": row.a, "rel": row.rel, "b": row.b} for row in right.rows],
        "bounds": right.bounds,
    }
    matches(details, {"dual": due})
    other = lp_from(field(details, "dual", dict))
    words = {_SIGNS[1]: "non-negative", _SIGNS[0]: "free", _SIGNS[-1]: "non-positive"}
    return other, {
        "sense": "minimise" if right.sense == "min" else "maximise",
        "objective": listed(other.c),
        "constraints": constraints(other),
        "signs": listed(words[bounds] for bounds in other.bounds),
    }
