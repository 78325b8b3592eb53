"""The ranges in which a basis stays optimal, an offer, and a new column."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from typing import Any

from lpgen.audit.claims import SIDE, inner, require
from lpgen.audit.fields import Due, interval, listed, outcome, yes_or_no
from lpgen.audit.optimal_basis import optimal_run
from lpgen.audit.run import Run
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.records import field, number, numbers

PIVOTS = False


def _range(conditions: Iterable[tuple[Fraction, Fraction]]) -> list[Fraction | None]:
    """The changes t for which each value + rate t stays at least 0."""
    ends = [(rate > 0, -value / rate) for value, rate in conditions if rate]
    return [
        max((end for lower, end in ends if lower), default=None),
        min((end for lower, end in ends if not lower), default=None),
    ]


def _offer(exercise: Exercise, basis: list[int]) -> dict[str, Any]:
    """The details of the offer, found by solving again with the larger b."""
    lp, offer = exercise.required_lp, field(exercise.details, "offer", dict)
    i = range(len(lp.rows)).index(field(offer, "row", int) - 1)
    rows = list(lp.rows)
    rows[i] = replace(rows[i], b=rows[i].b + number(offer.get("amount"), "amount"))
    changed = replace(lp, rows=tuple(rows))
    run = Run(changed, basis=basis)
    if "basis" in offer:
        require(run.tableau.with_sign(-1), "details.offer changes the basis within the range")
        run = optimal_run(changed, field(offer, "basis", list))
    require(not run.tableau.with_sign(-1), "details.offer lies outside the range of its b")
    value = inner(lp.c, run.point())
    gain = run.equations.sense * (value - inner(lp.c, exercise.required_answer.x))
    price = number(offer.get("price"), "price")
    return {"x": run.point(), "value": value + lp.constant, "worthwhile": gain > price}


def audit(exercise: Exercise) -> Due:
    lp, details = exercise.required_lp, exercise.details
    basis = field(details, "basis", list)
    run = optimal_run(lp, basis)
    tableau, eq, reduced = run.tableau, run.equations, run.reduced()

    def cost_range(j: int) -> list[Fraction | None]:
        rates = tableau.reduced({j: Fraction(eq.sense)}, run.nonbasic)
        return _range((-reduced[k], -rates[k]) for k in run.nonbasic)

    column = field(details, "column", dict)
    cost = number(column.get("c"), "c") - inner(
        exercise.required_answer.y, numbers(column, "a", eq.m)
    )
    require(column.get("variable") not in set(basis) & set(eq.costs), "details.column is basic")
    due: dict[str, Any] = {
        "rhs_ranges": [
            _range((tableau.value(i), SIDE[row.rel] * tableau.entry(i, s)) for i in basis)
            for s, row in zip(eq.slacks, lp.rows, strict=True)
        ],
        "cost_ranges": [cost_range(j) for j in eq.costs],
        "offer": _offer(exercise, basis),
        "column": {"reduced_cost": cost, "still_optimal": eq.sense * cost <= 0},
    }
    matches(details, due)
    ranges = {
        f"{letter}{k}": interval(*(None if end is None else datum + end for end in changes))
        for letter, data, key in (("b", lp.b, "rhs_ranges"), ("c", lp.c, "cost_ranges"))
        for k, (datum, changes) in enumerate(zip(data, due[key], strict=True), 1)
    }
    return {
        **outcome(exercise, "y"),
        **ranges,
        "worthwhile": yes_or_no(due["offer"]["worthwhile"]),
        "offer_x": listed(due["offer"]["x"]),
        "offer_value": str(due["offer"]["value"]),
        "still_optimal": yes_or_no(due["column"]["still_optimal"]),
    }
