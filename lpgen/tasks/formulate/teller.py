"""The sentences, nouns and tables of one story, in the words of the catalogue."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

from lpgen.document.blocks import Table, Text
from lpgen.document.phrases import Wording
from lpgen.immutable import immutable
from lpgen.tasks.formulate.formulation import Amount, Noun

Line = tuple[Text, ...]


@immutable
class Teller:
    """Any sentence may use the setting's `words` and the story's single `numbers` as gaps."""

    say: Wording
    family: str
    setting: str
    words: Sequence[str]
    numbers: dict[str, int]

    def __call__(self, key: str, /, *tags: str, **gaps: Any) -> Text:
        own = f"formulate.{self.family}.{self.setting}"
        given = {word: self.say(f"{own}.{word}") for word in self.words}
        given |= {name: (self.number(value),) for name, value in self.numbers.items()}
        given |= {name: self.noun(v) if isinstance(v, Noun) else v for name, v in gaps.items()}
        return self.say(f"formulate.{self.family}.{key}", *tags, **given)

    def own(self, key: str, /, **gaps: Any) -> Text:
        """An entry that each setting words for itself."""
        return self(f"{self.setting}.{key}", **gaps)

    def noun(self, noun: Noun) -> Text:
        owner = "nouns" if noun.shared else self.setting
        return self.say(f"formulate.{self.family}.{owner}.{noun.sort}{noun.place + 1}")

    def nouns(self, sort: str, count: int) -> list[Text]:
        return [self.noun(Noun(sort, place)) for place in range(count)]

    def number(self, value: Amount, places: int = 0) -> str:
        return self.say.language.grouped(Fraction(value), places)

    def line(self, label: Text, values: Iterable[int | None]) -> Line:
        """A line of a table. None leaves a cell empty."""
        return (label, *(() if value is None else (self.number(value),) for value in values))


def table(corner: Text, columns: Iterable[Text], *lines: Line) -> Table:
    head = (corner, *columns)
    return Table(head, lines, "l" + "r" * (len(head) - 1))


def counted(count: int) -> list[Text]:
    """1, 2, 3 as the heads of columns."""
    return [(str(k + 1),) for k in range(count)]
