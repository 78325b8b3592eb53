import pytest

import lpgen
from lpgen.generate.kinds import KINDS
from lpgen.writers.text import plain
from tests.grading.samples import own_path
from tests.solver.known import KNOWN
from tests.solver.samples import posed

TWO = KNOWN["two pivots"].lp


def checked(lp, path, **options):
    return lpgen.check_answer(lpgen.solve(lp, **options).paper().exercise(), path=path)


@pytest.mark.parametrize(
    "options",
    [
        *({"kind": kind} for kind in KINDS),
        *({"task": task} for task in ("dual-simplex", "revised", "reoptimize", "model")),
        {"task": "find-error"},
        {"phase1": "artificial", "form": "general", "notation": "tableau"},
        {"phase1": "dual", "sense": "min", "notation": "vanderbei"},
        {"rule": "greatest", "ties": "largest", "notation": "matrix"},
    ],
    ids=str,
)
def test_the_path_of_the_key_is_right_and_a_shorter_one_is_not(options):
    for exercise in lpgen.make_sheet(n=5, seed="path", jobs=1, **options).paper().exercises:
        assert lpgen.check_answer(exercise, path=own_path(exercise)).right
        if exercise.kind != "cycling" and exercise.answer.status != "unbounded":
            short = lpgen.check_answer(exercise, path=own_path(exercise)[:-1])
            assert "stops" in short.reasons["path"]


@pytest.mark.parametrize("phase1", ["auxiliary", "artificial", "dual"])
def test_the_paths_of_awkward_problems_are_right(phase1):
    for name, known in KNOWN.items():
        exercise = lpgen.solve(known.lp, phase1=phase1).paper().exercise()
        assert lpgen.check_answer(exercise, path=own_path(exercise)).right, name


@pytest.mark.parametrize(
    ("path", "reason"),
    [
        ("x2/x3, x1/x4", "Pivot 1 is legal, but against the rule"),
        ("x1/x3", "Pivot 1 is illegal. Wrong ratio: x3 has the ratio 200"),
        ("x1/x4, x4/x1", "Pivot 2 is illegal. x4 does not improve z"),
        ("x4/x1", "Is the pair swapped?"),
        ("x1/x4", "stops early, at x = (100, 0) with z = 400: x2 still improves it"),
    ],
)
def test_the_first_faulty_step_is_named(path, reason):
    verdict = checked(TWO, path)
    assert not verdict.right
    assert reason in verdict.reasons["path"]


def test_a_tie_goes_by_the_stated_rule():
    lp = posed("max 1 0", "1 0 <= 2", "2 0 <= 4")
    assert checked(lp, "x1/x4", ties="largest").right
    assert "the tie goes to the smallest index" in checked(lp, "x1/x4").reasons["path"]


def test_each_dictionary_of_the_student_is_shown():
    report = checked(TWO, "x2/x3, x1/x4").report()
    assert "x2 = 300 -" in report
    assert "x2 = 240 +" in report


def test_an_answer_that_follows_from_a_wrong_path_is_pointed_out():
    exercise = lpgen.solve(TWO).paper().exercise()
    verdict = lpgen.check_answer(exercise, path="x1/x4", x="100, 0", value=400)
    assert all("follows from their own path" in verdict.reasons[part] for part in ("x", "value"))


def test_variables_go_by_the_names_of_the_notation():
    assert checked(TWO, "x1/w2, x2/w1", notation="vanderbei").right


def test_a_task_without_pivots_has_no_path():
    exercise = lpgen.make_sheet(n=1, task="dual", seed=1).paper().exercise()
    with pytest.raises(lpgen.InputError, match="Leave out `path`"):
        lpgen.check_answer(exercise, path="x1/x4")


@pytest.mark.parametrize(
    "options",
    [
        {"task": "reoptimize"},
        {"task": "model", "phase1": "artificial"},
        {"task": "mixed", "n": 12},
        {"form": "general", "kind": "phase1", "phase1": "artificial"},
        {"form": "general", "notation": "vanderbei"},
    ],
    ids=str,
)
def test_the_printed_names_and_those_of_the_first_release_are_taken(options):
    sheet = lpgen.make_sheet(**{"n": 4, "seed": "names", "jobs": 1} | options)
    for exercise in (each for each in sheet.paper().exercises if each.pivots):
        view = exercise.restored("").view(exercise.layout.notation)
        n, m, slack = view.form.n, view.form.m, "w" if "notation" in options else "s"
        printed = [plain(((view.names.of(j),),)) for j in range(n + 2 * m + 1)]
        lettered = [*printed[: n + 1], *(f"{c}{i + 1}" for c in (slack, "a") for i in range(m))]
        numbered = printed if view.form.twins else [f"x{j}" for j in range(n + 2 * m + 1)]
        for names in (printed, lettered, numbered):
            path = ", ".join(f"{names[e]}/{names[v]}" for e, v in own_path(exercise))
            assert lpgen.check_answer(exercise, path=path).right, path


def test_the_replay_calls_slacks_as_they_were_typed():
    assert "x4 leaves" in checked(TWO, "x1/x4, x2/x3").report()
    lettered = checked(TWO, "x1/s2, x2/s1").report()
    assert "s2 leaves" in lettered
    assert "x4" not in lettered
