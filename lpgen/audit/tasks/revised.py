"""The factors, prices and eta matrices of the revised simplex method."""

from fractions import Fraction

from lpgen.audit.claims import agree, require
from lpgen.audit.fields import Due, listed, outcome, rows, variable_names
from lpgen.audit.matrices import fractions, matrix
from lpgen.audit.path import audit_path, run_of
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import Vector
from lpgen.lp.records import field, numbers

PIVOTS = True


def _square(exercise: Exercise, name: str) -> list[Vector]:
    m = len(exercise.required_lp.rows)
    return [numbers({name: row}, name, m) for row in field(exercise.details, name, list)]


def audit(exercise: Exercise) -> Due:
    basis = field(exercise.details, "basis", list)
    audit_path(exercise, basis)
    run = run_of(exercise, basis)
    eq, places = run.equations, range(len(basis))
    lower, upper = _square(exercise, "L"), _square(exercise, "U")
    shaped = len(lower) == len(upper) == eq.m and all(
        lower[i][k] == (i == k) and not (i < k and upper[k][i]) for i in places for k in places[i:]
    )
    require(shaped, "details.L is not unit lower triangular, or details.U not upper triangular")
    product = fractions(matrix(lower, eq.m) * matrix(upper, eq.m))
    agree("LU", product, [tuple(eq.entry(i, j) for j in basis) for i in places], "B is")

    def prices() -> list[Fraction]:
        rates = run.tableau.reduced(eq.costs, eq.slacks)
        return [-eq.sense * rates[s] for s in eq.slacks]

    all_prices, etas = [], []
    for _, enter, leave in run.moves():
        basic = run.tableau.basic
        all_prices.append(prices())
        etas.append(
            [
                [run.tableau.entry(i, enter) if k == leave else Fraction(i == k) for k in basic]
                for i in basic
            ]
        )
    matches(exercise.details, {"prices": [*all_prices, prices()], "etas": etas})
    names = variable_names(exercise.required_lp)
    pivots = (f"{names[enter]}/{names[leave]}" for _, enter, leave in exercise.pivots)
    return {
        "L": rows(lower),
        "U": rows(upper),
        "values": listed(map(run_of(exercise, basis).tableau.value, basis)),
        "pivots": listed(pivots) or "none",
        **outcome(exercise, "status", "value", "x", "y", "start", "ray"),
    }
