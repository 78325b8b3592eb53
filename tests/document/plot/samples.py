"""The marks that a key puts on the plot of an LP."""

from lpgen.solver.rules import Method
from lpgen.solver.solution import solve


def marks(lp, phase1="auxiliary"):
    """What a key draws."""
    solution = solve(lp, Method(phase1=phase1))
    answer, form = solution.answer, solution.trace.form
    return {
        "path": [form.posed_point(d.point(form.n)) for d in solution.trace.dictionaries()],
        "optimum": [answer.x] if answer.status == "optimal" else [],
        "ray": (answer.x, answer.ray) if answer.ray else None,
        "levels": [lp.value(answer.x)] if answer.x else [],
    }
