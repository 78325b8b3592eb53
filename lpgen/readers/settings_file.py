"""A TOML file of settings: a SPEC, or an lpgen.toml."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from lpgen.errors import InputError, suggestion
from lpgen.exam.options import Options, checked_value
from lpgen.readers.toml import Keys, TomlFile


class SettingsFile(TomlFile):
    def __init__(self, path: Path) -> None:
        super().__init__(path, _advice)

    def checked(
        self,
        table: dict[str, Any],
        known: Options,
        why_unknown: Callable[[str], str],
        keys: Keys = (),
    ) -> dict[str, Any]:
        """The values of the table that stands at `keys`. Paths start from the file's folder.

        `why_unknown` gives the message for a setting that is not among those `known`.
        """
        values = {}
        for key, value in table.items():
            place = self.place(*keys, key)
            if key not in known:
                raise InputError(f"{place}: {why_unknown(key)}")
            values[key] = checked_value(known[key], value, f"{place}: {key}")
            if known[key].type.is_path and values[key] not in known[key].type.built_in():
                values[key] = _from_folder(self.path.parent, values[key])
        return values


def no_such_setting(key: str, known: Options, *tables: str) -> str:
    guess = suggestion(key, [*known, *tables]) or f" The settings are: {', '.join(known)}."
    return f"there is no setting '{key[:60]}'.{guess}"


def _from_folder(folder: Path, value: str | list[str]) -> str | list[str]:
    return str(folder / value) if isinstance(value, str) else [str(folder / v) for v in value]


def _advice(cause: str, line: str) -> str:
    if "overwrite" in cause or "twice" in cause:
        return (
            "Name each setting once, and start each exercise with [[exercise]], in double brackets."
        )
    if "\\" in line and re.search(r"[$]|\\[a-z]+[{]|\\[\[(]", line):
        return "Put a text with formulas between three single quotation marks: '''$x \\le 1$'''."
    if "\\" in line:
        return "Put text with a backslash in single quotation marks, such as 'files\\mine.lp'."
    return (
        'Write one setting a line, such as title = "Midterm", with text in straight '
        "quotation marks."
    )
