"""Linked parts share one LP, keep every part's promises, and give no earlier answer away."""

import json
from fractions import Fraction
from functools import cache
from itertools import combinations, product
from math import atan2, degrees

import pytest

import lpgen
from lpgen.audit import fault_of
from lpgen.booklets.pagination import pages_of
from lpgen.document.blocks import System
from lpgen.errors import spelled
from lpgen.keyfile.reader import parse_key
from lpgen.tasks import TASKS

CHAINS = [
    "dual,slackness",
    "standard-form,simplex",
    "graphical,simplex",
    "model,graphical,simplex,dual",
    "model,sensitivity",
    "simplex,sensitivity,reoptimize",
    "graphical,simplex,dual,sensitivity",
]
BAKERY = "max 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18; x, y >= 0"


@cache
def sheet(parts, n=2, **options):
    return lpgen.make_sheet(parts=parts, n=n, seed="parts", jobs=1, **options)


def exercises(parts, **options):
    return sheet(parts, **options).paper().exercises


def record_of(key):
    return json.loads(key.to_json())


@pytest.mark.parametrize("parts", CHAINS)
def test_a_chain_comes_back_from_key_json_and_passes_the_audit(parts):
    key = parse_key(sheet(parts).to_json(), "key.json")
    assert key.papers == sheet(parts).papers
    for exercise in key.paper().exercises:
        assert fault_of(exercise) is None
        assert [part.task for part in exercise.parts] == parts.split(",")


@pytest.mark.parametrize("parts", CHAINS)
def test_the_fields_of_a_part_share_its_points_and_take_their_own_values(parts):
    first = exercises(parts)[0]
    for letter, part in zip("abcd", first.parts, strict=False):
        own = [field.points for field in first.fields if field.name.startswith(f"{letter}.")]
        assert sum(own) == part.layout.points
    answers = {field.name: field.value for field in first.fields}
    assert lpgen.check_answer(first, fields=answers).right


@pytest.mark.parametrize("parts", CHAINS)
def test_no_part_prints_an_lp_or_a_dictionary(parts):
    exercise = exercises(parts)[0]
    task = exercise.restored("it")
    view = task.view(exercise.layout.notation)
    assert not any(isinstance(block, System) for block in task.question(view))
    printed = [block for block in task.printed(view) if isinstance(block, System)]
    assert len(printed) == (0 if parts.startswith("model") else 1)


def test_the_prices_are_asked_once():
    for parts in CHAINS:
        names = [field.name for field in exercises(parts)[0].fields]
        assert sum(name.endswith(".y") for name in names) == 1, parts


@pytest.mark.parametrize(
    ("parts", "kind"), [("geometry,find-error", "feasible"), ("geometry,dual", "phase1")]
)
def test_a_region_that_other_parts_share_has_one_optimum(parts, kind):
    for exercise in exercises(parts, n=6, kind=kind):
        assert exercise.answer.x_unique
        assert fault_of(exercise) is None


@pytest.mark.parametrize("kind", ["degenerate", "multiple", "unbounded", "infeasible"])
def test_a_drawn_lp_has_its_kind_on_the_path_of_the_rule(kind):
    """The audit replays the rule with arithmetic of its own."""
    for exercise in exercises("graphical,simplex,dual", kind=kind, pivots=2):
        assert (exercise.kind, len(exercise.pivots), fault_of(exercise)) == (kind, 2, None)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda e: e["parts"][1]["details"]["offer"].update(value="1"), "in part (b)"),
        (lambda e: e["parts"][2]["answer"].update(value="1"), "in part (c)"),
        (lambda e: e["parts"][0].update(points=9), "its parts add up to"),
        (lambda e: e["fields"][0].update(value="1000"), "the field a.value"),
        (lambda e: e["fields"].pop(), "is missing"),
        (lambda e: e["pivots"].pop(), "in part (a)"),
    ],
)
def test_the_audit_names_a_changed_part(change, fault):
    record = record_of(sheet("simplex,sensitivity,reoptimize"))
    change(record["papers"][0]["exercises"][0])
    assert fault in fault_of(parse_key(json.dumps(record), "key.json").paper().exercise(1))


def test_a_path_may_be_that_of_any_part_that_pivots():
    exercise = exercises("simplex,sensitivity,reoptimize:rhs")[0]
    assert exercise.parts[2].details["change"] == "rhs"
    for part in (exercise, exercise.parts[2]):
        path = [(f"x{enter}", f"x{leave}") for _, enter, leave in part.pivots]
        assert lpgen.check_answer(exercise, path=path).right
    with pytest.raises(lpgen.InputError, match="In no part"):
        lpgen.check_answer(exercises("dual,slackness")[0], path="x1/x3")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"parts": "sensitivity,simplex"}, "Use --parts simplex,sensitivity."),
        ({"parts": "simplex,model"}, "Use --parts model,simplex."),
        ({"parts": "simplex,standard-form"}, "Use --parts standard-form,simplex."),
        ({"parts": "graphical,sensitivity"}, "Use --parts graphical,simplex,sensitivity."),
        ({"parts": "simplex,find-error"}, "No order of these parts"),
        ({"parts": "graphical,geometry"}, "would give away the vertices"),
        ({"parts": "geometry,graphical"}, "would give away the vertices"),
        ({"parts": "standard-form,bases"}, "differ in --form"),
        ({"parts": "simplex,proof"}, "has no LP to share"),
        ({"parts": "formulate,simplex"}, "in a way of its own"),
        ({"parts": "simplex"}, "Name 2 to 6 tasks"),
        ({"parts": "simplex,simplex"}, "Name each task once"),
        ({"parts": "simplex,reoptimize:price"}, "Choose from: constraint"),
        ({"parts": "simplex,dual", "task": "dual"}, "Give either --task"),
        ({"parts": "simplex,dual", "points": [1, 2, 3]}, "has 2 parts"),
        ({"points": "2,5"}, "such as 10 or 2.5"),
        ({"parts": "graphical,simplex", "vars": 3}, "a drawing has two axes"),
    ],
)
def test_a_refusal_says_what_would_work(options, message):
    with pytest.raises(lpgen.InputError) as caught:
        lpgen.make_sheet(n=1, seed=1, jobs=1, **options)
    assert message in spelled(caught.value.marked, "command line")


def test_the_papers_of_an_exam_share_their_pages_and_points(tmp_path):
    spec = tmp_path / "exam.toml"
    spec.write_text(
        'seed = 1\ntask = "dual"\n[[exercise]]\nparts = ["graphical", "simplex"]\n'
        'kind = ["feasible", "unbounded"]\npoints = [4, 6.5]\n'
    )
    key = lpgen.make_exam(spec, variants=4, jobs=1)
    assert len({str(pages_of(paper.exercises, {})) for paper in key.papers}) == 1
    fields = {tuple((f.name, f.points) for f in p.exercises[0].fields) for p in key.papers}
    assert len(fields) == 1
    assert key.papers[0].exercises[0].layout.points == Fraction(21, 2)


def test_a_course_may_convert_to_equations():
    key = sheet("standard-form,simplex", n=1, standard_form="equations")
    exercise = parse_key(key.to_json(), "key.json").paper().exercise()
    assert {row["rel"] for row in exercise.parts[0].details["converted"]["rows"]} == {"="}
    assert fault_of(exercise) is None
    assert "in the variables of (a)" in lpgen.worked_solution(exercise, width=200)


def test_an_own_lp_takes_parts(tmp_path):
    (tmp_path / "bakery.lp").write_text(BAKERY)
    spec = tmp_path / "exam.toml"
    spec.write_text('seed = 1\n[[exercise]]\nfile = "bakery.lp"\nparts = ["simplex", "dual"]\n')
    exercise = lpgen.make_exam(spec, variants=1, jobs=1).paper().exercise()
    values = {field.name: field.value for field in exercise.fields}
    assert (values["a.x"], values["a.value"], values["b.y"]) == ("2, 6", "36", "0, 3/2, 1")
    assert fault_of(exercise) is None


@pytest.mark.parametrize("task", TASKS)
def test_an_own_lp_suits_a_task_or_is_refused_by_its_name(task):
    try:
        exercise = lpgen.solve(lpgen.parse_lp(BAKERY), task=task).paper().exercise()
    except lpgen.InputError as error:
        assert f"task {task}" in str(error)
    else:
        assert (exercise.task, exercise.kind, fault_of(exercise)) == (task, None, None)


def test_the_question_about_an_own_lp_is_in_its_id():
    lp = lpgen.parse_lp(BAKERY)
    asked = ({}, {"task": "dual"}, {"parts": "simplex,dual"}, {"parts": "dual,simplex"})
    assert len({lpgen.solve(lp, **options).id for options in asked}) == 4


def test_a_repair_is_not_the_pivot_that_the_offer_has_called_for():
    key = lpgen.make_sheet(
        parts="simplex,sensitivity,reoptimize", n=1, seed=7329, edition=2, jobs=1
    )
    _, offer, repair = key.paper().exercises[0].restored("it").parts
    assert offer._after_offer()[:3] != repair.solution.answer.x


def test_the_offer_after_a_story_is_of_whole_units():
    key = lpgen.make_sheet(parts="model,sensitivity", n=1, seed=7328, edition=2, jobs=1)
    _, part = key.paper().exercises[0].restored("it").parts
    assert Fraction(part.given["offer"]["amount"]).denominator == 1


def test_a_longer_chain_has_more_points_unless_they_are_named():
    assert [exercises(parts)[0].layout.points for parts in CHAINS] == [10, 10, 10, 20, 10, 15, 20]
    assert exercises("graphical,simplex,dual,sensitivity", n=1, points=10)[0].layout.points == 10


@pytest.mark.parametrize(
    ("parts", "sense"), [("model,graphical,simplex,dual", "max"), ("model,graphical", "min")]
)
def test_a_story_that_is_drawn_fills_the_usual_grid(parts, sense):
    for exercise in exercises(parts, n=6, sense=sense):
        lp, figure = exercise.lp, exercise.restored("it").parts[1]._figure
        assert figure.window.spans == (12, 12)
        assert all(v.denominator == 1 for at in figure.vertices for v in at)
        points = product(range(13), repeat=2)
        assert sum(all(row.slack(at) >= 0 for row in lp.rows) for at in points) >= 20
        angles = [degrees(atan2(v, u)) for u, v in (lp.c, *(row.a for row in lp.rows))]
        assert min(abs(one - other) for one, other in combinations(angles, 2)) > 11


def test_a_drawn_story_of_least_cost_is_not_pivoted():
    with pytest.raises(lpgen.InputError, match="no pivot for phase II"):
        sheet("model,graphical,simplex", sense="min")
