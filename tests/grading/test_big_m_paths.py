import pytest

import lpgen
from lpgen.generate.kinds import WITH_PHASE_ONE
from tests.grading.samples import own_path
from tests.solver.known import KNOWN
from tests.solver.samples import posed


def exercise_of(lp):
    return lpgen.solve(lp, phase1="big-m").paper().exercise()


def test_the_path_of_the_key_is_right_and_a_shorter_one_is_not():
    key = lpgen.make_sheet(n=4, seed="path", jobs=1, kind=list(WITH_PHASE_ONE), phase1="big-m")
    for exercise in key.paper().exercises:
        assert lpgen.check_answer(exercise, path=own_path(exercise)).right
        assert not lpgen.check_answer(exercise, path=own_path(exercise)[:1]).right


def test_the_paths_of_awkward_problems_are_right():
    for name, known in KNOWN.items():
        exercise = exercise_of(known.lp)
        assert lpgen.check_answer(exercise, path=own_path(exercise)).right, name


@pytest.mark.parametrize(
    ("path", "right", "reason"),
    [
        ("x2/x6, x1/x3", True, "ends optimal"),
        ("x1/x3, x2/x6", False, "It does not improve the M part, and x2 does."),
        ("x1/x3", False, "x2 still improves the M part"),
        ("x4/x6", False, "its coefficient is -M"),
    ],
)
def test_the_m_part_comes_first(path, right, reason):
    verdict = lpgen.check_answer(
        exercise_of(posed("max 100 -1", "1 0 <= 50", "0 1 >= 1")), path=path
    )
    assert verdict.right == right
    assert reason in verdict.reasons["path"]


@pytest.mark.parametrize("path", ["x2/x4", "x2/x4, x1/x3"])
def test_a_student_may_stop_at_the_proof_of_infeasibility_or_go_on(path):
    lp = posed("max 1 0", "1 0 <= 3", "0 1 <= 1", "0 1 >= 2")
    verdict = lpgen.check_answer(exercise_of(lp), path=path)
    assert verdict.right
    assert "ends infeasible" in verdict.reasons["path"]
