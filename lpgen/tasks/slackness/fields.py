"""The final answers of a test by complementary slackness."""

from collections.abc import Sequence
from functools import partial

from lpgen.document.notation import View
from lpgen.fields.choices import ChoiceField, yes_or_no
from lpgen.fields.field import Fields
from lpgen.fields.findings import Finding, written
from lpgen.fields.numbers import VectorField
from lpgen.fields.options import words
from lpgen.fields.read_numbers import Entry, values_of
from lpgen.lp.certificate import is_feasible
from lpgen.lp.duality import dual
from lpgen.lp.model import dot
from lpgen.solver.slackness import SlacknessTest


def slackness_fields(view: View, test: SlacknessTest) -> Fields:
    say, count = view.say, "many" if test.direction else "single" if test.prices else "zero"
    return [
        ChoiceField(
            "solutions",
            say("fields.slackness.solutions"),
            say,
            count,
            words(say, "zero", "single", "many"),
            weight=2,
        ),
        VectorField(
            "y",
            say("fields.slackness.y"),
            say,
            test.certificate or test.prices or None,
            view.names.prices(len(view.lp.rows)),
            weight=5,
            outcome="solutions",
            unique=not test.direction,
            rule=partial(_judge_prices, view, test),
        ),
        yes_or_no("optimal", say("fields.slackness.optimal"), say, test.certificate is not None, 3),
    ]


def _judge_prices(view: View, test: SlacknessTest, entries: Sequence[Entry]) -> Finding:
    lp, y = view.lp, values_of(entries)
    priced_loose_row = any(price for i, price in enumerate(y) if i not in test.tight)
    if priced_loose_row or any(dot(y, lp.column(j)) != lp.c[j] for j in test.positive):
        return Finding(False, view.say("fields.equations.broken"))
    if test.certificate and not is_feasible(dual(lp), y):
        return Finding(False, view.say("fields.equations.infeasible"))
    return Finding(True, view.say("fields.equations.right", values=written(y)))
