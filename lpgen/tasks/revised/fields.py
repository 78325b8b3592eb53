"""The final answers of the revised simplex method."""

from lpgen.document.notation import View
from lpgen.fields.choices import PivotsField
from lpgen.fields.field import Fields
from lpgen.fields.numbers import MatrixField, VectorField
from lpgen.fields.options import variables
from lpgen.fields.outcome import Outcome
from lpgen.solver.revised import RevisedRun
from lpgen.solver.solution import Solution


def revised_fields(view: View, solution: Solution, run: RevisedRun) -> Fields:
    say, outcome, names = view.say, Outcome(view, solution.answer), variables(view)
    phase, shape = solution.trace.last, (view.form.m, view.form.m)
    basic = [view.names.of(j) for j in phase.start.basic]
    pivots = tuple((names[p.enter - 1].written, names[p.leave - 1].written) for p in phase.pivots)
    return [
        MatrixField("L", say("fields.revised.L"), say, tuple(run.lower), shape, weight=2),
        MatrixField("U", say("fields.revised.U"), say, tuple(run.upper), shape, weight=2),
        VectorField(
            "values", say("fields.revised.values"), say, run.value_chain[-1], basic, weight=2
        ),
        PivotsField("pivots", say("fields.revised.pivots"), say, pivots, names, weight=4),
        outcome.status(),
        outcome.value(2),
        outcome.x(),
        outcome.y(2),
        *outcome.half_line(),
    ]
