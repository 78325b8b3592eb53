"""Whether an exercise is of its kind, judged on the path of the stated rule."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from lpgen.audit.claims import Untrue, agree
from lpgen.audit.run import NO_CHANGE, Run
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP

_STATUS = {
    "unbounded": "unbounded",
    "phase1-unbounded": "unbounded",
    "infeasible": "infeasible",
    "both-infeasible": "infeasible",
}


def audit_outcome(exercise: Exercise) -> None:
    """Checks the status: all that a kind means for a task that does not start at the origin."""
    kind = exercise.kind
    if kind not in (None, "cycling"):
        due = _STATUS.get(kind or "", "optimal")
        agree("the status", exercise.required_answer.status, due, f"the kind {kind} is")


def audit_kind(exercise: Exercise, run: Run) -> None:
    """Checks all that the kind needs. The run has ended, and the answer is known to be true."""
    for holds, need in _needs(exercise, run):
        if not holds:
            raise Untrue(f"the kind is {exercise.kind}, which needs {need}")


def _needs(exercise: Exercise, run: Run) -> Iterator[tuple[object, str]]:
    kind, answer, eq = exercise.kind, exercise.required_answer, run.equations
    if kind is None:
        return
    if kind == "cycling":
        yield run.cycled, "a basis that comes back"
        return
    yield exercise.pivots, "at least one pivot"
    if kind in ("feasible", "unbounded", "multiple"):
        yield all(b > 0 for b in eq.b), "b > 0"
    if kind in ("phase1", "phase1-unbounded"):
        yield any(b < 0 for b in eq.b), "some b < 0"
        yield run.left_feasible_point, "a pivot in phase II"
    if kind in ("feasible", "phase1"):
        yield answer.x_unique, "one optimum"
    if kind == "feasible":
        yield any(answer.x), "an optimum other than the origin"
    if kind == "degenerate":
        yield all(b >= 0 for b in eq.b), "b >= 0"
        yield run.stalled, "a pivot of step zero"
    if answer.status == "unbounded":
        yield not _has_open_column(run), "that no column gives it away"
    if kind == "infeasible":
        hopeless = (b < 0 <= min(a) for a, b in zip(eq.a, eq.b, strict=True))
        yield not any(hopeless), "that no single row gives it away"
        if run.stage == "big-m":
            yield max(run.rates().values()) <= NO_CHANGE, "no improving column at the end"
    if kind == "multiple":
        yield not answer.x_unique and _has_level_edge(run), "a second optimal vertex"
    if kind == "klee-minty":
        yield run.rule == "dantzig", "the rule dantzig"
        yield len(exercise.pivots) == 2**eq.n - 1, f"{2**eq.n - 1} pivots"
    if kind == "both-infeasible":
        yield has_improving_ray(exercise.required_lp), "an infeasible dual"


def _has_open_column(run: Run) -> bool:
    eq = run.equations
    return any(
        cost > 0 and all(a[j] == 0 if i in eq.tight else a[j] <= 0 for i, a in enumerate(eq.a))
        for j, cost in enumerate(eq.c)
    )


def _has_level_edge(run: Run) -> bool:
    level = (j for j, rate in run.rates().items() if not any(rate))
    return any(min(run.tableau.ratios(j).values(), default=0) > 0 for j in level)


def has_improving_ray(lp: LP) -> bool:
    """Whether some direction improves without end, so that the dual is infeasible."""
    zero = Fraction(0)
    rows = tuple(replace(row, b=zero) for row in lp.rows)
    bounds = tuple((low and zero, high and zero) for low, high in lp.bounds)
    return Run(replace(lp, rows=rows, bounds=bounds)).finished().status == "unbounded"
