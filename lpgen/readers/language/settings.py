"""What is wrong with the table [language] of a catalogue."""

import re
from collections.abc import Iterator, Mapping

from lpgen.language.numbers import is_locale

_SIGNS = (r"[:;?!«»‹›„“”¿¡%]*", "give some of the signs : ; ? ! « » ‹ › „ “ ” ¿ ¡ %, or none.")
_ALLOWED = {
    "name": (r"\S.{0,59}", "give a short name."),
    "decimal_mark": (r"[.,]", 'give "." or ",".'),
    "group_mark": ("[.,'’ \xa0\u2009\u202f]?", "give a point, comma, apostrophe, space or none."),
    "vector_separator": (r"[,;]", 'give "," or ";".'),
    "quotes": (r"[^\w\s${}*]{2}", 'give the opening and the closing mark, such as "«»".'),
    "space_before": _SIGNS,
    "space_after": _SIGNS,
    "currency": (r"[^\s\d.,;/+-]+( [^\s\d.,;/+-]+)*", "give signs and words, parted by spaces."),
    "row_letter": (r"[A-Z]", "give one capital letter from A to Z."),
    "open_ends": (r"\(\)|\]\[", 'give "()" or "][".'),
}


def setting_faults(own: Mapping[str, str], base: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Each setting that is at fault, and how to mend it."""
    for name, (pattern, remedy) in _ALLOWED.items():
        if name in own and not re.fullmatch(pattern, own[name]):
            yield name, remedy
    if "locale" in own and not is_locale(own["locale"]):
        yield "locale", 'there is no such locale. Give one such as "it" or "pt_BR".'
    both = {**base, **own}
    for name in ("vector_separator", "group_mark"):
        if both[name] == both["decimal_mark"]:
            yield (
                name if name in own else "decimal_mark",
                f'the decimal mark and {name} are both "{both[name]}". Set {name} to another.',
            )
