"""Formulas and systems in a page: how they wrap, and which become tables."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Protocol

from lpgen.document.blocks import System
from lpgen.document.columns import columns_of
from lpgen.document.formula import CLOSING, INFIX, OPENING, Formula, Sign
from lpgen.document.sizes.widths import formula_width
from lpgen.writers.html import mathml

# In ems. A browser never breaks a `math` element, so a longer formula is set in pieces.
_UNBROKEN = 10.0
PHONE_WIDTH = 19.0


class Formulas(Protocol):
    """How formulas are written into HTML. Both methods return markup."""

    def inline(self, formula: Formula) -> str: ...

    def system(self, system: System) -> str: ...


class MathMl:
    """Formulas as MathML. A tableau is a table with headers, which a screen reader can walk."""

    def inline(self, formula: Formula, display: bool = False) -> str:
        return _inline(formula, display)

    def system(self, system: System) -> str:
        if "|" in system.columns:
            return _tableau(system)
        if is_one_line(system):
            cells = (f"<span>{self.inline(cell, True)}</span>" for cell in system.rows[0] if cell)
            return f'<div class="line">{" ".join(cells)}</div>'
        return f"<math>{mathml.aligned(system.rows, system.columns, system.rules)}</math>"


def is_one_line(system: System) -> bool:
    """Whether it is just formulas side by side, which may wrap on a narrow screen."""
    columns = columns_of(system.columns)
    return len(system.rows) == 1 and all(column.gap == " " for column in columns[1:])


@lru_cache(maxsize=4096)
def _inline(formula: Formula, display: bool) -> str:
    return "<wbr>".join(_scrolling(piece, display) for piece in _pieces(formula))


def _scrolling(formula: Formula, display: bool) -> str:
    code = mathml.math(formula, display)
    return f'<span class="wide">{code}</span>' if formula_width(formula) > PHONE_WIDTH - 4 else code


def _pieces(formula: Formula) -> Iterator[Formula]:
    """Cuts a long formula after its operators and commas, but not inside short brackets."""
    if formula_width(formula) <= _UNBROKEN:
        yield formula
        return
    start = depth = 0
    for end, atom in enumerate(formula[:-1], 1):
        if isinstance(atom, Sign):
            depth += (atom.symbol in OPENING) - (atom.symbol in CLOSING)
            may_end = atom.symbol in INFIX or atom.symbol in (",", ";", "quad")
            if may_end and formula_width(formula[start:end]) > (_UNBROKEN if depth > 0 else 3):
                yield formula[start:end]
                start = end
    yield formula[start:]


def _tableau(system: System) -> str:
    """The rows above the first rule head the columns. A centred column in front heads the rows."""
    columns = columns_of(system.columns)
    front = columns_of(system.columns.partition("|")[0])
    labels = next((k for k, column in enumerate(front) if column.align == "c"), None)
    head = min(system.rules, default=0)
    rows = []
    for number, row in enumerate(system.rows):
        cells = []
        for k, (column, cell) in enumerate(zip(columns, row, strict=False)):
            scope = cell and ("col" if number < head else "row" if k == labels else "")
            tag, attributes = ("th", f' scope="{scope}"') if scope else ("td", "")
            classes = column.align + " bar" * (column.gap == "|")
            content = mathml.math(cell) if cell else ""
            cells.append(f'<{tag}{attributes} class="{classes}">{content}</{tag}>')
        rule = ' class="rule"' if number in system.rules else ""
        rows.append(f"<tr{rule}>{''.join(cells)}</tr>")
    return '<table class="tableau">\n' + "\n".join(rows) + "\n</table>"
