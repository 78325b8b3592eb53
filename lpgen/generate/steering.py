"""Move a draft that meets its goal into a band of hand work, and towards another LP's figures.

Changing an entry and replaying is far cheaper than searching afresh until an LP happens to fit.
"""

from collections.abc import Callable
from contextlib import suppress

from lpgen.generate.band import Band
from lpgen.generate.distributions import LARGEST_A, LARGEST_C
from lpgen.generate.draft import Drafter
from lpgen.generate.figures import figures_of, gap
from lpgen.generate.goal import Goal
from lpgen.generate.misses import Miss
from lpgen.generate.plausibility import require_plausible
from lpgen.generate.primal import PrimalDictionary
from lpgen.generate.replay import replay
from lpgen.solver.rules import Method

_Measure = Callable[[list[int]], int]

# Idle changes for each entry of the data.
_BAND_PATIENCE, _FIGURES_PATIENCE = 2, 3


class _Counting(PrimalDictionary):
    """Counts the non-integers of each dictionary that a pivot or a new objective gives."""

    __slots__ = ("hand_work",)

    def __init__(
        self, cells: list[int], width: int, pivots: int, max_denominator: int, method: Method
    ) -> None:
        super().__init__(cells, width, pivots, max_denominator, method)
        self.hand_work = 0

    def _count(self, without: list[int]) -> None:
        cells, det = self.cells, self.det
        if det > 1:
            left_out = [v for place in without for v in cells[place :: self.width] if v % det]
            self.hand_work += len([v for v in cells if v % det]) - len(left_out)

    def pivot(self, row: int, place: int) -> None:
        super().pivot(row, place)
        if self.pivots_left >= 0:
            self._count(self.retired)

    def set_objective(self, objective: list[int]) -> None:
        super().set_objective(objective)
        self._count(self.retired)


def _hand_work(data: list[int], goal: Goal) -> int:
    """The hand work of the simplex method on a draft. Raises Miss as a replay does."""
    table = replay(data, goal, _Counting)
    assert isinstance(table, _Counting)
    return table.hand_work


def steered(data: list[int], drafter: Drafter, band: Band | None) -> list[int] | None:
    """Data that still meet the goal, as near to the order's figures as they came.

    None if they stay outside the band.
    """
    goal, like = drafter.goal, drafter.goal.order.like

    def excess(cells: list[int]) -> int:
        if band:
            return band.excess(_hand_work(cells, goal))
        replay(cells, goal)
        return 0

    def unlike(cells: list[int]) -> int:
        return gap(figures_of(cells, drafter.width), like) if like else 0

    data = _lowered(data, drafter, excess, lambda _: 0, _BAND_PATIENCE)
    return None if excess(data) else _lowered(data, drafter, unlike, excess, _FIGURES_PATIENCE)


def _lowered(
    data: list[int], drafter: Drafter, distance: _Measure, breach: _Measure, patience: int
) -> list[int]:
    """Keeps each change that leaves the distance no greater, with no breach and no miss."""
    stream, least, idle = drafter.stream, distance(data), 0
    while least and idle < patience * len(data):
        stream.spend(3)
        idle += 1
        if not (other := (_scaled if stream.chance(12) else _changed)(data, drafter)):
            continue
        with suppress(Miss):
            if (new := distance(other)) <= least and not breach(other):
                require_plausible(other, drafter.goal)
                idle = 0 if new < least else idle
                data, least = other, new
    return data


def _scaled(data: list[int], drafter: Drafter) -> list[int] | None:
    """A copy with all of b in another scale, which but for rounding changes no pivot."""
    stream, width, other = drafter.stream, drafter.width, data[:]
    eighths = stream.pick((3, 4, 5, 6, 7, 10, 12, 14, 16))
    for i in range(drafter.m):
        b, *a = data[i * width : (i + 1) * width]
        if not drafter.put(other, i, [(b * eighths + stream.between(2, 5)) // 8, *a]):
            return None
    return other


def _changed(data: list[int], drafter: Drafter) -> list[int] | None:
    """A copy in which one entry is drawn again, or has moved a little."""
    stream, width = drafter.stream, drafter.width
    i, j = stream.below(drafter.m + 1), stream.below(width)
    if i == drafter.m and not j:
        i = stream.below(drafter.m)
    row = data[i * width : (i + 1) * width]
    old = row[j]
    if i == drafter.m or stream.chance(35):
        row[j] = stream.pick(drafter.distributions[i][j])
    else:
        row[j] += stream.pick((-1, 1) if j else (-3, -2, -1, -1, 1, 1, 2, 3))
    if row[j] == old or (j and abs(row[j]) > (LARGEST_C if i == drafter.m else LARGEST_A)):
        return None
    other = data[:]
    return other if drafter.put(other, i, row) else None
