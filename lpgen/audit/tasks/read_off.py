"""What is read from a given basis."""

from fractions import Fraction
from typing import Any

from lpgen.audit.claims import inner, require
from lpgen.audit.fields import Due, listed, rows, variable_names, yes_or_no
from lpgen.audit.run import Run, smallest
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.records import field, one_of

PIVOTS = False

_NEXT = ("enter", "leave", "next_objective")
_DUAL = ("inverse", "prices", "dual_feasible")
# The fields after those of the basic solution.
_FIELDS = {
    "status": ("verdict", *_NEXT, "direction"),
    "inverse": ("verdict", *_DUAL),
    "full": ("verdict", "legal", *_NEXT, "direction", "other", *_DUAL),
    "pivots": ("legal", *_NEXT),
    "optimum": ("unique", "other", "inverse", "prices"),
}
_STATED = {"pivots": ("not-optimal",), "optimum": ("unique", "several")}


def _verdict(run: Run, exercise: Exercise) -> str:
    tableau = run.tableau
    if negative := tableau.with_sign(-1):
        stuck = any(all(tableau.entry(i, j) >= 0 for j in run.nonbasic) for i in negative)
        return "infeasible" if stuck else "not-feasible"
    if improving := run.candidates():
        return "not-optimal" if all(map(tableau.ratios, improving)) else "unbounded"
    return "unique" if exercise.required_answer.x_unique else "several"


def _onward(run: Run, verdict: str) -> dict[str, Any]:
    """What follows from the verdict. This moves the run on."""
    due: dict[str, Any] = dict.fromkeys(("legal", "pivot", "next_objective", "direction", "other"))
    tableau, improving = run.tableau, sorted(run.candidates())
    if verdict == "not-optimal":
        due["legal"] = [(j, i) for j in improving for i in sorted(smallest(tableau.ratios(j)))]
        due["pivot"] = next(run.moves())[1:]
        run.tableau = tableau.exchanged(*due["pivot"])
        due["next_objective"] = run.value()
    if verdict == "unbounded":
        (enter,) = (j for j in improving if not tableau.ratios(j))
        due["direction"] = run.edge(enter)
    if verdict == "several":
        (enter,) = (j for j, rate in run.reduced().items() if not rate)
        run.tableau = tableau.exchanged(enter, smallest(tableau.ratios(enter))[0])
        due["other"] = run.point()
    return due


def audit(exercise: Exercise) -> Due:
    lp, method, details = exercise.required_lp, exercise.method, exercise.details
    variant, basis = one_of(details, "variant", _FIELDS), field(details, "basis", list)
    run = Run(lp, method.rule, method.ties, basis=basis)
    eq, tableau, verdict = run.equations, run.tableau, _verdict(run, exercise)
    require(verdict in _STATED.get(variant, (verdict,)), f"its basis does not suit {variant}")
    inverse = [tuple(tableau.entry(i, s) for s in eq.slacks) for i in basis]
    costs = [eq.sense * eq.costs.get(i, Fraction(0)) for i in basis]
    due: dict[str, Any] = {
        "solution": [tableau.value(j) for j in range(1, eq.n + eq.m + 1)],
        "objective": run.value(),
        "verdict": verdict,
        "degenerate": bool(tableau.with_sign(0)),
        "inverse": inverse,
        "prices": eq.multipliers(inner(costs, column) for column in zip(*inverse, strict=True)),
    }
    dual_feasible = not run.candidates()
    due |= _onward(run, verdict)
    matches(details, due)
    names = variable_names(lp)
    enter, leave = [names[j] for j in due["pivot"] or ()] or ("", "")
    written = {
        **{name: listed(due[name] or ()) for name in ("solution", "direction", "other", "prices")},
        "objective": str(due["objective"]),
        "degenerate": yes_or_no(due["degenerate"]),
        "verdict": verdict,
        "legal": listed(f"{names[j]}/{names[i]}" for j, i in due["legal"] or ()),
        "enter": enter,
        "leave": leave,
        "next_objective": str(due["next_objective"]) if enter else "",
        "unique": yes_or_no(verdict == "unique"),
        "inverse": rows(inverse),
        "dual_feasible": yes_or_no(dual_feasible),
    }
    return {
        name: written[name] for name in ("solution", "objective", "degenerate", *_FIELDS[variant])
    }
