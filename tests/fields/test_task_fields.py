"""What holds for the fields of every task in the registry."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest

import lpgen
from lpgen.errors import InputError
from lpgen.fields.scores import mark
from lpgen.grading.fields import fields_of
from lpgen.readers.key import decode_key
from lpgen.tasks import TASKS
from lpgen.writers.text import plain
from tests.audit.changes import faults
from tests.fields.samples import check_fields, key_of


@pytest.mark.parametrize("task", TASKS)
def test_own_values_are_right_and_disturbed_ones_wrong(task):
    for exercise in key_of(task).paper().exercises:
        check_fields(exercise)


def one_exercise(task):
    record = json.loads(key_of(task).to_json())
    del record["papers"][0]["exercises"][1:]
    return record, record["papers"][0]["exercises"][0]


@pytest.mark.parametrize("task", TASKS)
def test_verify_catches_any_change_to_the_fields(task):
    record, exercise = one_exercise(task)
    true = exercise["fields"]
    assert faults(record) == []
    changes = [[*true, {"name": "more", "value": "1", "points": 0}]]
    changes += [
        [*true[:k], f | {"value": f["value"] + "1"}, *true[k + 1 :]] for k, f in enumerate(true)
    ]
    if len(true) > 1:
        first, second, *rest = true
        shifted = [
            f | {"points": f["points"] + step} for f, step in ((first, 0.01), (second, -0.01))
        ]
        changes += [true[1:], [second, first, *rest], [*shifted, *rest]]
    for exercise["fields"] in changes:
        assert faults(record), exercise["fields"]


def test_the_fields_tell_nothing_of_the_outcome():
    kinds = ["feasible", "unbounded", "infeasible", "multiple"]
    key = lpgen.make_sheet(n=4, kind=kinds, vars=2, constraints=3, seed=1, jobs=1)
    forms = {
        tuple(
            (f.name, stored.points, f.label, tuple(blank.label for blank in f.blanks))
            for f, stored in zip(fields_of(exercise), exercise.fields, strict=True)
        )
        for exercise in key.paper().exercises
    }
    assert len(forms) == 1


@pytest.mark.parametrize("kind", ["unbounded", "infeasible"])
def test_the_certificate_of_either_outcome_is_worth_more_than_its_name(kind):
    exercise = lpgen.make_sheet(n=1, kind=kind, seed=1, jobs=1).paper().exercise()
    scores = mark(fields_of(exercise), {"status": kind}, Fraction(10))
    assert (scores[0].earned, sum(score.earned for score in scores)) == (1, 8)


def test_values_keep_their_default_names_and_printed_ones_are_read():
    exercise = key_of("revised").paper().exercise(1)
    notation = replace(exercise.layout.notation, name="vanderbei")
    other = exercise.with_layout(replace(exercise.layout, notation=notation, points=Fraction(7)))
    assert [f[:2] for f in other.fields] == [f[:2] for f in exercise.fields]
    assert sum(f.points for f in other.fields) == 7
    (pivots,) = (field for field in fields_of(other) if field.name == "pivots")
    assert "w" in plain(pivots.shown)
    assert lpgen.check_answer(other, fields={"pivots": plain(pivots.shown)})


def test_a_key_without_fields_or_a_later_detail_still_works():
    record, stored = one_exercise("sensitivity")
    own = {field["name"]: field["value"] for field in stored.pop("fields")}
    assert faults(record) == []
    del stored["details"]["cost_ranges"], stored["details"]["offer"]["worthwhile"]
    exercise = decode_key(json.dumps(record).encode(), "key.json").paper().exercise()
    assert exercise.fields is None
    assert lpgen.check_answer(exercise, fields=own).parts == dict.fromkeys(own, True)
    with pytest.raises(InputError, match="Its fields are: y, b1, b2"):
        lpgen.check_answer(exercise, fields={"b0": "1"})
    with pytest.raises(InputError, match="Write an interval"):
        lpgen.check_answer(exercise, fields={"b1": "wide"})


def test_other_right_answers_are_right():
    exercise = (
        lpgen.solve(lpgen.parse_lp("max x1 + x2; x1 + x2 <= 4; x1, x2 >= 0")).paper().exercise()
    )
    assert lpgen.check_answer(exercise, fields={"x": [1, 3], "optima": "(2, 2), (0, 4)", "ray": ""})
    assert not lpgen.check_answer(exercise, fields={"optima": "(2, 2), (2, 2)"})
    verdict = lpgen.check_answer(exercise, fields={"status": "unbounded", "farkas": ""})
    assert verdict.parts == {"status": False, "farkas": False}


def test_a_story_is_answered_in_its_money():
    for exercise in key_of("model").paper().exercises:
        money = exercise.answer.value * Fraction(exercise.details["story"]["money_unit"])
        assert lpgen.check_answer(exercise, fields={"value": f"€{money}"})
        assert not lpgen.check_answer(exercise, fields={"value": f"€{money * 10}"})


def test_an_option_names_the_field_that_its_numbers_answer():
    exercise = key_of("revised").paper().exercise(1)
    (values,) = (field.value for field in exercise.fields if field.name == "values")
    assert "the field values" in lpgen.check_answer(exercise, y=values).reasons["y"]


def test_a_paper_is_found_by_its_students_name():
    key = key_of("dual")
    names = {"1": "Sample, Ann", "2": "Bo Sample", "3": "Bo Sample"}
    key = replace(key, papers=tuple(replace(key.paper(), id=i, name=n) for i, n in names.items()))
    assert key.paper("ann sample").id == "1"
    with pytest.raises(InputError, match="2 students are called"):
        key.paper("Bo Sample")
