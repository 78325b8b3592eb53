"""A dictionary with letters in some cells."""

from fractions import Fraction
from typing import NamedTuple, Self

from lpgen.document.notation import Cell
from lpgen.document.notation.cells import number_in
from lpgen.immutable import immutable
from lpgen.lp.model import ZERO, Sense
from lpgen.lp.records import field, numbers, one_of, strings
from lpgen.solver.dictionary import Dictionary, Line
from lpgen.tasks.task import SENSES, Details


class Amount(NamedTuple):
    """A constant plus a multiple of at most one letter, which is given by its place."""

    constant: Fraction
    rate: Fraction = ZERO
    letter: int | None = None

    def times(self, factor: Fraction) -> "Amount":
        return Amount(self.constant * factor, self.rate * factor, self.letter if factor else None)

    def plus_product(self, first: "Amount", second: "Amount") -> "Amount":
        if sum(amount.letter is not None for amount in (self, first, second)) > 1:
            raise ValueError("a condition couples two letters")
        plain, other = (first, second) if first.letter is None else (second, first)
        added = other.times(plain.constant)
        letter = added.letter if self.letter is None else self.letter
        return Amount(self.constant + added.constant, self.rate + added.rate, letter)


@immutable
class Table:
    """`numbers` is the dictionary with every letter at 0, and `letters` has the cell of each.

    A letter means the same in every notation, so that one key.json marks them all. It is added
    to its cell of a tableau with z - c, and other notations turn its sign with the cell's.
    """

    sense: Sense
    numbers: Dictionary
    letters: tuple[Cell, ...]

    def at(self, cell: Cell) -> Amount:
        """What the solver's dictionary holds there."""
        constant = number_in(self.numbers, cell)
        if cell not in self.letters:
            return Amount(constant)
        added = cell.column is None or (cell.row is None and self.sense == "min")
        return Amount(constant, Fraction(1 if added else -1), self.letters.index(cell))

    def record(self) -> Details:
        table = self.numbers
        return {
            "sense": self.sense,
            "nonbasic": list(table.nonbasic),
            "rows": [{"basic": i, "row": strings(table.row(i))} for i in table.basic],
            "objective": {"row": strings(table.objective_row())},
            "letters": [cell._asdict() for cell in self.letters],
        }

    @classmethod
    def from_record(cls, record: Details) -> Self:
        nonbasic, rows = tuple(field(record, "nonbasic", list)), field(record, "rows", list)
        basic = tuple(field(row, "basic", int) for row in rows)
        if sorted(basic + nonbasic) != list(range(1, len(basic + nonbasic) + 1)):
            raise ValueError("the variables are not numbered from 1")
        *lines, objective = (
            Line.of(numbers(row, "row", len(nonbasic) + 1)) for row in (*rows, record["objective"])
        )
        letters = tuple(Cell(**cell) for cell in field(record, "letters", list))
        table = Dictionary(basic, nonbasic, tuple(lines), objective)
        return cls(one_of(record, "sense", SENSES), table, letters)
