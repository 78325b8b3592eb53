"""The two-phase method: from a start to a feasible dictionary, and on to the optimum."""

from fractions import Fraction

from lpgen.lp.model import LP
from lpgen.lp.standard import StandardForm, standard_form
from lpgen.solver.dictionary import Dictionary, slack_dictionary
from lpgen.solver.rules import Method
from lpgen.solver.simplex import Guide, run_phase
from lpgen.solver.starts import STARTS, start_of
from lpgen.solver.trace import Stage, Trace


def form_for(lp: LP, method: Method) -> StandardForm:
    """The converted problem that this method pivots on."""
    return standard_form(lp, keep_equalities=start_of(method).keeps_equalities)


def two_phase(lp: LP, method: Method, guide: Guide | None = None) -> Trace:
    form = form_for(lp, method)
    if not form.equalities and all(value.numerator >= 0 for value in form.b):
        return Trace(form, method, (run_phase("primal", slack_dictionary(form), method, guide),))
    start = start_of(method)
    first = run_phase(start.name, start.first_dictionary(form), method, guide)
    if first.stop.outcome != "feasible":
        return Trace(form, method, (first,))
    second = run_phase("primal", phase_two_start(form, first.end), method, guide)
    return Trace(form, method, (first, second))


def from_dictionary(
    form: StandardForm, start: Dictionary, method: Method, guide: Guide | None = None
) -> Trace:
    """Go on from a dictionary that is primal or dual feasible."""
    if not start.negative():
        return Trace(form, method, (run_phase("primal", start, method, guide),))
    first = run_phase("dual", start, method, guide)
    if first.stop.outcome == "infeasible":
        return Trace(form, method, (first,))
    return Trace(form, method, (first, run_phase("primal", first.end, method, guide)))


def costs(form: StandardForm, stage: Stage) -> dict[int, Fraction]:
    """The objective that a stage maximises."""
    return STARTS[stage].costs(form) if stage in STARTS else dict(enumerate(form.c, 1))


def phase_two_start(form: StandardForm, end: Dictionary) -> Dictionary:
    """The last dictionary of phase I, without helper variables and with the true objective."""
    needed = end.with_rows(i for i in end.basic if i not in end.artificial)
    feasible = needed.with_columns(j for j in end.nonbasic if j != 0)
    return feasible.with_objective(costs(form, "primal"), form.constant)
