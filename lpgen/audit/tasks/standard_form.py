"""A converted problem, and the way back from its solution."""

from fractions import Fraction

from lpgen.audit.claims import agree, inner, require
from lpgen.audit.equation_form import audit_conversion
from lpgen.audit.equations import Equations
from lpgen.audit.fields import Due, constraints, listed, outcome
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.records import lp_from, numbers

PIVOTS = False


def audit(exercise: Exercise) -> Due:
    if "standard_form" in exercise.details:
        return audit_conversion(exercise)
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
