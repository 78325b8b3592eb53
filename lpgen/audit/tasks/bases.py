"""All basic solutions, by trying every choice of columns, and the test of a point."""

from itertools import combinations
from typing import Any

from lpgen.audit.answer import breach
from lpgen.audit.basis import InvertedBasis
from lpgen.audit.claims import Untrue, inner, require
from lpgen.audit.equations import Equations
from lpgen.audit.fields import Due, listed, outcome, points, variable_names, yes_or_no
from lpgen.audit.matrices import matrix
from lpgen.audit.planes import planes
from lpgen.audit.stored import matches
from lpgen.audit.tableau import Tableau
from lpgen.exam.exercise import Exercise
from lpgen.limits import GENERATED_SIZES
from lpgen.lp.model import LP, Vector
from lpgen.lp.records import numbers

PIVOTS = False


def _solution_with_slacks(equations: Equations, basic: tuple[int, ...]) -> dict[str, Any]:
    variables = range(1, equations.n + equations.m + 1)
    try:
        tableau = Tableau.of(equations, variables, basic)
    except Untrue:
        return {"basis": basic, "status": "singular", "x": None}
    status = "degenerate" if tableau.with_sign(0) else "feasible"
    return {
        "basis": basic,
        "status": "infeasible" if tableau.with_sign(-1) else status,
        "x": [tableau.value(j) for j in variables],
    }


def _bases_with_slacks(lp: LP, point: Vector) -> dict[str, Any]:
    eq = Equations(lp)
    tight = [plane[:-1] for plane in planes(lp) if inner(plane[:-1], point) == plane[-1]]
    rank = int(matrix(tight, len(point)).rank())
    choices = combinations(range(1, eq.n + eq.m + 1), eq.m)
    return {
        "rank": rank,
        "is_vertex": rank == len(point) and not breach(lp, point),
        "bases": [_solution_with_slacks(eq, basic) for basic in choices],
    }


def _solution_in_equations(lp: LP, basic: tuple[int, ...]) -> dict[str, Any]:
    try:
        basis = InvertedBasis(lp, basic)
    except Untrue:
        return {"basis": basic, "status": "singular", "x": None}
    least = min(basis.values)
    status = "infeasible" if least < 0 else "feasible" if least else "degenerate"
    return {"basis": basic, "status": status, "x": basis.x}


def _bases_in_equations(lp: LP, point: Vector) -> dict[str, Any]:
    """The details that are due. The rank is that of the columns in which the point is not 0."""
    n, m = len(lp.c), len(lp.rows)
    require(n in GENERATED_SIZES, "the problem is too large for its task")
    support = [[row.a[j] for row in lp.rows] for j in range(n) if point[j]]
    rank = int(matrix(support, m).rank())
    return {
        "rank": rank,
        "is_vertex": rank == len(support) and not breach(lp, point),
        "bases": [_solution_in_equations(lp, basic) for basic in combinations(range(1, n + 1), m)],
    }


def audit(exercise: Exercise) -> Due:
    lp, details = exercise.required_lp, exercise.details
    solved = _bases_in_equations if all(row.rel == "=" for row in lp.rows) else _bases_with_slacks
    due = solved(lp, numbers(details, "point", len(lp.c)))
    found = due["bases"]
    matches(details, due)
    names = variable_names(lp)

    def with_status(*statuses: str) -> str:
        chosen = (each["basis"] for each in found if each["status"] in statuses)
        return listed("{" + listed(names[j] for j in basic) + "}" for basic in chosen) or "none"

    return {
        "solutions": points(tuple(each["x"][: len(lp.c)]) for each in found if each["x"]),
        "singular": with_status("singular"),
        "feasible": with_status("feasible", "degenerate"),
        "degenerate": with_status("degenerate"),
        **outcome(exercise, "x", "value"),
        "rank": str(due["rank"]),
        "vertex": yes_or_no(due["is_vertex"]),
    }
