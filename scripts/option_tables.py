"""Writes the tables of docs/reference/options.md from the declarations.

python -m scripts.option_tables
"""

import re
from pathlib import Path

from lpgen.cli import main
from lpgen.exam.options import OPTIONS, Option, Place

PAGE = Path(__file__).parent.parent / "docs/reference/options.md"

# A table stands between <!-- options: mathematics --> and <!-- end -->.
_TABLE = re.compile(r"(<!-- options: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)
_MOST_CHOICES = 8  # longer lists, of tasks and kinds, have a page of their own
_PLACES = {
    Place.NOWHERE: "no",
    Place.TOP: "top",
    Place.EXERCISE: "exercise",
    Place.ANYWHERE: "both",
}


def _code(words: list[str] | tuple[str, ...]) -> str:
    return ", ".join(f"`{word}`" for word in words)


def _meaning(name: str, option: Option) -> str:
    sentences = [option.help]
    choices = option.type.choices
    if len(choices) <= _MOST_CHOICES and any(f"`{c}`" not in option.manual for c in choices):
        sentences.append(f"One of {_code(choices)}.")
    sentences += ["Repeatable." if option.type.repeats else "", option.manual]
    commands = [
        command.name or ""
        for command in main.commands.values()
        if any(f"--{name}" in parameter.opts for parameter in command.params)
    ]
    if len(commands) == 1:
        sentences.append(f"Only for {_code(commands)}.")
    return " ".join(filter(None, sentences))


def _row(name: str, option: Option) -> list[str]:
    if option.place == Place.EXERCISE:
        return [f"`{name}`", _meaning(name, option)]
    usage = f"--{name} {option.type.metavar}".strip().replace("|", r"\|")
    default = option.otherwise or _code(option.default_words())
    return [f"`{usage}`", _meaning(name, option), default, _PLACES[option.place]]


def _section(option: Option) -> str:
    return "exercise" if option.place == Place.EXERCISE else option.role.name.lower()


def _table(section: str) -> str:
    header = (
        ["only under an `[[exercise]]`", "meaning"]
        if section == "exercise"
        else ["option", "meaning", "default", "in TOML"]
    )
    rows = [_row(name, option) for name, option in OPTIONS.items() if _section(option) == section]
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *rows])


def with_tables(page: str) -> str:
    """The text of the page with each table written afresh."""
    return _TABLE.sub(lambda found: f"{found[1]}\n{_table(found[2])}\n{found[3]}", page)


if __name__ == "__main__":
    PAGE.write_text(with_tables(PAGE.read_text("utf-8")), "utf-8")
