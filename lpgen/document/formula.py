r"""Formulas that know no markup, and a small notation in which to write them.

>>> math("z = {value}", value=Fraction(3, 2)) == (Name("z"), Sign("="), Number(Fraction(3, 2)))
True

The notation is that of `math` and of the catalogue, between $ signs. It is not LaTeX: braces
make gaps, and round brackets make groups. In TOML, put backslashes between single quotation marks.

    {value}                       a gap
    x  x_j  a_ij  x_12  λ_1       a letter; a subscript runs to the next space or sign
    x^*  x^+  x^'  A^T  B^-1      the usual superscripts, after the subscript
    x^2  2^n  ℝ^n  x_{k}  (a)^T   other short scripts, on any term or pair of brackets
    x_(n+i)  ℝ^(m×n)  x^((k))     any formula as a script; one pair of brackets is dropped
    a~_q  x¯_j                    a hat, a bar
    = <= >= != ~= < > in -> <- => relations; ~= is "about"
    + - * div / , ; : | . !       * is a centred dot
    ( ) [ ] \{ \}  ||x||_1        brackets, a norm
    max min inf dots quad         inf is infinity, quad a wide space
    ⊆ ∉ ∀ ∃ ⇔ ∪ ∅ × ⌊ ⌋ λ ℝ ℤ     all that symbols.py lists, also by name: \subseteq, \lambda, \R
    \sum_(j=1)^n  max_(x in P)    limits, set underneath in a display; ∑ is \sum
    \rank(A)  \conv  \log         the functions of symbols.py
    \frac(a)(b)  \binom(n)(m)  \sqrt(a)
    \bar(x)  \hat(x)  \tilde(x)  \bold(x)  \cal(B)
    " for all "                   upright words, with their spaces
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from lpgen.document import symbols
from lpgen.immutable import immutable, interned


@interned
class Number:
    """With `decimal`, it is printed as one if that is exact and short, with this `mark`."""

    value: Fraction
    decimal: bool = False
    mark: str = "."


@interned
class Name:
    """A variable or a matrix. `base` and `sub` may be any text that a teacher typed."""

    base: str
    sub: str = ""
    sup: str = ""  # +, -, *, ', T or -1
    hat: bool = False
    bar: bool = False


@interned
class Sign:
    """One of the symbols in the sets below."""

    symbol: str


@interned
class Words:
    """Upright text, with its spaces as they are."""

    text: str


@interned
class Numeral(Words):
    """A rounded number such as 2.5e99, whose point a language may replace."""


@immutable
class Quotient:
    top: "Formula"
    bottom: "Formula"


@immutable
class Matrix:
    rows: "tuple[tuple[Formula, ...], ...]"


@immutable
class Marked:
    """In a frame, as the next pivot is."""

    inner: "Formula"


Font = Literal["upright", "bold", "bold-italic", "blackboard", "calligraphic", "sans"]
Mark = Literal["bar", "hat", "tilde", "arrow", "dot", "overline", "underline", "underbrace"]


@immutable
class Letters:
    """Latin or Greek letters, or digits and points, in a font of mathematics.

    The blackboard and calligraphic fonts have Latin capitals only.
    """

    text: str
    font: Font = "upright"


@immutable
class Function:
    """An upright name that is spaced as log is. It may be any text that a teacher typed."""

    name: str


@immutable
class Scripts:
    """If `stacked`, the scripts stand under and over the base wherever the formula is."""

    base: "Formula"
    sub: "Formula" = ()
    sup: "Formula" = ()
    stacked: bool = False


@immutable
class Accent:
    inner: "Formula"
    mark: Mark


@immutable
class Root:
    inner: "Formula"
    degree: "Formula" = ()


@immutable
class Fenced:
    """Between brackets that are as tall as it is. Each is one of FENCES, or empty for none."""

    left: str
    inner: "Formula"
    right: str


@immutable
class Array:
    """Full rows with no brackets. `columns` and `rules` are as in the block `System`."""

    rows: "tuple[tuple[Formula, ...], ...]"
    columns: str
    rules: tuple[int, ...] = ()


Atom = (
    Number
    | Name
    | Sign
    | Words
    | Quotient
    | Matrix
    | Marked
    | Letters
    | Function
    | Scripts
    | Accent
    | Root
    | Fenced
    | Array
)
Formula = tuple[Atom, ...]
Term = Formula | Atom | Fraction | int

# A sign that has no spelling in ASCII here is its own character.
RELATIONS = frozenset(
    {"=", "<=", ">=", "<", ">", "!=", "~=", "->", "<-", "=>", "in", *symbols.RELATING}
)
OPERATIONS = frozenset({"+", "-", "*", "div", *symbols.OPERATING})
INFIX = RELATIONS | OPERATIONS
OPENING = frozenset({"(", "[", "{", *symbols.OPENERS})
CLOSING = frozenset({")", "]", "}", *symbols.CLOSERS})
FENCES = OPENING | CLOSING | {"|", "‖"}
SPACES = frozenset({"thin", "space", "quad"})
# neg is the minus sign of a single term.
OTHERS = SPACES.union(
    {"neg", "inf", "dots", "max", "min"}, "/,;:|.!", symbols.LARGE, symbols.ORDINARY
)

PLUS, MINUS, NEG, COMMA = Sign("+"), Sign("-"), Sign("neg"), Sign(",")

_SETS = dict(zip("ℝℤℕℚℂ", "RZNQC", strict=True))
_ASCII = dict(zip("≤≥≠≈→←⇒∈·÷∞…", "<= >= != ~= -> <- => in * div inf dots".split(), strict=True))  # noqa: SIM905
# What a character outside ASCII stands for, and what a name after a backslash does.
BY_CHARACTER: Mapping[str, Atom] = (
    {character: Sign(character) for character in symbols.NAMES}
    | {character: Sign(symbol) for character, symbol in _ASCII.items()}
    | {character: Letters(letter, "blackboard") for character, letter in _SETS.items()}
)
BY_NAME: Mapping[str, Atom] = (
    {name: Function(name) for name in symbols.FUNCTIONS}
    | {name: Sign(name) for name in ("max", "min", "in", "div", "dots", "quad")}
    | {name: Sign(character) for character, name in symbols.NAMES.items()}
    | {name: Name(letter) for letter, name in symbols.GREEK.items()}
    | {letter: Letters(letter, "blackboard") for letter in _SETS.values()}
    | {"le": Sign("<="), "ge": Sign(">="), "ne": Sign("!="), "approx": Sign("~=")}
    | {"to": Sign("->"), "gets": Sign("<-"), "Rightarrow": Sign("=>")}
    | {"cdot": Sign("*"), "infty": Sign("inf")}
)


def takes_limits(base: Formula) -> bool:
    """Whether a display has its scripts under and over it, as with a sum."""
    match base:
        case (Sign(symbol),):
            return symbol in ("max", "min") or (symbol in symbols.LARGE and symbol != "∫")
        case (Function(name),):
            return name.replace(" ", "") in symbols.EXTREMES
    return False


def binomial(top: Formula, bottom: Formula) -> Fenced:
    return Fenced("(", (Array(((top,), (bottom,)), "c"),), ")")


def _in_font(letters: Formula, font: Font) -> Atom:
    match letters:
        case (Name(text, "", ""),):
            return Letters(text, font)
        case (Number(value),):
            return Letters(str(value), font)
    raise ValueError(f"only a letter or a number can be {font}, not {letters}")


class _Compound(NamedTuple):
    """An atom that is built once the gaps in its parts are filled."""

    build: Callable[..., Atom]
    parts: "tuple[_Parsed, ...]"


_Part = Atom | str | _Compound  # a str is the name of a gap
_Parsed = tuple[_Part, ...]
Renaming = Callable[[Name], Name]

_BUILDERS: Mapping[str, tuple[int, Callable[..., Atom]]] = {
    "frac": (2, Quotient),
    "binom": (2, binomial),
    "sqrt": (1, Root),
    "bar": (1, lambda inner: Accent(inner, "bar")),
    "hat": (1, lambda inner: Accent(inner, "hat")),
    "tilde": (1, lambda inner: Accent(inner, "tilde")),
    "bold": (1, lambda inner: _in_font(inner, "bold")),
    "cal": (1, lambda inner: _in_font(inner, "calligraphic")),
}
_COMMANDS = frozenset({*BY_NAME, *_BUILDERS})
_TOKEN = re.compile(
    rf"""\s*(?:\{{(?P<gap>\w+)\}}
    |"(?P<words>[^"]*)"
    |\\(?P<command>[a-zA-Z]+)
    |(?P<character>[{"".join(BY_CHARACTER)}])
    |(?P<sign>max|min|inf|in\b|dots|quad|div|<=|>=|!=|~=|->|<-|=>|\|\||\\[{{}}]
        |[-+*/=<>,;:|.!()\[\]])
    |(?P<number>\d+)
    |(?P<base>[^\W\d_])(?P<accent>[~¯])?(?:_(?P<sub>[^\W_]+))?(?:\^(?P<sup>-1|[-+*'T]))?)""",
    re.VERBOSE,
)
_SCRIPT = re.compile(r"(?P<side>[_^])(?:(?=\()|(?P<short>-1|[-+*']|\{\w+\}|\\[a-zA-Z]+|[^\W_]+))")
POWERS: Mapping[str, Formula] = {
    "": (),
    "+": (PLUS,),
    "-": (MINUS,),
    "*": (Sign("∗"),),
    "'": (Sign("′"),),
    "T": (Letters("T", "sans"),),
    "-1": (NEG, Number(Fraction(1))),
}
_AFTER_A_TERM = CLOSING | {"inf", "dots", "|", "‖", "!", "ℓ", "⋯"}


@cache
def _parsed(source: str) -> _Parsed:
    """The project's own sources come here, and those of a teacher's catalogue."""
    parts: list[_Part] = []
    at = 0
    while source[at:].strip():
        if parts and _SCRIPT.match(source, at):
            at = _attach_scripts(parts, source, at)
            continue
        token = _TOKEN.match(source, at)
        if token is None or (token["command"] or "in") not in _COMMANDS:
            raise ValueError(f"cannot read the formula {source!r} at {at}")
        at = token.end()
        if token["command"] in _BUILDERS:
            count, build = _BUILDERS[token["command"]]
            groups = []
            for _ in range(count):
                group, at = _group(source, at)
                groups.append(group)
            parts.append(_Compound(build, tuple(groups)))
        else:
            parts.append(_part(token, parts[-1] if parts else COMMA))
    return tuple(parts)


def _part(token: re.Match[str], last: _Part) -> _Part:
    if token["gap"]:
        return token["gap"]
    if token["words"] is not None:
        return Words(token["words"])
    if token["command"]:
        return BY_NAME[token["command"]]
    if token["character"]:
        return BY_CHARACTER[token["character"]]
    if token["number"]:
        return Number(Fraction(token["number"]))
    if token["base"]:
        hat, bar = token["accent"] == "~", token["accent"] == "¯"
        return Name(token["base"], token["sub"] or "", token["sup"] or "", hat, bar)
    if token["sign"] == "-" and isinstance(last, Sign) and last.symbol not in _AFTER_A_TERM:
        return NEG
    return Sign(token["sign"].lstrip("\\").replace("||", "‖"))


def _group(source: str, start: int) -> tuple[_Parsed, int]:
    """What the round brackets at `start` hold, and the place after them."""
    depth = 0
    for at in range(start, len(source)):
        depth += (source[at] == "(") - (source[at] == ")")
        if not depth and at > start:
            return _parsed(source[start + 1 : at]), at + 1
        if not depth:
            break
    raise ValueError(f"the formula {source!r} lacks a pair of brackets at {start}")


def _attach_scripts(parts: list[_Part], source: str, at: int) -> int:
    """Puts the scripts at `at` on the last term, and returns the place after them."""
    start = last_term(parts)
    base = tuple(parts[start:])
    scripts: dict[str, _Parsed] = {"_": (), "^": ()}
    if isinstance(name := base[0], Name):
        base = (Name(name.base, hat=name.hat, bar=name.bar),)
        scripts = {"_": _parsed(" ".join(re.findall(r"\d+|.", name.sub))), "^": POWERS[name.sup]}
    while script := _SCRIPT.match(source, at):
        short, at = script["short"], script.end()
        if short:
            scripts[script["side"]] = POWERS.get(short) or _parsed(short)
        else:
            scripts[script["side"]], at = _group(source, at)
    parts[start:] = [_Compound(Scripts, (base, scripts["_"], scripts["^"]))]
    return at


def last_term(parts: Sequence[object]) -> int:
    """Where the last atom starts, or the pair of brackets that it closes."""
    depth = 0
    for k in reversed(range(len(parts))):
        if isinstance(part := parts[k], Sign):
            depth += (part.symbol in CLOSING) - (part.symbol in OPENING)
        if depth <= 0:
            return k
    return len(parts) - 1


def math(source: str, *terms: Term, **named: Term) -> Formula:
    """A formula from a source such as `B^-1 a~_q = {0}`, where ~ is a hat and {0} a gap."""
    return filled(source, {str(k): term for k, term in enumerate(terms)} | named)


def filled(source: str, gaps: Mapping[str, Term], rename: Renaming | None = None) -> Formula:
    """A formula from its source. `rename` changes the source's own names, not those in gaps."""
    return _filled(_parsed(source), gaps, rename)


def _filled(parts: _Parsed, gaps: Mapping[str, Term], rename: Renaming | None) -> Formula:
    atoms: list[Atom] = []
    for part in parts:
        if isinstance(part, str):
            atoms += formula(gaps[part])
        elif isinstance(part, _Compound):
            atoms.append(part.build(*(_filled(inner, gaps, rename) for inner in part.parts)))
        else:
            atoms.append(rename(part) if rename and isinstance(part, Name) else part)
    return tuple(atoms)


def formula(term: Term) -> Formula:
    if isinstance(term, tuple):
        return term
    if isinstance(term, (Name, Sign)):  # the test for a Fraction is slow where it fails
        return (term,)
    return _number(*term.as_integer_ratio()) if isinstance(term, (Fraction, int)) else (term,)


@lru_cache(maxsize=4096)
def _number(top: int, bottom: int) -> Formula:
    return (Number(Fraction(top, bottom)),)


@lru_cache(maxsize=1024)
def variable(name: str) -> Name:
    """x12 is set as x with the subscript 12; any other name stays as it is."""
    numbered = re.fullmatch(r"([^\W\d_])_?([0-9]+)", name)
    return Name(numbered[1], numbered[2]) if numbered else Name(name)


def joined(terms: Iterable[Term], between: Term = COMMA) -> Formula:
    separator, atoms = formula(between), list[Atom]()
    for term in terms:
        atoms += separator + formula(term)
    return tuple(atoms[len(separator) :])


def bracketed(term: Term) -> Formula:
    return (Sign("("), *formula(term), Sign(")"))


def point(terms: Iterable[Term]) -> Formula:
    return bracketed(joined(terms))


def set_of(terms: Iterable[Term]) -> Formula:
    return (Sign("{"), *joined(terms), Sign("}"))


def factor(value: Fraction) -> Formula:
    """A number that follows another sign, in brackets if it is negative."""
    return bracketed(value) if value.numerator < 0 else formula(value)


def multiple(size: Fraction, of: Term) -> Formula:
    """`size` times a term, with no factor 1; `of` is empty for a constant."""
    rest = formula(of)
    return rest if size == 1 and rest else formula(size) + rest


@lru_cache(maxsize=4096)
def coefficient(top: int, bottom: int, first: bool) -> tuple[Formula, Formula]:
    """The plus or minus before a term, and its factor unless that is 1.

    The `first` term of a sum has neither sign, and its factor may be negative.
    """
    size = () if abs(top) == bottom else _number(abs(top), bottom)
    if first:
        return (), (NEG, *size) if top < 0 else size
    return (MINUS if top < 0 else PLUS,), size


def linear(
    coefficients: Iterable[Fraction], terms: Iterable[Term], constant: Fraction | int = 0
) -> Formula:
    """The constant and then the terms, with no `+ -3`, `1x` or `0x`."""
    atoms: list[Atom] = list(formula(constant)) if constant else []
    for value, term in zip(coefficients, terms, strict=True):
        top, bottom = value.as_integer_ratio()
        if top:
            sign, size = coefficient(top, bottom, not atoms)
            atoms += sign + size + (formula(term) or (formula(1) if abs(top) == bottom else ()))
    return tuple(atoms) or formula(0)


def products(factors: Iterable[Fraction], values: Iterable[Fraction]) -> Formula:
    """A sum of products written out, as in 4 * 3 - 2 * (-1); zero factors are left out."""
    atoms: list[Atom] = []
    for a, b in zip(factors, values, strict=True):
        top, bottom = a.as_integer_ratio()
        if top:
            sign = ((PLUS,) if atoms else ()) if top > 0 else (MINUS if atoms else NEG,)
            atoms += (*sign, *_number(abs(top), bottom), Sign("*"), *factor(b))
    return tuple(atoms) or formula(0)


def matrix(rows: Iterable[Iterable[Term]]) -> Matrix:
    return Matrix(tuple(tuple(map(formula, row)) for row in rows))


def column(terms: Sequence[Term]) -> Matrix:
    return matrix((term,) for term in terms)


def equalities(*sides: Term) -> Formula:
    """A chain a = b = c that does not repeat a side."""
    chain = [formula(side) for side in sides]
    return joined(
        (side for k, side in enumerate(chain) if not k or side != chain[k - 1]), Sign("=")
    )
