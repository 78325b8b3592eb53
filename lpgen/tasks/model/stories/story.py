"""A story as plain numbers, the LP that they give, and their record in key.json."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, ClassVar, NamedTuple, Self

from lpgen.document.blocks import Block, Text
from lpgen.document.formula import Name
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.immutable import immutable
from lpgen.lp.model import LP, NON_NEGATIVE, Relation, Row, Sense, numbered, vector
from lpgen.lp.records import Misshapen, field, numbers, one_of, strings
from lpgen.tasks.model.stories.setting import Setting
from lpgen.tasks.model.stories.teller import Teller

Numbers = tuple[int, ...]

_AT_LEAST = ("order", "need", "rich", "demand")
# These bound a content of the blend, so their rows must be rearranged.
QUALITIES = ("pure", "rich")
_WITH_RATES = ("resource", "need", "ceiling", *QUALITIES)


class Shape(NamedTuple):
    """An order that a family serves. x0 takes a pivot to enter, so there may be more `with_x0`."""

    kind: str
    sense: Sense
    n: int
    m: int
    pivots: int
    with_x0: int = 0

    def fits(self, order: Order) -> bool:
        pivots = (order.start.setup_pivots and self.with_x0) or self.pivots
        return (*self[:4], pivots) == (order.kind, order.sense, order.n, order.m, order.pivots)


class Limit(NamedTuple):
    """A condition as it is told. One on a single item or on a plain sum has no `rates`."""

    sort: str
    subject: str
    amount: int
    rates: Numbers = ()

    @property
    def relation(self) -> Relation:
        return ">=" if self.sort in _AT_LEAST else "<="


@immutable
class Story(ABC):
    """Money is counted in the setting's unit. A story in which nothing is sold has no `prices`."""

    family: ClassVar[str]
    shapes: ClassVar[tuple[Shape, ...]]
    settings: ClassVar[tuple[Setting, ...]]
    sorts: ClassVar[tuple[str, ...]]
    least_used: ClassVar[int] = 2  # a best plan of fewer items could be guessed

    setting: Setting
    items: tuple[str, ...]
    limits: tuple[Limit, ...]
    costs: Numbers
    prices: Numbers = ()

    # Drawing

    @classmethod
    def serves(cls, order: Order) -> bool:
        return any(shape.fits(order) for shape in cls.shapes)

    @classmethod
    @abstractmethod
    def drafted(cls, order: Order, setting: Setting, stream: Stream) -> Self | None:
        """One attempt at plausible data. The search decides whether they are fit for hand work."""

    @classmethod
    def settings_for(cls, sense: Sense) -> Sequence[Setting]:
        return cls.settings

    # The LP

    @property
    def incomes(self) -> Numbers:
        """What one unit of each variable brings in."""
        return self.prices

    def coefficients(self, limit: Limit) -> Numbers:
        return limit.rates or tuple(int(item == limit.subject) for item in self.items)

    def row(self, limit: Limit) -> Row:
        return Row(vector(self.coefficients(limit)), limit.relation, Fraction(limit.amount))

    def lp(self) -> LP:
        c: Sequence[int] = self.costs
        if self.prices:
            c = [income - cost for income, cost in zip(self.incomes, self.costs, strict=True)]
        return LP(
            "max" if self.prices else "min",
            numbered("x", len(c)),
            vector(c),
            tuple(map(self.row, self.limits)),
            (NON_NEGATIVE,) * len(c),
        )

    # The words

    @abstractmethod
    def told(self, tell: Teller) -> list[Block]:
        """The story with all its data."""

    def variables(self, tell: Teller) -> list[Text]:
        """What each variable is an amount of."""
        return [tell.noun(item) for item in self.items]

    def named(self, names: Sequence[Name], tell: Teller) -> Text:
        """Which quantity the student is to call by which name."""
        gaps = {"names": tell.say.terms(names), "items": tell.nouns(self.items)}
        return tell("naming.variables", self.setting.unit, **gaps)

    def unit_of(self, limit: Limit) -> str:
        units = {rate.name: rate.unit for rate in self.setting.rates}
        return units.get(limit.subject, self.setting.unit)

    def gaps(self, limit: Limit, tell: Teller) -> dict[str, Text]:
        """What every sentence about a limit may name."""
        unit = self.unit_of(limit)
        return {
            "subject": tell.noun(limit.subject),
            "amount": tell.amount(limit.amount, unit),
            "measure": tell.unit(unit),
            "measures": tell.units(unit),
        }

    def conditions(self, tell: Teller, *sorts: str) -> list[Text]:
        """A sentence for each limit of these sorts."""
        return [
            tell(f"limits.{limit.sort}.told", **self.gaps(limit, tell))
            for limit in self.limits
            if limit.sort in sorts
        ]

    # key.json

    def record(self) -> dict[str, Any]:
        limits = [
            {
                "sort": limit.sort,
                "subject": limit.subject,
                "amount": str(limit.amount),
                "rates": strings(vector(limit.rates)),
            }
            for limit in self.limits
        ]
        return {
            "family": self.family,
            "setting": self.setting.name,
            "money_unit": str(self.setting.money),
            "items": list(self.items),
            "limits": limits,
            "costs": strings(vector(self.costs)),
            "prices": strings(vector(self.prices)),
        }

    @classmethod
    def read(cls, record: Any) -> Self:
        sense: Sense = "max" if field(record, "prices", list) else "min"
        settings = {setting.name: setting for setting in cls.settings_for(sense)}
        setting = settings[one_of(record, "setting", settings)]
        items = tuple(field(record, "items", list))
        if len(set(items).intersection(setting.items)) != len(items):
            raise Misshapen(f"'items' must be different ones of {', '.join(setting.items)}")
        limits = tuple(cls._limit(limit, setting, items) for limit in field(record, "limits", list))
        return cls(setting, items, limits, _whole(record, "costs"), _whole(record, "prices"))

    @classmethod
    def _limit(cls, record: Any, setting: Setting, items: Sequence[str]) -> Limit:
        sort, rates = one_of(record, "sort", cls.sorts), _whole(record, "rates")
        if bool(rates) != (sort in _WITH_RATES):
            raise Misshapen(f"'rates' does not suit a limit of the sort {sort}")
        subjects = [rate.name for rate in setting.rates] if rates else [*items, setting.name]
        amount = int(field(record, "amount", str))
        return Limit(sort, one_of(record, "subject", subjects), amount, rates)


def _whole(record: Any, name: str) -> Numbers:
    values = numbers(record, name)
    if any(value.denominator != 1 or value <= 0 for value in values):
        raise Misshapen(f"'{name}' must hold positive whole numbers")
    return tuple(map(int, values))
