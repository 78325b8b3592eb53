"""Solve an LP, and read a proved answer off the last dictionary."""

from dataclasses import replace
from fractions import Fraction

from lpgen.errors import RunError
from lpgen.immutable import immutable
from lpgen.lp.certificate import Answer, directions, proves
from lpgen.lp.duality import crossed_variable
from lpgen.lp.model import LP, ZERO, Vector, moved, scaled, times
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.phases import costs, two_phase
from lpgen.solver.rules import Method
from lpgen.solver.simplex import Guide
from lpgen.solver.starts.big_m import BigM, sufficient_m
from lpgen.solver.trace import Stage, Trace
from lpgen.solver.uniqueness import other_x, other_y


@immutable
class Solution:
    trace: Trace
    answer: Answer


def solve(lp: LP, method: Method, guide: Guide | None = None) -> Solution:
    return proved(two_phase(lp, method, guide))


def proved(trace: Trace) -> Solution:
    """The trace with its answer. Raises RunError unless the answer's certificate checks."""
    answer = _certified(trace)
    if answer.status == "optimal":
        answer = _with_uniqueness(trace, answer)
    return Solution(trace, answer)


def _certified(trace: Trace) -> Answer:
    answer = _answer(trace)
    if not proves(trace.form.posed, answer):
        raise RunError(
            "An answer failed its own proof, so nothing is handed out. "
            "This is a fault in lpgen: please report it with the command that you ran."
        )
    return answer


def prices(form: StandardForm, stage: Stage, dictionary: Dictionary) -> Vector:
    """The multipliers of the converted rows in the objective that the stage maximises.

    Of a dictionary with M, `big-m` gives their M parts, and `primal` the whole at `sufficient_m`.
    """
    if dictionary.penalty is not None:
        of_m = prices(form, BigM.name, dictionary.m_part)
        if stage == BigM.name:
            return of_m
        plain = prices(form, stage, replace(dictionary, penalty=None))
        return moved(plain, sufficient_m(dictionary), of_m)
    own = costs(form, stage)

    def price(i: int) -> Fraction:
        if i not in form.equalities:
            return times(-1, dictionary.cost(form.slack(i)))
        artificial = form.artificial(i)
        return form.column(artificial)[i] * (
            own.get(artificial, ZERO) - dictionary.cost(artificial)
        )

    return tuple(price(i) for i in range(form.m))


def farkas_multipliers(trace: Trace) -> Vector:
    """Multipliers of the converted rows that add up to an absurd inequality."""
    form, phase = trace.form, trace.last
    row = phase.stop.witness
    if row is None:
        return prices(form, phase.stage, phase.end)
    slacks = [form.slack(i) for i in range(form.m)]
    return tuple(
        Fraction(s == row) if s in phase.end.basic else -phase.end.coefficient(row, s)
        for s in slacks
    )


def improving_ray(lp: LP) -> Vector | None:
    """A direction that keeps all constraints and improves the objective: the dual is infeasible."""
    return _certified(two_phase(directions(lp), Method())).ray or None


def _answer(trace: Trace) -> Answer:
    form, lp, end, stop = trace.form, trace.form.posed, trace.last.end, trace.last.stop
    if stop.outcome == "infeasible":
        if crossed_variable(lp) is not None:
            return Answer("infeasible", farkas=(ZERO,) * len(lp.rows))
        return Answer("infeasible", farkas=form.posed_multipliers(farkas_multipliers(trace)))
    x = form.posed_point(end.point(form.n))
    if stop.witness is not None:
        return Answer(
            "unbounded", x=x, ray=form.posed_direction(end.direction(stop.witness, form.n))
        )
    y = scaled(lp.sign, form.posed_multipliers(prices(form, "primal", end)))
    return Answer("optimal", value=times(lp.sign, end.objective_value), x=x, y=y)


def _with_uniqueness(trace: Trace, optimum: Answer) -> Answer:
    form, lp, end, x, y = trace.form, trace.form.posed, trace.last.end, optimum.x, optimum.y
    # Both halves of a split variable can grow together without moving x.
    zero_costs = [j for j in end.zero_costs() if form.twins.get(j) not in end.basic]
    degenerate = end.is_degenerate or len(end.basic) < form.m
    return Answer(
        "optimal",
        value=optimum.value,
        x=x,
        y=y,
        x_unique=not zero_costs or other_x(lp, x, y) is None,
        y_unique=not degenerate or other_y(lp, x, y) is None,
    )
