from dataclasses import replace
from fractions import Fraction
from math import dist
from random import Random

import pytest

from lpgen.document.blocks import Dot, Fill, Label, Stroke
from lpgen.document.formula import Name
from lpgen.document.plot import Window, region_plot, vertices
from lpgen.lp.model import Row, standard_lp
from tests.document.plot.reading import assert_tidy, box, labels, on_paper, shapes
from tests.document.plot.samples import marks
from tests.solver.samples import PHASE_ONES, numbers, posed, random_general

EXAMPLE = posed("max 4 2", "3 2 <= 600", "4 1 <= 400", constant=10)


def points(text):
    return [numbers(point) for point in text.split(",")]


def strokes(plot, width):
    return [stroke for stroke in shapes(plot, Stroke) if stroke.width == width]


def arrows(plot, width):
    """The tail and the tip of each arrow drawn with this pen: its head comes just before it."""
    return [
        (line.points[0], head.points[0])
        for head, line in zip(plot.shapes, plot.shapes[1:], strict=False)
        if isinstance(head, Fill) and not head.grey and getattr(line, "width", 0) == width
    ]


def in_plane(plot, at):
    origin, unit = on_paper(plot, (0, 0)), on_paper(plot, (1, 1))
    return [(v - o) / (u - o) for v, o, u in zip(at, origin, unit, strict=True)]


def test_the_shading_the_path_and_the_optimum_lie_where_the_axes_say():
    plot = region_plot(EXAMPLE, path=points("0 0, 100 0, 100 0, 40 240"), optimum=points("40 240"))
    shaded = {tuple(round(v, 6) for v in in_plane(plot, p)) for p in plot.shapes[0].points}
    assert shaded == {(0, 0), (100, 0), (40, 240), (0, 300)}
    corners = [on_paper(plot, p) for p in points("0 0, 100 0, 40 240")]
    assert [pytest.approx(dot.at) for dot in shapes(plot, Dot)] == corners
    for (tail, tip), start, end in zip(arrows(plot, 0.65), corners[:2], corners[1:], strict=True):
        assert dist(tail, start) < 1e-6 and dist(tip, end) < 1.2
    assert dist(labels(plot)["(40,240)"].at, corners[2]) < 10


@pytest.mark.parametrize(("sense", "sign"), [("max", 1), ("min", -1)])
def test_the_objective_is_normal_to_the_level_line_as_drawn(sense, sign):
    lp = replace(EXAMPLE, sense=sense)
    plot = region_plot(lp, levels=[Fraction(410)], z=Name("ζ"))
    assert {"ζ=410", f"{sense}ζ"} <= set(labels(plot))
    p, q = next(stroke.points for stroke in shapes(plot, Stroke) if stroke.dashed)
    assert [lp.value(in_plane(plot, at)) for at in (p, q)] == pytest.approx([410, 410])
    [(tail, tip)] = arrows(plot, 0.3)
    assert sum((p[k] - q[k]) * (tip[k] - tail[k]) for k in (0, 1)) == pytest.approx(0, abs=1e-6)
    assert sign * (lp.value(in_plane(plot, tip)) - lp.value(in_plane(plot, tail))) > 0


def test_no_arrow_for_a_constant_objective_or_when_none_is_wanted():
    assert "maxz" not in labels(region_plot(EXAMPLE, objective=False))
    assert "maxz" not in labels(region_plot(posed("max 0 0", "1 1 <= 2"), levels=[Fraction(0)]))


def test_an_empty_region_has_no_shading_but_marks_the_feasible_sides():
    lp = posed("max 1 1", "1 2 <= 2", "3 1 >= 12", "0 0 >= 5")
    plot = region_plot(lp)
    assert not any(fill.grey for fill in shapes(plot, Fill))
    assert "(3) 0>=5" in labels(plot)
    for row in (*lp.rows[:2], Row(numbers("1 0"), ">=", 0), Row(numbers("0 1"), ">=", 0)):
        tips = [
            tip for tail, tip in arrows(plot, 0.2) if abs(row.slack(in_plane(plot, tail))) < 1e-6
        ]
        assert tips and all(row.slack(in_plane(plot, tip)) > 0 for tip in tips)


def test_a_segment_and_a_point_are_shaded_visibly():
    plot = region_plot(posed("max 1 1", "1 2 = 4"))
    ends = sorted(in_plane(plot, at) for at in plot.shapes[0].points)
    assert ends == [pytest.approx([0, 2]), pytest.approx([4, 0])] and plot.shapes[0].width > 1
    plot = region_plot(posed("max 1 1", bounds="3:3 -2:-2"))
    assert all(1 < dist(at, on_paper(plot, (3, -2))) < 2 for at in plot.shapes[0].points)
    assert {"x1=3", "x2=-2"} <= set(labels(plot))


def test_a_ray_runs_to_the_border():
    lp, ray = posed("max 1 1", "1 -1 <= 2"), tuple(points("2 0, 1 1"))
    plot = region_plot(lp, ray=ray, window=Window(*numbers("0 10 0 6")))
    [(tail, tip)] = arrows(plot, 0.65)
    assert (*in_plane(plot, tail), *in_plane(plot, tip)) == pytest.approx((2, 0, 8, 6))


def test_points_in_any_quadrant_are_shown_and_share_a_label_where_they_coincide():
    named = zip(points("-50 -30, 0 0, 0 0"), [("A",), ("B",), ("C",)], [1, 0, 0], strict=True)
    plot = region_plot(EXAMPLE, points=list(named))
    assert [dot.hollow for dot in shapes(plot, Dot)] == [True, False]
    assert dist(labels(plot)["A"].at, on_paper(plot, (-50, -30))) < 5
    assert dist(labels(plot)["B, C"].at, on_paper(plot, (0, 0))) < 9


def test_infeasible_points_of_the_path_are_hollow():
    plot = region_plot(posed("max 1 1", "1 1 >= 2"), path=points("0 0, 2 0"))
    assert [dot.hollow for dot in shapes(plot, Dot)] == [True, False]


def test_lines_are_brought_in_only_if_that_costs_little():
    rows = ("1 1 <= 4", "1 1 <= 11", "1 1 >= -1", "1 2 >= 0", "2 2 <= 8", "1 1 <= 900")
    for row in rows[1:-1]:
        assert "(2)" in labels(region_plot(posed("max 1 1", rows[0], row)))
    assert "(2)" not in labels(region_plot(posed("max 1 1", rows[0], rows[-1])))


@pytest.mark.parametrize(
    "lp",
    [
        posed("max 1 1", "1 1200 <= 600"),
        posed("max 1 1", "1e-100 1e100 <= 1"),
        posed("max 1 1", "1 1 <= 2001", bounds="1000: 1000:"),
    ],
)
def test_a_region_of_any_size_and_place_fills_much_of_the_plot(lp):
    plot = region_plot(lp)
    corners = [on_paper(plot, vertex) for vertex in vertices(lp)]
    assert all(max(values) - min(values) > 35 for values in zip(*corners, strict=True))


def test_a_remote_vertex_does_not_shrink_the_path_to_a_speck():
    lp = posed("max 1 -1", "1 0 <= 1e9", "0 1 <= 1e9", "1 -1 <= 2", "2 -3 <= 3")
    plot = region_plot(lp, path=points("0 0, 3/2 0, 3 1"))
    assert dist(on_paper(plot, (0, 0)), on_paper(plot, (3, 1))) > 30


def rescaled(lp, rng):
    def wild(value):
        return value * Fraction(10) ** rng.choice([0, 0, 0, 2, -3, 7, 100, -100])

    rows = (replace(row, a=tuple(map(wild, row.a)), b=wild(row.b)) for row in lp.rows)
    return replace(lp, c=tuple(map(wild, lp.c)), rows=tuple(rows))


def test_any_problem_gives_a_tidy_plot():
    rng = Random(1)
    for _ in range(500):
        lp = random_general(rng, 2)
        lp = rescaled(lp, rng) if rng.random() < 0.3 else lp
        size, window = (
            rng.choice([50, 80, 120]),
            rng.choice([None] * 3 + [Window(*numbers("-1 2 1 3"))]),
        )
        drawn = marks(lp, rng.choice(PHASE_ONES))
        plot = region_plot(lp, size=size, grid=rng.random() < 0.3, window=window, **drawn)
        assert_tidy(plot, size)
        assert window or len(shapes(plot, Dot)) == len(set(drawn["path"]))


def test_the_bound_of_a_variable_with_a_long_name_has_a_short_label():
    lp = replace(posed("max 1 1", bounds="0:4 0:5"), variables=("a", "garden_tables"))
    assert {"a<=4", "<=5", "garden_tables"} <= set(labels(region_plot(lp)))


def test_a_crowd_of_rows_gives_a_tidy_plot():
    lp = standard_lp([1, 1], [[k, 201 - k] for k in range(1, 201)], range(1000, 1200))
    assert_tidy(region_plot(lp), 80)


def crosses(stroke, label):
    left, right, foot, top = box(label)
    (x, y), (u, v) = stroke.points
    sides = [(u - x) * (q - y) - (v - y) * (p - x) for p in (left, right) for q in (foot, top)]
    near = min(x, u) < right and left < max(x, u) and min(y, v) < top and foot < max(y, v)
    return near and min(sides) < 0 < max(sides)


def test_in_an_ordinary_problem_every_line_has_its_label_and_hardly_a_label_is_crossed():
    rng, crossed = Random(2), 0
    for _ in range(300):
        a = [[rng.choice([-3, -1, 1, 2, 3, 5]) for _ in "xy"] for _ in range(3)]
        lp = standard_lp([rng.randint(1, 9) for _ in "xy"], a, [rng.randint(-5, 20) for _ in a])
        plot = region_plot(lp, grid=True, **marks(lp))
        assert sum(f"({i})" in labels(plot) for i in (1, 2, 3)) == len(strokes(plot, 0.22))
        assert "maxz" in labels(plot)
        crossed += any(crosses(s, t) for s in shapes(plot, Stroke) for t in shapes(plot, Label))
    assert crossed <= 6
