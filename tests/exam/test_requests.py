"""A request is met exactly, or refused with the setting to relax."""

import re

import pytest

import lpgen
from lpgen import InputError, make_sheet
from lpgen.errors import spelled
from lpgen.exam.requests import mixed_requests_for
from lpgen.exam.settings import Settings
from lpgen.generate.kinds import MAIN_KINDS

SHAPES = [(2, 2, 2), (2, 2, 3), (2, 4, 2), (2, 4, 3), (3, 3, 2), (3, 3, 3), (4, 4, 4)]


def largest_denominator(exercise):
    trace = exercise.restored("here").solution.trace
    return max(v.denominator for d in trace.dictionaries() for v in d.numbers())


@pytest.mark.parametrize("kind", MAIN_KINDS)
@pytest.mark.parametrize("n, m, pivots", SHAPES)
def test_each_main_kind_at_the_usual_sizes(kind, n, m, pivots):
    request = {"seed": 1, "n": 2, "kind": kind, "vars": n, "constraints": m, "pivots": pivots}
    if (kind, pivots) == ("phase1", 2) or (kind, n, m, pivots) == ("unbounded", 2, 2, 3):
        with pytest.raises(InputError, match="`pivots`"):
            make_sheet(**request)
        return
    for exercise in make_sheet(**request).paper().exercises:
        lp = exercise.lp
        assert (exercise.kind, len(lp.c), len(lp.rows), len(exercise.pivots)) == (
            kind,
            n,
            m,
            pivots,
        )


@pytest.mark.parametrize(
    "difficulty, variables, constraints, limit",
    [("easy", {2}, {2, 3}, 3), ("medium", {2, 3}, {2, 3}, 6), ("hard", {3, 4}, {3, 4}, 12)],
)
def test_a_difficulty_sets_sizes_and_denominators(difficulty, variables, constraints, limit):
    exercises = make_sheet(seed=1, n=40, difficulty=difficulty).paper().exercises
    assert {len(e.lp.c) for e in exercises} == variables
    assert {len(e.lp.rows) for e in exercises} == constraints
    assert limit / 2 < max(map(largest_denominator, exercises)) <= limit
    assert min(len(e.pivots) for e in exercises) >= 2


def test_a_default_kind_that_is_ruled_out_is_dropped_with_a_note():
    key = make_sheet(seed=1, n=8, max_denominator=1)
    assert {e.kind for e in key.paper().exercises} == set(MAIN_KINDS) - {"infeasible"}
    assert {largest_denominator(e) for e in key.paper().exercises} == {1}
    assert "infeasible is left out" in key.notes[0]


@pytest.mark.parametrize(
    "options, remedy",
    [
        ({"kind": "infeasible", "max_denominator": 1}, "--max-denominator"),
        ({"kind": "degenerate", "pivots": 0}, "--pivots"),
        ({"pivots": 0}, "--pivots"),
        ({"kind": "cycling", "rule": "bland"}, "--rule"),
        ({"kind": "klee-minty", "rule": "greatest"}, "--rule dantzig"),
        ({"task": "graphical", "vars": 4}, "--vars 4 means nothing"),
        ({"task": "dual", "pivots": 2}, "does not pivot"),
        ({"task": "standard-form", "form": "standard"}, "nothing to convert"),
        ({"task": "sensitivity", "kind": "unbounded"}, "Choose --kind from"),
        ({"task": ["simplex", "graphical"], "vars": 3, "n": 1}, "graphical"),
        ({"rule": "first", "notation": "tableau"}, "--rule bland"),
        ({"rule": "first", "columns": "index"}, "--columns index"),
        ({"kind": "feasible", "vars": 6, "constraints": 6, "pivots": 60}, "too rare.*--pivots"),
    ],
)
def test_refusals_name_the_remedy(options, remedy):
    with pytest.raises(InputError) as refusal:
        make_sheet(seed=1, **options)
    assert re.search(remedy, spelled(refusal.value.marked, "command line"))
    assert "--" not in str(refusal.value)


def test_under_mixed_a_setting_applies_to_the_tasks_that_it_suits():
    key = make_sheet(seed=1, n=12, task="mixed", vars=4, pivots=3)
    by_task = {exercise.task: exercise for exercise in key.paper().exercises}
    assert (len(by_task["simplex"].lp.c), len(by_task["simplex"].pivots)) == (4, 3)
    assert len(by_task["dual"].lp.c) == 4
    assert len(by_task["graphical"].lp.c) == 2
    assert "Under mixed, `vars` does not apply to graphical, bases, model." in key.notes


@pytest.mark.parametrize("options, side", [({}, 3), ({"vars": 4}, 4), ({"constraints": 2}, 2)])
def test_a_cube_is_square(options, side):
    (exercise,) = make_sheet(seed=1, n=1, kind="klee-minty", **options).paper().exercises
    assert (len(exercise.lp.c), len(exercise.lp.rows), len(exercise.pivots)) == (
        side,
        side,
        2**side - 1,
    )


def test_mixed_is_met_where_one_task_cannot_keep_a_limit():
    key = make_sheet(seed=1, n=12, task="mixed", sense="min", max_denominator=1, difficulty="easy")
    assert len({exercise.task for exercise in key.paper().exercises}) == 12
    assert [note for note in key.notes if note.endswith("does not apply to model.")]


def test_a_refusal_speaks_of_the_kind_that_could_be_had():
    with pytest.raises(InputError, match=r"kind phase1 .*`max_denominator`"):
        make_sheet(task="model", sense="min", max_denominator=1, difficulty="easy")


def test_a_task_may_rule_out_an_option_with_a_dash_in_its_name():
    with pytest.raises(InputError, match="means nothing for the task true-false"):
        make_sheet(seed=1, n=1, task="true-false", max_denominator=3)
    settings = Settings(max_denominator=3)
    assert mixed_requests_for("true-false", settings).ignored == ("max-denominator",)


def test_a_task_without_an_lp_has_no_note_on_kinds():
    assert not make_sheet(seed=1, n=1, task="true-false").notes


@pytest.mark.parametrize("task", ["proof", "formulate"])
def test_an_exams_limit_on_denominators_leaves_room_for_a_task_without_arithmetic(task):
    key = lpgen.make_sheet(seed="limit", n=1, task=task, max_denominator=4, sense="min")
    assert key.paper().exercise().task == task
