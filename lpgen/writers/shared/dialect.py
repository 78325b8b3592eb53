"""The base class that spells text and formulas in the markup of a PDF engine."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from enum import IntEnum, auto
from functools import cache, partial
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from lpgen.document.blocks import Emphasis, PageNumber, Span, Strong, Table, Text
from lpgen.document.digits import digits
from lpgen.document.formula import (
    CLOSING,
    COMMA,
    INFIX,
    MINUS,
    NEG,
    OPENING,
    RELATIONS,
    Accent,
    Array,
    Atom,
    Fenced,
    Formula,
    Function,
    Letters,
    Marked,
    Matrix,
    Name,
    Number,
    Quotient,
    Root,
    Scripts,
    Sign,
    Words,
    takes_limits,
)
from lpgen.document.sizes.widths import LINE, formula_width, pieces, string_width
from lpgen.document.symbols import GREEK, LARGE
from lpgen.writers.shared.characters import cleaned, one_line

# In ems: what is wider may be broken. It leaves room for the large type of a title.
ROOM = 16.0
# A formula up to this width is not broken even at its operators.
_SHORT = 9.0
_FEW = 10  # commas, up to which no point is broken over lines
_SEPARATORS = (COMMA, Sign(";"))
_INDICES = re.compile("[a-zA-Z0-9][-+,]?[a-zA-Z0-9]")
_TALL = (Quotient, Matrix, Array, Fenced)
_MINUSES = frozenset({(NEG,), (MINUS,)})
_MOST_REMEMBERED = 20_000

Part = TypeVar("Part")
Code = TypeVar("Code", bound=str)


class Place(IntEnum):
    """Where a formula stands. In a FLAT place, such as a label, a fraction is written 3/4."""

    LINE = auto()
    DISPLAY = auto()
    FLAT = auto()


class MarkupCache(dict[Part, Code]):
    """The markup of parts that a document has many times. A new part is written when asked for.

    A part with `unusual` characters is not kept, so that every booklet that has it meets them.
    """

    def __init__(self, write: Callable[[Part], Code], unusual: set[str]) -> None:
        self._write, self._unusual = write, unusual

    def __missing__(self, part: Part) -> Code:
        if len(self) >= _MOST_REMEMBERED:
            self.clear()
        earlier = self._unusual.copy()
        self._unusual.clear()
        code = self._write(part)
        if not self._unusual:
            self[part] = code
        self._unusual |= earlier
        return code


class Dialect(ABC):
    """A markup language. The class variables are its spellings, with %s for what they hold."""

    name: ClassVar[str]
    signs: ClassVar[Mapping[str, str]]
    powers: ClassVar[Mapping[str, str]]
    spell: ClassVar[Mapping[str, str]]

    def __init__(self) -> None:
        # The characters met so far that the engine may be unable to print.
        self.unusual: set[str] = set()
        # The ems on a line. Columns and large print have fewer.
        self.line = LINE
        self._atoms = {
            place: MarkupCache(partial(self._atom, place=place), self.unusual) for place in Place
        }
        self._spans = cache(
            lambda room, place: MarkupCache(partial(self._span, room, place), self.unusual)
        )

    @property
    def room(self) -> float:
        return min(ROOM, 0.7 * self.line)

    @abstractmethod
    def escaped(self, line: str) -> str:
        """Markup that prints one line of text as it is."""

    @abstractmethod
    def letter(self, character: str) -> str:
        """A Latin or Greek letter in a formula."""

    @abstractmethod
    def sequence(self, parts: list[str]) -> str:
        """The parts of a formula, one after the other."""

    @abstractmethod
    def matrix(self, rows: list[list[str]]) -> str: ...

    @abstractmethod
    def array(self, array: Array) -> str: ...

    @abstractmethod
    def letters(self, letters: Letters) -> str: ...

    @abstractmethod
    def scripts(self, base: str, sub: str, sup: str, stacked: bool) -> str:
        """Scripts beside the base, or under and over it. Either may be empty."""

    @abstractmethod
    def fenced(self, left: str, inner: str, right: str) -> str:
        """Markup between two signs that grow with it. Either may be empty."""

    @abstractmethod
    def filters(self) -> dict[str, Callable[..., Any]]:
        """What templates may apply to a value. A `str` that comes back is markup."""

    def check_templates(self, own: Mapping[Path, str]) -> None:  # noqa: B027
        """Raises InputError if the engine must not be given a teacher's templates."""

    def text(self, text: Text, room: float | None = None, place: Place = Place.LINE) -> str:
        spans = self._spans(self.room if room is None else room, place)
        parts = list(map(spans.__getitem__, text))
        if self.spell["tie"] and not _MINUSES.isdisjoint(text):
            for k, span in enumerate(text[1:]):
                if text[k] in _MINUSES and isinstance(span, str) and span[:1].strip():
                    parts[k] += self.spell["tie"]  # between a minus and its amount
        return "".join(parts)

    def _span(self, room: float, place: Place, span: Span) -> str:
        if isinstance(span, str):
            return self.string(span, room)
        if isinstance(span, Strong):
            return self.spell["strong"] % self.text(span.text, room * 0.87, place)
        if isinstance(span, Emphasis):
            return self.spell["emphasis"] % self.text(span.text, room, place)
        if isinstance(span, PageNumber):
            return self.spell["page"]
        return self._inline(span, room, place) if span else ""

    def string(self, text: str, room: float | None = None) -> str:
        text, room = cleaned(text), self.room if room is None else room
        if "\n" not in text:
            return self._line(text, room)
        return self.spell["newline"].join(self._line(line, room) for line in text.split("\n"))

    def _line(self, line: str, room: float) -> str:
        if len(line) * 1.1 <= room or max(map(string_width, line.split(" "))) <= room:
            return self.escaped(line)
        runs = [""]
        for word in re.split("( +)", line):
            first, *rest = pieces(word, room)
            runs[-1] += first
            runs += rest
        return self.spell["wrap"].join(map(self.escaped, runs))

    def label(self, text: Text) -> str:
        return self.text(text, LINE, Place.FLAT)

    def row(self, cells: tuple[Text, ...], table: Table) -> list[str]:
        """A table's cells, each ready to wrap within its column."""
        full = (*cells, *[()] * (len(table.columns) - len(cells)))
        if not table.widths:
            return [self.text(cell, LINE) for cell in full]
        whole = self.line - 1.2 * len(table.widths)
        rooms = [min(self.room, share * whole) for share in table.widths]
        return [self.text(cell, rooms[k]) for k, cell in enumerate(full)]

    def formula(self, formula: Formula, place: Place = Place.DISPLAY) -> str:
        return self.sequence(self.parts(formula, place))

    def parts(self, formula: Formula, place: Place) -> list[str]:
        """The markup of each atom."""
        parts = list(map(self._atoms[place].__getitem__, formula))
        for k in range(1, len(parts)):
            if isinstance(after := formula[k], Name) and _run_together(formula[k - 1], after):
                parts[k] = self.sequence([self.spell["thin"], parts[k]])
        if place is Place.DISPLAY and len(parts) > 2:
            for left, right in _tall_brackets(formula):
                parts[left] = self.spell["left"] % parts[left]
                parts[right] = self.spell["right"] % parts[right]
        return parts

    def _inline(self, formula: Formula, room: float, place: Place) -> str:
        width = formula_width(formula)
        if width > room:
            return self.spell["inline"] % self._long(formula, room, place)
        whole = width <= _SHORT and len(formula) > 2
        return self.spell["whole" if whole else "inline"] % self.formula(formula, place)

    def _long(self, formula: Formula, room: float, place: Place) -> str:
        """Lines end after operators anyway; a long formula may also break at its commas."""
        parts = self.parts(formula, place)
        run, depth, crowded = 0.0, 0, sum(map(formula.count, _SEPARATORS)) > _FEW
        for k, atom in enumerate(formula):
            width = formula_width((atom,))
            if width > room:
                parts[k] = self._broken(atom, room, place)
            symbol = atom.symbol if isinstance(atom, Sign) else ""
            if run and run + width > room and not symbol:
                parts[k], run = self.spell["cut"] + parts[k], 0.0
            run = 0.0 if symbol in INFIX else run + width
            depth += (symbol in OPENING) - (symbol in CLOSING)
            if symbol in (",", ";", "quad") and k + 1 < len(formula) and (crowded or not depth):
                parts[k], run = parts[k] + self.spell["pause"], 0.0
        return self.sequence(parts)

    def _broken(self, atom: Atom, room: float, place: Place) -> str:
        """An atom that is too wide for a line, in pieces."""
        cut = self.spell["cut"]
        match atom:
            case Number():
                negative, top, bottom = digits(atom)
                flat = cut.join(pieces(f"{top}/{bottom}".rstrip("/"), room - 1))
                flat = flat.replace(",", self.spell["comma"]).replace("/", self.signs["/"])
                return self.spell["negative"] % flat if negative else flat
            case Words():
                parts = pieces(one_line(atom.text), room)
                return cut.join(self._words("words", part) for part in parts)
            case Name():
                *first, last = pieces(one_line(atom.base), room - string_width(atom.sub))
                subs = pieces(one_line(atom.sub), room)
                end = self._name(Name(last, subs[0], atom.sup, atom.hat, atom.bar))
                tail = (self._name(Name("", sub)) for sub in subs[1:])
                return cut.join([*(self._words("word", part) for part in first), end, *tail])
            case Quotient():
                over = (Sign(")"), Sign("/"), Sign("("))
                return self._long(
                    (Sign("("), *atom.top, *over, *atom.bottom, Sign(")")), room, place
                )
            case (
                Matrix()
                | Marked()
                | Letters()
                | Function()
                | Scripts()
                | Accent()
                | Root()
                | Fenced()
                | Array()
            ):
                return self.spell["shrunk"] % self._atom(atom, place)
        return self._atom(atom, place)

    def _atom(self, atom: Atom, place: Place) -> str:
        match atom:
            case Sign():
                large = place is Place.DISPLAY and atom.symbol in LARGE
                return (
                    self.spell["large"] % self.signs[atom.symbol]
                    if large
                    else self.signs[atom.symbol]
                )
            case Number():
                negative, top, bottom = digits(atom)
                top = top.replace(",", self.spell["comma"])
                if bottom:
                    top = self.spell["slash" if place is Place.FLAT else "fraction"] % (top, bottom)
                return self.spell["negative"] % top if negative else top
            case Name():
                return self._name(atom)
            case Words():
                return self._words("words", one_line(atom.text))
            case Quotient():
                sides = self.formula(atom.top, Place.FLAT), self.formula(atom.bottom, Place.FLAT)
                return self.spell["quotient" if place is Place.DISPLAY else "small"] % sides
            case Matrix():
                rows = [[self.formula(cell, Place.LINE) for cell in row] for row in atom.rows]
                return self.matrix(rows)
            case Marked():
                return self.spell["marked"] % self.formula(atom.inner, place)
            case Letters():
                return self.letters(atom)
            case Function():
                return self._words("function", one_line(atom.name))
            case Scripts():
                return self._scripts(atom, place)
            case Accent():
                return self.spell[atom.mark] % self._group(atom.inner, place)
            case Root():
                inner = self._group(atom.inner, place)
                if atom.degree:
                    return self.spell["root"] % (self.formula(atom.degree, Place.FLAT), inner)
                return self.spell["sqrt"] % inner
            case Fenced():
                return self.fenced(atom.left, self._group(atom.inner, place), atom.right)
            case Array():
                return self.array(atom)

    def _group(self, formula: Formula, place: Place) -> str:
        return self.formula(formula, place) or self.spell["nothing"]

    def _scripts(self, atom: Scripts, place: Place) -> str:
        sub, sup = self.formula(atom.sub, Place.FLAT), self.formula(atom.sup, Place.FLAT)
        operator = takes_limits(atom.base) or atom.base == (Sign("∫"),)
        base = self._group(atom.base, Place.LINE if operator else place)
        if operator and place is Place.DISPLAY:
            stacked = atom.stacked or takes_limits(atom.base)
            return self.spell["large"] % self.scripts(base, sub, sup, stacked)
        if atom.stacked:
            related = len(atom.base) == 1 and infix(atom.base[0]) in RELATIONS
            code = self.scripts(base, sub, sup, stacked=True)
            return self.spell["relation"] % code if related else code
        bare = len(atom.base) == 1 and isinstance(atom.base[0], Sign | Function | Letters | Accent)
        return self.scripts(base if bare else self.spell["group"] % base, sub, sup, stacked=False)

    def _name(self, name: Name) -> str:
        code = self._symbol(name.base)
        if name.hat:
            code = self.spell["hat"] % code
        if name.bar:
            code = self.spell["bar"] % code
        if name.sub:
            plain = name.sub.isascii() and name.sub.isdigit()
            code += self.spell["sub"] % (name.sub if plain else self._indices(name.sub))
        return code + self.powers[name.sup]

    def _indices(self, sub: str) -> str:
        """Short subscripts, as in a_ij and x_n+i, are formulas; longer ones are words."""
        if _INDICES.fullmatch(sub):
            return self.sequence([self.signs.get(part, part).strip() for part in sub])
        return self._symbol(sub)

    def _symbol(self, text: str) -> str:
        if text in GREEK or (len(text) == 1 and text.isascii() and text.isalpha()):
            return self.letter(text)
        return self._words("word", one_line(text))

    def _words(self, spelling: str, line: str) -> str:
        return self.spell[spelling] % self.quoted(line)

    def quoted(self, line: str) -> str:
        """Text as the argument of a command."""
        return self.escaped(line)


def _run_together(before: Atom, after: Name) -> bool:
    """Whether two neighbours need a thin space between them, as in 3 chairs."""
    if isinstance(before, Name):
        return len(before.base) > 1 or len(after.base) > 1
    return isinstance(before, Number) and len(after.base) > 1


def _tall_brackets(formula: Formula) -> list[tuple[int, int]]:
    """The places of each pair of brackets around a quotient or a matrix."""
    pairs, opened, tall = [], [], -1
    for k, atom in enumerate(formula):
        if isinstance(atom, Sign):
            if atom.symbol in OPENING:
                opened.append(k)
            elif atom.symbol in CLOSING and opened and (left := opened.pop()) < tall:
                pairs.append((left, k))
        elif isinstance(atom, _TALL):
            tall = k
    return pairs


def infix(atom: Atom) -> str:
    """The symbol of a sign that stands between two terms, else nothing."""
    return atom.symbol if isinstance(atom, Sign) and atom.symbol in INFIX else ""
