"""Whether the stored pivots are those of the stated rule, and lead to the stored answer."""

from collections.abc import Sequence

from lpgen.audit.answer import has_crossed_bounds
from lpgen.audit.claims import Untrue, agree
from lpgen.audit.run import NO_CHANGE, Move, Run, smallest
from lpgen.exam.exercise import Exercise


def run_of(exercise: Exercise, basis: Sequence[int] | None = None) -> Run:
    method = exercise.method
    return Run(exercise.required_lp, method.rule, method.ties, method.phase1, basis)


def audit_path(exercise: Exercise, basis: Sequence[int] | None = None) -> Run:
    """Checks the stored pivots and their ending, and returns the finished run."""
    run = run_of(exercise, basis)
    _audit_pivots(exercise, run)
    _audit_ending(exercise, run)
    return run


def _audit_pivots(exercise: Exercise, run: Run) -> None:
    """Takes the run to its end, but never further than the stored pivots go."""
    stored, count = exercise.pivots, 0
    for count, due in enumerate(run.moves(), 1):
        if count > len(stored):
            raise Untrue(f"pivot {count} is missing: {_told(due)}")
        if (move := Move(*stored[count - 1])) != due:
            raise Untrue(
                f"pivot {count} ({_told(move)}) {_flaw(run, move, due)}; by the rule, {_told(due)}"
            )
    if len(stored) > count:
        raise Untrue(f"pivot {count + 1} is one too many: the method has ended, {run.status}")


def _told(move: Move) -> str:
    return f"{move.enter} enters and {move.leave} leaves in phase {move.phase}"


def _flaw(run: Run, move: Move, due: Move) -> str:
    tableau, (_, enter, leave) = run.tableau, move
    if (enter, leave) == (due.enter, due.leave):
        return "has the wrong phase"
    if enter not in run.nonbasic or leave not in tableau.basic:
        return "does not exchange a non-basic variable for a basic one"
    if not tableau.entry(leave, enter):
        return "is on a zero"
    if not tableau.with_sign(-1):
        if run.rates()[enter] <= NO_CHANGE:
            return "does not improve the objective"
        if leave not in smallest(tableau.ratios(enter)):
            return "fails the ratio test"
    return "is not the stated rule's"


def _audit_ending(exercise: Exercise, run: Run) -> None:
    answer, source = exercise.required_answer, "the last basis gives"
    agree("the status", answer.status, run.status, source)
    if answer.status == "infeasible":
        if not has_crossed_bounds(exercise.required_lp):
            agree("farkas", answer.farkas, run.multipliers(), source)
        return
    agree("x", answer.x, run.point(), source)
    if run.witness is not None:
        agree("the ray", answer.ray, run.edge(run.witness), source)
    else:
        agree("y", answer.y, tuple(run.equations.sense * v for v in run.multipliers()), source)
