"""The final answers of a drawing."""

from dataclasses import replace
from functools import partial

from lpgen.document.notation import View
from lpgen.fields.choices import SetField
from lpgen.fields.field import Fields
from lpgen.fields.findings import Finding
from lpgen.fields.options import counted
from lpgen.fields.outcome import Outcome
from lpgen.fields.points import PointsField
from lpgen.solver.rules import Method
from lpgen.solver.solution import solve
from lpgen.tasks.graphical.figure import Figure


def graphical_fields(view: View, figure: Figure) -> Fields:
    say, outcome = view.say, Outcome(view, figure.answer)
    empty = figure.answer.status == "infeasible"
    vertices = PointsField(
        "vertices",
        say("fields.graphical.vertices"),
        say,
        None if empty else frozenset(figure.vertices),
        view.names.posed,
        weight=2,
        outcome="status",
    )
    conflict = SetField(
        "conflict",
        say("fields.graphical.conflict"),
        say,
        frozenset(str(i + 1) for i in figure.conflict) or None,
        counted(len(view.lp.rows)),
        outcome="status",
        unique=figure.is_conflict_plain,
        rule=partial(_judge_conflict, view),
    )
    second = next((at for at in figure.best if at != figure.answer.x), ())
    return [
        outcome.status(1),
        vertices,
        outcome.value(),
        outcome.x(),
        outcome.optima(second),
        *outcome.half_line(),
        conflict,
    ]


def _judge_conflict(view: View, numbers: frozenset[str]) -> Finding:
    """Any constraints that conflict are right, if none of them can be left out."""

    def conflict(chosen: frozenset[str]) -> bool:
        rows = tuple(row for i, row in enumerate(view.lp.rows, 1) if str(i) in chosen)
        return solve(replace(view.lp, rows=rows), Method()).answer.status == "infeasible"

    if not conflict(numbers):
        return Finding(False, view.say("fields.conflict.feasible"))
    for number in sorted(numbers):
        if conflict(numbers - {number}):
            return Finding(False, view.say("fields.conflict.spare", number=number))
    return Finding(True, view.say("fields.conflict.right"))
