"""What every variable is called. A teacher's names stay, and no other name clashes with them."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache, cached_property, lru_cache
from itertools import chain, count
from typing import NamedTuple

from lpgen.document.formula import Formula, Name, Sign, Term, filled, joined, math, point, variable
from lpgen.document.notation.letters import SINGLE, Letters, letter_name
from lpgen.errors import InputError, option_name
from lpgen.lp.model import FREE, NON_NEGATIVE, Bounds, Vector, numbered
from lpgen.lp.standard import Part, StandardForm

_NO_LETTERS = Letters()
_AFTER_XYZ = "wvrqkghfo"
# For a letter of the working, such as the R of a row, that a course has taken for itself.
_STAND_INS = {"R": "ρ", "e": "ε", "E": "H", "η": "ω", "α": "β"}
_POINT_X = re.compile(r"^x(?= *(>?=|$))|(?<=^c\^T )x$")
_VALUE_OF_X = re.compile(r"^x(?= *(=|$))")
_MOST_LISTED = 10
_SPARE = "hgkqσμνψχκ"


class _Shape(NamedTuple):
    """All that the names depend on. `columns`, `rows` and `m` are of the converted problem."""

    variables: tuple[str, ...]
    bounds: tuple[Bounds, ...]
    is_standard: bool
    columns: tuple[Part, ...]
    rows: tuple[Part, ...]
    m: int


class Names:
    """The letters that the course names come first, and those that lpgen chooses give way."""

    def __init__(self, shape: _Shape, vanderbei: bool, own_slacks: bool, letters: Letters) -> None:
        self._shape, self._letters = shape, letters
        self.of, self.letter = cache(self._of), cache(self._letter)
        self.generic = generic = shape.variables == numbered("x", len(shape.variables))
        self.single = generic and letters.variable == SINGLE
        self.is_x = generic and not self.single
        self.vector = letter_name("X" if self.single else letters.variable or "x")
        self._named = {
            role: letter_name(letter)
            for role, letter in letters.named().items()
            if role != "variable" and not letters.numbers_on(role)
        }
        self._taken = {name.base for name in self._named.values() if not name.bar}
        own = self._own_names(generic, vanderbei)
        self._taken |= {name.base for name in own}
        self._choose_letters(vanderbei)
        self.posed = self._single_letters(own) if self.single else own
        self.columns = self._columns()
        asked = letters.slack or letters.surplus or letters.numbers_on("artificial")
        self.slacks_named = vanderbei or bool(asked)
        self.by_index = self.is_x and self._slacks_number_on(own_slacks)
        self.x0 = replace(Name("x") if self.single else self.vector, sub="0")
        if self.x0 in self.posed:
            self.x0 = self._unused("θ", "ω")
        self._working = self._working_letters()

    # Choosing the letters

    def _own_names(self, generic: bool, vanderbei: bool) -> tuple[Name, ...]:
        """With single letters, always the first five: then all exercises leave the same free."""
        variables = self._shape.variables
        if self.single:
            free = (s for s in _AFTER_XYZ[vanderbei:] if s not in self._taken)
            return tuple(map(Name, [*SINGLE, *free][:5]))
        if generic:
            return _numbered(self.vector, len(variables))
        names = _distinct(variables)
        for role, letter in self._named.items():
            for name, typed in zip(names, variables, strict=True):
                if letter == Name(name.base):
                    raise InputError(
                        f"{option_name('letters')} has {role}={getattr(self._letters, role)}, but "
                        f"the problem has a variable {typed}. Rename it, or give {role} another "
                        "letter."
                    )
        return names

    def _single_letters(self, first: tuple[Name, ...]) -> tuple[Name, ...]:
        size = len(self._shape.variables)
        names = (*first, *(Name(s) for s in _AFTER_XYZ if s not in self._taken))[:size]
        if len(names) < size:
            return tuple(map(variable, self._shape.variables))
        self._taken |= {name.base for name in names}
        return names

    def _choose_letters(self, vanderbei: bool) -> None:
        any_named = bool(self._letters.named())

        def chosen(role: str, *usual: str) -> Name:
            return self._named.get(role) or self._unused(*usual)

        def unlike(*letters: str) -> list[str]:
            """By hand, z and Z look alike. This matters where the course has named a letter."""
            alike = {s.swapcase() for s in self._taken} if any_named else set()
            return [s for s in letters if s not in alike] or [*letters]

        self.z = chosen("objective", *unlike("ζ" if vanderbei else "z", "Z", "f"))
        self.y = chosen("dual", "y", "u", "v", "p", *"λ" * self.single)
        self.y_row = replace(self.y, sup="T")
        self.t = self._unused("t", "τ", "r")
        self.slack = chosen("slack", *(("w", "s", "u") if vanderbei else ("s", "u", "v")))
        self.surplus = self._named.get("surplus", self.slack)
        self.artificial = chosen("artificial", "a", "r", "q")
        self.w = self._unused(*(("ξ", "φ") if vanderbei else unlike("w", "W", "φ")))
        self.dual_slack = self._unused("z", "q", "g") if vanderbei else Name("")
        self.big_m = self._unused("M", "K", "L")
        if "dual" not in self._named:
            self.pi = self._unused("π", "λ")
        else:  # the prices of a converted problem need not be those of the posed one
            self.pi = replace(self.y, sup="" if self._shape.is_standard else "'")

    def _unused(self, *letters: str) -> Name:
        free = letters[0]
        if free in self._taken:
            longer = (letters[0] * size for size in count(2))
            free = next(s for s in chain(letters, longer) if s not in self._taken)
        self._taken.add(free)
        return variable(free)

    def _slacks_number_on(self, own_slacks: bool) -> bool:
        if any(self._letters.numbers_on(role) for role in ("slack", "surplus", "artificial")):
            # Asked for, so only a variable that joins a standard problem can prevent it.
            return not (own_slacks and self._shape.is_standard)
        return self.columns == self.posed and not self.slacks_named and not own_slacks

    def _working_letters(self) -> dict[str, Name]:
        """What becomes of each letter in a formula that is written with the usual ones."""
        roles = {"x": self.vector, "y": self.y, "z": self.z, "t": self.t, "π": self.pi}
        if not self._letters.named():
            return roles
        roles["s"] = self.slack
        used = (*roles.values(), self.surplus, self.artificial, *self.posed)
        clashing = {name.base for name in used if not name.bar} - {*roles, "a", "A"}
        return roles | {
            letter: self._unused(*_STAND_INS.get(letter, ""), *_SPARE)
            for letter in sorted(clashing.intersection([*_STAND_INS, *"dluv"]))
        }

    def _columns(self) -> tuple[Name, ...]:
        prime = "*" if any(name.base.endswith("'") for name in self.posed) else "'"
        names = []
        for part in self._shape.columns:
            low, high = bounds = self._shape.bounds[part.source]
            kept = bounds == NON_NEGATIVE or (low == 0 and high is not None)
            mark = ("+" if part.sign > 0 else "-") if bounds == FREE else "" if kept else prime
            name = self.posed[part.source]
            names.append(name if name.sup == mark else replace(name, sup=mark))
        return tuple(names)

    # Using them

    def _of(self, index: int) -> Name:
        """A variable of the converted problem."""
        n, m, rows = len(self.columns), self._shape.m, self._shape.rows
        if index <= n:
            return self.columns[index - 1] if index else self.x0
        artificial, row = divmod(index - n - 1, m)
        if artificial:
            name, numbers_on = self.artificial, self._artificials_number_on
        else:
            turned = row < len(rows) and rows[row].sign < 0
            name, numbers_on = self.surplus if turned else self.slack, self.by_index
        if not numbers_on:
            return replace(name, sub=str(row + 1))
        return replace(
            self.vector, sub=str(index - n + len(self.posed)), bar=name.bar or self.vector.bar
        )

    @property
    def _artificials_number_on(self) -> bool:
        """They do after slacks that do, unless their letter is not that of the variables."""
        named = self._named.get("artificial", self.vector)
        return self.by_index and named.base == self.vector.base

    @property
    def indexed(self) -> bool:
        """Whether each variable's name holds its index, so that the index can stand for it."""
        return self._artificials_number_on and self.columns == self.posed

    @cached_property
    def any_slack(self) -> Name:
        """The slack variable of constraint i."""
        return replace(self.vector, sub="n+i") if self.by_index else replace(self.slack, sub="i")

    @cached_property
    def any_artificial(self) -> Name:
        """The artificial variable of constraint i."""
        if self._artificials_number_on:
            return replace(self.vector, sub="n+m+i", bar=self.artificial.bar or self.vector.bar)
        return replace(self.artificial, sub="i")

    def prices(self, size: int, primed: bool = False) -> tuple[Name, ...]:
        return _numbered(self.y, size, "'" * primed)

    @property
    def x(self) -> Formula:
        """The vector of the posed variables."""
        return (self.vector,) if self.is_x else point(self.posed)

    def assignment(self, x: Vector) -> Formula:
        if self.generic and len(x) <= 10:
            return math("{0} = {1}", self.x, point(x))
        pairs = (math("{0} = {1}", name, value) for name, value in zip(self.posed, x, strict=True))
        return joined(pairs, (Sign(","), Sign("quad")) if len(x) <= 6 else Sign(","))

    def _letter(self, usual: Name) -> Name:
        """A symbol that is written with a usual letter, such as y_i or R_1, in the course's."""
        own = self._working.get(usual.base)
        if own is None:
            return usual
        if self.single and usual.base == "x" and usual.sup in ("+", "-", "'"):
            return replace(usual, sub="")
        return replace(usual, base=own.base, sup=usual.sup or own.sup, bar=usual.bar or own.bar)

    def filled(self, source: str, gaps: Mapping[str, Term]) -> Formula:
        """A formula that is written with the usual letters, in those of the course.

        Where the variables are not x1, x2, ..., a formula that says what the point x is lists them.
        """
        if self.single and len(self.posed) > 1:
            source, gaps = _POINT_X.sub("{listed}", source), {**gaps, "listed": self.x}
        elif not self.generic and len(self.posed) <= _MOST_LISTED:
            pattern = _POINT_X if self.vector in self.posed else _VALUE_OF_X
            source, gaps = pattern.sub("{listed}", source), {**gaps, "listed": self.x}
        return filled(source, gaps, self.letter)

    def math(self, source: str, *terms: Term) -> Formula:
        """As `formula.math`, but in the course's letters."""
        return self.filled(source, {str(k): term for k, term in enumerate(terms)})


_shared_names = lru_cache(maxsize=256)(Names)


def names_of(
    form: StandardForm,
    vanderbei: bool = False,
    own_slacks: bool = False,
    letters: Letters = _NO_LETTERS,
) -> Names:
    """Problems of one shape share their names.

    With `own_slacks`, slacks get a letter of their own even where x(n+i) would do.
    """
    lp = form.posed
    shape = _Shape(lp.variables, lp.bounds, lp.is_standard, form.columns, form.rows, form.m)
    return _shared_names(shape, vanderbei, own_slacks, letters)


@lru_cache(maxsize=256)
def _numbered(letter: Name, size: int, sup: str = "") -> tuple[Name, ...]:
    return tuple(Name(letter.base, str(k), sup, letter.hat, letter.bar) for k in range(1, size + 1))


def _distinct(variables: tuple[str, ...]) -> tuple[Name, ...]:
    """A file may hold both x1 and x_1, which must not look alike."""
    names = tuple(map(variable, variables))
    return names if len(set(names)) == len(names) else tuple(map(Name, variables))
