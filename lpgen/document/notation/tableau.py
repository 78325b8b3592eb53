"""Tableaux: all columns, the basis, the right-hand side, the ratios and the row operations."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import accumulate, chain
from typing import NamedTuple

from lpgen.document.blocks import Block, System, Text
from lpgen.document.formula import (
    MINUS,
    NEG,
    PLUS,
    Formula,
    Marked,
    Name,
    Words,
    bracketed,
    formula,
    linear,
    math,
)
from lpgen.document.notation.cells import BLANK, NO_CELLS, Cell, Cells, Content, Symbolic, printed
from lpgen.document.notation.view import Focus, View, column_order
from lpgen.lp.model import ONE
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.trace import Stage, Step


class _Line(NamedTuple):
    """A row of a tableau, before its parts are arranged."""

    cost: Formula = ()
    label: Formula = ()
    unit: Formula = ()  # in the objective's own column
    entries: Sequence[Formula] = ()
    rhs: Formula = ()
    ratio: Formula = ()


_ALIGNMENTS = {"cost": "r", "label": "c", "unit": "r", "rhs": "r", "ratio": "l"}


class TableauView(View):
    style = "tableau"
    objective_rows = ("z-c", "c-z")

    def nonbasic(self, dictionary: Dictionary) -> tuple[int, ...]:
        return tuple(sorted(dictionary.nonbasic, key=column_order))

    def sign(self, cell: Cell) -> int:
        # The row is an equation, z + ... = value or -z + ... = -value, so row operations hold.
        return -self.cost_sign if cell == Cell(None, None) else super().sign(cell)

    def show(
        self,
        stage: Stage,
        dictionary: Dictionary,
        focus: Focus | None = None,
        cells: Cells = NO_CELLS,
    ) -> list[Block]:
        return [self._tableau(stage, dictionary, focus or Focus(), cells, with_costs=True)]

    def written(
        self,
        dictionary: Dictionary,
        cells: Cells = NO_CELLS,
        focus: Focus | None = None,
        with_costs: bool = True,
    ) -> list[Block]:
        return [self._tableau("primal", dictionary, focus or Focus(), cells, with_costs, False)]

    def _tableau(
        self,
        stage: Stage,
        dictionary: Dictionary,
        focus: Focus,
        cells: Cells,
        with_costs: bool,
        with_ratios: bool = True,
    ) -> System:
        columns = sorted(dictionary.basic + dictionary.nonbasic, key=column_order)
        with_costs = with_costs and "costs" in self.notation.tableau_style
        pivot = Cell(focus.leave, focus.enter) if focus != Focus() else None
        content = partial(self.content, stage, dictionary, cells=cells)
        limits = self._limits(dictionary, focus, cells) if with_ratios and stage != "dual" else {}

        def shown(cell: Cell) -> Formula:
            return (Marked(printed(content(cell))),) if cell == pivot else printed(content(cell))

        def line(i: int | None, label: Formula) -> _Line:
            cost = shown(Cell("cost", i)) if with_costs and i is not None else ()
            entries = [shown(Cell(i, j)) for j in columns]
            unit = formula(int(i is None))
            return _Line(cost, label, unit, entries, shown(Cell(i, None)), limits.get(i, ()))

        z = self.objective(stage)
        signed = (z,) if self.objective_row == "z-c" else (NEG, z)
        names = [(self.names.of(j),) for j in columns]
        basis, rhs, ratio = map(self._head, ("basis", "rhs", "ratio"))
        head = [_Line(math("c_B"), basis, signed, names, rhs, ratio)]
        body = [line(i, (self.names.of(i),)) for i in dictionary.basic]
        objective = [line(None, signed)]
        if with_costs:
            z_j = replace(z, sub="j")
            head.insert(
                0, _Line(label=math("c_j"), entries=[shown(Cell("cost", j)) for j in columns])
            )
            worths = [
                self._worth(content(Cell("cost", j)), content(Cell(None, j))) for j in columns
            ]
            value = self._worth(Symbolic(), content(Cell(None, None)))
            objective = [
                _Line(label=(z_j,), entries=worths, rhs=value),
                line(None, self.reduced_cost(math("c_j"), z_j)),
            ]
        groups = [
            head,
            *((objective, body) if self.objective_place == "top" else (body, objective)),
        ]
        if with_ratios and stage == "dual" and focus.enter is not None and focus.leave is not None:
            groups.append([self._dual_ratios(dictionary, focus.leave, columns)])
        bare = "bare" in self.notation.tableau_style and _shows_its_basis(dictionary, cells)
        return self._arranged(groups, with_costs, bool(limits), bare)

    def _worth(self, cost: Content, reduced: Content) -> Formula:
        """z_j, from c_j and the objective row. It is unknown if one of them is."""
        if isinstance(cost, Symbolic) and isinstance(reduced, Symbolic):
            return (cost - reduced if self.objective_row == "c-z" else cost + reduced).formula()
        return BLANK

    def _arranged(self, groups: list[list[_Line]], costs: bool, ratios: bool, bare: bool) -> System:
        """Rules part the groups of rows, and the groups of columns."""
        styles = self.notation.tableau_style
        front = ["cost"] * costs + ["label"] * (not bare)
        middle = [["unit"] * ("z-column" in styles), ["entries"]]
        middle.insert(0 if self.notation.rhs_place == "left" else 2, ["rhs"])
        parts = [group for group in (front, *middle, ["ratio"] * ratios) if group]
        lines = [line for group in groups for line in group]
        if bare and costs:
            lines = [line._replace(cost=line.cost or line.label) for line in lines]
        elif bare:  # only the line of the dual ratios lacks a right-hand side
            lines = [line._replace(rhs=line.rhs or line.label) for line in lines]
        rows = tuple(
            tuple(
                cell
                for part in chain.from_iterable(parts)
                for cell in (line.entries if part == "entries" else [getattr(line, part)])
            )
            for line in lines
        )
        alignments = _ALIGNMENTS | {"entries": " ".join("r" * len(lines[0].entries))}
        layout = "|".join(" ".join(alignments[part] for part in group) for group in parts)
        return System(rows, layout, tuple(dict.fromkeys(accumulate(map(len, groups[:-1])))))

    def _head(self, key: str) -> Formula:
        return (Words(self.say.plain(f"tableau.{key}")),)

    def _limits(
        self, dictionary: Dictionary, focus: Focus, cells: Cells
    ) -> dict[int | None, Formula]:
        """The ratio test of a primal pivot, by row, if its numbers are in sight."""
        enter, leave = focus
        if enter is None or dictionary.negative() or leave not in dictionary.ratios(enter):
            return {}
        if any(Cell(i, j) in cells for i in dictionary.basic for j in (None, enter)):
            return {}
        return {
            i: math(
                "{0} div {1} = {2}", dictionary.value(i), self.entry(dictionary, i, enter), ratio
            )
            for i, ratio in dictionary.ratios(enter).items()
        }

    def _dual_ratios(self, dictionary: Dictionary, leave: int, columns: list[int]) -> _Line:
        ratios = dictionary.dual_ratios(leave)
        entries = [formula(ratios[j]) if j in ratios else () for j in columns]
        return _Line(label=self._head("ratio"), entries=entries)

    @cached_property
    def _row_letter(self) -> str:
        """The language's, unless the problem or the course has another use for it."""
        names, own = self.names, self.say.language.settings.row_letter
        roles = (names.z, names.w, names.slack, names.surplus, names.artificial, names.y)
        used = (*names.posed, *roles, names.vector, names.big_m)
        is_free = all(name.base != own for name in used)
        return own if is_free else names.letter(Name("R")).base

    def operations(self, stage: Stage, step: Step, cells: Cells = NO_CELLS) -> Text:
        before, (enter, leave, _) = step.before, step.pivot

        def row(label: str, sup: str = "") -> Name:
            return Name(self._row_letter, label, sup)

        labels = {i: str(number) for number, i in enumerate(before.basic, 1)}
        pivot_row = row(labels[leave], "'")
        scaling = linear([1 / self.entry(before, leave, enter)], [row(labels[leave])])
        rows = {labels[i]: Cell(i, enter) for i in before.basic if i != leave}
        rows[self.objective(stage).base] = Cell(None, enter)
        factors = {label: self.content(stage, before, cell, cells) for label, cell in rows.items()}
        others = (
            math("{0} = {1}", row(label, "'"), _cleared(row(label), entry, pivot_row))
            for label, entry in factors.items()
            if entry
        )
        listed = self.say.terms([math("{0} = {1}", pivot_row, scaling), *others])
        return self.say("tableau.operations", operations=listed)


def _shows_its_basis(dictionary: Dictionary, cells: Cells) -> bool:
    """Whether the unit columns tell which variable is basic in each row."""
    if any(cell.row != "cost" and cell.column in dictionary.basic for cell in cells):
        return False
    costless = (j for j in dictionary.nonbasic if not dictionary.cost(j))
    columns = ([-dictionary.coefficient(i, j) for i in dictionary.basic] for j in costless)
    return not any([v for v in column if v] == [1] for column in columns)


def _cleared(row: Name, entry: Content, pivot_row: Name) -> Formula:
    """A row less `entry` times the pivot row."""
    if isinstance(entry, Symbolic) and not entry.terms:
        return linear([ONE, -entry.constant], [row, pivot_row])
    size = printed(entry)
    if PLUS in size or MINUS in size:
        return (row, MINUS, *bracketed(size), pivot_row)
    return (row, PLUS, *size[1:], pivot_row) if size[0] == NEG else (row, MINUS, *size, pivot_row)
