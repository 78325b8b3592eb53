"""Formulas as MathML Core, the part of MathML that all browsers show."""

import unicodedata
from collections.abc import Sequence
from html import escape

from lpgen.document import formula as f
from lpgen.document import symbols
from lpgen.document.columns import Column, columns_of
from lpgen.document.digits import digits
from lpgen.document.formula import Atom, Formula
from lpgen.writers.shared.characters import one_line

ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_CHARACTERS = {
    atom.symbol: character for character, atom in f.BY_CHARACTER.items() if isinstance(atom, f.Sign)
} | {"-": "−", "neg": "−", "*": "⋅"}
_SPACES = {"thin": "0.17em", "space": "0.33em", "quad": "1em"}
_IDENTIFIERS = frozenset({"inf", "dots", *symbols.ORDINARY}) - {"‖", "′"}
_TIGHT = ' lspace="0" rspace="0"'
_OPERATOR_SPACE = '<mspace width="0.25em"></mspace>'
_MARKS = {"bar": "¯", "hat": "ˆ", "tilde": "˜", "arrow": "→", "dot": "˙"}
_FONTS = {
    "bold": "BOLD",
    "bold-italic": "BOLD ITALIC",
    "blackboard": "DOUBLE-STRUCK",
    "calligraphic": "SCRIPT",
    "sans": "SANS-SERIF",
}
_GAP_CLASSES = {"": "", " ": "gap", "|": "bar"}


def character(sign: f.Sign) -> str:
    """The character or word that a sign is printed as."""
    return " " if sign.symbol in _SPACES else _CHARACTERS.get(sign.symbol, sign.symbol)


def math(formula: Formula, display: bool = False) -> str:
    """A `math` element. With `display`, quotients and sums have their full size."""
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{_row(formula)}</math>"


def aligned(rows: Sequence[Sequence[Formula]], spec: str, rules: Sequence[int] = ()) -> str:
    """An `mtable` with the columns and rules of a `System`."""
    columns = columns_of(spec)
    lines = []
    for number, row in enumerate(rows):
        spare = len(columns) - len(row)
        cells = [
            _cell(cell, columns[k], spare if k == len(row) - 1 else 0) for k, cell in enumerate(row)
        ]
        rule = ' class="rule"' if number in rules else ""
        lines.append(f"<mtr{rule}>{''.join(cells)}</mtr>")
    return f"<mtable>{''.join(lines)}</mtable>"


def _cell(cell: Formula, column: Column, runs_over: int) -> str:
    attributes = f' class="{_GAP_CLASSES[column.gap]}"' if column.gap else ""
    if runs_over > 0:
        attributes += f' columnspan="{runs_over + 1}" columnalign="left"'
    elif cell:
        attributes += f' columnalign="{ALIGNMENTS[column.align]}"'
    content = _row(cell) if cell else ""
    if _is_lone_operator(cell):
        content = _group(_OPERATOR_SPACE, content, _OPERATOR_SPACE)
    return f"<mtd{attributes}>{content}</mtd>"


def _is_lone_operator(formula: Formula) -> bool:
    """Whether it is one operator. Browsers differ on the space around that, so it gets none."""
    return len(formula) == 1 and isinstance(formula[0], f.Sign) and formula[0].symbol in f.INFIX


def _row(formula: Formula) -> str:
    """One element. Each pair of brackets is a group, and grows only around something tall."""
    if _is_lone_operator(formula):
        return _atom(formula[0]).replace(' form="infix"', _TIGHT)
    parts: list[str] = []
    opened: list[tuple[int, int]] = []
    for k, atom in enumerate(formula):
        if k and _needs_thin_space(formula[k - 1], atom):
            parts.append(_sign("thin"))
        symbol = atom.symbol if isinstance(atom, f.Sign) else ""
        if symbol in f.OPENING:
            opened.append((k, len(parts)))
        parts.append(_atom(atom))
        if symbol in f.CLOSING and opened:
            start, place = opened.pop()
            left = formula[start]
            if isinstance(left, f.Sign) and any(map(_is_tall, formula[start:k])):
                parts[place], parts[-1] = _fence(left.symbol), _fence(symbol)
            parts[place:] = [_group(*parts[place:])]
    return parts[0] if len(parts) == 1 else _group(*parts)


def _group(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def _is_tall(atom: Atom) -> bool:
    return isinstance(atom, f.Quotient | f.Matrix | f.Array | f.Fenced)


def _needs_thin_space(before: Atom, after: Atom) -> bool:
    """Whether two neighbours would run together, as in 3 chairs, or log x."""
    if isinstance(before, f.Sign | f.Words) or isinstance(after, f.Sign | f.Words):
        return False
    return any(
        isinstance(atom, f.Function) or (isinstance(atom, f.Name) and len(atom.base) > 1)
        for atom in (before, after)
    )


def _atom(atom: Atom) -> str:
    match atom:
        case f.Sign():
            return _sign(atom.symbol)
        case f.Number():
            return _number(atom)
        case f.Name():
            return _name(atom)
        case f.Words():
            # A browser drops plain spaces at either end.
            return f"<mtext>{_escaped(atom.text).replace(' ', '&#160;')}</mtext>"
        case f.Quotient():
            return f"<mfrac>{_row(_flat(atom.top))}{_row(_flat(atom.bottom))}</mfrac>"
        case f.Matrix():
            spec = " ".join("r" * max(map(len, atom.rows), default=1))
            return f'<mrow class="matrix">{aligned(atom.rows, spec)}</mrow>'
        case f.Marked():
            return f'<mrow class="marked">{_row(atom.inner)}</mrow>'
        case f.Letters():
            return _letters(atom)
        case f.Function():
            return f'<mi mathvariant="normal">{_escaped(atom.name)}</mi>'
        case f.Scripts():
            limits = atom.stacked or f.takes_limits(atom.base)
            sub, sup = (_row(script) if script else "" for script in (atom.sub, atom.sup))
            return _scripts(_row(atom.base), sub, sup, limits)
        case f.Accent():
            return _accent(_row(atom.inner), atom.mark)
        case f.Root():
            if atom.degree:
                return f"<mroot>{_row(atom.inner)}{_row(atom.degree)}</mroot>"
            return f"<msqrt>{_row(atom.inner)}</msqrt>"
        case f.Fenced():
            return _group(_fence(atom.left), _row(atom.inner), _fence(atom.right))
        case f.Array():
            return aligned(atom.rows, atom.columns, atom.rules)


def _sign(symbol: str) -> str:
    if symbol in _SPACES:
        return f'<mspace width="{_SPACES[symbol]}"></mspace>'
    shown = escape(character(f.Sign(symbol)))
    if symbol in _IDENTIFIERS:
        return f'<mi mathvariant="normal">{shown}</mi>'
    if symbol in f.INFIX:
        # The form is spelt out, since it may stand at the end of a cell or a line.
        return f'<mo form="infix" stretchy="false">{shown}</mo>'
    if symbol in f.FENCES:
        return f'<mo stretchy="false"{_TIGHT}>{shown}</mo>'
    if symbol in ("max", "min"):
        return f'<mo movablelimits="true" lspace="0" rspace="0.17em">{shown}</mo>'
    if symbol == "′":
        return f'<mo class="prime"{_TIGHT}>{shown}</mo>'
    if symbol in (",", ";"):
        return f'<mo lspace="0" rspace="0.17em">{shown}</mo>'
    return f"<mo{_TIGHT if symbol in ('neg', '/', '.', '!') else ''}>{shown}</mo>"


def _fence(symbol: str) -> str:
    return f'<mo stretchy="true"{_TIGHT}>{symbol}</mo>' if symbol else ""


def _number(number: f.Number) -> str:
    negative, top, bottom = digits(number)
    size = f"<mfrac><mn>{top}</mn><mn>{bottom}</mn></mfrac>" if bottom else f"<mn>{top}</mn>"
    return _group(_sign("neg"), size) if negative else size


def _flat(formula: Formula) -> Formula:
    """The formula with its fractions as 3/4, since a stack of two bars is hard to read."""
    atoms: list[Atom] = []
    for atom in formula:
        if isinstance(atom, f.Number) and digits(atom)[2]:
            atoms += f.math("{0} / {1}", *atom.value.as_integer_ratio())
        else:
            atoms.append(atom)
    return tuple(atoms)


def _name(name: f.Name) -> str:
    base = _identifier(name.base)
    if name.hat:
        base = _accent(base, "hat")
    if name.bar:
        base = _accent(base, "bar")
    if name.sub.isascii() and name.sub.isdigit():
        sub = f"<mn>{name.sub}</mn>"
    elif 1 < len(name.sub) <= 2 + any(sign in name.sub for sign in "+-,"):
        sub = _group(*map(_index, name.sub))
    else:
        sub = name.sub and _identifier(name.sub)
    return _scripts(base, sub, _row(f.POWERS[name.sup]) if name.sup else "")


def _index(part: str) -> str:
    """A character of a short subscript, as in a_ij and x_n+i."""
    if part in "+-,":
        return f"<mo{_TIGHT}>{character(f.Sign(part))}</mo>"
    return f"<mn>{part}</mn>" if part.isdigit() else _identifier(part)


def _identifier(text: str) -> str:
    if text in symbols.GREEK and text.isupper():
        return f'<mi mathvariant="normal">{text}</mi>'
    word = ' class="word"' if len(text) > 1 else ""
    return f"<mi{word}>{_escaped(text)}</mi>"


def _scripts(base: str, sub: str, sup: str, limits: bool = False) -> str:
    if not (sub or sup):
        return base
    below, above = ("under", "over") if limits else ("sub", "sup")
    tag = "m" + below * bool(sub) + above * bool(sup)
    return f"<{tag}>{base}{sub}{sup}</{tag}>"


def _accent(inner: str, mark: str) -> str:
    if mark in _MARKS:
        return f'<mover accent="true">{inner}<mo stretchy="false">{_MARKS[mark]}</mo></mover>'
    if mark == "underbrace":
        return f'<munder>{inner}<mo stretchy="true">⏟</mo></munder>'
    return f'<mrow class="{mark}">{inner}</mrow>'


def _letters(letters: f.Letters) -> str:
    """The letters as Unicode's characters of their font, since MathML Core has no variants."""
    if letters.font == "sans":
        return f'<mi class="sans" mathvariant="normal">{_escaped(letters.text)}</mi>'
    text = "".join(_in_font(letter, _FONTS.get(letters.font, "")) for letter in letters.text)
    return f'<mi mathvariant="normal">{_escaped(text)}</mi>'


def _in_font(letter: str, font: str) -> str:
    words = unicodedata.name(letter, "").split()
    name = " ".join(word for word in words if word not in ("LATIN", "GREEK", "LETTER"))
    for candidate in (f"MATHEMATICAL {font} {name}", f"{font} {name}") if font else ():
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return letter


def _escaped(text: str) -> str:
    return escape(one_line(text))
