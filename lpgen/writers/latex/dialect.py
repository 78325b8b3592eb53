"""Text and formulas in LaTeX. The commands that LaTeX lacks are defined in the preamble."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, ClassVar

from markupsafe import Markup

from lpgen.document.blocks import System
from lpgen.document.columns import cells_of, columns_of
from lpgen.document.formula import Array, Formula, Letters
from lpgen.document.symbols import GREEK, NAMES
from lpgen.writers.shared.characters import one_line, unaccented
from lpgen.writers.shared.dialect import Dialect, MarkupCache, infix
from lpgen.writers.shared.markup import marked

_ESCAPES = {character: "\\" + character for character in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
    # After \\ or a rule, these would be read as options.
    "[": "{[}",
    "*": "{*}",
    "\xa0": "~",
    "\u2009": r"\,",
    "\u202f": r"\,",
    "Ĳ": "IJ",
    "ĳ": "ij",
    "™": r"\textrm{™}",
    "‐": "-",
    "‑": "-",
    "−": r"\ensuremath{-}",
    "≤": r"\ensuremath{\le}",
    "≥": r"\ensuremath{\ge}",
    "≠": r"\ensuremath{\ne}",
    "≈": r"\ensuremath{\approx}",
    "∞": r"\ensuremath{\infty}",
    "′": r"\ensuremath{'}",
}
_ESCAPES |= {sub: rf"\textsubscript{{{k}}}" for k, sub in enumerate("₀₁₂₃₄₅₆₇₈₉")}
# What pdflatex prints from UTF-8 with Latin Modern.
PRINTABLE = frozenset(map(chr, [*range(0x20, 0x7F), *range(0xA1, 0x17F)])).union(
    "ȘșȚț–—‘’‚“”„†‡•…‰‹›€№←↑→↓"
) - set("¸ĦħĲĳĸĿŀŉŦŧ")
# Pairs that the fonts would join into another sign, and spaces that TeX would drop.
_LIGATURE = re.compile(r"([-–](?=-)|<(?=<)|>(?=>)|,(?=,)|[!?‘](?=‘)|’(?=’))")
_SPACES = re.compile("(?<= ) ")
_COMMAND_END = re.compile(r"\\[a-zA-Z]+$")
_GAPS = {"": "", " ": r"@{\quad}", "|": r"@{\enspace\vline\enspace}"}
_SOURCE_WIDTH = 96
# The fonts of amssymb, reached without that package, which a teacher's preamble may lack.
_AMS = r"\text{\usefont{U}{%s}{m}{n}%s}"
_SYMBOLS = (
    {symbol: "\\" + name for symbol, name in NAMES.items()}
    | {
        symbol: r"\mathrel{%s}" % (_AMS % ("msb", rf"\char{code}"))
        for symbol, code in {"⊊": 40, "⊈": 42, "≰": 2, "≱": 3, "≮": 4, "≯": 5}.items()
    }
    | {"∄": _AMS % ("msb", r"\char64"), "□": _AMS % ("msa", r"\char3")}
    | {"≔": r"\mathrel{:=}", "⋆": r"{\star}", "⋮": r"{\vdots}", ".": ".", "!": "!"}
    | {"thin": r"\,", "space": r"\;"}
)
_FONTS = {
    "upright": r"\mathrm{%s}",
    "bold": r"\mathbf{%s}",
    "bold-italic": r"\boldsymbol{%s}",
    "blackboard": _AMS % ("msb", "%s"),
    "calligraphic": r"\mathcal{%s}",
    "sans": r"\mathsf{%s}",
}


class Latex(Dialect):
    name = "latex"
    signs: ClassVar = (
        _SYMBOLS
        | {symbol: symbol for symbol in ")]/,;:|"}
        | {
            "(": "(",
            "[": r"\lbrack",
            "]": r"\rbrack",
            "{": r"\{",
            "}": r"\}",
            "=": " = ",
            "<": " < ",
            ">": " > ",
            "<=": r" \le ",
            ">=": r" \ge ",
            "!=": r" \ne ",
            "~=": r" \approx ",
            "->": r" \to ",
            "<-": r" \gets ",
            "=>": r" \Rightarrow ",
            "in": r" \in ",
            "+": " + ",
            "-": " - ",
            "*": r" \cdot ",
            "div": r" \div ",
            ",": ", ",
            "neg": "{-}",
            "inf": r"\infty",
            "dots": r"\dots",
            "max": r"\max",
            "min": r"\min",
            "quad": r"\quad ",
        }
    )
    powers: ClassVar = {"": "", "'": "'", "T": r"^{\mathsf{T}}", "-1": "^{-1}"} | {
        sign: "^" + sign for sign in "+-*"
    }
    spell: ClassVar = {
        "inline": "$%s$",
        "whole": "$%s$",  # The preamble makes TeX loath to break any formula.
        "strong": r"\keyword{%s}",
        "page": r"\thepage{}",
        "newline": r"\nextline{}",
        "wrap": r"\wrap{}",
        "tie": "",  # TeX ends no line there.
        "cut": r"\wrap ",
        "pause": r"\allowbreak ",
        "thin": r"\,",
        "left": r"\left%s",
        "right": r"\right%s",
        "negative": "{-}%s",
        "fraction": r"\frac{%s}{%s}",
        "comma": "{,}",
        "slash": "%s/%s",
        "quotient": r"\quotient{%s}{%s}",
        "small": r"\frac{%s}{%s}",
        "marked": r"\marked{%s}",
        "shrunk": r"\shrunk{%s}",
        "words": r"\text{%s}",
        "word": r"\word{%s}",
        "hat": r"\hat{%s}",
        "bar": r"\bar{%s}",
        "tilde": r"\tilde{%s}",
        "arrow": r"\vec{%s}",
        "dot": r"\dot{%s}",
        "overline": r"\overline{%s}",
        "underline": r"\underline{%s}",
        "underbrace": r"\underbrace{%s}",
        "sqrt": r"\sqrt{%s}",
        "root": r"\sqrt[{%s}]{%s}",
        "function": r"\mathop{\text{\normalfont %s}}\nolimits",
        "large": r"\mathop{\roomy[2pt]{\displaystyle %s}}\nolimits",
        "relation": r"\mathrel{%s}",
        "group": "{%s}",
        "nothing": "{}",
        "emphasis": r"\emph{%s}",
        "sub": "_{%s}",
    }

    def __init__(self) -> None:
        super().__init__()
        self._cells = MarkupCache[Formula, Markup](
            lambda cell: marked(self._cell(cell)), self.unusual
        )

    def escaped(self, line: str) -> str:
        code, unprintable = _escaped(line)
        self.unusual.update(unprintable)
        return code

    def letter(self, character: str) -> str:
        return "\\" + GREEK[character] if character in GREEK else character

    def sequence(self, parts: list[str]) -> str:
        for k in range(1, len(parts)):
            if parts[k][:1].isalpha() and _COMMAND_END.search(parts[k - 1]):
                parts[k] = " " + parts[k]
        return "".join(parts)

    def matrix(self, rows: list[list[str]]) -> str:
        count = max(map(len, rows), default=1) or 1
        return rf"\mat{{{count}}}{{" + r" \\ ".join(map(" & ".join, rows)) + "}"

    def array(self, array: Array) -> str:
        system = System(array.rows, array.columns)
        rows = (
            r"\hline " * (k in array.rules) + " & ".join(row) + r" \\ "
            for k, row in enumerate(self._rows(system))
        )
        begin = rf"\arraycolsep=0pt\begin{{array}}{{@{{\,}}{_columns(system)}@{{\,}}}}"
        return rf"{{{begin}{''.join(rows)}\end{{array}}}}"

    def letters(self, letters: Letters) -> str:
        greek = letters.font == "bold" and not letters.text.isascii()
        code = self.sequence(list(map(self.letter, letters.text)))
        return _FONTS["bold-italic" if greek else letters.font] % code

    def scripts(self, base: str, sub: str, sup: str, stacked: bool) -> str:
        code = rf"\mathop{{{{}}{base}}}\limits" if stacked else base.strip(" ")
        return code + (sub and f"_{{{sub}}}") + (sup and f"^{{{sup}}}")

    def fenced(self, left: str, inner: str, right: str) -> str:
        return rf"\left{self.signs[left or '.']} {inner}\right{self.signs[right or '.']}"

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {"columns": _columns, "rows": self._rows, "hex": _hex, "fill": _filled}

    def _rows(self, system: System) -> list[list[Markup]]:
        columns = columns_of(system.columns)
        rows, split = [], cells_of(system)
        # TeX gives a column that is only ever spanned a negative width, so one row has them all.
        needs_full_row = any(running for _, running in split)
        for cells, running in split:
            row = list(map(self._cells.__getitem__, cells))
            if running:
                rest = self._cells[running]
                row.append(marked(rf"\runon{{{len(columns) - len(row)}}}{{{rest}}}"))
            elif "|" in system.columns or needs_full_row:
                row += [marked("")] * (len(columns) - len(row))
                needs_full_row = False
            else:
                while row and not row[-1]:
                    row.pop()
            rows.append(row)
        return rows

    def _cell(self, cell: Formula) -> str:
        """An operator at either end keeps the space that it has between two terms."""
        if not cell:
            return ""
        before, after = "{}" if infix(cell[0]) else "", "{}" if infix(cell[-1]) else ""
        return before + self.formula(cell).strip(" ") + after


@lru_cache(maxsize=4096)
def _escaped(line: str) -> tuple[str, str]:
    """The markup, and the characters for which it has a stand-in."""
    unprintable = "".join(c for c in line if c not in PRINTABLE and c not in _ESCAPES)
    code = "".join(_stand_in(c) if c in unprintable else _ESCAPES.get(c, c) for c in line)
    return _SPACES.sub(r"\\space{}", _LIGATURE.sub(r"\1\\/", code)), unprintable


def _stand_in(character: str) -> str:
    return rf"\standin{{U+{ord(character):04X}}}{{{_escaped(unaccented(character) or '?')[0]}}}"


def _columns(system: System) -> str:
    return _column_spec(system.columns)


@lru_cache(maxsize=256)
def _column_spec(columns: str) -> str:
    return "".join(_GAPS[gap] + align for align, gap in columns_of(columns))


def _hex(text: str) -> str:
    """Text as a PDF holds it in a bookmark or a title."""
    return f"<FEFF{one_line(text)[:500].encode('utf-16-be').hex().upper()}>"


def _filled(code: str, indent: int = 0) -> str:
    """Markup in lines that an editor shows whole. TeX reads a line end as a space."""
    if len(code) + indent <= _SOURCE_WIDTH:
        return code
    lines = re.findall(rf"([^ ].{{0,{_SOURCE_WIDTH - indent - 1}}}|[^ ]+)(?: +|$)", code)
    return ("\n" + " " * indent).join(line.rstrip(" ") for line in lines)
