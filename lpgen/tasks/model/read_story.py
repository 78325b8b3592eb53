"""Answers in the words of a story: sums of money, units, and the names of its items."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from lpgen.document.blocks import Text
from lpgen.fields.options import has_words
from lpgen.fields.read_numbers import Entry, Number, Numbers, Reader, quoted, tidy
from lpgen.lp.model import numbered
from lpgen.tasks.model.stories.story import Limit, Story
from lpgen.tasks.model.stories.teller import Teller

_UNIT = re.compile(r"(?<=[0-9¼-¾⅐-⅞])(?:/| ?(?![eE][-+]?[0-9]))(?=[^\W\d_¼-¾⅐-⅞])")
_AMOUNT = r"(?<![^ (:])(-?[0-9][0-9.,/]*)"


def _plain(text: Text) -> str:
    """Words without a formula, with ordinary blanks and apostrophes."""
    words = "".join(span for span in text if isinstance(span, str))
    return re.sub(r"\s", " ", words).replace("’", "'")


class Sums(NamedTuple):
    """With `in_money`, a currency sign says that these are not the units of the LP."""

    entries: list[Entry]
    in_money: bool


class StoryReader(NamedTuple):
    """The words that it knows are those of the catalogue, so it reads what the key prints."""

    reader: Reader
    story: Story
    tell: Teller

    @property
    def _currency(self) -> re.Pattern[str]:
        signs = sorted(self.tell.say.language.settings.currency.split(), key=len, reverse=True)
        spellings = (rf"(?<![^\W\d]){s}\b" if s.isalpha() else re.escape(s) for s in signs)
        return re.compile(rf" ?(?:\\euro\b|{'|'.join(spellings)}) ?", re.IGNORECASE)

    def _ungrouped(self, text: str) -> str:
        """Without the marks between thousands, in each sum that is written as the key writes it."""
        mark = _plain((self.tell.say.language.settings.group_mark,))
        before, _, after = _plain(self.tell("money", "gain", number="@")).partition("@")
        number = rf"(?<![0-9])[1-9][0-9]{{0,2}}(?:{re.escape(mark)}[0-9]{{3}})+(?![0-9])"
        whole = rf"(?<={re.escape(before)}){number}(?=[0-9.,]*{re.escape(after)})"
        return re.sub(whole, lambda found: found[0].replace(mark, ""), text)

    def value(self, typed: Number) -> Sums:
        if not isinstance(typed, str):
            return Sums([self.reader.value(typed)], False)
        # 1,350 is no decimal where the key itself groups the digits of a sum in this way.
        reader = self.reader._replace(groups=self.story.setting.money > 1)
        bare = self._currency.sub("", self._without_fillers(typed))
        return Sums([reader.value(bare)], bool(self._currency.search(typed)))

    def prices(self, typed: Numbers, letter: str) -> Sums:
        limits = self.story.limits
        if isinstance(typed, str):
            typed = self._ungrouped(self._without_fillers(typed))
        items = self.reader.in_order(typed, numbered(letter, len(limits)), "constraint")
        entries = [self._price(*pair) for pair in zip(items, limits, strict=True)]
        return Sums(entries, any(isinstance(s, str) and self._currency.search(s) for s in items))

    def _price(self, typed: Number, limit: Limit) -> Entry:
        if not isinstance(typed, str):
            return self.reader.number(typed)
        bare = self._currency.sub(" ", self._without_fillers(typed)).strip()
        number, *words = _UNIT.split(bare, maxsplit=1)
        unit, subject = self.story.unit_of(limit), self._subject(limit)
        others = {s for s in map(self._subject, self.story.limits) if s not in subject}
        if words and (
            not re.search(self._unit(unit), words[0])
            or (subject not in words[0] and any(other in words[0] for other in others))
        ):
            raise self.reader.refusal(
                f"{quoted(typed)} stands where the price per {_plain(self.tell.unit(unit))} of "
                f"{subject} belongs. Keep the order and the units of the story's constraints."
            )
        return self.reader.number(number)

    def _subject(self, limit: Limit) -> str:
        return _plain(self.story.gaps(limit, self.tell)["subject"])

    def plan(self, typed: Numbers) -> Numbers:
        """The amounts without their unit. Those that name their items may come in any order."""
        if not isinstance(typed, str):
            return typed
        unit = rf"(?<=[0-9¼-¾⅐-⅞]) ?{self._unit(self.story.setting.unit)}"
        text = re.sub(unit, "", tidy(typed))
        items = self.story.variables(self.tell)
        found = [self._amount_of(item, text) for item in items]
        if not any(found):
            return self._without_fillers(text)
        amounts = [match[1] or match[2] or "0" for match in found if match]
        for match in filter(None, found):
            text = text.replace(match[0], "", 1)
        if len(amounts) < len(items) or re.search("[0-9]", text):
            raise self.reader.refusal(
                f"give one amount in {_plain(self.tell.units(self.story.setting.unit))} for each "
                f"of {', '.join(map(_plain, items))}, and no other number. Give zeros too."
            )
        return [amount.rstrip(".,") for amount in amounts]

    def _amount_of(self, item: Text, text: str) -> re.Match[str] | None:
        family, name = self.story.family, re.escape(_plain(item))
        part = re.escape(_plain(self.tell("answer.part", family, amount="@", item=item)))
        none = re.escape(_plain(self.tell("answer.none", family, item=item)))
        before = f"(?:{part.replace('@', '', 1)}| {name})"
        mark = re.escape(self.tell.say.language.settings.decimal_mark)
        after = rf"\b{name} ?[:=] ?([-0-9][0-9./]*(?:{mark}[0-9]+)?)"
        pattern = rf"{_AMOUNT}(?<![.,]){before}\b(?! ?[:=])|{after}|\b{none}\b"
        found = re.search(pattern, text, re.IGNORECASE)
        return found if found and has_words(found[0]) else None

    def _unit(self, unit: str) -> str:
        spellings: Sequence[str] = (
            _plain(self.tell.units(unit)),
            _plain(self.tell.unit(unit)),
            unit,
        )
        return rf"(?<![^\W\d])(?:{'|'.join(map(re.escape, spellings))})\b"

    def _without_fillers(self, text: str) -> str:
        """Without the `about` of a rounded sum, the `and` of a list and a full stop."""
        about = _plain(self.tell("about", money="")).strip()
        last = _plain(self.tell.say("punctuation.list", most="", last=""))
        text = tidy(text).replace(about, "").replace("≈", "").strip()
        if has_words(last):
            text = re.sub(rf"[,;]?{re.escape(last)}", "; " if ";" in text else ", ", text)
        return re.sub(r"(?<!\.)\.$", "", text)
