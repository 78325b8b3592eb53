"""A student's pivots, as a grader types them."""

import re
from collections.abc import Container, Iterable, Sequence

from lpgen import limits
from lpgen.document.formula import Name
from lpgen.document.phrases import Wording
from lpgen.errors import InputError, option_name
from lpgen.fields.options import has_words, without_and
from lpgen.fields.read_numbers import quoted, some, spelling, tidy

Pivots = str | Iterable[Sequence[str | int]]

_USAGE = 'Write each pivot as entering/leaving, as in "x1/x4, x2/x3", or "none" for no pivot.'


def read_pivots(
    typed: Pivots, known: Container[str], printed: Sequence[str], say: Wording
) -> list[tuple[str, str]]:
    """Each entering and leaving variable, by a `known` name. `printed` are the names to suggest."""
    pairs: list[Sequence[str | int]]
    if isinstance(typed, str):
        pairs = _steps(typed, say)
    else:
        pairs = list(typed) if isinstance(typed, Iterable) else [()]
    if len(pairs) > limits.PIVOTS:
        raise InputError(
            f"{option_name('path')} is longer than the limit of {limits.PIVOTS:,} pivots."
        )

    def name_of(name: str | int) -> str:
        spelt = spelling(str(name))
        for attempt in (str(name), spelt, spelt.strip("()[]"), spelt.strip("()[]").lower()):
            if attempt in known:
                return attempt
        raise InputError(
            f"{option_name('path')}: there is no variable {quoted(name)}. Use {some(printed)}."
        )

    named = []
    for number, pair in enumerate(pairs, 1):
        pair = tidy(pair).split("/") if isinstance(pair, str) else pair
        if not isinstance(pair, Sequence) or len(pair) != 2 or "" in pair:
            raise InputError(f"{option_name('path')}: cannot read pivot {number}. {_USAGE}")
        named.append((name_of(pair[0]), name_of(pair[1])))
    return named


def _steps(typed: str, say: Wording) -> list[Sequence[str | int]]:
    """The key's own words are taken too, as in `x1 replaces x6 and x4 replaces x1`."""
    text = tidy(typed)
    if text.lower() == "none":
        return []
    if move := _move(say):
        plain, count = move.subn(r"\g<enter>/\g<leave>", text.removesuffix("."))
        text = without_and(say, plain, ", ") if count else text
    return [step.split("/") for step in re.split(r"[,; ]+", text.strip(",; "))]


def _move(say: Wording) -> re.Pattern[str] | None:
    """The catalogue's words for a pivot, which may name the leaving variable first."""
    words = tidy(say.plain("revised.move", enter=Name("\0"), leave=Name("\1")))
    if not words.count("\0") == words.count("\1") == 1 or not has_words(
        re.sub("[\0\1]", "", words)
    ):
        return None
    start = r"(?<![^\s,;])" * (words[0] in "\0\1")
    pattern = re.escape(words).replace("\0", r"(?P<enter>[^\s,;]+)")
    return re.compile(start + pattern.replace("\1", r"(?P<leave>[^\s,;]+)"))
