"""The catalogue's sentences, with their gaps filled, as text and paragraphs."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache, partial
from typing import Any

from lpgen.document.blocks import Paragraph, Span, Strong, Text
from lpgen.document.formula import Atom, Formula, Name, Number, Sign, Term, Words, filled, formula
from lpgen.language import ENGLISH, Language
from lpgen.language.syntax import pieces

Names = frozenset[str]
_NONE: Names = frozenset()
# What fills a gap alike whenever it is equal. Two phrases that read alike may inflect differently.
_PLAIN = frozenset({str, int, Fraction, Name, Sign, tuple})
# The letters of the notation, as they are where a sentence is spoken outside any.
LETTERS = {letter: Name(letter) for letter in "zytwM"} | {"vector": Name("x"), "x0": Name("x", "0")}


class Phrase(tuple[Span, ...]):
    """Text that another sentence can agree with, and can ask for in another grammatical form.

    `traits` are what its entry says that it `is`, such as feminine. Only catalogues name traits
    and forms, so no code knows a language's grammar.
    """

    traits: Names
    inflected: Callable[[Names], Text]

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (tuple(self),)


def _phrase(text: Iterable[Span], traits: Names, inflected: Callable[[Names], Text]) -> Phrase:
    phrase = Phrase(text)
    phrase.traits, phrase.inflected = traits, inflected
    return phrase


def _traits(value: Any) -> Names:
    return value.traits if isinstance(value, Phrase) else _NONE


def _inflected(text: Text, forms: Names) -> Text:
    return text.inflected(forms) if forms and isinstance(text, Phrase) else text


@lru_cache(maxsize=4096)
def _looked_up(language: Language, key: str) -> Any:
    name, *parts = key.split(".")
    entry = language.table(name)
    for part in parts:
        # A language may have one sentence where English has variants.
        entry = entry[part] if isinstance(entry, dict) else entry
    return entry


@dataclass(frozen=True, eq=False)
class Wording:
    """Speaks one language, in one notation and sense: `tags` choose among an entry's variants."""

    tags: Names = _NONE
    symbols: Mapping[str, Term] = field(default_factory=dict)
    language: Language = ENGLISH
    fill: Callable[[str, Mapping[str, Term]], Formula] = filled  # a view puts in its letters

    def __call__(self, key: str, /, *tags: str, **gaps: Any) -> Text:
        """A gap inside $...$ takes a term of a formula; one outside takes a str, an int or Text."""
        is_plain = not gaps or _PLAIN.issuperset(map(type, gaps.values()))
        return (_remembered if is_plain else Wording._said)(self, key, *tags, **gaps)

    def _said(self, key: str, /, *tags: str, **gaps: Any) -> Text:
        chosen = self.tags.union(tags) if tags else self.tags
        if "count" in gaps and isinstance(count := gaps["count"], (int, Fraction)):
            chosen |= {self.language.plural(count)} - {"other"}
        return self._entry(key, chosen, {**LETTERS, **self.symbols, **gaps}, _NONE)

    def _entry(self, key: str, tags: Names, gaps: Mapping[str, Any], forms: Names) -> Phrase:
        entry, traits = _looked_up(self.language, key), _NONE
        while isinstance(entry, dict):
            traits = traits.union(entry.get("is", "").split()) if _has_traits(entry) else traits
            variant = self._variant(entry, tags, gaps, forms)
            # A term may be used outside any notation, where none of its variants applies.
            if variant not in entry and key.startswith("terms."):
                variant = next(v for v in entry if v != "is")
            entry = entry[variant]
        text = self._spoken(entry, tags, gaps, forms)
        return _phrase(text, traits, partial(self._entry, key, tags, gaps))

    def _variant(
        self, variants: Iterable[str], tags: Names, gaps: Mapping[str, Any], forms: Names
    ) -> str:
        """The first that applies."""
        for variant in variants:
            if variant in tags or (forms and variant.startswith("as_") and variant[3:] in forms):
                return variant
            gap, asks, trait = variant.partition("_is_")
            if asks and trait in _traits(self._value(gap, tags, gaps)):
                return variant
        return "other"

    def _value(self, gap: str, tags: Names, gaps: Mapping[str, Any]) -> Any:
        """What the code gave for a gap, or else the language's term of that name."""
        value = gaps.get(gap)
        if not _is_text(value) and gap in self.language.table("terms"):
            return self._entry(f"terms.{gap}", tags, gaps, _NONE)
        return value

    def _spoken(self, source: str, tags: Names, gaps: Mapping[str, Any], forms: Names) -> Text:
        spans: list[Span] = []
        for sort, piece in pieces(source):
            if sort == "math":
                spans.append(self.fill(piece, gaps))
            elif sort == "strong":
                spans.append(Strong(self._spoken(piece, tags, gaps, forms)))
            elif sort == "gap":
                spans += self._filled(piece, tags, gaps, forms)
            else:
                spans.append(piece)
        return _merged(spans)

    def _filled(self, piece: str, tags: Names, gaps: Mapping[str, Any], forms: Names) -> Text:
        """{gap.dative.capital}: a form, the `same` forms as this entry, or another gap's traits."""
        gap, *asked = piece.split(".")
        value = self._value(gap, tags, gaps)
        if value is None:
            raise KeyError(gap)
        text = value if isinstance(value, tuple) else (str(value),)
        if not asked:
            return text
        wanted = set(asked) | (forms if "same" in asked else _NONE)
        for other in asked:
            wanted |= _traits(self._value(other, tags, gaps))
        text = _inflected(text, frozenset(wanted - {"capital", "same"}))
        return _capitalised(text) if "capital" in asked else text

    def plain(self, key: str, /, *tags: str, **gaps: Any) -> str:
        """An entry for a place that takes only letters, such as a title."""
        text = self(key, *tags, **gaps)
        return text[0] if len(text) == 1 and isinstance(text[0], str) else _letters(text)

    def series(self, items: Iterable[Text | str], mark: str = "comma") -> Text:
        """a, b, c; the `mark` may also be the semicolon."""
        texts = ((item,) if isinstance(item, str) else item for item in items)
        return separated(texts, self.plain(f"punctuation.{mark}"))

    def listed(self, items: Iterable[Text | str]) -> Text:
        """a, b and c. Several items are `plural`, and have the traits that all of them have."""
        texts = [(item,) if isinstance(item, str) else item for item in items]
        if len(texts) < 2:
            return texts[0] if texts else ()

        def inflected(forms: Names) -> Text:
            *most, last = (_inflected(text, forms) for text in texts)
            return self("punctuation.list", most=self.series(most), last=last)

        shared = frozenset.intersection(*map(_traits, texts))
        return _phrase(inflected(_NONE), shared | {"plural"}, inflected)

    def terms(self, terms: Iterable[Term]) -> Text:
        return self.listed((formula(term),) for term in terms)

    def numbers(self, positions: Iterable[int]) -> Text:
        """(1), (2) and (4), for the constraints in places 0, 1 and 3."""
        return self.listed(f"({position + 1})" for position in positions)


_remembered = lru_cache(maxsize=8192, typed=True)(Wording._said)


def _is_text(value: Any) -> bool:
    if isinstance(value, tuple):
        return not (value and isinstance(value[0], Atom))
    return isinstance(value, (str, int))


def _has_traits(entry: Mapping[str, Any]) -> bool:
    return isinstance(entry.get("is"), str)


def _capitalised(text: Text) -> Text:
    if text and isinstance(first := text[0], str):
        return (first[:1].upper() + first[1:], *text[1:])
    return text


def _letters(part: Text | Span | Atom) -> str:
    match part:
        case str():
            return part
        case tuple():
            return "".join(map(_letters, part))
        case Strong():
            return "".join(map(_letters, part.text))
        case Name():
            return part.base + part.sub + part.sup
        case Number():
            return str(part.value)
        case Sign():
            return "-" if part.symbol == "neg" else part.symbol
    return part.text if isinstance(part, Words) else ""


def _merged(spans: Iterable[Span]) -> Text:
    merged: list[Span] = []
    words = None
    for span in spans:
        if not isinstance(span, str):
            merged.append(span)
            words = None
        elif words is None:
            merged.append(words := span)
        else:
            merged[-1] = words = words + span
    return tuple(merged)


def separated(texts: Iterable[Text], between: str) -> Text:
    spans: list[Span] = []
    for text in texts:
        if text:
            spans += (between, *text) if spans else text
    return _merged(spans)


def sentences(*texts: Text) -> Text:
    return separated(texts, " ")


def paragraph(*texts: Text) -> Paragraph:
    return Paragraph(sentences(*texts))


def graders_note(*texts: Text) -> Paragraph:
    """A paragraph on how to mark, which students do not get."""
    return Paragraph(sentences(*texts), for_graders=True)


def lead(*texts: Text) -> Paragraph:
    """A paragraph that stays on the page of what it introduces."""
    return Paragraph(sentences(*texts), leads=True)
