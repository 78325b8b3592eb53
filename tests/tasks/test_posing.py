"""A task poses its question on any LP that suits it, and otherwise says why not."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

import pytest

import lpgen
from lpgen.generate.stream import Stream
from lpgen.solver.rules import Method
from lpgen.tasks import MIXED
from lpgen.tasks.problem import Problem, Unsuited
from tests.tasks.posing import DIET, TEXTBOOK, posed, teachers_lp

POSABLE = [task for task in MIXED if task != "model"]


@pytest.mark.parametrize("task", POSABLE)
def test_a_teachers_lp_is_posed_rightly_or_refused(task):
    found = []
    for seed in range(60):
        with suppress(Unsuited):
            found.append(posed(task, Problem(teachers_lp(Stream(seed)), Method()), seed))
        if len(found) == 4:
            break
    assert len(found) == 4


@pytest.mark.parametrize("task", POSABLE)
def test_the_lp_of_another_task_is_posed_only_within_the_limit(task):
    lp = lpgen.parse_lp(DIET if task in ("dual-simplex", "standard-form") else TEXTBOOK)
    kind = "phase1" if lp.sense == "min" else "feasible"
    assert posed(task, Problem(lp, Method(), kind, 6)).kind == kind
    awkward = replace(lp, rows=tuple(replace(row, b=row.b + Fraction(1, 97)) for row in lp.rows))
    with pytest.raises(Unsuited):
        posed(task, Problem(awkward, Method(), kind, 6))


def test_the_ranges_of_a_minimisation_with_demands():
    details = posed("sensitivity", Problem(lpgen.parse_lp(DIET), Method())).details
    assert details["rhs_ranges"] == [["-2", "2"], ["-2", "6"]]
    assert Fraction(details["offer"]["amount"]) < 0


def test_the_grid_is_to_scale():
    lp = lpgen.parse_lp("max 3x + 2y\nx + y <= 400\n2x + y <= 600\nx, y >= 0")
    window = posed("graphical", Problem(lp, Method())).restored("")._figure.window
    assert 400 < window.x_high < 700
    assert 600 < window.y_high < 900


@pytest.mark.parametrize(
    ("task", "text", "reason"),
    [
        ("model", TEXTBOOK, "cannot invent a story"),
        ("dual-simplex", TEXTBOOK, "no variable improves"),
        ("standard-form", TEXTBOOK, "nothing to convert"),
        ("bases", DIET, "Multiply it by -1"),
        ("sensitivity", "max x + y\nx - y <= 1\nx, y >= 0", "is unbounded"),
        ("graphical", "max x + y + z\nx + y + z <= 1\nx, y, z >= 0", "two axes"),
    ],
)
def test_a_refusal_gives_its_reason(task, text, reason):
    with pytest.raises(Unsuited, match=reason):
        posed(task, Problem(lpgen.parse_lp(text), Method()))
