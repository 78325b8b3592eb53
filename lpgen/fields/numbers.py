"""Fields that hold numbers: one, a vector, a matrix, or an interval."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from lpgen.document.blocks import Text
from lpgen.document.formula import Name, Sign, formula, math, matrix, point
from lpgen.fields.field import Blank, Field
from lpgen.fields.options import typed_name, words
from lpgen.fields.read_lists import Interval, lines, read_interval, read_vector
from lpgen.fields.read_numbers import Entry, values_of
from lpgen.immutable import immutable
from lpgen.lp.model import Vector, numbered


def written_vector(values: Iterable[Fraction]) -> str:
    return ", ".join(map(str, values))


@immutable
class NumberField(Field[Fraction]):
    """A `rule` gets an Entry."""

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.number")

    @property
    def blanks(self) -> tuple[Blank, ...]:
        return (Blank((), self.right),)

    def read(self, typed: str) -> Entry:
        return self.reader.value(typed)

    def matches(self, given: Entry) -> bool:
        return given.value == self.right

    def write(self, value: Fraction) -> str:
        return str(value)

    def show(self, value: Fraction) -> Text:
        return (formula(value),)


@immutable
class VectorField(Field[Vector]):
    """It has an entry for each of the `names`. A `rule` gets a list of Entry."""

    names: Sequence[Name]

    @property
    def typed_names(self) -> list[str]:
        return [typed_name(name) for name in self.names]

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.vector", count=len(self.names))

    @property
    def blanks(self) -> tuple[Blank, ...]:
        return tuple(
            Blank((formula(name),), self.right[k] if self.right else None)
            for k, name in enumerate(self.names)
        )

    def read(self, typed: str) -> list[Entry]:
        return read_vector(self.reader, typed, self.typed_names)

    def matches(self, given: list[Entry]) -> bool:
        return values_of(given) == self.right

    def write(self, value: Vector) -> str:
        return written_vector(value)

    def show(self, value: Vector) -> Text:
        return (point(value),)


@immutable
class MatrixField(Field[tuple[Vector, ...]]):
    """`shape` is its numbers of rows and columns."""

    shape: tuple[int, int]

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.matrix", rows=self.shape[0], columns=self.shape[1])

    @property
    def blanks(self) -> tuple[Blank, ...]:
        return tuple(
            Blank(
                self.say("fields.blank.cell", row=i + 1, column=j + 1),
                self.right[i][j] if self.right else None,
            )
            for i in range(self.shape[0])
            for j in range(self.shape[1])
        )

    def read(self, typed: str) -> tuple[Vector, ...]:
        reader, names = self.reader, numbered("a", self.shape[1])
        if len(rows := lines(typed)) != self.shape[0]:
            raise reader.refusal(f"give {self.shape[0]} rows.")
        return tuple(values_of(read_vector(reader, row, names)) for row in rows)

    def write(self, value: tuple[Vector, ...]) -> str:
        return "; ".join(map(written_vector, value))

    def show(self, value: tuple[Vector, ...]) -> Text:
        return (formula(matrix(value)),)


@immutable
class IntervalField(Field[Interval]):
    """With `may_be_open`, a form also asks whether each end belongs to the interval."""

    may_be_open: bool = False

    @property
    def hint(self) -> Text:
        return self.say("fields.hint.interval")

    @property
    def blanks(self) -> tuple[Blank, ...]:
        say, span, found = self.say, self.right, []
        for k, (side, endless) in enumerate((("low", "-inf"), ("high", "inf"))):
            end = span and (span.low, span.high)[k]
            right = endless if span and end is None else end
            found.append(Blank(say(f"fields.blank.{side}"), right, words=words(say, endless)))
            if self.may_be_open:
                included = span and ("no" if end is None or span[2 + k] else "yes")
                label = say(f"fields.blank.{side}_included")
                found.append(Blank(label, included, words(say, "yes", "no")))
        return tuple(found)

    def read(self, typed: str) -> Interval:
        return read_interval(self.reader, typed)

    def write(self, value: Interval) -> str:
        opening, closing = _brackets(value)
        low = "-inf" if value.low is None else value.low
        return f"{opening}{low}, {'inf' if value.high is None else value.high}{closing}"

    def show(self, value: Interval) -> Text:
        settings = self.say.language.settings
        opening, closing = map(Sign, _brackets(value, settings.open_ends))
        low = math("-inf") if value.low is None else value.low
        high = math("inf") if value.high is None else value.high
        between = Sign(settings.vector_separator)
        return (math("{0} {1} {2} {3} {4}", opening, low, between, high, closing),)


def _brackets(span: Interval, open_ends: str = "()") -> tuple[str, str]:
    return (
        open_ends[0] if span.low is None or span.low_open else "[",
        open_ends[1] if span.high is None or span.high_open else "]",
    )
