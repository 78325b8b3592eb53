"""Fields that hold options: one, a set, a sequence, or the pairs of variables of some pivots."""

import re
from collections.abc import Sequence

from lpgen.document.blocks import Text
from lpgen.document.phrases import Wording, separated
from lpgen.errors import InputError
from lpgen.fields.field import Blank, Field
from lpgen.fields.options import (
    Option,
    option_named,
    read_option,
    shown_as,
    without_and,
    word,
    words,
)
from lpgen.fields.read_lists import lines
from lpgen.fields.read_numbers import spelling, tidy
from lpgen.fields.read_pivots import read_pivots
from lpgen.immutable import immutable

Pairs = tuple[tuple[str, str], ...]

_OF_THE_DUAL = ("y_feasible", "dual_feasible")


def _choices(say: Wording, options: Sequence[Option]) -> Text:
    return say.series(option.shown for option in options)


def _parted(say: Wording, typed: str) -> list[str]:
    return re.split(r"[,;]", without_and(say, tidy(_unbraced(typed)), ","))


def _items(say: Wording, typed: str, options: Sequence[Option]) -> list[str]:
    """The options in a list. Blanks part them only where they are not part of an option."""
    items = _parted(say, typed)
    named = ([item] if option_named(item, options) else item.split() for item in items)
    return [read_option(name, options) for group in named for name in group]


def _leading_name(item: str, names: Sequence[str]) -> tuple[str, str]:
    """The longest of the names that starts the item, or "" if none does, and the rest."""
    text = spelling(item)
    name = max((each for each in names if text.startswith(spelling(each))), key=len, default="")
    return name, text[len(spelling(name)) :]


def _by_name(items: Sequence[str], names: Sequence[str], options: Sequence[Option]) -> list[str]:
    """An option for each name, from a list such as y1, y3 >= 0, y2 free."""
    chosen: list[tuple[str, str]] = []
    waiting: list[str] = []
    for name, rest in (_leading_name(item, names) for item in items if item.strip()):
        waiting.append(name)
        if rest:
            chosen += [(each, read_option(rest, options)) for each in waiting]
            waiting = []
    if waiting or sorted(name for name, _ in chosen) != sorted(names):
        raise InputError(f"Give one option for each of {', '.join(names)}.")
    return [dict(chosen)[name] for name in names]


def _unbraced(typed: str) -> str:
    """Without the braces of a set, and with a comma for each line break."""
    return re.sub(r"^\{(.*)\}$", r"\1", typed.replace("\n", ","))


def is_none(say: Wording, typed: str) -> bool:
    """Whether it says that a set is empty."""
    return typed.replace(" ", "") in ("{}", "∅") or bool(option_named(typed, words(say, "none")))


@immutable
class ChoiceField(Field[str]):
    """`right` is the written form of one of the options.

    `also_read` has further spellings of them, which no page prints and no online form offers.
    """

    options: tuple[Option, ...]
    also_read: tuple[Option, ...] = ()

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.choice", options=_choices(self.say, self.options))

    @property
    def blanks(self) -> tuple[Blank, ...]:
        return (Blank((), self.right, self.options),)

    def read(self, typed: str) -> str:
        """It may say the same twice, as in "no, not optimal"."""
        known = (*self.options, *self.also_read)
        pieces = [typed] if option_named(typed, known) else typed.split(",")
        first, *others = {read_option(piece, known) for piece in pieces}
        if others:
            raise InputError("Give just one of the options.")
        return first

    def write(self, value: str) -> str:
        return value

    def show(self, value: str) -> Text:
        return shown_as([value], self.options)[0]


def yes_or_no(name: str, label: Text, say: Wording, holds: bool, weight: int = 1) -> ChoiceField:
    """It also reads the words of [fields.whether] for the last word of its name."""
    topics = [name.rpartition("_")[2], *(["dual_feasible"] if name in _OF_THE_DUAL else [])]
    in_words = tuple(
        Option(answer, (), tuple(say.plain(f"fields.whether.{topic}.{answer}").split(" | ")))
        for topic in topics
        for answer in ("yes", "no")
    )
    right, options = "yes" if holds else "no", words(say, "yes", "no")
    return ChoiceField(name, label, say, right, options, in_words, weight=weight)


@immutable
class SetField(Field[frozenset[str]]):
    """Any number of the options. A form asks yes or no for each."""

    options: tuple[Option, ...]

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.set", options=_choices(self.say, self.options))

    @property
    def blanks(self) -> tuple[Blank, ...]:
        chosen, either = self.right, words(self.say, "yes", "no")
        return tuple(
            Blank(shown, None if chosen is None else "yes" if written in chosen else "no", either)
            for written, shown, _ in self.options
        )

    def read(self, typed: str) -> frozenset[str]:
        return frozenset(() if is_none(self.say, typed) else self.members(typed))

    def members(self, typed: str) -> list[str]:
        return _items(self.say, typed, self.options)

    def _ordered(self, value: frozenset[str]) -> list[str]:
        return [option.written for option in self.options if option.written in value]

    def write(self, value: frozenset[str]) -> str:
        return ", ".join(self._ordered(value)) or "none"

    def show(self, value: frozenset[str]) -> Text:
        listed = self.say.listed(shown_as(self._ordered(value), self.options))
        return listed or word(self.say, "none").shown


@immutable
class GroupsField(SetField):
    """A set whose options are themselves sets of `variables`, as bases are. See `group`."""

    variables: tuple[Option, ...]

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.groups", example=self.options[0].shown)

    def members(self, typed: str) -> list[str]:
        order = [option.written for option in self.variables]
        groups = (_items(self.say, line, self.variables) for line in lines(typed))
        return [read_option(_braced(sorted(g, key=order.index)), self.options) for g in groups]


def _braced(written: Sequence[str]) -> str:
    return "{" + ", ".join(written) + "}"


def group(members: Sequence[Option]) -> Option:
    """An option of a GroupsField. The members come in the order of its variables."""
    shown = ("{", *separated((member.shown for member in members), ", "), "}")
    return Option(_braced([member.written for member in members]), shown)


@immutable
class SequenceField(Field[tuple[str, ...]]):
    """One of the options for each of the `places`, in their order or after their `names`."""

    options: tuple[Option, ...]
    places: tuple[Text, ...]
    names: tuple[str, ...] = ()

    @property
    def hint(self) -> Text:
        options = _choices(self.say, self.options)
        return self.say("fields.hint.sequence", count=len(self.places), options=options)

    @property
    def blanks(self) -> tuple[Blank, ...]:
        return tuple(
            Blank(place, self.right[k] if self.right else None, self.options)
            for k, place in enumerate(self.places)
        )

    def read(self, typed: str) -> tuple[str, ...]:
        items = _parted(self.say, typed)
        if _leading_name(items[0], self.names)[0]:
            return tuple(_by_name(items, self.names, self.options))
        return tuple(_items(self.say, typed, self.options))

    def write(self, value: tuple[str, ...]) -> str:
        return ", ".join(value)

    def show(self, value: tuple[str, ...]) -> Text:
        return self.say.series(shown_as(value, self.options))


@immutable
class PivotsField(Field[Pairs]):
    """The entering and the leaving variable of each pivot. Blanks would tell their number."""

    variables: tuple[Option, ...]

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.pivots")

    def read(self, typed: str) -> Pairs:
        if is_none(self.say, typed):
            return ()
        known = {spelling(s): v.written for v in self.variables for s in (v.written, *v.spellings)}
        named = read_pivots(typed, known, list(known), self.say)
        return tuple((known[enter], known[leave]) for enter, leave in named)

    def write(self, value: Pairs) -> str:
        return ", ".join("/".join(pair) for pair in value) or "none"

    def show(self, value: Pairs) -> Text:
        pairs = (separated(shown_as(pair, self.variables), "/") for pair in value)
        return self.say.series(pairs) or word(self.say, "none").shown
