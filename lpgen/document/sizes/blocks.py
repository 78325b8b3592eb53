"""Tells which blocks surely fit a page, which spares an engine the time to measure them."""

from functools import lru_cache
from itertools import zip_longest

from lpgen.document import blocks as b
from lpgen.document.columns import cells_of, columns_of
from lpgen.document.formula import (
    Accent,
    Array,
    Fenced,
    Formula,
    Marked,
    Matrix,
    Quotient,
    Root,
    Scripts,
    takes_limits,
)
from lpgen.document.sizes.widths import LINE, formula_width, text_width

# In ems, on the smaller of the page sizes.
_PAGE = 58.0
_ROW = 1.8
_MM = 0.26
_LIKELY = 0.75
_BESIDE_LABELS = 0.65  # the least share of the line that the text of a list has


def is_small(block: b.Block | tuple[b.Block, ...], line: float = LINE) -> bool:
    """Whether it needs neither shrinking nor breaking, and can have all its answer space.

    A shorter `line` comes of larger type or of columns, so the page is taken to be as much shorter.
    """
    share = min(1.0, line / LINE)
    if isinstance(block, tuple):
        block = b.Question(block)
    if isinstance(block, (b.System, b.Table, b.Plot, b.Beside)):
        return block_width(block) < share * LINE and _height(block) < 0.7 * share * _PAGE
    return _bound(block) < share**2 * _PAGE * (0.7 if isinstance(block, b.AnswerBox) else 1)


def likely_height(block: b.Block) -> float:
    """In millimetres, without the margin of safety that `is_small` keeps."""
    return _LIKELY * _height(block) / _MM


def block_width(block: b.System | b.Table | b.Plot | b.Beside) -> float:
    """The width in ems of a block whose lines do not wrap."""
    match block:
        case b.Plot():
            return block.width * _MM
        case b.Beside():
            return sum(block_width(part) + 2.5 for part in block.blocks) - 2.5
        case b.Table():
            columns = zip_longest(block.head, *block.rows, fillvalue=())
            return sum(max(map(text_width, column)) + 1.2 for column in columns)
    rows = cells_of(block)
    cells = zip_longest(*(cells for cells, _ in rows), fillvalue=())
    widths = [max(map(formula_width, column)) for column in cells]
    reach = [sum(widths[: len(cells)]) + formula_width(rest) for cells, rest in rows if rest]
    return max([sum(widths), *reach]) + sum(bool(gap) for _, gap in columns_of(block.columns))


def _bound(block: b.Block) -> float:
    """A height that the block stays under. Short labels leave a list more of the line."""
    match block:
        case b.Items():
            labels = max((text_width((label,)) for label, _ in block.items), default=0)
            share = max(_BESIDE_LABELS, 1 - (labels + 1.1) / LINE)
            return sum(0.6 + 1.4 * _lines(text, share) for _, text in block.items)
        case b.Question():
            return 2 + sum(map(_bound, block.blocks)) + block.space * _MM
    return _height(block)


def _height(block: b.Block) -> float:
    match block:
        case b.System():
            return 1 + _ROW * sum(max(map(_formula_rows, row), default=1) for row in block.rows)
        case b.Table():
            shares = block.widths or (1.0,) * len(block.columns)
            rows = (max(map(_lines, row, shares), default=1) for row in (block.head, *block.rows))
            return 1.5 + _ROW * sum(rows)
        case b.Plot():
            return 1 + block.height * _MM
        case b.Beside():
            return max(map(_height, block.blocks), default=0)
        case b.Paragraph():
            return 0.6 + 1.4 * _lines(block.text)
        case b.Heading():
            return 2 + 1.5 * _lines(block.text + block.aside, 0.45)
        case b.Items():
            return sum(0.6 + 1.4 * _lines(text, _BESIDE_LABELS) for _, text in block.items)
        case b.AnswerBox():
            return 2 + sum(0.3 + 1.4 * _lines(line) for line in block.lines)
        case b.Masthead():
            lines = (block.course + block.date, block.title, block.subtitle)
            fields = sum(_lines((label + value,), 0.45) for label, value in block.fields)
            return 2 + sum(2.2 * _lines((line,), 0.45) for line in lines) + 2 * fields
        case b.Question():
            return 2 + sum(map(_height, block.blocks)) + block.space * _MM
    return _PAGE


@lru_cache(maxsize=4096)
def _lines(text: b.Text, share: float = 1.0) -> float:
    """Lines may end early, and a matrix makes one taller."""
    tall = sum(_formula_rows(span) - 1 for span in text if isinstance(span, tuple))
    return text_width(text) // (0.7 * share * LINE) + 1 + tall


@lru_cache(maxsize=4096)
def _formula_rows(formula: Formula) -> float:
    rows = 1.0
    for atom in formula:
        if isinstance(atom, Matrix | Array):
            rows = max(rows, sum(max(map(_formula_rows, row), default=1) for row in atom.rows))
        elif type(atom) is Quotient:
            rows = max(rows, _formula_rows(atom.top) + _formula_rows(atom.bottom))
        elif isinstance(atom, Marked | Accent | Root | Fenced):
            rows = max(rows, _formula_rows(atom.inner))
        elif type(atom) is Scripts:
            share = 0.7 if atom.stacked or takes_limits(atom.base) else 0.1
            scripts = sum(_formula_rows(script) for script in (atom.sub, atom.sup) if script)
            rows = max(rows, _formula_rows(atom.base) + share * scripts)
    return rows
