"""What all fields have in common. A field is one final answer that a program can mark."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY
from fractions import Fraction
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from lpgen import limits
from lpgen.document.blocks import Text
from lpgen.document.phrases import Wording, sentences
from lpgen.errors import InputError
from lpgen.fields.findings import Finding
from lpgen.fields.options import Option, option_named, word
from lpgen.fields.read_numbers import Reader
from lpgen.immutable import immutable

V = TypeVar("V")

_QUOTED = 40  # characters of an unreadable answer that its reason repeats


class Result(NamedTuple):
    """The verdict on one field. An `unreadable` answer is for a person to look at."""

    grade: Literal["right", "wrong", "unreadable"]
    reason: Text

    @property
    def right(self) -> bool:
        return self.grade == "right"


class Blank(NamedTuple):
    """One entry of an online form. It takes one of its `options`, or else a number.

    `label` tells it from the field's other blanks, and is empty for a single one. `right` is a
    number or a written word, and None where the field does not apply. A blank for a number may
    also take its `words`, such as that for infinity.
    """

    label: Text
    right: Fraction | str | None
    options: tuple[Option, ...] = ()
    words: tuple[Option, ...] = ()


@immutable
class Field(ABC, Generic[V]):
    """`right` is a right answer, or None where the field does not apply to this outcome.

    `label` says what is asked, and tells nothing of the outcome. A field that may not apply names
    the earlier field that states the `outcome`. Where other answers are right too, it is not
    `unique`, and has a `rule` that judges what `read` gives. A `text_rule` reads for itself.
    """

    name: str
    label: Text
    say: Wording
    right: V | None
    _: KW_ONLY
    weight: int = 1
    points: Fraction | None = None  # in place of a share by weight, for the fields of a part
    outcome: str | None = None
    unique: bool = True
    rule: Callable[[Any], Finding] | None = None
    text_rule: Callable[[str], Finding] | None = None
    stand_in: tuple[Blank, ...] = ()  # what a form of fixed answers asks in its place

    @property
    def applies(self) -> bool:
        return self.right is not None

    @property
    def written(self) -> str:
        """The value in key.json, which is empty only if the field does not apply."""
        return "" if self.right is None else self.write(self.right)

    @property
    def shown(self) -> Text:
        """The right answer, as a key or a student's feedback prints it."""
        return self.say("fields.no_answer") if self.right is None else self.show(self.right)

    @property
    def blanks(self) -> tuple[Blank, ...]:
        """The same entries whether or not the field applies; none if it has no fixed form."""
        return ()

    @property
    @abstractmethod
    def hint(self) -> Text:
        """How to type an answer."""

    def judge(self, typed: str) -> Result:
        """Judges this field alone. `scores.mark` also asks whether the outcome is given rightly."""
        say, text = self.say, typed.strip()
        no_answer = not text or option_named(text, [word(say, "n/a")]) is not None
        if self.right is None:
            if no_answer or option_named(text, [word(say, "none")]):
                return Result("right", say("fields.rightly_empty"))
            return Result("wrong", say("fields.must_be_empty"))
        if no_answer:
            return Result("wrong", sentences(say("fields.empty"), self._correction()))
        try:
            right, reason = self.finding(text)
        except InputError:
            if option_named(text, [word(say, "none")]):
                return Result("wrong", self._correction())
            quoted = " ".join(text[:_QUOTED].split()) + "…" * (len(text) > _QUOTED)
            return Result("unreadable", sentences(say("fields.unreadable", text=quoted), self.hint))
        return Result("right" if right else "wrong", reason)

    def finding(self, typed: str) -> Finding:
        """The verdict on an answer to a field that applies."""
        if self.text_rule:
            return self.text_rule(typed)
        given = self.read(typed)
        if self.rule:
            return self.rule(given)
        if self.matches(given):
            return Finding(True, self.say("fields.right", value=self.shown))
        return Finding(False, self._correction())

    def _correction(self) -> Text:
        return self.say("fields.wrong", "unique" if self.unique else "", value=self.shown)

    @property
    def reader(self) -> Reader:
        """The answer to a large problem may itself be longer than the usual limit on digits."""
        digits = max(limits.DIGITS, 2 * len(self.written))
        return Reader(self.name, digits, language=self.say.language)

    @abstractmethod
    def read(self, typed: str) -> Any:
        """What the text says. It raises InputError if that cannot be told."""

    def matches(self, given: Any) -> bool:
        """Whether what was read is the right answer."""
        return bool(given == self.right)

    @abstractmethod
    def write(self, value: V) -> str:
        """As a student would type it, in any language and notation."""

    @abstractmethod
    def show(self, value: V) -> Text:
        """In the exercise's language and notation."""


Fields = Sequence[Field[Any]]
