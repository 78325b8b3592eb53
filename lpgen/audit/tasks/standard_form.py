"""A converted problem, and the way back from its solution."""

from fractions import Fraction

from lpgen.audit.answer import breach
from lpgen.audit.claims import agree, inner, require
from lpgen.audit.equations import Equations
from lpgen.audit.fields import Due, constraints, listed, outcome
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.records import field, lp_from, numbers

PIVOTS = False


def audit(exercise: Exercise) -> Due:
    if "standard_form" in exercise.details:
        return _audit_equations(exercise)
    eq, details = Equations(exercise.required_lp), exercise.details
    point = numbers(details, "point", eq.n)
    lp = exercise.required_lp
    constant = eq.sense * (inner(lp.c, eq.point([Fraction(0)] * eq.n)) + lp.constant)
    converted = {
        "sense": "max",
        "c": eq.c,
        "constant": constant,
        "rows": [{"a": a, "rel": "<=", "b": b} for a, b in zip(eq.a, eq.b, strict=True)],
        "bounds": [(Fraction(0), None)] * eq.n,
    }
    matches(details, {"converted": converted, "value": inner(eq.c, point) + constant})
    require(min(point) >= 0, "details.point has a negative entry")
    agree("x", exercise.required_answer.x, eq.point(point), "details.point gives")
    return {
        "objective": listed(eq.c),
        "constraints": constraints(lp_from(details["converted"])),
        **outcome(exercise, "x", "value"),
    }


def _audit_equations(exercise: Exercise) -> Due:
    """Audits a conversion to the standard form Ax = b, x >= 0."""
    lp, details = exercise.required_lp, exercise.details
    eq, result = Equations(lp, split=False), lp_from(field(details, "converted", dict))
    kept = [j for j in range(1, eq.n + eq.m + 1) if j - eq.n - 1 not in eq.tight]
    signs = [sign for _, sign in eq.rows] + [1] * (eq.m - len(eq.rows))
    turn = 1 if result.sense == lp.sense else -1
    converted = {
        "c": [turn * eq.sense * eq.costs.get(j, Fraction(0)) for j in kept],
        "constant": turn * (inner(lp.c, eq.origin) + lp.constant),
        "rows": [
            {"a": [Fraction(s * eq.entry(i, j)) for j in kept], "rel": "=", "b": s * eq.b[i]}
            for i, s in enumerate(signs)
        ],
        "bounds": [(Fraction(0), None)] * len(kept),
    }
    point = numbers(details, "point", len(kept))
    value = turn * (exercise.required_answer.value or Fraction(0))
    matches(details, {"standard_form": "equations", "converted": converted, "value": value})
    require(not breach(result, point), "details.point is not feasible")
    agree("x", exercise.required_answer.x, eq.point(point[: eq.n]), "details.point gives")
    own: Due = {"objective": listed(result.c), "constraints": constraints(result)}
    return own | outcome(exercise, "x", "value")
