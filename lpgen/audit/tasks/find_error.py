"""The mistake in a worked solution, and the conclusion that it leads to."""

from fractions import Fraction

from lpgen.audit.claims import agree, require
from lpgen.audit.fields import Due, outcome
from lpgen.audit.kinds import audit_kind
from lpgen.audit.matrices import fractions, matrix
from lpgen.audit.path import audit_path, run_of
from lpgen.audit.run import Run, smallest
from lpgen.audit.stored import matches
from lpgen.exam.exercise import Exercise
from lpgen.lp.records import field, one_of

PIVOTS = True


def _rows(run: Run, variables: range) -> dict[int, list[Fraction]]:
    """The tableau as equations in z and the variables. Row 0 is that of z."""
    tableau, costs = run.tableau, run.equations.costs
    rates = tableau.reduced(costs, variables)
    value = sum((cost * tableau.value(j) for j, cost in costs.items()), Fraction(0))
    return {0: [Fraction(1), *(-rates[j] for j in variables), value]} | {
        i: [Fraction(0), *(tableau.entry(i, j) for j in variables), tableau.value(i)]
        for i in tableau.basic
    }


def audit(exercise: Exercise) -> Due:
    audit_kind(exercise, audit_path(exercise))
    details, run = exercise.details, run_of(exercise)
    slip = one_of(details, "slip", ("ratio", "negative", "sign", "early"))
    step, row, column = (field(details, name, int) for name in ("step", "row", "column"))
    shown = [(pivot["enter"], pivot["leave"]) for pivot in field(details, "shown_pivots", list)]
    right = [pivot[1:] for pivot in exercise.pivots]
    require(0 < step <= len(right), "details.step is not one of the pivots")
    for number, _ in enumerate(run.moves(), 1):
        if number == step:
            break
    enter, leave = right[step - 1]
    due = [] if slip == "early" else [(enter, leave if slip == "sign" else row)]
    agree("details.shown_pivots", shown[:step], right[: step - 1] + due, "up to the slip it is")
    variables = range(1, run.equations.n + run.equations.m + 1)
    rows = _rows(run, variables)
    if slip == "sign":
        # The pivot row is substituted into `row` with the wrong sign in `column`.
        factor = rows[row][enter] / rows[leave][enter]
        require(row != leave and factor * rows[leave][column], "the sign slip changes nothing")
        if "factor" in details:
            matches(details, {"factor": -rows[row][enter] * (1 if row else run.equations.sense)})
        rows[row][column] += 2 * factor * rows[leave][column]
    elif slip != "early":
        ratios = run.tableau.ratios(enter)
        wrong = row not in smallest(ratios) and (row in ratios) == (slip == "ratio")
        require(wrong, f"details.row is not a slip of the sort {slip}")
    basic = list(rows)
    for enter, leave in shown[step - 1 :]:
        basic[basic.index(leave)] = enter
    joined = [[*(line[j] for j in basic), *line] for line in rows.values()]
    echelon, leading = matrix(joined, len(joined[0])).rref()
    require(list(leading) == list(range(len(basic))), "details.shown_pivots has a pivot on a zero")
    values = {j: line[-1] for j, line in zip(basic, fractions(echelon), strict=True)}
    claimed = [values.get(j, Fraction(0)) for j in run.equations.costs]
    value = run.equations.sense * values[0] + exercise.required_lp.constant
    matches(details, {"claimed_x": claimed, "claimed_value": value})
    return {
        "step": "conclusion" if slip == "early" else str(step),
        "mistake": {"early": "stopping", "sign": "arithmetic"}.get(slip, "leaving"),
        **outcome(exercise, "x", "value"),
    }
