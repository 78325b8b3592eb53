"""Draw an LP's data, and mend them where a replay fell short."""

from math import gcd
from operator import mul

from lpgen.generate.distributions import LARGEST_A, LARGEST_B, LARGEST_C, b_ranges, distributions
from lpgen.generate.goal import Goal
from lpgen.generate.misses import MARGIN, PIVOT_WEIGHT, Miss
from lpgen.generate.stream import Stream


class Drafter:
    """Makes the drafts for one goal, laid out as the cells of an IntegerDictionary.

    Each keeps the planned signs of b. Where the dual is to be infeasible, each also keeps `ray`
    as a direction that improves the objective and meets no constraint.
    """

    def __init__(self, goal: Goal, stream: Stream) -> None:
        order = goal.order
        self.goal, self.stream = goal, stream
        self.m, self.width = order.m, order.n + 1
        has_ray = goal.ending == "unbounded" or order.kind == "both-infeasible"
        self.ray = self._ray() if has_ray else []
        # Some bounded problems have mixed signs too, so that these do not tell the kind.
        mixed = has_ray or any(kind.endswith("unbounded") for kind in order.rivals)
        self.distributions = distributions(goal, mixed=mixed or stream.chance(25))
        # An unbounded LP seldom has a row without a negative entry, so its rivals get none either.
        self.all_have_negative = bool(goal.first and "phase1-unbounded" in order.rivals) or bool(
            goal.pinned and not goal.pinned.row_without_negative
        )
        self.b_ranges = b_ranges(goal)
        for row, values in zip(self.distributions, self.b_ranges, strict=False):
            row[0] = tuple(values)

    def _ray(self) -> list[int]:
        stream, order = self.stream, self.goal.order
        size = min(order.n, max(2, order.pivots + stream.below(2) - bool(self.goal.first)))
        ray = [stream.pick((1, 1, 1, 2, 2, 3)) for _ in range(size)] + [0] * (order.n - size)
        return [0, *stream.shuffled(ray)]

    def any_row(self, i: int) -> list[int]:
        return list(map(self.stream.pick, self.distributions[i]))

    def row(self, i: int) -> list[int]:
        while not self._suits(i, row := self.any_row(i)):
            pass
        return row

    def put(self, data: list[int], i: int, row: list[int]) -> bool:
        """Write a row, without its common factor, if it suits the goal."""
        if i < self.m and (common := gcd(*row)) > 1:
            row = [v // common for v in row]
        if suits := self._suits(i, row):
            data[i * self.width : (i + 1) * self.width] = row
        return suits

    def _suits(self, i: int, row: list[int]) -> bool:
        rate = sum(map(mul, row, self.ray))
        if i == self.m:
            return (rate < 0 or not self.ray) and self._has_pinned_losses(row)
        b, *a = row
        sign = self.goal.signs[i]
        return (
            (0 < b * sign <= LARGEST_B if sign else not b)
            and (min(a) < 0 if sign < 0 else max(a) > 0)
            and (not rate if i == self.goal.equality else rate <= 0)
            and gcd(*row) == 1
            and (not self.b_ranges or b in self.b_ranges[i])
            and not (self.all_have_negative and min(a) >= 0)
        )

    def _has_pinned_losses(self, costs: list[int]) -> bool:
        """Whether c has the pinned number of negative costs. Many are too rare to insist on."""
        losses = self.goal.pinned.negatives_in_c if self.goal.pinned else None
        if losses is None or losses > min(2, self.width - 2) or self.goal.order.dual_feasible:
            return True
        return sum(v > 0 for v in costs) == losses

    def mended(self, data: list[int], miss: Miss) -> list[int]:
        """A copy with an entry or two changed, most often those that the miss blames."""
        stream, data = self.stream, data[:]
        rows, columns = self._blamed(miss)
        aimed = miss.shift and rows and columns and stream.chance(60)
        if aimed and self._shift(data, rows[0], columns[0], miss):
            return data
        height = self.m if self._ended_before_costs(miss) else self.m + 1
        for _ in range(8):
            if self._redraw(data, height, rows, columns):
                break
        if stream.chance(30):
            self._redraw(data, height, [], [])
        return data

    def _ended_before_costs(self, miss: Miss) -> bool:
        """Whether the replay got no further than a phase I with an objective of its own."""
        goal = self.goal
        reached = 0 if goal.ending == "infeasible" else (goal.second + 1) * PIVOT_WEIGHT
        return bool(goal.first) and miss.distance > reached and not goal.order.dual_feasible

    def _blamed(self, miss: Miss) -> tuple[list[int], list[int]]:
        """The rows and the columns of the data that the blamed variables stand for."""
        free, rows, columns = self.goal.free, [], []
        slack = self.width + bool(free)
        if miss.row == MARGIN:
            rows.append(self.m)
        if miss.column == MARGIN:
            columns.append(0)
        for name in (miss.row, miss.column):
            if name >= slack:
                rows.append((name - slack) % self.m)
            elif name > 0:
                columns.append(name - (0 < free < name))
        return rows, columns

    def _redraw(self, data: list[int], height: int, rows: list[int], columns: list[int]) -> bool:
        stream = self.stream
        i = stream.pick(rows) if rows and stream.chance(55) else stream.below(height)
        j = stream.pick(columns) if columns and stream.chance(55) else stream.below(self.width)
        return self._change(data, i, j, stream.pick(self.distributions[i][j]))

    def _shift(self, data: list[int], i: int, j: int, miss: Miss) -> bool:
        """Change entry (i, j) of the data by the miss's shift, if the result is in range."""
        shift = miss.shift
        if not miss.exact and self.stream.chance(50):
            shift += self.stream.between(1, 2) * (1 if shift > 0 else -1)
        if self.goal.free and miss.column == self.goal.free + 1:
            shift = -shift
        value = data[i * self.width + j] + shift
        if i == self.m:
            # A profit does not turn into a loss merely to keep its variable out.
            size = abs(value) if self.ray else value if value > shift else -value
            fits = j > 0 and 0 < size <= LARGEST_C
        else:
            fits = not j or abs(value) <= LARGEST_A
        return fits and self._change(data, i, j, value)

    def _change(self, data: list[int], i: int, j: int, value: int) -> bool:
        row = data[i * self.width : (i + 1) * self.width]
        if row[j] == value:
            return False
        row[j] = value
        return self.put(data, i, row)
