"""Holding a catalogue to the entries, variants and gaps of the English one."""

import re
from collections.abc import Iterator
from itertools import accumulate, chain, islice
from typing import Any, NamedTuple

from lpgen import limits
from lpgen.document.formula import CLOSING, OPENING, filled
from lpgen.document.phrases import LETTERS
from lpgen.errors import suggestion
from lpgen.language.catalogue import AMBIENT, PLURALS, Place, Table, catalogue, entries
from lpgen.language.syntax import pieces
from lpgen.readers.language.settings import setting_faults

# Where a catalogue may name a gap that the English sentence does without.
_STORY = ("table", "naming", "answer", "key", "blend", "transport", "limits", "settings")
_FURTHER_GAPS: dict[Place, set[str]] = {("model", name): {"unit", "units"} for name in _STORY}
_FURTHER_GAPS["model", "limits"] |= {"subject", "amount", "measure", "measures"}
_PAIRS = ({"max", "min"}, {"positive", "negative"}, {"z-c", "c-z"})
_FREE_TABLES = ("language", "terms")
# Between double quotation marks, TOML makes such characters of \bar, \frac and \tilde.
_CONTROL = re.compile("[\0-\b\v-\x1f\x7f\ufffe\uffff]|\t(?=ilde|imes)")


class Fault(NamedTuple):
    """What is wrong at a place in a catalogue."""

    place: Place
    message: str

    def __str__(self) -> str:
        return f"{'.'.join(self.place)[:120]}: {self.message}"


class Gaps(NamedTuple):
    """The gaps of a sentence, outside and inside its formulas, and whether it has a plural."""

    text: frozenset[str] = frozenset()
    math: frozenset[str] = frozenset()
    counts: bool = False

    def joined(self, other: "Gaps") -> "Gaps":
        return Gaps(self.text | other.text, self.math | other.math, self.counts or other.counts)


class _Recorder(dict[str, Any]):
    """Notes the gaps that a formula asks for."""

    def __missing__(self, gap: str) -> Any:
        return self.setdefault(gap, ())


def _flat(source: str) -> Iterator[tuple[str, str]]:
    for sort, text in pieces(source):
        yield from _flat(text) if sort == "strong" else [(sort, text)]


def gaps_of(entry: Any) -> Gaps:
    """The gaps in all variants of an entry. A formula that cannot be read is a ValueError."""
    text, math = set(), _Recorder()
    for _, source in entries(entry):
        for sort, piece in _flat(source):
            if sort == "gap":
                text.add(piece.split(".")[0])
            elif sort == "math":
                filled(piece, math)
    return Gaps(frozenset(text), frozenset(math))


def sentences(tables: Table) -> list[tuple[Place, str]]:
    """The entries of a catalogue without its settings and its terms."""
    return [(place, text) for place, text in entries(tables) if place[0] not in _FREE_TABLES]


def _only_variants(shape: Any) -> bool:
    """Whether no name in an English table is one that the code asks for."""
    return isinstance(shape, dict) and set(shape) <= AMBIENT | PLURALS | {"other"}


def _given(shape: Any) -> Gaps:
    """The gaps that the code fills in an English entry."""
    text, math, _ = gaps_of(shape)
    counted = any(PLURALS.intersection(place) for place, _ in entries(shape))
    return Gaps(text - set(catalogue()["terms"]), math, counted or "count" in text)


def allowed_gaps(place: Place) -> Gaps:
    """The gaps of the English sentence at this place, and those of its other variants."""
    shape: Any = catalogue()
    gaps = Gaps(frozenset(_FURTHER_GAPS.get(place[:2], ())))
    for name in place:
        if not isinstance(shape, dict) or name not in shape:
            break
        shape = shape[name]
        if isinstance(shape, str) or "other" in shape or _only_variants(shape):
            gaps = gaps.joined(_given(shape))
    return gaps


def faults(
    own: Table, base: str = "en", complete: bool = False, most: int | None = None
) -> list[Fault]:
    """What is wrong with a catalogue that is laid over the built-in language `base`.

    A `complete` one must also have every entry, and use every gap, that English has. The search
    ends with the `most` faults that are asked for, since each takes a search for what was meant.
    """
    found = list(islice(_misshapen(own, ()), most))
    if found:
        return found
    checker = _Checker(own, base)
    found = list(islice(chain(checker.settings(), checker.terms()), most))
    tables = {name: table for name, table in own.items() if name not in _FREE_TABLES}
    found = found or list(islice(checker.entry(catalogue(), tables, ()), most))
    return found + (list(_lacking(own, sound=not found)) if complete else [])


def _misshapen(entry: Any, place: Place) -> Iterator[Fault]:
    if isinstance(entry, dict):
        for name, part in entry.items():
            yield from _misshapen(part, (*place, name))
    elif len(place) == 1:
        yield Fault(place, "each entry stands under the name of its table, such as [booklet].")
    elif not isinstance(entry, str):
        yield Fault(place, "give text, in quotation marks.")
    elif len(entry) > limits.SENTENCE:
        yield Fault(place, f"it is longer than the limit of {limits.SENTENCE:,} characters.")
    elif control := _CONTROL.search(entry):
        yield Fault(
            place,
            f"it holds the control character U+{ord(control[0]):04X}. Remove it, or put a "
            "sentence with a backslash in single quotation marks.",
        )


def _lacking(own: Table, sound: bool) -> Iterator[Fault]:
    """Gaps are compared only in a `sound` catalogue, whose formulas can all be read."""
    english = catalogue()
    for place, source in [*entries(english["language"], ("language",)), *sentences(english)]:
        entry: Any = own
        for name in place:
            entry = entry.get(name) if isinstance(entry, dict) else entry
        if entry is None:
            yield Fault(place, "it is missing.")
        elif sound and place[0] != "language":
            due = _given(source)
            for variant, text in entries(entry):
                has = gaps_of(text)
                # "One paper" needs no count, and the letters of the notation are not data.
                lost = (due.text - has.text - {"count"}) | (due.math - has.math - set(LETTERS))
                if lost and variant[-1:] != ("is",):
                    yield Fault((*place, *variant), f"it lacks {_braced(lost)}.")
    for place, source in entries(own) if sound else ():
        if place[0] != "language":
            borrowed = gaps_of(source).text & set(english["terms"]) - set(own.get("terms", ()))
            if borrowed:
                yield Fault(place, f"define {_braced(borrowed)} under [terms], or it is English.")


def _depth(formula: str) -> int:
    """A bracket that closes nothing makes no room for another."""
    steps = ((c in OPENING) - (c in CLOSING) for c in formula)
    return max(accumulate(steps, lambda depth, step: max(0, depth + step), initial=0))


def _braced(gaps: frozenset[str]) -> str:
    return ", ".join(f"{{{gap}}}" for gap in sorted(gaps))


class _Checker:
    def __init__(self, own: Table, base: str) -> None:
        self.own, self.base = own, catalogue(base)
        layers = (catalogue(), self.base, own)
        self.all_terms = {k: v for layer in layers for k, v in layer.get("terms", {}).items()}
        found = [pair for layer in layers for pair in entries(layer)]
        self.forms = {name[3:] for place, _ in found for name in place if name.startswith("as_")}
        self.traits = {"plural"}.union(*(text.split() for p, text in found if p[-1] == "is"))
        self.lengths: dict[str, int] = {}

    def settings(self) -> Iterator[Fault]:
        own, base = (
            self.own.get("language", {}),
            catalogue()["language"] | self.base.get("language", {}),
        )
        unknown = [name for name in own if name not in base or not isinstance(own[name], str)]
        for name in unknown:
            yield Fault(("language", name), f"there is no such setting.{suggestion(name, base)}")
        for name, message in () if unknown else setting_faults(own, base):
            yield Fault(("language", name), message)

    def terms(self) -> Iterator[Fault]:
        for name, term in self.own.get("terms", {}).items():
            if not name.isidentifier() or "_is_" in name or name in ("capital", "same"):
                yield Fault(("terms", name), "name a term with letters and underscores.")
            yield from self._variants(term, ("terms", name), Gaps())

    def entry(self, shape: Any, own: Any, place: Place) -> Iterator[Fault]:
        if isinstance(shape, str) or (isinstance(own, str) and _only_variants(shape)):
            yield from self._variants(own, place, allowed_gaps(place))
        elif isinstance(own, str):
            yield Fault(place, f"this is a table, of {', '.join(list(shape)[:8])}.")
        else:
            for name, part in own.items():
                if name in shape:
                    yield from self.entry(shape[name], part, (*place, name))
                elif _only_variants(shape):
                    yield from self._variant(part, (*place, name), allowed_gaps(place))
                else:
                    guess = suggestion(name, shape)
                    yield Fault((*place, name), f"there is no such entry.{guess}")

    def _variants(self, own: Any, place: Place, gaps: Gaps) -> Iterator[Fault]:
        """A sentence, or a table of the language's own variants of it."""
        if isinstance(own, str):
            if message := self._sentence(own, gaps, place):
                yield Fault(place, message)
            return
        if "other" not in own and not (place[0] == "terms" and any(p <= set(own) for p in _PAIRS)):
            yield Fault(place, "add the variant `other`, for where none of these applies.")
        for name, part in own.items():
            yield from self._variant(part, (*place, name), gaps)

    def _variant(self, own: Any, place: Place, gaps: Gaps) -> Iterator[Fault]:
        name, in_term = place[-1], place[0] == "terms"
        gap, asks, trait = name.partition("_is_")
        if name == "is":
            if not isinstance(own, str):
                yield Fault(place, 'give words, such as is = "feminine plural".')
        elif name in PLURALS and not in_term and not gaps.counts:
            yield Fault(place, "this entry counts nothing, so the variant would never apply.")
        elif asks and not in_term and gap not in gaps.text and gap not in self.all_terms:
            yield Fault(place, self._no_gap(gap, gaps.text))
        elif asks and trait not in self.traits:
            yield Fault(place, f"no entry `is` {trait}.{suggestion(trait, self.traits)}")
        elif asks or name.startswith("as_") or name in AMBIENT | PLURALS | {"other"}:
            yield from self._variants(own, place, gaps)
        else:
            known = AMBIENT | PLURALS | {"other"}
            yield Fault(place, f"there is no such variant.{suggestion(name, known)}")

    def _sentence(self, source: str, gaps: Gaps, place: Place) -> str:
        """The first thing that is wrong with a sentence, or nothing."""
        for sort, piece in _flat(source):
            if sort == "stray":
                doubled = "" if piece == "**" else f" For the sign itself, write {piece * 2}."
                return f"a {piece} has no partner, or holds no name of a gap.{doubled}"
            if sort == "gap" and (message := self._gap(piece, gaps)):
                return message
            if sort == "math":
                if _depth(piece) > limits.TEXT_DEPTH:
                    return f"its brackets go deeper than the limit of {limits.TEXT_DEPTH}."
                try:
                    used = gaps_of(f"${piece}$").math
                except ValueError:
                    return f"cannot read the formula ${piece[:60]}$. Write it like $2 x_1 <= 4$."
                for gap in sorted(used - gaps.math - set(LETTERS)):
                    outside = gap in gaps.text or gap in self.all_terms
                    return (
                        f"{{{gap}}} must stand outside $...$."
                        if outside
                        else self._no_gap(gap, gaps.math)
                    )
        try:
            length = self._length(source, place[1:2] if place[0] == "terms" else ())
            for gap, asks, _ in (name.partition("_is_") for name in place):
                length += self._term_length(gap, ()) if asks else 0
        except RecursionError:
            return f"its terms name each other in a circle, or more than {limits.TERM_DEPTH} deep."
        too_long = f"with its terms it is longer than the limit of {limits.SENTENCE:,} characters."
        return too_long if length > limits.SENTENCE else ""

    def _gap(self, piece: str, gaps: Gaps) -> str:
        gap, *forms = piece.split(".")
        if gap not in gaps.text:
            if gap in gaps.math or (gap in LETTERS and gap not in self.all_terms):
                return f"{{{gap}}} must stand inside $...$."
            if gap not in self.all_terms:
                return self._no_gap(gap, gaps.text)
        known = (self.forms, gaps.text, self.all_terms, ("capital", "same"))
        for form in forms:
            if not any(form in names for names in known):
                return f"no entry has the variant as_{form}.{suggestion(form, chain(*known))}"
        return ""

    def _no_gap(self, gap: str, known: frozenset[str]) -> str:
        guess = suggestion(gap, [*known, *self.all_terms])
        others = f" It has {_braced(known)}." if known else ""
        return f"there is no gap {{{gap[:40]}}} here.{guess or others}"

    def _length(self, source: str, within: Place) -> int:
        """How long a sentence can grow through its terms. `within` are the terms around it."""
        named = (name for sort, text in _flat(source) if sort == "gap" for name in text.split("."))
        return len(source) + sum(self._term_length(name, within) for name in named)

    def _term_length(self, name: str, within: Place) -> int:
        if name in within or len(within) > limits.TERM_DEPTH:
            raise RecursionError
        if name in self.all_terms and name not in self.lengths:
            variants, inside = list(entries(self.all_terms[name])), (*within, name)
            asked = {v.partition("_is_")[0] for place, _ in variants for v in place if "_is_" in v}
            self.lengths[name] = sum(self._term_length(gap, inside) for gap in asked) + max(
                (self._length(text, inside) for _, text in variants), default=0
            )
        return self.lengths.get(name, 0)
