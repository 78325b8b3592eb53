"""The things among which a student chooses: words, variables and constraints."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from lpgen.document.blocks import Text
from lpgen.document.formula import Name, Sign, formula
from lpgen.document.notation import View
from lpgen.document.notation.names import names_of
from lpgen.document.phrases import Wording
from lpgen.errors import InputError
from lpgen.fields.read_numbers import quoted, spelling
from lpgen.language import Language


class Option(NamedTuple):
    """`written` stands in key.json and `shown` on a page. The `spellings` are taken too."""

    written: str
    shown: Text
    spellings: tuple[str, ...] = ()


_ACCENTS = str.maketrans("àáâãäçèéêíîóôõöùúü", "aaaaaceeeiioooouuu")
RELATIONS = tuple(Option(sign, (formula(Sign(sign)),)) for sign in ("<=", "=", ">="))


def word(say: Wording, written: str) -> Option:
    """An entry of the catalogue's [fields.words]."""
    return _word(say.language, say.tags, written)


@lru_cache(maxsize=1024)
def _word(language: Language, tags: frozenset[str], written: str) -> Option:
    say = Wording(tags, language=language)
    spellings = tuple(say.plain(f"fields.words.{written}").split(" | "))
    return Option(written, spellings[:1], spellings)


def words(say: Wording, *written: str) -> tuple[Option, ...]:
    return tuple(word(say, each) for each in written)


def not_optimal(say: Wording) -> Option:
    """The entry also lists the number of a case of read-off, which is left out here."""
    spelt = say.plain("fields.read_off.verdicts.not-optimal").split(" | ")
    spellings = tuple(each for each in spelt if not any(map(str.isdigit, each)))
    return Option("not optimal", spellings[:1], spellings)


def counted(count: int) -> tuple[Option, ...]:
    """The numbers from 1, of constraints or pivots."""
    return tuple(Option(str(k), (str(k),)) for k in range(1, count + 1))


def typed_name(name: Name) -> str:
    return name.base + "bar" * name.bar + name.sub + name.sup


def posed_names(view: View) -> tuple[str, ...]:
    """The problem's own variables, as they are typed: a teacher's as in the file."""
    return tuple(map(typed_name, view.names.posed)) if view.names.generic else view.lp.variables


def variables(view: View) -> tuple[Option, ...]:
    """The converted variables and then the slacks, written in their default names.

    Whether a paper has x(n+i) or s(i) depends on its other exercises, so both are taken. The
    printed names win a clash.
    """
    form = view.form
    default, lettered = names_of(form), names_of(form, own_slacks=True)
    indices = range(1, form.n + form.m + 1)
    printed = {j: typed_name(view.names.of(j)) for j in indices}
    return tuple(
        Option(
            typed_name(default.of(j)),
            (formula(view.names.of(j)),),
            (printed[j], *{typed_name(lettered.of(j))}.difference(printed.values())),
        )
        for j in indices
    )


@lru_cache(maxsize=4096)
def _bare(text: str) -> str:
    signs = spelling(text).replace("≤", "<=").replace("≥", ">=")
    return re.sub(r"(?<=\w)-(?=\w)", "", signs).strip("()[].:")


def _unaccented(text: str) -> str:
    return text.casefold().translate(_ACCENTS)


def option_named(typed: str, options: Sequence[Option]) -> Option | None:
    """The case or accent of a letter matters only where it tells two options apart.

    A word that a teacher's catalogue gives to two options names neither.
    """
    text = _bare(typed)
    for fold in (str, str.casefold, _unaccented):
        named = [
            option
            for option in options
            if fold(text) in (fold(_bare(s)) for s in (option.written, *option.spellings))
        ]
        if named:
            is_clear = len(named) == 1 or fold(text) in (fold(_bare(o.written)) for o in named)
            return named[0] if is_clear else None
    return None


def has_words(text: str) -> bool:
    """Whether a catalogue's text has more than the signs that students' answers have too."""
    return bool(re.search(r"[^\s\d,;./+-]", text))


def without_and(say: Wording, typed: str, separator: str) -> str:
    """With a separator for the word before the last item of a list."""
    word = say.plain("punctuation.list", most="", last="")
    return typed.replace(word, separator) if has_words(word) else typed


def read_option(typed: str, options: Sequence[Option]) -> str:
    """The written form of the option that is named."""
    if option := option_named(typed, options):
        return option.written
    raise InputError(f"{quoted(typed)} is none of the options.")


def shown_as(written: Iterable[str], options: Sequence[Option]) -> list[Text]:
    shown = {option.written: option.shown for option in options}
    return [shown[each] for each in written]
