"""A field for conditions on letters, such as `α >= 0, 0 < β <= 3`, judged by what they allow."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction

from lpgen.document.blocks import Text
from lpgen.document.formula import Formula, Name, Sign, formula, joined
from lpgen.fields.field import Blank, Field
from lpgen.fields.numbers import IntervalField
from lpgen.fields.options import Option, option_named, without_and, word, words
from lpgen.fields.read_lists import Interval, read_interval, with_plain_signs
from lpgen.fields.read_numbers import spelling
from lpgen.immutable import immutable
from lpgen.lp.model import ZERO

ANY = Interval(None, None)
TURNED = {"<": ">", "<=": ">=", "=": "=", ">=": "<=", ">": "<"}
_SIGNS = tuple(Option(sign, (formula(Sign(sign)),)) for sign in TURNED)
# A comma parts two conditions, unless it is a decimal one or stands inside an interval.
_BETWEEN = re.compile(r"(?:(?<!\d)[,;]|,(?!\d)|;)(?![^<>=∈()\[]*[\])\[](?:[,;]| *$))|&+|∧")


def solved(rate: Fraction, constant: Fraction, sign: str) -> Interval:
    """The values v for which `rate * v + constant` has this relation to 0. `rate` is not 0."""
    end, sign = -constant / rate, sign if rate > 0 else TURNED[sign]
    low, high = None if "<" in sign else end, None if ">" in sign else end
    return Interval(low, high, sign == ">", sign == "<")


def common(first: Interval, second: Interval) -> Interval:
    both = (first, second)
    lows = [(span.low, span.low_open) for span in both if span.low is not None]
    highs = [(span.high, not span.high_open) for span in both if span.high is not None]
    low, low_open = max(lows, default=(None, False))
    high, high_closed = min(highs, default=(None, True))
    return Interval(low, high, low_open, not high_closed)


def is_empty(span: Interval) -> bool:
    if span.low is None or span.high is None:
        return False
    return span.low > span.high or (span.low == span.high and (span.low_open or span.high_open))


def _sides(span: Interval) -> tuple[list[Fraction | str], list[Fraction | str]]:
    """What is written before a letter and after it."""
    low, high, low_open, high_open = span
    if high is None:
        return [], [] if low is None else [">" if low_open else ">=", low]
    if low == high:
        return [], ["=", high]
    before: list[Fraction | str] = [] if low is None else [low, "<" if low_open else "<="]
    return before, ["<" if high_open else "<=", high]


def condition(letter: Name, span: Interval) -> Formula:
    before, after = _sides(span)
    terms = (Sign(v) if isinstance(v, str) else v for v in (*before, letter, *after))
    return joined(terms, ())


@immutable
class ConditionsField(Field[tuple[Interval, ...]]):
    """An interval for each of the `letters`, which key.json calls by their `defaults`.

    A form asks a relation and a number for each letter or, if `two_sided`, both ends.
    """

    letters: Sequence[Name]
    defaults: Sequence[str]
    two_sided: bool = False

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.conditions", first=self.letters[0], last=self.letters[-1])

    @property
    def blanks(self) -> tuple[Blank, ...]:
        pairs = zip(self.letters, self.right or (), strict=True)
        return tuple(
            blank._replace(label=self.say("fields.blank.letter", name=letter, entry=blank.label))
            for letter, span in pairs
            for blank in self._blanks_of(span)
        )

    def _blanks_of(self, span: Interval) -> tuple[Blank, ...]:
        say = self.say
        if self.two_sided:
            return IntervalField("", (), say, span, may_be_open=True).blanks
        sign, end = _sides(span)[1] or ("any", "none")
        return (
            Blank(say("fields.blank.sign"), sign, (word(say, "any"), *_SIGNS)),
            Blank(say("fields.blank.bound"), end, words=words(say, "none")),
        )

    def read(self, typed: str) -> tuple[Interval, ...]:
        text = without_and(self.say, with_plain_signs(typed.replace("\n", ";")), ";")
        spans, waiting = [ANY] * len(self.letters), list[str]()
        for item in filter(None, map(str.strip, _BETWEEN.split(text.removesuffix(".")))):
            if self._place(item) is not None:  # as in α, β <= 0
                waiting.append(item)
                continue
            rest = re.sub(r"^\\?[^\W\d]+", "", item)
            for each in (item, *(name + rest for name in waiting)):
                for place, span in self._conditions(each):
                    spans[place] = common(spans[place], span)
            waiting = []
        if waiting:
            raise self.reader.refusal("a letter has no condition.")
        return tuple(spans)

    def _place(self, typed: str) -> int | None:
        printed = (letter.base for letter in self.letters)
        known = {spelling(s): k for names in (self.defaults, printed) for k, s in enumerate(names)}
        return known.get(spelling(typed))

    def _conditions(self, item: str) -> Iterator[tuple[int, Interval]]:
        pieces = re.split(r" ?(<=|>=|<|>|==?) ?", item)
        if len(pieces) == 1:
            yield self._in_words(item)
        for left, sign, right in zip(pieces[::2], pieces[1::2], pieces[2::2], strict=False):
            rates = self._linear(left)
            for place, rate in self._linear(right).items():
                rates[place] = rates.get(place, ZERO) - rate
            found = [place for place, rate in rates.items() if rate and place is not None]
            if len(found) != 1:
                raise self.reader.refusal("each condition must be on one letter.")
            yield found[0], solved(rates[found[0]], rates.get(None, ZERO), sign.replace("==", "="))

    def _in_words(self, item: str) -> tuple[int, Interval]:
        """`α any`, or `α in [0, 3)`."""
        name, rest = re.split(r" |(?=∈)|$", item, maxsplit=1)
        if (place := self._place(name)) is None:
            raise self.reader.refusal("each condition must be on one letter.")
        if option_named(rest, words(self.say, "any")):
            return place, ANY
        return place, read_interval(self.reader, f"v {rest}")

    def _linear(self, text: str) -> dict[int | None, Fraction]:
        """The factor of each letter in a sum such as `3 - α/2`, and under None its constant."""
        rates: dict[int | None, Fraction] = {}
        for term in re.split(r"(?<=[^-+*/(])(?=[-+])", text.replace(" ", "")):
            place, size = None, term
            if found := re.fullmatch(r"([-+]?)\(?([\d.,/]*)\)?[*·]?(\\?[^\W\d]+)(/\d+)?", term):
                place, size = self._place(found[3]), found[1] + (found[2] or "1") + (found[4] or "")
                if place is None:
                    raise self.reader.refusal("it has a letter that the question lacks.")
            rates[place] = rates.get(place, ZERO) + self.reader.number(size).value
        return rates

    def write(self, value: tuple[Interval, ...]) -> str:
        sides = zip(self.defaults, map(_sides, value), strict=True)
        return ", ".join(" ".join(map(str, (*b, name, *a))) for name, (b, a) in sides if a)

    def show(self, value: tuple[Interval, ...]) -> Text:
        pairs = zip(self.letters, value, strict=True)
        return self.say.terms(condition(*pair) for pair in pairs if pair[1] != ANY)
