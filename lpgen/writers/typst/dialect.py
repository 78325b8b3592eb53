"""Text and formulas in Typst. The functions that Typst lacks are defined in the preamble."""

import math
from collections.abc import Callable, Mapping
from itertools import zip_longest
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from markupsafe import Markup

from lpgen.document.blocks import System, Table, Text
from lpgen.document.columns import cells_of, columns_of
from lpgen.document.formula import RELATIONS, Array, Formula, Letters
from lpgen.document.sizes.blocks import is_small
from lpgen.document.sizes.widths import formula_width
from lpgen.document.symbols import NAMES
from lpgen.writers.shared.characters import cleaned, one_line
from lpgen.writers.shared.dialect import Dialect, MarkupCache, Place, infix
from lpgen.writers.typst.packages import check_packages

# The fonts that come with Typst have these.
USUAL = frozenset(map(chr, [*range(0x20, 0x7F), *range(0xA0, 0x17F)])).union("–—‘’“”…−≤≥")
_ALIGNED = {"l": "&%s", "c": "%s", "r": "%s&"}
_GAPS = {"": [], " ": ["quad"], "|": ["space.en", "space.en"]}
_FONTS = {
    "upright": "upright(%s)",
    "bold": "bold(upright(%s))",
    "bold-italic": "bold(%s)",
    "blackboard": "bb(%s)",
    "calligraphic": "cal(%s)",
    "sans": "sans(upright(%s))",
}


class Grid(NamedTuple):
    """A system as one matrix, which Typst sets much faster than an equation for each cell.

    Gaps are columns of their own, and vertical `lines` lie between two of those. A cell that runs
    on takes no width; where it may reach past the last column, `overhangs` has it together with
    the columns under it.
    """

    rows: list[Markup]
    lines: list[int]
    overhangs: list[tuple[Markup, Markup]]


class Typst(Dialect):
    name = "typst"
    signs: ClassVar = (
        {symbol: symbol for symbol in RELATIONS | {"+", "-", ":", "div", "max", "min", "quad"}}
        | {symbol: "\\" + symbol for symbol in "()[]{}/,;"}
        | {"~=": "approx", "*": "dot", "neg": "neg", "|": "pipe", "inf": "oo", "dots": "dots"}
        | {symbol: "\\" + symbol for symbol in NAMES}
        | {symbol: f'class("normal", \\{symbol})' for symbol in ".!‖⊤⊥⋆⋮⋱"}
        | {"thin": "thin", "space": "thick", "′": "prime", "⋯": 'class("normal", thin ⋯ thin)'}
    )
    powers: ClassVar = {"": "", "'": "^prime", "T": "^sans(upright(T))", "*": "^ast"} | {
        power: f"^({power})" for power in ("+", "-", "-1")
    }
    spell: ClassVar = {
        "inline": "$%s$",
        "whole": "#box($%s$);",
        "strong": "#strong[%s];",
        "page": "#page-number;",
        "newline": "#linebreak();",
        "wrap": "#box();",
        "tie": "#sym.wj;",
        "cut": "$#box();$",
        "pause": "$#h(1em / 6);$",
        "thin": "thin",
        "left": "lr(%s",
        "right": "%s)",
        "negative": "neg %s",
        "fraction": "%s/%s",
        "comma": r' class("normal", \,) ',
        "slash": r"%s\/%s",
        "quotient": "display(frac(%s, %s))",
        "small": "frac(%s, %s)",
        "marked": "marked(%s)",
        "shrunk": "shrunk(%s)",
        "words": "#words(%s);",
        "word": "#word(%s);",
        "hat": "hat(%s)",
        "bar": "macron(%s)",
        "tilde": "tilde(%s)",
        "arrow": "arrow(%s)",
        "dot": "dot(%s)",
        "overline": "overline(%s)",
        "underline": "underline(%s)",
        "underbrace": "underbrace(%s)",
        "sqrt": "sqrt(%s)",
        "root": "root(%s, %s)",
        "function": "op(#words(%s))",
        "large": 'class("large", display(%s))',
        "relation": 'class("relation", %s)',
        "group": "%s",
        "nothing": "zws",
        "emphasis": "#emph[%s];",
        "sub": "_(%s)",
    }

    def __init__(self) -> None:
        super().__init__()
        self._cells = MarkupCache(self._cell, self.unusual)
        self._entries_of_tables = MarkupCache(self._entry, self.unusual)

    def check_templates(self, own: Mapping[Path, str]) -> None:
        check_packages(own)

    def escaped(self, line: str) -> str:
        return f"#{self.quoted(line)};" if line else ""

    def quoted(self, line: str) -> str:
        if not line.isascii():
            self.unusual.update(set(line) - USUAL)
        return _quoted(line)

    def letter(self, character: str) -> str:
        return character

    def sequence(self, parts: list[str]) -> str:
        # Typst prints the spaces that stand beside text in a formula.
        for k in range(1, len(parts)):
            if not (parts[k].startswith("#") or parts[k - 1].endswith('");')):
                parts[k] = " " + parts[k]
        return "".join(parts)

    def matrix(self, rows: list[list[str]]) -> str:
        return "array(" + " ; ".join(map(" , ".join, rows)) + ")"

    def array(self, array: Array) -> str:
        grid = self._grid(System(array.rows, array.columns))
        across, down = ("".join(f"{k}," for k in lines) for lines in (array.rules, grid.lines))
        lines = f"augment: #(hline: ({across}), vline: ({down}), stroke: 0.4pt), "
        rows = " ; ".join(row.strip() or "zws" for row in map(str, grid.rows))
        return f"display(cells(row-gap: #0.45em, {lines if across or down else ''}{rows}))"

    def letters(self, letters: Letters) -> str:
        italic = letters.font == "bold" and not letters.text.isascii() and letters.text.islower()
        code = " ".join(self.signs["."] if c == "." else c for c in letters.text)
        return _FONTS["bold-italic" if italic else letters.font] % code

    def scripts(self, base: str, sub: str, sup: str, stacked: bool) -> str:
        sides = (sub and f", b: {sub}") + (sup and f", t: {sup}")
        return f"attach({'limits' if stacked else 'scripts'}({base}){sides})"

    def fenced(self, left: str, inner: str, right: str) -> str:
        left, right = (side and "\\" + side for side in (left, right))
        return f"lr({left} {inner} {right})"

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {
            "grid": self._grid,
            "entries": self._entries,
            "small": lambda block: is_small(block, self.line),
            "string": lambda text: _quoted(one_line(text)),
        }

    def _grid(self, system: System) -> Grid:
        rows = cells_of(system)
        table: list[list[str]] = []
        lines, tails = [], []
        for k, (align, gap) in enumerate(columns_of(system.columns)):
            if gap == "|":
                lines.append(len(table) + 1)
            table += [[space] + [""] * (len(rows) - 1) for space in _GAPS[gap]]
            running = [rest if len(cells) == k else () for cells, rest in rows]
            if any(running):
                table.append([f"runon({self._cells[cell]})" if cell else "" for cell in running])
                under = sum(max(map(formula_width, column)) for column in _columns(rows)[k:])
                tails += [(len(table), c) for c in running if formula_width(c) > 0.6 * under]
            column = [cells[k] if k < len(cells) else () for cells, _ in rows]
            table.append([_ALIGNED[align] % self._cells[cell] if cell else "" for cell in column])
        overhangs = [
            (Markup(self._cells[cell]), Markup(" ; ".join(_lines(table[start:]))))
            for start, cell in tails
        ]
        return Grid(_lines(table), lines, overhangs)

    def _entries(self, table: Table) -> list[str]:
        """The rows of a matrix that looks like the table, or none if its cells have lines."""
        rows = [
            [self._entries_of_tables[cell] for cell in row]
            for row in ((table.head, *table.rows) if table.head else table.rows)
        ]
        if table.widths or any("\n" in cell for row in rows for cell in row):
            return []
        return [
            " , ".join(
                _ALIGNED[side] % cell for side, cell in zip(table.columns, row, strict=False)
            )
            for row in rows
        ]

    def _entry(self, text: Text) -> str:
        parts = []
        for span in text:
            if isinstance(span, str):
                parts.append(self.spell["words"] % self.quoted(cleaned(span)))
            elif isinstance(span, tuple):
                parts.append(self.formula(span, Place.LINE))
            else:
                parts.append(f"#words[{self.text((span,), math.inf)}];")
        return self.sequence(parts)

    def _cell(self, cell: Formula) -> str:
        """An operator at either end keeps the space that it has between two terms."""
        parts = self.parts(cell, Place.DISPLAY)
        for k in {0, len(cell) - 1}:
            if symbol := infix(cell[k]):
                space = "thick" if symbol in RELATIONS else "med"
                parts[k] = f"{space} {parts[k]} {space}"
        return self.sequence(parts)


def _columns(rows: list[tuple[tuple[Formula, ...], Formula]]) -> list[tuple[Formula, ...]]:
    return list(zip_longest(*(cells for cells, _ in rows), fillvalue=()))


def _lines(columns: list[list[str]]) -> list[Markup]:
    return [Markup(" , ".join(row)) for row in zip(*columns, strict=True)]


def _quoted(line: str) -> str:
    return '"' + line.replace("\\", "\\\\").replace('"', '\\"') + '"'
