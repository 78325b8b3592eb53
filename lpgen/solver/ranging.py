"""How far a right-hand side or a cost may change while an optimal basis stays optimal.

The problem is posed in standard form, as a maximisation or a minimisation.
"""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from lpgen.lp.model import ONE, ZERO, quotient, times
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary

Interval = tuple[Fraction | None, Fraction | None]


class Condition(NamedTuple):
    """`value + rate * change` must not be negative; `variable` names the row or column."""

    variable: int
    value: Fraction
    rate: Fraction


def interval(conditions: Iterable[Condition]) -> Interval:
    """The least and the greatest change that the conditions allow; None where there is no limit."""
    ends = [
        (quotient(times(-1, c.value), c.rate), c.rate.numerator > 0) for c in conditions if c.rate
    ]
    return (
        max((end for end, lower in ends if lower), default=None),
        min((end for end, lower in ends if not lower), default=None),
    )


def rhs_conditions(form: StandardForm, optimal: Dictionary, row: int) -> list[Condition]:
    """Every basic variable stays non-negative as b changes in this row."""
    slack = form.slack(row)
    if slack in optimal.basic:
        return [Condition(i, optimal.value(i), ONE if i == slack else ZERO) for i in optimal.basic]
    return [
        Condition(i, optimal.value(i), times(-1, optimal.coefficient(i, slack)))
        for i in optimal.basic
    ]


def cost_conditions(form: StandardForm, optimal: Dictionary, variable: int) -> list[Condition]:
    """No non-basic variable starts to improve as this variable's posed cost changes."""
    sign = form.posed.sign
    return [
        Condition(j, times(-1, optimal.cost(j)), times(-sign, optimal.coefficient(variable, j)))
        for j in optimal.nonbasic
    ]
