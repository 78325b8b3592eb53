"""The intervals of a parameter agree with solving the LP afresh at many of its values."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import combinations

import pytest

import lpgen
from lpgen.audit import fault_of
from lpgen.document.blocks import Label, Plot
from lpgen.document.notation import Notation
from lpgen.document.sizes.widths import LABEL_HEIGHT, label_width
from lpgen.generate.stream import Stream
from lpgen.solver.rules import Method
from lpgen.tasks.parametric.variants import SWEEPS, VARIANTS
from lpgen.tasks.problem import Problem, Unsuited
from tests.tasks.posing import DIET, TEXTBOOK, posed, teachers_lp
from tests.tasks.samples import afresh, fractions, with_b, with_c

NEAR = (Fraction(-1, 100), 0, Fraction(1, 100))


@cache
def generated(variant):
    keys = (
        lpgen.make_sheet(task="parametric", variant=variant, sense=sense, n=6, seed=1, jobs=1)
        for sense in ("max", "min")
    )
    return [exercise for key in keys for exercise in key.paper().exercises]


@cache
def own(variant):
    found = []
    for seed in range(40):
        method = Method(phase1=("auxiliary", "artificial", "dual", "big-m")[seed % 4])
        with suppress(Unsuited):
            problem = Problem(teachers_lp(Stream(seed)), method, variant=variant)
            found.append(posed("parametric", problem, len(found)))
        if len(found) == 4:
            break
    assert found
    return found


def holds(span, t):
    low, high = fractions(span)
    return (low is None or low <= t) and (high is None or t <= high)


def values_to_try(*spans):
    ends = {end for span in spans for end in fractions(span) if end is not None}
    return {-1000, 0, 1000, *(end + step for end in ends for step in NEAR)}


def moved(exercise, t):
    lp, details = exercise.lp, exercise.details
    change = with_c if details["variant"].endswith("cost") else with_b
    for k, rate in enumerate(fractions(details["direction"])):
        lp = change(lp, k, rate * t)
    return lp


@pytest.mark.parametrize("variant", SWEEPS)
def test_the_intervals_agree_with_fresh_solves(variant):
    for exercise in generated(variant) + own(variant):
        intervals = exercise.details["intervals"]
        for t in values_to_try(*(each["range"] for each in intervals)):
            answer = afresh(moved(exercise, t)).answer
            holding = [each for each in intervals if holds(each["range"], t)]
            assert answer.status == ("optimal" if holding else exercise.details["beyond"][t > 0])
            for each in holding:
                constant, rate = fractions(each["value"])
                pairs = zip(fractions(each["x"]), fractions(each["x_rate"]), strict=True)
                assert answer.value == constant + rate * t
                assert answer.x == tuple(v + r * t for v, r in pairs) or not answer.x_unique


def test_a_changed_entry_agrees_with_fresh_solves():
    for exercise in generated("entry") + own("entry"):
        lp, details = exercise.lp, exercise.details
        i, j = details["row"] - 1, details["variable"] - 1
        (p, q), (_, r) = fractions(details["numerator"]), fractions(details["denominator"])
        assert r and q != p * r
        for t in values_to_try(details["range"]):
            rows = list(lp.rows)
            rows[i] = replace(rows[i], a=tuple(v + t * (k == j) for k, v in enumerate(rows[i].a)))
            solution = afresh(replace(lp, rows=tuple(rows)))
            if holds(details["range"], t):
                assert solution.answer.value == (p + q * t) / (1 + r * t)
            elif solution.answer.status == "optimal":
                assert set(solution.trace.last.end.basic) != set(details["basis"])


@pytest.mark.parametrize("variant", ["cost", "rhs"])
def test_the_number_of_intervals_is_fixed_and_the_ending_varies(variant):
    details = [exercise.details for exercise in generated(variant)]
    assert {len(each["intervals"]) for each in details} == {3}
    assert len({tuple(each["beyond"]) for each in details}) > 1


@pytest.mark.parametrize("variant", ["cost", "rhs"])
def test_the_plot_labels_every_corner_and_no_labels_collide(variant):
    for exercise in generated(variant):
        task = exercise.restored("")
        (plot,) = (b for b in task.working(task.view(Notation())) if isinstance(b, Plot))
        labels = [shape for shape in plot.shapes if isinstance(shape, Label)]
        lost = sum(map(bool, exercise.details["beyond"]))
        assert plot.description
        assert sum(label.text in (("infeasible",), ("unbounded",)) for label in labels) == lost
        assert sum(len(label.text[0]) == 5 for label in labels) == 2 + lost
        for one, other in combinations(labels, 2):
            wide = (label_width(one.text) + label_width(other.text)) / 2
            assert abs(one.at[0] - other.at[0]) >= wide or (
                abs(one.at[1] - other.at[1]) >= LABEL_HEIGHT
            )


def test_the_audit_misses_no_interval():
    exercise = generated("rhs")[0]
    for kept in (slice(1, None), slice(-1), slice(None, None, 2)):
        details = {**exercise.details, "intervals": exercise.details["intervals"][kept]}
        assert "interval" in fault_of(replace(exercise, details=details, fields=None))


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("text", [TEXTBOOK, DIET])
def test_a_textbook_lp_gets_the_variant_that_is_named(text, variant):
    problem = Problem(lpgen.parse_lp(text), Method(), variant=variant)
    assert posed("parametric", problem).details["variant"] == variant


def test_a_degenerate_optimum_is_refused():
    lp = lpgen.parse_lp("max x + y\nx <= 1\ny <= 1\nx + y <= 2\nx, y >= 0")
    with pytest.raises(Unsuited, match="not degenerate"):
        posed("parametric", Problem(lp, Method()))


@pytest.mark.parametrize("variant", ["cost", "solve-rhs"])
def test_fair_papers_have_like_work_and_marks_however_they_end(tmp_path, variant):
    (tmp_path / "exam.toml").write_text(
        'seed = "1"\nedition = 2\ndifficulty = "easy"\n'
        f'[[exercise]]\ntask = "parametric"\nvariant = "{variant}"\n'
    )
    key = lpgen.make_exam(tmp_path / "exam.toml", variants=12, jobs=1)
    tasks = [paper.exercises[0].restored("it") for paper in key.papers]
    assert len({tuple(task.details()["beyond"]) for task in tasks}) > 1
    schemes = (task.even_marks(task.view(Notation())) for task in tasks)
    assert len({tuple((mark.weight, mark.steps) for mark in marks) for marks in schemes}) == 1
    work = [task.hand_work() for task in tasks]
    assert max(work) - min(work) <= 6
