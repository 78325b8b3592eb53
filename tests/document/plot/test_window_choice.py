from random import Random

import pytest

from lpgen.document.plot.geometry import Region, cut
from lpgen.document.plot.omissions import omissions
from lpgen.document.plot.ticks import in_whole_cells
from lpgen.document.plot.window import Window
from lpgen.document.plot.window_choice import chosen_window
from lpgen.lp.model import NON_NEGATIVE, NON_POSITIVE, Row
from tests.document.plot.samples import marks
from tests.solver.samples import numbers, posed, random_general


def window_of(lp):
    drawn = marks(lp)
    return chosen_window(Region(lp), drawn["path"] + drawn["optimum"], [])


@pytest.mark.parametrize(
    "lp",
    [
        posed("max 1 -1", "0 1 <= 3", bounds=":0 0:"),
        posed("max 1 1", "1 -1 <= 0", bounds=":0 :0"),
        posed("max 1 -1", "1 0 <= 0", "0 1 <= 3", bounds=": 0:"),
    ],
)
def test_the_window_lies_on_the_side_of_the_region(lp):
    window = window_of(lp)
    assert window.x_high <= -window.x_low / 4


def test_any_window_shows_the_region_and_mostly_the_allowed_signs():
    rng = Random(3)
    for _ in range(400):
        lp = random_general(rng, 2)
        region, window = Region(lp), window_of(lp)
        assert bool(cut(window.corners(), region.constraints)) == bool(region.outline)
        for bounds, (low, high) in zip(lp.bounds, window.ranges, strict=True):
            wrong = {NON_NEGATIVE: -low, NON_POSITIVE: high}.get(bounds, 0)
            assert wrong <= 0.55 * (high - low), lp


def test_a_narrow_grid_is_widened_on_the_side_where_most_of_it_lies():
    window = in_whole_cells(Window(*numbers("-6 1 0 12")))
    assert (window.x_low, window.x_high) == (-8, 1)


def test_what_misses_the_window_is_listed():
    lp = posed("max 1 1", "1 1 <= 4", "1 1 <= 900", "0 0 <= 1", "1 1 <= 10", bounds="0:70 0:")
    window = Window(*numbers("0 5 0 5"))
    assert omissions(Region(lp), window) == ([1, 3], [Row(numbers("1 0"), "<=", 70)], False)
    assert omissions(Region(lp), Window(*numbers("0 3 0 5"))).vertex
