"""Documents for the terminal."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any

from lpgen.document.blocks import Beside, Block, Plot, System, Table, Text
from lpgen.document.formula import Atom
from lpgen.writers.style import Style
from lpgen.writers.text import aligned
from lpgen.writers.text.inline import TIE, Plain


def plain(text: Text) -> str:
    """The text on one line, with its formulas in ASCII signs: for a message or a spreadsheet."""
    return Plain(ascii_signs=True).text(text).replace(TIE, " ").replace("\n", " ")


def as_text(
    blocks: Iterable[Block], style: Style, width: int = 100, ascii_only: bool = False
) -> str:
    """The blocks in lines of at most `width` cells, as far as their words allow."""
    make = _Terminal if style.templates else _built_in_terminal
    text = make(style.templates, width, ascii_only).blocks(blocks).replace(TIE, " ")
    return "".join(line.rstrip() + "\n" for line in text.split("\n")) if text else ""


class _Terminal:
    def __init__(self, templates: Path | None, width: int, ascii_only: bool) -> None:
        from lpgen.writers.shared.templates import Templates

        self.plain = Plain(ascii_only, ascii_only)
        self.width = width
        filters: dict[str, Any] = {
            "wrap": self.wrap,
            "lines": self.lines,
            "pad": lambda value, width: aligned.padded(self.printed(value), width),
            "breadth": lambda value: aligned.breadth(self.printed(value)),
        }
        self.templates = Templates("text", templates, self.printed, filters, {"width": width})

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "\n\n".join(filter(None, map(self.templates.block, blocks)))

    def printed(self, value: Any) -> str:
        if hasattr(value, "__html__") or isinstance(value, (int, float)):
            return str(value)
        parts = tuple(value) if isinstance(value, (tuple, list)) else (value,)
        if parts and isinstance(parts[0], Block):
            return self.blocks(parts)
        return self.plain.text((parts,) if parts and isinstance(parts[0], Atom) else parts)

    def wrap(self, value: Any, margin: int = 0) -> list[str]:
        return aligned.wrapped(self.printed(value), self.width - margin)

    def lines(self, block: System | Table | Beside, margin: int = 0) -> list[str]:
        room = self.width - margin
        if isinstance(block, System):
            return aligned.system_lines(block, self.plain, room)
        if isinstance(block, Table):
            return aligned.table_lines(block, self.plain, room)
        boxes = [self.lines(part, margin) for part in block.blocks if not isinstance(part, Plot)]
        row = aligned.side_by_side(boxes, " " * 6)
        if all(aligned.breadth(line) <= room for line in row):
            return row
        return [line for box in boxes for line in ("", *box)][1:]


# Not so with a teacher's templates, which may have been edited since the last call.
_built_in_terminal = lru_cache(maxsize=8)(_Terminal)
