"""Nouns, amounts and sums of money, in the words of the catalogue."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from lpgen.document.blocks import Text
from lpgen.document.formula import formula
from lpgen.document.phrases import Wording
from lpgen.immutable import immutable
from lpgen.tasks.model.stories.setting import Setting


@immutable
class Teller:
    """Speaks the entries of [model], where {unit} and {units} are those of the setting's items."""

    say: Wording
    setting: Setting

    def __call__(self, key: str, /, *tags: str, **gaps: Any) -> Text:
        own = {"unit": self.unit(self.setting.unit), "units": self.units(self.setting.unit)}
        return self.say(f"model.{key}", *tags, **own, **gaps)

    def own(self, key: str, /, **gaps: Any) -> Text:
        """An entry that each setting words for itself."""
        return self(f"settings.{self.setting.name}.{key}", **gaps)

    def noun(self, name: str) -> Text:
        return self.say(f"model.nouns.{name}")

    def nouns(self, names: Iterable[str]) -> Text:
        return self.say.listed(map(self.noun, names))

    def unit(self, unit: str) -> Text:
        return self.say(f"model.units.{unit}", count=1)

    def units(self, unit: str) -> Text:
        return self.say(f"model.units.{unit}")

    def amount(self, value: Fraction | int, unit: str = "") -> Text:
        """1 hour, 2 hours"""
        name = self.say(f"model.units.{unit or self.setting.unit}", count=value)
        number = value if value.denominator == 1 else (formula(value),)
        return self.say("model.amount", number=number, name=name)

    def _places(self, euros: Fraction) -> int:
        if not euros or (euros.denominator == 1 and self.setting.money >= 1):
            return 0
        # Cents are too coarse for a price below one euro, or where a third place makes it exact.
        fine = 100 % euros.denominator and (euros < 1 or not 1000 % euros.denominator)
        return 3 if fine else 2

    def rounded(self, units: Fraction | int) -> Fraction:
        """The size of a sum that is counted in the LP's unit of money, in euros as printed."""
        euros = abs(units * self.setting.money)
        return round(euros, self._places(euros))

    def euros(self, units: Fraction | int) -> str:
        """The digits of `rounded`."""
        places = self._places(abs(units * self.setting.money))
        return self.say.language.grouped(self.rounded(units), places)

    def money(self, units: Fraction | int) -> Text:
        text = self.say("model.money", "loss" if units < 0 else "gain", number=self.euros(units))
        exact = self.rounded(units) == abs(units * self.setting.money)
        return text if exact else self.say("model.about", money=text)
