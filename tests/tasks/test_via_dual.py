"""The dual can be drawn on its grid, and its optimum gives x."""

from contextlib import suppress
from fractions import Fraction
from itertools import combinations

import pytest

import lpgen
from lpgen.generate.stream import Stream
from lpgen.lp.model import dot
from lpgen.lp.records import lp_from
from lpgen.solver.rules import Method
from lpgen.tasks.problem import Problem, Unsuited
from tests.tasks.posing import TEXTBOOK, posed, teachers_lp
from tests.tasks.samples import afresh, exercises


def test_the_best_crossing_of_the_grid_is_the_dual_optimum():
    for exercise in exercises("via-dual"):
        dual, window = lp_from(exercise.details["dual"]), exercise.restored("")._drawing.window
        across, up = (range(int(low), int(high) + 1) for low, high in window.ranges)
        rows = [(*map(int, row.a), int(row.b), 1 if row.rel == "<=" else -1) for row in dual.rows]
        grid = [(u, v) for u in across for v in up]
        inside = [
            (u, v) for u, v in grid if all(s * (b - p * u - q * v) >= 0 for p, q, b, s in rows)
        ]
        assert len(across) == len(up) == 13
        assert max(inside, key=lambda at: dual.sign * dot(dual.c, at)) == exercise.answer.y
        assert all(sum(p * u + q * v == b for u, v in grid) > 1 for p, q, b, _ in rows)


def test_only_the_tight_lines_have_a_variable_that_is_not_zero():
    for exercise in exercises("via-dual"):
        x = afresh(exercise.lp).answer.x
        assert [j for j, v in enumerate(x, 1) if v] == exercise.details["tight"]


@pytest.mark.parametrize(
    ("variant", "count"), [("inequalities", 0), ("one-equation", 1), ("equations", 2)]
)
def test_a_variant_has_its_number_of_equations(variant, count):
    key = lpgen.make_sheet(task="via-dual", variant=variant, vars=6, n=2, seed=1, jobs=1)
    for exercise in key.paper().exercises:
        assert len(exercise.lp.c) == 6
        assert [row.rel for row in exercise.lp.rows].count("=") == count


@pytest.mark.parametrize("sense", ["max", "min"])
def test_standard_form_is_kept(sense):
    key = lpgen.make_sheet(task="via-dual", form="standard", sense=sense, n=4, seed=1, jobs=1)
    for exercise in key.paper().exercises:
        assert exercise.lp.is_standard and exercise.lp.sense == sense
        assert (min(exercise.lp.b) < 0) == (exercise.kind == "phase1")


def test_a_teachers_lp_is_drawn_to_scale_or_refused():
    found = []
    for seed in range(60):
        with suppress(Unsuited):
            found.append(posed("via-dual", Problem(teachers_lp(Stream(seed)), Method()), seed))
    assert len(found) > 3
    for exercise in found:
        drawing = exercise.restored("")._drawing
        ranges = zip(drawing.window.ranges, drawing.best, strict=True)
        assert all(low <= v <= high for (low, high), v in ranges)
        for row in drawing.lp.rows:
            for one, other in combinations(drawing.two_points(row), 2):
                assert one != other and dot(row.a, one) == dot(row.a, other) == row.b


def test_a_covering_problem():
    lp = lpgen.parse_lp("min 4a + 9b + 3c\na + 3b >= 2\na + b + c >= 1\na, b, c >= 0")
    answer = posed("via-dual", Problem(lp, Method())).answer
    assert answer.y == (Fraction(5, 2), Fraction(3, 2))
    assert answer.x == (Fraction(1, 2), Fraction(1, 2), 0)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (TEXTBOOK, "two constraints"),
        ("max x + y\nx - y <= 1\nx - 2y <= 1\nx, y >= 0", "is unbounded"),
        ("max x + y + 2z\nx + z <= 1\ny + z <= 2\nx, y, z >= 0", "exactly two lines"),
    ],
)
def test_a_refusal_gives_its_reason(text, reason):
    with pytest.raises(Unsuited, match=reason):
        posed("via-dual", Problem(lpgen.parse_lp(text), Method()))
