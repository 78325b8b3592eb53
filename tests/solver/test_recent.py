import pickle
from dataclasses import replace

import pytest

import lpgen
from lpgen.errors import InputError, RunError
from lpgen.lp.model import standard_lp
from lpgen.solver.limit import PivotLimit
from lpgen.solver.recent import solve_once
from lpgen.solver.rules import Method
from lpgen.solver.solution import solve

LP = standard_lp([4, 2], [[3, 2], [4, 1]], [600, 400])


def test_only_the_same_lp_by_the_same_method_is_not_solved_again():
    solution = solve_once(LP, Method())
    assert solution == solve(LP, Method())
    assert solve_once(LP, Method()) is solution
    assert solve_once(LP, Method(rule="bland")).trace.method.rule == "bland"
    labelled = replace(LP, rows=tuple(replace(row, label="wood") for row in LP.rows))
    assert labelled == LP
    assert solve_once(labelled, Method()).trace.form.posed is labelled


def test_a_limit_holds_for_a_solution_that_is_known():
    solve_once(LP, Method(), PivotLimit(2))
    with pytest.raises(RunError, match="limit of 1 pivots"):
        solve_once(LP, Method(), PivotLimit(1))


def test_a_large_lp_is_not_kept():
    wide = standard_lp([1] * 7, [[1] * 7], [1])
    assert solve_once(wide, Method()) is not solve_once(wide, Method())


def test_a_drawn_exercise_is_solved_once_but_a_copy_or_a_change_is_checked():
    exercise = lpgen.make_sheet(seed="recent", n=1, kind="feasible", jobs=1).paper().exercises[0]
    solution = exercise.restored("it").solution
    assert exercise.restored("it").solution is solution
    assert pickle.loads(pickle.dumps(exercise)).restored("it").solution is not solution
    for changed in (
        replace(exercise, lp=replace(exercise.lp, constant=exercise.lp.constant + 1)),
        replace(exercise, answer=replace(exercise.answer, value=exercise.answer.value + 1)),
        replace(exercise, pivots=exercise.pivots[:-1]),
    ):
        with pytest.raises(InputError, match="damaged"):
            changed.restored("it")
