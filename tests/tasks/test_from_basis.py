"""The tasks that work from a basis, against SymPy and against solving the LP from scratch."""

import json
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cache

import pytest
from sympy import Matrix, eye

import lpgen
from lpgen.audit.basis import InvertedBasis
from lpgen.audit.tasks.reconstruct import freedom
from lpgen.document.notation import Notation
from lpgen.generate.around_basis import around_basis
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.lp.certificate import is_feasible
from lpgen.lp.equations import in_equations, is_in_equations
from lpgen.lp.model import scaled
from lpgen.solver.rules import Method
from lpgen.tasks import task_named
from lpgen.tasks.problem import Problem, Unsuited
from tests.audit.changes import changed, faults, leaves, with_change
from tests.fields.samples import check_fields
from tests.tasks.posing import DIET, TEXTBOOK, posed
from tests.tasks.samples import afresh, exercises, fractions

EQUATIONS = "min 2 x1 + 3 x2 + x3 + 4 x4; x1 + x2 + x3 = 4; x1 + 2 x2 + x4 = 6; x1, x2, x3, x4 >= 0"
AFFECTED = ("standard-form", "bases", "from-basis")


@cache
def in_equation_form(task, sense="min"):
    return lpgen.make_sheet(task=task, n=6, seed=2, standard_form="equations", sense=sense, jobs=1)


def test_the_verdict_is_that_of_solving_from_scratch():
    verdicts = Counter()
    for exercise in (*exercises("from-basis"), *in_equation_form("from-basis").paper().exercises):
        lp, best = exercise.lp, afresh(exercise.lp).answer.value
        columns = Matrix([row.a for row in lp.rows]).row_join(eye(len(lp.rows)))
        for found in filter(None, (exercise.details, exercise.details.get("next"))):
            x, square = fractions(found["x"]), columns[:, [j - 1 for j in found["basis"]]]
            assert square * Matrix(list(map(fractions, found["inverse"]))) == eye(len(lp.rows))
            assert found["feasible"] == is_feasible(lp, x)
            if "0" not in found["values"]:
                assert found["optimal"] == (found["feasible"] and lp.value(x) == best)
            verdicts[found["feasible"], found["optimal"]] += 1
    assert len(verdicts) == 3


def test_another_verdict_has_the_same_numbers_in_another_order():
    order = Order("feasible", 3, 3, 0, 1000)
    good, bad = (
        [next(around_basis(order, 2, verdict, Stream(seed))) for seed in range(12)]
        for verdict in ("optimal", "improvable")
    )
    assert {basis.verdict for basis in bad} == {"improvable"}
    # One of the two may have too large a number, and then its search goes on.
    twins = [(u.form, v.form) for u, v in zip(good, bad, strict=True) if u.form.a == v.form.a]
    assert len(twins) > 6
    assert all(u.b == v.b and u.c != v.c and sorted(u.c) == sorted(v.c) for u, v in twins)


@pytest.mark.parametrize(
    ("task", "text"),
    [
        ("from-basis", TEXTBOOK),
        ("from-basis", DIET),
        ("from-basis", EQUATIONS),
        ("reconstruct", TEXTBOOK),
    ],
)
def test_every_variant_is_posed_on_a_teachers_lp(task, text):
    for seed, variant in enumerate(task_named(task).variant_names()):
        exercise = posed(task, Problem(lpgen.parse_lp(text), Method(), variant=variant), seed)
        assert exercise.details["variant"] == variant
        check_fields(exercise)


@pytest.mark.parametrize(
    ("task", "text", "reason"),
    [
        ("from-basis", "max x; x + y + z = 1; 2x + 2y + 2z = 2; x, y, z >= 0", "independent rows"),
        ("from-basis", "max x; x + y <= 1; x >= 0; y free", "non-negative"),
        ("reconstruct", "min x + y; x + 2y <= 4; x, y >= 0", "nothing to reconstruct"),
        ("reconstruct", "max x + y; x - y <= 4; x, y >= 0", "unbounded"),
        ("bases", "max x; x + y + z = 1; 2x + 2y + 2z = 2; x, y, z >= 0", "dependent"),
    ],
)
def test_an_lp_that_does_not_suit_is_refused(task, text, reason):
    with pytest.raises(Unsuited, match=reason):
        posed(task, Problem(lpgen.parse_lp(text), Method()))


def test_the_rank_argument_finds_a_second_completion():
    basis = InvertedBasis(lpgen.parse_lp(TEXTBOOK), [3, 2, 1])
    assert freedom(basis, ["A", "b", "c"], []) == 0
    assert freedom(basis, ["b"], [(3, None)]) == 1
    assert freedom(basis, ["b"], [(2, None)]) == 0  # the optimal value gives it back
    assert freedom(basis, ["c"], [(None, 4), (None, 5)]) == 1


@pytest.mark.parametrize(
    "notation", [Notation("matrix"), Notation("tableau", tableau_style=("costs",))]
)
def test_the_statement_is_the_same_whatever_is_to_be_recovered(notation):
    for exercise in exercises("reconstruct")[:10]:
        task, lp, hidden = exercise.restored(""), exercise.lp, exercise.details["hidden"]
        rows = tuple(replace(row, b=2 * row.b) for row in lp.rows)
        for name, other in (("b", replace(lp, rows=rows)), ("c", replace(lp, c=scaled(2, lp.c)))):
            twin = type(task)(other, task.method, task.kind, task.given)
            same = twin.statement(twin.view(notation)) == task.statement(task.view(notation))
            assert same == (name in hidden)
        plain = replace(notation, tableau_style=())
        assert task.question(task.view(notation)) == task.question(task.view(plain))


@pytest.mark.parametrize("sense", ["max", "min"])
def test_the_converted_problem_has_the_courses_sense_and_the_same_optimum(sense):
    found = in_equation_form("standard-form", sense).paper().exercises
    assert {exercise.lp.sense for exercise in found} == {"max", "min"}
    for exercise in found:
        lp, result = exercise.lp, in_equations(exercise.lp, sense)
        assert exercise.details["converted"]["sense"] == sense
        assert is_in_equations(result)
        assert len(result.rows) == len(lp.rows)
        assert result.sign * afresh(result).answer.value == lp.sign * exercise.answer.value
        assert Fraction(exercise.details["value"]) == afresh(result).answer.value


@pytest.mark.parametrize("task", AFFECTED)
def test_verify_catches_a_changed_detail_in_equation_form(task):
    key = in_equation_form(task)
    record = json.loads(key.to_json())
    assert faults(record) == []
    for exercise in key.paper().exercises:
        assert is_in_equations(exercise.lp) == (task != "standard-form")
        check_fields(exercise)
    stored = record["papers"][0]["exercises"][0]
    for path, value in leaves({"details": stored["details"]}):
        is_drawn = task == "bases" and "point" in path
        if (other := changed(value)) is not None and not is_drawn:
            assert faults(with_change(record, stored, path, other)), path


def test_a_teachers_bounds_become_equations():
    lp = lpgen.parse_lp("max x - y + 3; x + y >= 1; x - y <= 4; x >= 0; y >= 0")
    lp = replace(lp, bounds=(fractions([1, 3]), fractions([-5, 2])))
    key = lpgen.solve(lp, task="standard-form", standard_form="equations")
    assert lpgen.verify_key(key) == []
    result = key.paper().exercise().details["converted"]
    assert (result["sense"], [row["rel"] for row in result["rows"]]) == ("max", ["="] * 4)


@pytest.mark.parametrize("parts", [["standard-form", "simplex"], ["bases", "dual"]])
def test_linked_parts_hold_under_equations(parts):
    key = lpgen.make_sheet(parts=parts, n=1, seed=1, standard_form="equations", jobs=1)
    assert lpgen.verify_key(key) == []
    text = lpgen.worked_solution(key.paper().exercise())
    assert ("only equations" in " ".join(text.split())) == ("standard-form" in parts)


def test_the_setting_changes_no_other_task_and_is_stored_only_when_named():
    plain, named = (
        lpgen.make_sheet(task=["dual", "reconstruct"], n=2, seed=1, jobs=1, **more)
        for more in ({}, {"standard_form": "equations"})
    )
    assert plain.paper().exercises == named.paper().exercises
    assert plain.id != named.id
    assert "standard-form" not in plain.to_json()
