"""The base of all tasks. An instance is one question, ready to be printed, worked and marked."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import product
from typing import Any, ClassVar, NamedTuple, Self

from lpgen.document.blocks import Block, Text
from lpgen.document.notation import Notation, View, view_without_lp
from lpgen.errors import option_name
from lpgen.explain.even_marks import without_occasional
from lpgen.explain.marking import Mark
from lpgen.fields.field import Fields
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.lp.model import LP, Sense
from lpgen.solver.rules import Method
from lpgen.solver.simplex import Guide

# As in key.json: rational numbers are strings.
Details = Mapping[str, Any]
Size = tuple[int, int]
NamedSize = tuple[int | None, int | None]
SENSES: tuple[Sense, ...] = ("max", "min")
_SIDES = (2, 3, 4)  # of the sizes at which variants are looked for


class Only(NamedTuple):
    """The values of an option that mean something for a task, and why no others do."""

    values: Sequence[object]
    reason: str


NO_PIVOTS = Only((), "it does not pivot")
STORY_SIZE = Only(
    (), f"each story has a size of its own, which follows {option_name('difficulty')}"
)
STANDARD = Only(("standard",), "it starts from a problem in standard form")


class Task(ABC):
    """A sort of question. It needs no LP; a question about one is an `LPTask`.

    `given` holds what was chosen at random besides the LP, and `details` adds what follows from it.
    """

    kinds: ClassVar[tuple[str, ...]]  # empty for a task without an LP, whose `kind` is None
    default_kinds: ClassVar[tuple[str, ...]] = ()  # empty: the main kinds among `kinds`
    default_variants: ClassVar[tuple[str, ...]] = ()  # empty: all take turns
    only: ClassVar[Mapping[str, Only]] = {}
    only_when_mixed: ClassVar[Mapping[str, Only]] = {}  # further limits that edition 1 keeps there
    default_form: ClassVar[str] = "standard"
    default_sense: ClassVar[Sense] = "max"
    pivoting: ClassVar[bool] = False  # whether key.json lists the solution's pivots
    height: ClassVar[int] = 50  # millimetres that the question takes, but for its constraints
    lists_constraints: ClassVar[bool] = True  # if not, `height` is all that it takes
    shows_b: ClassVar[bool] = True  # whether the student sees the right-hand sides of its LP
    aims_at_band: ClassVar[bool] = False  # whether its search is to be told the band of hand work

    guide: Guide | None = None

    def __init__(self, method: Method, kind: str | None, given: Details | None = None) -> None:
        self.method, self.kind, self.given = method, kind, given or {}

    @classmethod
    def from_stored(cls, lp: LP | None, method: Method, kind: str | None, details: Details) -> Self:
        """The question that key.json holds. Nothing is checked until it is used."""
        return cls(method, kind, details)

    # What can be ordered

    @classmethod
    def sizes(cls, kind: str, usual: Sequence[Size], named: NamedSize) -> Sequence[Size]:
        """The (variables, constraints) to choose from, given the difficulty's and the user's."""
        return [(named[0] or n, named[1] or m) for n, m in usual]

    @classmethod
    def variants(cls, order: Order) -> Sequence[str]:
        """The sorts of question to choose from. All papers of an exam get the same sort."""
        return ("",)

    @classmethod
    def variant_names(cls) -> tuple[str, ...]:
        """The variants that some order can have, for a user to choose from."""
        orders = (
            Order(kind, n, m, pivots, 12, sense=sense, form=cls.default_form)
            for kind in cls.kinds or ("feasible",)
            for sense in SENSES
            for n, m in cls.sizes(kind, list(product(_SIDES, _SIDES)), (None, None))
            for pivots in cls.pivot_counts(kind, (n, m), Method())
        )
        return tuple(dict.fromkeys(v for order in orders for v in cls.variants(order) if v))

    @classmethod
    def pivot_counts(cls, kind: str, size: Size, method: Method) -> Sequence[int]:
        """The numbers of pivots to choose from when none is named."""
        return (0,)

    @classmethod
    def refusal(cls, order: Order) -> str | None:
        """Why mathematics rules the order out, and which setting to relax."""
        return None

    @classmethod
    @abstractmethod
    def find(cls, order: Order, variant: str, stream: Stream) -> Self:
        """A random question. Every attempt must `spend` from the stream, so that a search ends."""

    def apart_from(self, earlier: Sequence[Details], stream: Stream) -> Self:
        """This question, or a like one that its task's `earlier` ones on the paper do not answer.

        Only a question without an LP is asked for it.
        """
        return self

    # The mathematics

    def details(self) -> Details:
        """What key.json stores of the question. It includes `given`, to restore it from."""
        return self.given

    def computed(self) -> Iterable[Fraction]:
        """The values that the student must compute on the key's way, whatever the notation."""
        return ()

    def hand_work(self) -> int:
        """How many of them are not integers. Fair papers differ little in it."""
        return sum(value.denominator != 1 for value in self.computed())

    def open_steps(self) -> int:
        """How many marked steps it takes that the order leaves open. Fair papers agree in it."""
        return 0

    # The words

    def view(self, notation: Notation, own_slacks: bool = False) -> View:
        """The wording and letters to print with; without an LP, a view has nothing else to offer.

        With `own_slacks`, slacks have a letter of their own even where x(n+i) would do.
        """
        return view_without_lp(notation)

    def instruction(self, view: View) -> Text:
        """What to do, in words that exercises may share. It must not tell the kind."""
        return ()

    def conventions(self, view: View) -> dict[str, Text]:
        """The rules that a student needs, by topic. A sheet states each once."""
        return {}

    def statement(self, view: View) -> list[Block]:
        """The LP or the story that the question is about."""
        return []

    def question(self, view: View) -> list[Block]:
        """What follows the statement: further data, and what is asked."""
        return []

    def printed(self, view: View) -> list[Block]:
        """The statement and the question, as a paper has them."""
        return [*self.statement(view), *self.question(view)]

    def restated(self, view: View) -> list[Block]:
        """The question as the key repeats it."""
        return self.printed(view)

    @abstractmethod
    def answer(self, view: View) -> list[Text]:
        """Short lines for the key's box, the grader's table and answers.csv."""

    def fields(self, view: View) -> Fields:
        """The final answers that a program can mark.

        Their names, order and weights must not depend on the kind, the outcome or anything else
        that differs between the papers of an exam.
        """
        return []

    @abstractmethod
    def working(self, view: View) -> list[Block]:
        """The way to the answer, and its proof."""

    @abstractmethod
    def marks(self, view: View) -> list[Mark]:
        """The marking scheme. At least one line must be for a single step."""

    def even_marks(self, view: View) -> list[Mark]:
        """The scheme of edition 2, whose weights and steps are the same for every outcome."""
        return without_occasional(self.marks(view))
