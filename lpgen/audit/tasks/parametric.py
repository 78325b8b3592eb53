"""The intervals of a parameter, from the tableaux of each basis at two of its values."""

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from lpgen.audit.claims import require
from lpgen.audit.fields import Due, interval, listed
from lpgen.audit.optimal_basis import optimal_run
from lpgen.audit.run import Run
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP, Vector
from lpgen.lp.records import field, number, numbers, one_of

PIVOTS = False
_VARIANTS = ("cost", "rhs", "solve-cost", "solve-rhs", "entry")

# For each variable, what must not be negative: its value at t = 0, and its rate.
Margins = dict[int, tuple[Fraction, Fraction]]


def audit(exercise: Exercise) -> Due:
    lp, details = exercise.required_lp, exercise.details
    variant = one_of(details, "variant", _VARIANTS)
    first = optimal_run(lp, field(details, "basis", list))
    require(all(_signed(first).values()), "details.basis is degenerate, or not the only optimum")
    if variant == "entry":
        return _entry(exercise, first)
    return _intervals(exercise, in_costs=variant.endswith("cost"))


def _signed(run: Run) -> dict[int, Fraction]:
    """The numbers that are not negative in an optimal tableau."""
    values = {i: run.tableau.value(i) for i in run.tableau.basic}
    return values | {j: -cost for j, cost in run.reduced().items()}


def _ends(margins: Margins) -> tuple[Fraction | None, Fraction | None]:
    require(all(rate or v >= 0 for v, rate in margins.values()), "a basis is optimal for no t")
    lows = [-v / rate for v, rate in margins.values() if rate > 0]
    highs = [-v / rate for v, rate in margins.values() if rate < 0]
    return max(lows, default=None), min(highs, default=None)


def _at_one(lp: LP, direction: Vector, in_costs: bool) -> LP:
    if in_costs:
        return replace(lp, c=tuple(c + d for c, d in zip(lp.c, direction, strict=True)))
    pairs = zip(lp.rows, direction, strict=True)
    return replace(lp, rows=tuple(replace(row, b=row.b + d) for row, d in pairs))


def _is_last(run: Run, margins: Margins, end: Fraction, side: int) -> bool:
    """Whether past the end a column is unblocked, or a row negative for good."""
    tableau = run.tableau
    failing = (k for k, (v, rate) in margins.items() if side * rate < 0 and not v + rate * end)
    return any(
        all(tableau.entry(k, j) >= 0 for j in run.nonbasic)
        if k in tableau.basic
        else not tableau.ratios(k)
        for k in failing
    )


def _intervals(exercise: Exercise, in_costs: bool) -> Due:
    lp, details = exercise.required_lp, exercise.details
    other = _at_one(lp, numbers(details, "direction"), in_costs)
    stored = field(details, "intervals", list)
    require(stored, "details.intervals is empty")
    found, due = [], Due()
    for k, record in enumerate(stored, 1):
        zero, one = (Run(each, basis=field(record, "basis", list)) for each in (lp, other))
        later = _signed(one)
        margins = {j: (v, later[j] - v) for j, v in _signed(zero).items()}
        low, high = ends = _ends(margins)
        require(low is None or high is None or low < high, f"interval {k} has no inside")
        rates = [q - p for p, q in zip(zero.point(), one.point(), strict=True)]
        value = (zero.value(), one.value() - zero.value())
        claims = {"range": ends, "x": zero.point(), "x_rate": rates, "value": value}
        matches(record, claims, f"details.intervals[{k - 1}]")
        found.append((zero, margins, ends))
        due[f"x{k}"] = listed(zero.point())
        due |= {} if in_costs else {f"rate{k}": listed(rates)}
        due[f"value{k}"] = listed(value)
    spans = [ends for *_, ends in found]
    joined = (p[1] is not None and p[1] == q[0] for p, q in pairwise(spans))
    require(all(joined), "neighbouring intervals do not share their end")
    span = (spans[0][0], spans[-1][1])
    for (run, margins, _), end, side in zip((found[0], found[-1]), span, (-1, 1), strict=True):
        require(end is None or _is_last(run, margins, end, side), "an interval is missing")
    status = "unbounded" if in_costs else "infeasible"
    matches(details, {"beyond": [None if end is None else status for end in span]})
    kept = [ends for run, _, ends in found if set(run.tableau.basic) == set(details["basis"])]
    require(len(kept) == 1, "details.basis is that of no interval")
    return {
        "kept": interval(*kept[0]),
        "range": interval(*span),
        "breaks": listed(high for _, high in spans[:-1]),
        **due,
    }


def _entry(exercise: Exercise, first: Run) -> Due:
    """Audits the variant in which t is added to an entry of a basic column.

    By Cramer's rule, each number times det B(t) / det B is linear in t. The numerator of the
    changed variable does not hold its own column, so that it is constant.
    """
    lp, details, basis = exercise.required_lp, exercise.details, first.tableau.basic
    i = range(len(lp.rows)).index(field(details, "row", int) - 1)
    j, t = field(details, "variable", int), number(details.get("at"), "at")
    require(j in basis and j <= len(lp.c) and t, "details name no change of a basic column")
    rows = list(lp.rows)
    rows[i] = replace(rows[i], a=tuple(v + t * (k == j) for k, v in enumerate(rows[i].a, 1)))
    run = optimal_run(replace(lp, rows=tuple(rows)), list(basis))
    scale, later = first.tableau.value(j) / run.tableau.value(j), _signed(run)
    ends = _ends({k: (v, (scale * later[k] - v) / t) for k, v in _signed(first).items()})
    top, rate = (first.value(), (scale * run.value() - first.value()) / t), (scale - 1) / t
    near = ends[rate < 0]
    require(rate and near is not None and 1 + rate * near > 0, "the basis turns singular")
    matches(details, {"range": ends, "numerator": top, "denominator": (Fraction(1), rate)})
    return {
        "quotient": listed((*top, rate)),
        "kept": interval(*ends),
        "x": listed(run.point()),
        "value": str(run.value()),
    }
