"""Primal pivots on integers, where everyone who follows the rule must choose alike."""

from lpgen.generate import misses
from lpgen.generate.integer_dictionary import IntegerDictionary, smallest_ratios
from lpgen.generate.misses import MARGIN, Miss
from lpgen.solver.rules import Method


class PrimalDictionary(IntegerDictionary):
    """Chooses by the rule. `retired` holds the places of helper variables that have left."""

    __slots__ = ("method", "n", "retired")

    def __init__(
        self, cells: list[int], width: int, pivots: int, max_denominator: int, method: Method
    ) -> None:
        IntegerDictionary.__init__(self, cells, width, pivots, max_denominator)
        self.method, self.n = method, width - 1
        self.retired: list[int] = []

    def costs(self) -> list[int]:
        """The last row, negative where a variable improves; place 0 and retired ones never do."""
        costs = self.cells[-self.width :]
        costs[0] = 1
        for place in self.retired:
            costs[place] = 1
        return costs

    def improving(self, costs: list[int]) -> list[int]:
        """The places that improve, of which there must be one."""
        places = [j for j, cost in enumerate(costs) if cost < 0]
        if not places:
            raise self._stopped_early(costs)
        return places

    def _stopped_early(self, costs: list[int]) -> Miss:
        own = [(costs[j], name) for j, name in enumerate(self.names) if 0 < name <= self.n]
        if not own:
            return self.miss(misses.OPTIMAL_TOO_SOON, row=MARGIN)
        cost, name = min(own)
        return self.miss(
            misses.OPTIMAL_TOO_SOON, row=MARGIN, column=name, shift=-(cost // self.det) - 1
        )

    def rule(self) -> str:
        rule = self.method.rule
        if rule == "hybrid":
            return "bland" if 0 in self.column(0) else "dantzig"
        return rule

    def entering(self, rule: str, costs: list[int], improving: list[int]) -> int:
        if rule == "first" or len(improving) == 1:
            return improving[0]
        if rule == "bland":
            return min(improving, key=self.names.__getitem__)
        if rule == "greatest":
            return self._greatest_gain(costs, improving)
        best = min(costs)
        if costs.count(best) > 1:
            raise self.miss(misses.ENTERING_TIE, row=MARGIN, column=self.names[costs.index(best)])
        return costs.index(best)

    def _greatest_gain(self, costs: list[int], improving: list[int]) -> int:
        b, tops, bottoms = self.column(0), [], []
        for j in improving:
            column = self.column(j)
            row = smallest_ratios(b, column)[0]
            tops.append(costs[j] * b[row])
            bottoms.append(column[row])
        best, *tied = smallest_ratios(tops, bottoms)
        if tied:
            raise self.miss(misses.ENTERING_TIE, column=self.names[improving[best]])
        return improving[best]

    def choose(self, may_tie: bool) -> tuple[int, int]:
        """The row and the place of the next pivot."""
        cells, width, costs = self.cells, self.width, self.costs()
        improving = self.improving(costs)
        for j in improving:
            if max(cells[j:-width:width]) <= 0:
                raise self._unblocked(j)
        rule = self.rule()
        place = self.entering(rule, costs, improving)
        column = cells[place:-width:width]
        tied = smallest_ratios(cells[:-width:width], column)
        if len(tied) == 1:
            return tied[0], place
        if not may_tie:
            raise self.miss(misses.RATIO_TIE, row=self.basic[tied[0]], column=MARGIN)
        return self._break_tie(rule, tied, column), place

    def slack_rows(self) -> list[int]:
        """The rows whose entries move one for one with a row of the data."""
        return [i for i, name in enumerate(self.basic) if name > self.n]

    def _unblocked(self, place: int) -> Miss:
        column = self.column(place)
        row = max(self.slack_rows(), key=column.__getitem__, default=None)
        if row is None:
            return self.miss(misses.UNBOUNDED_TOO_SOON, column=self.names[place])
        return self.miss(
            misses.UNBOUNDED_TOO_SOON,
            row=self.basic[row],
            column=self.names[place],
            shift=-column[row] // self.det + 1,
        )

    def other_slacks_after(self, row: int, place: int) -> list[tuple[int, int, int]]:
        """For each other slack that falls: what this pivot leaves of it, as a whole part and a
        remainder, and its name."""
        b, column = self.column(0), self.column(place)
        return [
            (
                *divmod(b[i] * column[row] - column[i] * b[row], column[row] * self.det),
                self.basic[i],
            )
            for i in self.slack_rows()
            if i != row and column[i] > 0
        ]

    def _break_tie(self, rule: str, tied: list[int], column: list[int]) -> int:
        if rule == "bland" or self.method.ties == "index":
            return min(tied, key=self.basic.__getitem__)
        if self.method.ties == "top":
            return tied[0]
        return min(tied, key=lambda i: (-column[i], self.basic[i]))

    def require_none_improving(self) -> None:
        costs = self.costs()
        if (best := min(costs)) < 0:
            fault = misses.WRONG_ENDING + len([cost for cost in costs if cost < 0])
            raise self.miss(
                fault, row=MARGIN, column=self.names[costs.index(best)], shift=-best // self.det + 1
            )
