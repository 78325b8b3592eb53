"""What all notations have in common."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import ClassVar, NamedTuple

from lpgen.document.blocks import Block, Text
from lpgen.document.formula import Formula, Name, Term, math
from lpgen.document.notation.cells import (
    NO_CELLS,
    Cell,
    Cells,
    Content,
    Symbolic,
    number_in,
    printed,
)
from lpgen.document.notation.letters import Letters
from lpgen.document.notation.names import Names, names_of
from lpgen.document.phrases import Wording
from lpgen.document.problem import problem
from lpgen.language import ENGLISH, Language
from lpgen.lp.model import ZERO, times
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.phases import costs
from lpgen.solver.starts.dual import is_dual_feasible
from lpgen.solver.trace import Stage, Step


@dataclass(frozen=True)
class Notation:
    """How a course writes its steps. Each field but `name` is the option of that name."""

    name: str = "dictionary"
    objective_row: str | None = None
    columns: str = "in-place"
    numbers: str = "fractions"
    language: Language = ENGLISH
    objective_place: str | None = None
    rhs_place: str | None = None
    tableau_style: tuple[str, ...] = ()
    letters: tuple[tuple[str, str], ...] = ()  # pairs of a role and its letter
    detail: str = "full"


class Focus(NamedTuple):
    """What to mark: the next pivot, or just the column or the row that ends a phase."""

    enter: int | None = None
    leave: int | None = None


class View(ABC):
    """The solver always maximises; a view turns the signs back for a minimisation."""

    style: ClassVar[str]  # chooses among the catalogue's variants
    objective_rows: ClassVar[tuple[str, ...]] = ("c-z",)  # the first is the default
    objective_places: ClassVar[tuple[str, ...]] = ("bottom", "top")  # likewise
    entry_sign: ClassVar[int] = -1  # of an entry, against the coefficient in a dictionary
    shows_prices: ClassVar[bool] = False  # whether a step has the price of every constraint
    draws = True  # whether a solution ends with its plot, which takes long to lay out
    repairs = False  # a task sets this where it goes on from an optimal dictionary

    def __init__(self, form: StandardForm, notation: Notation, own_slacks: bool = False) -> None:
        self.form, self.lp, self.notation = form, form.posed, notation
        self.compact = notation.detail == "compact"  # whether to leave out the commentary
        course = Letters(**dict(notation.letters))
        self.names = names_of(form, notation.name == "vanderbei", own_slacks, course)
        asked = notation.objective_row
        self.objective_row = asked if asked in self.objective_rows else self.objective_rows[0]
        self.objective_place = notation.objective_place or self.objective_places[0]
        self.cost_sign = self.lp.sign * (1 if self.objective_row == "c-z" else -1)
        improving = "positive" if self.cost_sign > 0 else "negative"
        tags = frozenset({self.style, self.lp.sense, self.objective_row, improving})
        tags |= {f"objective-{notation.objective_place}"} if notation.objective_place else set()
        tags |= {
            f"rhs-{notation.rhs_place or 'right'}",
            *(f"with-{s}" for s in notation.tableau_style),
        }
        self.say = _wording(self.names, tags, notation.language)

    def problem(self) -> Block:
        return problem(self.lp, self.names.posed, self.say, self.names.z)

    def objective(self, stage: Stage) -> Name:
        own = stage in ("primal", "big-m") or (stage == "dual" and self.keeps_objective)
        return self.names.z if own else self.names.w

    @property
    def keeps_objective(self) -> bool:
        """Whether the dual simplex method runs on the problem's own objective."""
        return self.repairs or is_dual_feasible(self.form)

    def cost(self, dictionary: Dictionary, variable: int) -> Fraction:
        """The number that this notation shows for a variable in the objective row."""
        return times(self.cost_sign, dictionary.cost(variable))

    def entry(self, dictionary: Dictionary, row: int, column: int) -> Fraction:
        """The number that this notation shows where a basic and a non-basic variable meet."""
        return times(self.entry_sign, dictionary.coefficient(row, column))

    def value(self, dictionary: Dictionary) -> Fraction:
        return times(self.lp.sign, dictionary.objective_value)

    def nonbasic(self, dictionary: Dictionary) -> tuple[int, ...]:
        by_index = self.notation.columns == "index"
        return tuple(sorted(dictionary.nonbasic)) if by_index else dictionary.nonbasic

    def costs(self, stage: Stage) -> dict[int, Fraction]:
        """The costs that a stage maximises."""
        return costs(self.form, "primal" if self.objective(stage) == self.names.z else stage)

    def reduced_cost(self, cost: Term, worth: Term) -> Formula:
        """A cost and the worth of its column, subtracted in the course's order."""
        return math("{0} - {1}" if self.objective_row == "c-z" else "{1} - {0}", cost, worth)

    def column_name(self, variable: int) -> Formula:
        """What a variable's column of A is called."""
        if self.names.indexed:
            return (Name("a", str(variable)),)
        return math("a({0})", self.names.of(variable))

    # Cells

    def sign(self, cell: Cell) -> int:
        """1 or -1: what is shown in a cell is this times the solver's number."""
        if cell.row == "cost" or cell == Cell(None, None):
            return self.lp.sign
        if cell.row is None:
            return self.cost_sign
        return 1 if cell.column is None else self.entry_sign

    def number(self, dictionary: Dictionary, cell: Cell) -> Fraction:
        """The number that is shown in a cell."""
        return times(self.sign(cell), number_in(dictionary, cell))

    def content(self, stage: Stage, dictionary: Dictionary, cell: Cell, cells: Cells) -> Content:
        """What is shown in a cell, if `cells` replace some of the numbers."""
        if cell in cells:
            own = cells[cell]
            return own * self.sign(cell) if isinstance(own, Symbolic) else own
        if cell.row == "cost":
            plain = self.lp.sign * self.costs(stage).get(cell.column or 0, ZERO)
        else:
            plain = self.number(dictionary, cell)
        if not dictionary.has_m:
            return Symbolic(plain)
        return Symbolic.of(plain, self.names.big_m, self._m_part(dictionary, cell))

    def _m_part(self, dictionary: Dictionary, cell: Cell) -> Fraction | int:
        """The factor of M that is shown in a cell."""
        if cell.row == "cost":
            return -self.lp.sign * (cell.column in dictionary.artificial)
        return self.number(dictionary.m_part, cell) if cell.row is None else 0

    def whole_cost(self, dictionary: Dictionary, variable: int) -> Formula:
        """What is shown for a variable in the objective row, with its M part if it has one."""
        return printed(self.content("primal", dictionary, Cell(None, variable), NO_CELLS))

    def cell_name(self, cell: Cell) -> Text:
        """A cell in words, such as "the entry of x1 in the row of x4"."""
        row, column = cell
        where = "cost" if row == "cost" else "objective" if row is None else "row"
        gaps = {
            "row": self.names.of(row) if isinstance(row, int) else self.names.z,
            "column": Name("b") if column is None else self.names.of(column),
        }
        return self.say(f"cell.{where}", "constant" if column is None else "", **gaps)

    # Steps

    def opening(self, stage: Stage, dictionary: Dictionary, cells: Cells = NO_CELLS) -> list[Block]:
        """What a phase must state before its first step."""
        return []

    @abstractmethod
    def show(
        self,
        stage: Stage,
        dictionary: Dictionary,
        focus: Focus | None = None,
        cells: Cells = NO_CELLS,
    ) -> list[Block]:
        """One step as it is worked, with `cells` for some numbers. `focus` says what to mark."""

    def given(self, dictionary: Dictionary) -> list[Block]:
        """A basis as a sheet hands it to the student."""
        return self.show("primal", dictionary)

    def completed(self, dictionary: Dictionary) -> list[Block]:
        """What is still to be computed from a `given` basis before its prices can be read."""
        return []

    def written(
        self,
        dictionary: Dictionary,
        cells: Cells = NO_CELLS,
        focus: Focus | None = None,
        with_costs: bool = True,
    ) -> list[Block]:
        """Just the numbers of a step, which need not be right, with `cells` for some of them.

        Unless `with_costs`, no arrangement shows anything of the problem behind the step.
        """
        return self.show("primal", dictionary, focus, cells)

    def companion(self, stage: Stage, dictionary: Dictionary) -> Text:
        """A word on what stands beside a step, where the notation has such a thing."""
        return ()

    def operations(self, stage: Stage, step: Step, cells: Cells = NO_CELLS) -> Text:
        """How the step after a pivot is computed, where the notation says so.

        `cells` are those of the step before it.
        """
        return ()


@lru_cache(maxsize=256)
def _wording(names: Names, tags: frozenset[str], language: Language) -> Wording:
    """Views that speak alike share a wording, and so the sentences that it has built."""
    letters = {
        "vector": names.vector,
        "z": names.z,
        "y": names.y,
        "t": names.t,
        "w": names.w,
        "x0": names.x0,
        "M": names.big_m,
    }
    return Wording(tags, letters, language, names.filled)


def column_order(variable: int) -> tuple[bool, int]:
    """By index, but x0 comes last."""
    return variable == 0, variable
