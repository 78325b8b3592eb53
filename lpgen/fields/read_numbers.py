"""A student's numbers and vectors, as a grader types them. Nothing is judged here."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from lpgen import limits
from lpgen.document.notation.letters import one_spelling
from lpgen.errors import InputError, option_name, suggestion
from lpgen.language import ENGLISH, Language
from lpgen.lp.model import ZERO, Vector

Number = str | int | float | Fraction | Decimal
Numbers = str | Iterable[Number]
Item = tuple[str, Number]  # the name, which may be empty, and the value

_LOOKALIKES = str.maketrans("−–—‐‑⁻⁺⁄∕′’₀₁₂₃₄₅₆₇₈₉", "------+//''0123456789", "$")
_DECIMAL = re.compile(r"([0-9]*+)(?:\.([0-9]*+))?(?:[eE]([-+]?)([0-9]++))?")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_TIMES_TEN = re.compile(
    r"(?<=[0-9.]) ?(?:[*×x·⋅]|\\cdot|\\times) ?10 ?(?:\^|\*\*) ?"
    r"(?:\{([-+]?[0-9]+)\}|\(([-+]?[0-9]+)\)|([-+]?[0-9]+))"
)
# Groups of three digits that cannot be decimals, and the one form that can.
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?P<mark>[,.'])[0-9]{3}(?:(?P=mark)[0-9]{3})*([.,][0-9]+)?")
_ONE_GROUP = re.compile(r"[1-9][0-9]{0,2}[,.][0-9]{3}")
STATUSES = ("optimal", "unbounded", "infeasible")
_CLOSING = {"(": ")", "[": "]", "{": "}", "<": ">"}


class Entry(NamedTuple):
    """`unit` is that of the last decimal place typed; 0 for a whole number or a fraction."""

    value: Fraction
    unit: Fraction = ZERO


def values_of(entries: Iterable[Entry]) -> Vector:
    return tuple(entry.value for entry in entries)


def quoted(text: object) -> str:
    shown = str(text)
    return repr(shown if len(shown) <= 40 else shown[:37] + "...")


def tidy(text: str) -> str:
    """One spelling for blanks, minus signs, fractions and powers of ten."""
    text = re.sub(r"(?<=10)[⁻⁺]?[⁰¹²³⁴-⁹]+", lambda power: f"^{power[0].translate(_RAISED)}", text)
    text = " ".join(text.translate(_LOOKALIKES).split())
    text = _TIMES_TEN.sub(r"*10^\1\2\3", text)
    text = re.sub(r"\\[dt]?frac ?\{([^{}]*)\} ?\{([^{}]*)\}", _slashed, text)
    return re.sub(r" ?([/=]) ?", r"\1", text)


def _slashed(fraction: re.Match[str]) -> str:
    """A digit before the fraction must not join its numerator."""
    mixed = fraction.string[max(0, fraction.start() - 1) : fraction.start()].isdigit()
    return fraction[0] if mixed else f"{fraction[1]}/{fraction[2]}"


def spelling(name: str) -> str:
    """x_1, x_{1} and x₁ are one name, and so are x2^+ and x2+, or pi1 and π1."""
    return re.sub(r"[_^{}\s]", "", one_spelling(name.translate(_LOOKALIKES)))


def read_status(typed: object, of_point: bool = False) -> str:
    """With `of_point`, the exercise asks about a point, which may also be `not optimal`."""
    word = " ".join(str(typed).lower().replace("-", " ").split()).rstrip(":.")
    words = (*STATUSES, "not optimal") if of_point else STATUSES
    if word not in words:
        raise InputError(
            f"{option_name('status')} cannot be {quoted(typed)}. Choose one of {', '.join(words)}."
            + suggestion(word, words)
        )
    return word


def half_line(typed: object, letter: str) -> tuple[str, str] | None:
    """The start and the direction of `x = (3, 0) + t(1, 2) for t >= 0`."""
    if not isinstance(typed, str):
        return None
    t = re.escape(letter)
    condition = rf"(?:,? (?:\w+ )?{t} ?(?:>=|≥) ?0)?\.?"
    found = re.fullmatch(rf"(.*\)) ?\+ ?{t} ?[*·]? ?(\([^()]*\)){condition}", tidy(typed))
    return (found[1], found[2]) if found else None


def infinite_sign(typed: object) -> int:
    """1 or -1 if the value is an infinity, else 0."""
    if not isinstance(typed, str | float):
        return 0
    found = re.fullmatch(r"(?:\w+=)?([-+]?) ?(?:∞|\\?inf(?:ty|inity)?)", tidy(str(typed)).lower())
    return 0 if not found else -1 if found[1] == "-" else 1


class Reader(NamedTuple):
    """Reads what was given for one option. No numeral may have more than `digits` digits.

    With `groups`, 1,350 is 1350. Without, it is refused, since its comma may be a decimal one.
    Where the `language` has a decimal comma, the same goes for 1.350.
    """

    option: str
    digits: int = limits.DIGITS
    groups: bool = False
    language: Language = ENGLISH

    def refusal(self, reason: str) -> InputError:
        return InputError(f"{option_name(self.option)}: {reason}")

    def value(self, typed: Number) -> Entry:
        """A number, which may follow a name as in z = 3/4."""
        if isinstance(typed, str):
            typed = re.sub(r"^[^\W\d]\w*(?:\^?\*|\^\{\*\})?=", "", tidy(one_spelling(typed)))
            # Only here can a blank not be one between two numbers.
            if re.fullmatch(r"[-+]?[1-9][0-9]{0,2}(?: [0-9]{3})+(?:[.,][0-9]+)?", typed):
                typed = typed.replace(" ", "")
        return self.number(typed)

    def number(self, typed: Number) -> Entry:
        if isinstance(typed, int | Fraction) and not isinstance(typed, bool):
            if max(abs(typed.numerator), typed.denominator) >= 10**self.digits:
                raise self._too_long()
            return Entry(Fraction(typed))
        text = re.sub(r"(?<=[0-9])(\.\.\.|…)$", "", tidy(str(typed)))
        sign, text = (-1, text[1:]) if text[:1] == "-" else (1, text.removeprefix("+"))
        text = text.strip()
        if len(text) == 1 and unicodedata.name(text, "").startswith("VULGAR"):
            text = tidy(unicodedata.normalize("NFKC", text))
        text, times, power = re.sub(r"^10\^", "1*10^", text).partition("*10^")
        scale = self._decimal(f"1e{power}", typed).value if times else 1
        top, slash, bottom = self._ungrouped(text, typed).replace(",", ".").partition("/")
        if not slash:
            entry = self._decimal(f"{top}e{power}" if times else top, typed)
            return Entry(sign * entry.value, entry.unit)
        value = sign * scale * self._decimal(top, typed).value
        divisor = self._decimal(bottom.removeprefix("-"), typed).value
        if not divisor:
            raise self.refusal(f"{quoted(typed)} divides by zero.")
        return Entry(value / (-divisor if bottom[0] == "-" else divisor))

    def _ungrouped(self, text: str, typed: Number) -> str:
        """Without the marks between groups of thousands."""
        if not _ONE_GROUP.fullmatch(text):
            found = _GROUPED.fullmatch(text)
            is_grouped = found and not (found[2] or "").startswith(found["mark"])
            return text.replace(found["mark"], "") if found and is_grouped else text
        mark = self.language.settings.decimal_mark
        other = "," if mark == "." else "."
        if other in text and not (self.groups and other == self.language.settings.group_mark):
            raise self.refusal(
                f"{quoted(typed)} is ambiguous. Write {text.replace(other, '')} or "
                f"{text.replace(other, mark)}."
            )
        return text.replace(other, "")

    def _too_long(self) -> InputError:
        return self.refusal(f"a number is longer than the limit of {self.digits} digits.")

    def _decimal(self, text: str, typed: Number) -> Entry:
        parts = _DECIMAL.fullmatch(text)
        if not parts or not (parts[1] or parts[2]):
            raise self.refusal(
                f"cannot read {quoted(typed)} as a number. Write it like 2, -3/4 or 0.75."
            )
        whole, decimals, sign, exponent = parts.groups("")
        if len(whole) + len(decimals) > self.digits:
            raise self._too_long()
        power = int(sign + (exponent.lstrip("0")[:10] or "0"))
        if abs(power) > limits.EXPONENT:
            raise self.refusal(
                f"the exponent of {quoted(typed)} is past the limit of {limits.EXPONENT}."
            )
        unit = Fraction(10) ** (power - len(decimals))
        return Entry(int(Decimal(whole + decimals)) * unit, unit if unit < 1 else ZERO)

    def vector(
        self, typed: Numbers, names: Sequence[str], each: str, least: int | None = None
    ) -> list[Entry]:
        """An entry for each of `names`, or for just the first `least` of them."""
        return [self.number(value) for value in self.in_order(typed, names, each, least)]

    def in_order(
        self, typed: Numbers, names: Sequence[str], each: str, least: int | None = None
    ) -> list[Number]:
        """What `vector` reads, still as it was typed."""
        least = len(names) if least is None else least
        items = self.items(typed, names)
        if any(name for name, _ in items):
            return self._by_name(items, names, least)
        if len(items) not in (least, len(names)):
            raise self.refusal(
                f"give {least} {'number' if least == 1 else 'numbers'}, one for each {each}, not "
                f"{len(items)}. Separate them by commas, or by semicolons if they hold commas."
            )
        return [value for _, value in items]

    def items(self, typed: Numbers, names: Sequence[str]) -> list[Item]:
        if isinstance(typed, str):
            return self._items(typed, names)
        if isinstance(typed, Mapping):
            return [(str(name), value) for name, value in typed.items()]
        if isinstance(typed, Iterable) and not isinstance(typed, bytes | set | frozenset):
            return [("", value) for value in typed]
        raise self.refusal('give a list of numbers, or text such as "1, 3/2, 0".')

    def _items(self, typed: str, names: Sequence[str]) -> list[Item]:
        text = re.sub(r"(?<=[)\]]) ?(\^?T|\^\{T\}|ᵀ|')?\.?$", "", tidy(typed))
        if self.language.settings.decimal_mark == "," and ";" not in text:
            text = text.replace(", ", "; ")
        left, _, right = text.partition("=")
        if right and "=" not in right:
            if left[:1] in _CLOSING and len(listed := _split(left)) == len(values := _split(right)):
                return list(zip(listed, values, strict=True))
            is_whole = len(names) == 1 or left not in names or right[:1] in _CLOSING
            if is_whole and re.fullmatch(r"[^\W\d_](bar)?\*?", spelling(left)):
                text = right
        pairs = (item.rpartition("=") for item in _split(text))
        return [(name, value) for name, _, value in pairs]

    def _by_name(self, items: list[Item], names: Sequence[str], least: int) -> list[Number]:
        places = {spelling(name): k for k, name in enumerate(names)}
        if len(places) < len(names):
            places = {name: k for k, name in enumerate(names)}
        entries: dict[int, Number] = {}
        for chain, value in items:
            if not chain:
                raise self.refusal(f"{quoted(value)} has no name. Name all entries, or none.")
            for name in chain.split("="):
                place = places.get(name, places.get(spelling(name).removesuffix("*")))
                if place is None:
                    raise self.refusal(f"there is no {quoted(name)}. Use {some(names)}.")
                if place in entries:
                    raise self.refusal(f"{name} is given twice.")
                entries[place] = value
        size = least if max(entries) < least else len(names)
        if missing := [names[k] for k in range(size) if k not in entries]:
            raise self.refusal(f"no value is given for {some(missing)}. Give zeros too.")
        return [entries[k] for k in range(size)]


def has_decimal_commas(typed: object) -> bool:
    """Whether a list such as `0,5, 1,5` uses the comma in two ways."""
    if not isinstance(typed, str) or ";" in typed:
        return False
    return bool(re.search(r"[0-9],[0-9]", typed) and re.search(r"[0-9],?\s+[-+0-9]", typed))


def has_parameter(typed: object, letter: str) -> bool:
    """Whether it is a family of vectors, such as (2 - t, t)."""
    pattern = rf"(?<![^\W\d]){re.escape(letter)}\b"
    return isinstance(typed, str) and bool(re.search(pattern, typed))


def some(names: Sequence[str]) -> str:
    return ", ".join(names[:12]) + (", ..." if len(names) > 12 else "")


def _split(text: str) -> list[str]:
    """One sort of separator only, so that 0,5 or 1 1/2 is never taken for two entries."""
    while text and _CLOSING.get(text[0]) == text[-1]:
        text = text[1:-1].strip()
    separator = ";" if ";" in text else "," if "," in text else None
    if separator is None:
        return re.sub(r"(?<![^ =])([-+]) ", r"\1", text).split()
    return [item.strip() for item in text.removesuffix(separator).split(separator)]
