"""Paragraphs, systems and tables in the lines and columns of a terminal."""

import re
import sys
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from lpgen.document.blocks import System, Table
from lpgen.document.columns import cells_of, columns_of
from lpgen.document.formula import Array, Atom, Fenced, Formula, Matrix, Sign
from lpgen.writers.text.inline import TIE, Plain

Lines = list[str]
_GAPS = {"": " ", " ": "   ", "|": " │ "}
_RULES = {"": "─", " ": "───", "|": "─┼─"}
_HANGING = "    "
_NOT_ASCII = re.compile("[^\0-\x7f]")


class _Cell(NamedTuple):
    lines: tuple[str, ...]
    width: int


_NO_CELL = _Cell((), 0)


def breadth(text: str) -> int:
    """How many cells of a terminal the text takes."""
    if text.isascii():
        return len(text)
    return len(text) + sum(map(_extra_breadth, _NOT_ASCII.findall(text)))


@lru_cache(maxsize=1024)
def _extra_breadth(character: str) -> int:
    if unicodedata.combining(character):
        return -1
    return unicodedata.east_asian_width(character) in "WF"


@lru_cache(maxsize=4096)
def padded(text: str, width: int, align: str = "l") -> str:
    spare = width - breadth(text)
    before = {"l": 0, "c": spare // 2, "r": spare}[align]
    return " " * before + text + " " * (spare - before)


def wrapped(text: str, width: int) -> Lines:
    """The text in lines. A word that is too long stays whole, so that a number can be copied."""
    lines = []
    for paragraph in text.split("\n"):
        if breadth(paragraph) <= width:
            lines.append(paragraph.rstrip(" "))
            continue
        line, used = "", 0
        for word in re.findall(" *[^ ]+", paragraph):
            used += breadth(word)
            if line and used > width:
                lines.append(line)
                line = word.lstrip(" ")
                used = breadth(line)
            else:
                line += word
        lines.append(line)
    return lines


def side_by_side(boxes: Sequence[Sequence[str]], gap: str = "") -> Lines:
    """Boxes of lines in a row, centred on the tallest."""
    height = max(map(len, boxes), default=0)
    columns = [_box(box, _widest(box), "l", height) for box in boxes]
    return [gap.join(row) for row in zip(*columns, strict=True)]


def _widest(lines: Sequence[str]) -> int:
    return max(map(breadth, lines), default=0)


def _box(lines: Sequence[str], width: int, align: str, height: int) -> Lines:
    above = (height - len(lines)) // 2
    full = [*[""] * above, *lines, *[""] * (height - len(lines) - above)]
    return [padded(line, width, align) for line in full]


@lru_cache(maxsize=4096)
def _cell(formula: Formula, plain: Plain) -> _Cell:
    """A formula with its matrices over several lines."""
    if not any(map(_has_rows, formula)):
        line = plain.formula(formula)
        return _Cell((line,), breadth(line))
    boxes = []
    for atom, part in zip(formula, plain.parts(formula), strict=True):
        if _has_rows(atom):
            boxes += [[" " if part[:1] in (" ", TIE) else ""], _rows(atom, plain)]
        else:
            boxes.append([part])
    lines = side_by_side(boxes)
    return _Cell(tuple(lines), _widest(lines))


def _has_rows(atom: Atom) -> bool:
    if isinstance(atom, Fenced):
        return any(map(_has_rows, atom.inner))
    return isinstance(atom, (Matrix, Array))


def _rows(atom: Atom, plain: Plain) -> Lines:
    if isinstance(atom, Array):
        return system_lines(System(atom.rows, atom.columns, atom.rules), plain, sys.maxsize)
    if isinstance(atom, Fenced):
        inner, width = _cell(atom.inner, plain)
        left, right = (plain.formula((Sign(side),)) for side in (atom.left, atom.right))
        return [f"{left} {padded(line, width)} {right}" for line in inner]
    assert isinstance(atom, Matrix)
    return _matrix(atom, plain)


def _matrix(matrix: Matrix, plain: Plain) -> Lines:
    rows = [[plain.formula(cell) for cell in row] for row in matrix.rows]
    widths = [_widest(column) for column in zip_longest(*rows, fillvalue="")]
    lines = ["  ".join(padded(cell, widths[k], "r") for k, cell in enumerate(r)) for r in rows]
    if plain.ascii_only or len(lines) < 2:
        return [f"[ {line} ]" for line in lines]
    sides = ["⎡⎤", *["⎢⎥"] * (len(lines) - 2), "⎣⎦"]
    return [f"{side[0]} {line} {side[1]}" for side, line in zip(sides, lines, strict=True)]


def system_lines(system: System, plain: Plain, width: int) -> Lines:
    """Columns that do not fit the width follow below, in bands of their own."""
    columns, rows = columns_of(system.columns), cells_of(system)
    if len(rows) == len(columns) == 1 and len(only := _cell(system.rows[0][0], plain).lines) == 1:
        return wrapped(only[0], width)
    table = [[_cell(cell, plain) for cell in cells] for cells, _ in rows]
    by_column = zip_longest([_NO_CELL] * len(columns), *table, fillvalue=_NO_CELL)
    widths = [max([cell.width for cell in column]) for column in by_column][: len(columns)]
    # A column that is empty takes no room, and leaves no gap unless that was asked for.
    gaps = [
        plain.string(_GAPS[column.gap]) if k and (widths[k] or column.gap) else ""
        for k, column in enumerate(columns)
    ]
    aligns = [column.align for column in columns]
    lines: Lines = []
    for band in _bands([len(gap) + w for gap, w in zip(gaps, widths, strict=True)], width):
        indent = _HANGING if band.start else ""
        lines += [""] if band.start else []
        for number, (row, (_, running)) in enumerate(zip(table, rows, strict=True)):
            if number in system.rules:
                rule = (_RULES[columns[k].gap][: len(gaps[k])] + "─" * widths[k] for k in band)
                lines.append(indent + plain.string("".join(rule)))
            height = max([len(cell.lines) for cell in row], default=1)
            if height == 1 and len(row) >= band.stop:  # as nearly all rows are
                flat = [gaps[k] + padded(row[k].lines[0], widths[k], aligns[k]) for k in band]
                lines.append(indent + "".join(flat))
                continue
            parts: list[Sequence[str]] = []
            for k in band:
                if running and k >= len(row):
                    if k == len(row):
                        parts += [[gaps[k] or " " * bool(k)], _cell(running, plain).lines]
                    break
                cell = row[k] if k < len(row) else _NO_CELL
                parts += [[gaps[k]] * height, _box(cell.lines, widths[k], aligns[k], height)]
            lines += [indent + line for line in side_by_side(parts)]
    return lines


def _bands(widths: list[int], room: int) -> list[range]:
    bands, start, used = [], 0, 0
    for k, width in enumerate(widths):
        if k > start and used + width > room:
            bands.append(range(start, k))
            start, used = k, len(_HANGING)
        used += width
    return [*bands, range(start, len(widths))]


def table_lines(table: Table, plain: Plain, width: int) -> Lines:
    """Cells wrap, the widest first, until the table fits."""
    count = len(table.columns)
    rows = [
        [plain.text(cell) for cell in row] + [""] * (count - len(row))
        for row in ((table.head, *table.rows) if table.head else table.rows)
    ]
    widths = [_widest([s for r in rows for s in r[k].split("\n")]) for k in range(count)]
    if (excess := sum(widths) + 3 * (count - 1) - width) > 0:
        least = [max((_widest(wrapped(r[k], 1)) for r in rows), default=0) for k in range(count)]
        for _ in range(excess):
            if loose := [k for k in range(count) if widths[k] > least[k]]:
                widths[max(loose, key=widths.__getitem__)] -= 1
    rules = {rule + 1 for rule in (0, *table.rules)} if table.head else set(table.rules)
    lines = []
    for number, row in enumerate(rows):
        if number in rules:
            lines.append(plain.string("─") * (sum(widths) + 3 * (count - 1)))
        for cells in zip_longest(*map(wrapped, row, widths), fillvalue=""):
            lines.append("   ".join(map(padded, cells, widths, table.columns)))
    return lines
