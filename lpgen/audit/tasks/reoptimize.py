"""The change to a solved problem, and the repair of its optimal basis."""

from dataclasses import replace

from lpgen.audit.claims import require
from lpgen.audit.fields import Due, outcome
from lpgen.audit.optimal_basis import optimal_run
from lpgen.audit.path import audit_path
from lpgen.audit.run import Run
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP
from lpgen.lp.records import field, lp_from

PIVOTS = True


def _change(old: LP, new: LP) -> str | None:
    n, m = len(old.c), len(old.rows)
    if replace(new, rows=new.rows[:-1]) == old:
        return "constraint"
    if old.sense != new.sense or len(new.rows) != m:
        return None
    kept = tuple(replace(row, a=row.a[:n]) for row in new.rows)
    if len(new.c) == n + 1:
        return "variable" if (new.c[:n], kept) == (old.c, old.rows) else None
    if [row.a for row in old.rows] != [row.a for row in new.rows]:
        return None
    differing = [
        sum(p != q for p, q in zip(before, after, strict=True))
        for before, after in ((old.b, new.b), (old.c, new.c))
    ]
    return "rhs" if differing == [1, 0] else "cost" if differing == [0, 1] else None


def audit(exercise: Exercise) -> Due:
    lp, details = exercise.required_lp, exercise.details
    original, basis = lp_from(field(details, "original", dict)), field(details, "basis", list)
    optimal_run(original, basis)
    change = _change(original, lp)
    require(change, "the problem is not details.original with one change")
    start = [j + (change == "variable" and j >= len(lp.c)) for j in basis]
    start += [len(lp.c) + len(lp.rows)] * (change == "constraint")
    lost = "primal" if Run(lp, basis=start).tableau.with_sign(-1) else "dual"
    matches(details, {"change": change, "start": start, "lost": lost})
    audit_path(exercise, start)
    return {"lost": lost, **outcome(exercise, "x", "value")}
