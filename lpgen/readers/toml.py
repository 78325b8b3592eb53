"""Reading any of a user's TOML files, with the line of each entry for messages."""

import re
import tomllib
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import reduce
from pathlib import Path
from typing import Any

from lpgen import limits
from lpgen.errors import InputError
from lpgen.textfile import decode, read_bytes

# The names of the tables around an entry, its own name, and its number in any list.
Keys = tuple[str | int, ...]

# A string that is not closed is one token too, so that no text is searched twice.
_STRING = (
    r"'''(?:[^']++|'(?!''))*+'{0,5}|'[^'\n]*+'?"
    r'|"""(?:[^"\\]++|\\(?s:.)|"(?!""))*+"{0,5}|"(?:[^"\\\n]++|\\.)*+"?'
)
_ODD_SPACE = re.compile(rf"{_STRING}|#.*|([^\S \n])")
_WORD = r"[^][{}=,#'\"\n]++"  # bare keys with their dots, a number, a date or a truth value
_TOKEN = re.compile(rf"{_STRING}|#.*|{_WORD}|(?s:.)")
_SIGNS = frozenset("[]{}=,\n")
_QUOTES = "'\""


class TomlFile:
    """`table` is what the file holds, unchecked, and `notes` tell of a guessed encoding.

    `advice` says how to mend a syntax error, given its cause and its line.
    """

    def __init__(self, path: Path, advice: Callable[[str, str], str]) -> None:
        text, self.notes = decode(read_bytes(path, limits.TOML_BYTES), str(path))
        self.path = path
        # Editors and web pages bring in odd spaces, which only strings keep.
        self.text = _ODD_SPACE.sub(lambda token: " " if token[1] else token[0], text)
        self._advice, self._outline = advice, _Outline()
        try:
            self._outline.read(self.text)
        except _PastLimit as error:
            raise self._past_limit(error) from None
        try:
            self.table: dict[str, Any] = tomllib.loads(self.text)
        except tomllib.TOMLDecodeError as error:
            raise self._syntax_error(error) from None

    def line(self, *keys: str | int) -> int:
        """The first line of an entry, or else of the nearest table around it."""
        around = (keys[:size] for size in range(len(keys), 0, -1))
        return next(filter(None, map(self._outline.lines.get, around)), 1)

    def place(self, *keys: str | int) -> str:
        return f"{self.path}, line {self.line(*keys)}"

    def written(self, *keys: str | int) -> str:
        """A string as the file has it, with its quotation marks and escapes."""
        return self._outline.strings[keys]

    def _past_limit(self, limit: "_PastLimit") -> InputError:
        """A text without its quotation marks may look like a deep table, so syntax goes first."""
        try:
            tomllib.loads(self.text[: limit.at])
        except tomllib.TOMLDecodeError as error:
            if "(at line" in str(error):
                return self._syntax_error(error)
        return InputError(f"{self.path}, line {self._outline.line}: {limit.reason}")

    def _syntax_error(self, error: tomllib.TOMLDecodeError) -> InputError:
        cause, _, place = str(error).rstrip(")").rpartition(" (at ")
        if found := re.match(r"line (\d+)", place):
            number = int(found[1])
        else:
            number = self._outline.last_statement
            place = f"line {number} to the end"
        line = self.text.split("\n", number)[number - 1][:100]
        # Under the wrong code page, half a letter can look like a backslash.
        remedy = "\n".join([self._advice(cause, line), *self.notes])
        return InputError(f"{self.path}, {place}: {cause[:200]}.\n    {line}\n{remedy}")


class _PastLimit(Exception):
    def __init__(self, at: int, reason: str) -> None:
        self.at, self.reason = at, reason


class _Outline:
    """Where each entry stands, which tomllib does not tell.

    It reads first, and takes any text, since tomllib needs minutes for some of what the limits
    refuse. Whether the text is TOML at all is left to tomllib.
    """

    def __init__(self) -> None:
        self.lines: dict[Keys, int] = {}
        self.strings: dict[Keys, str] = {}
        self.line = self.last_statement = 1
        self._at = 0
        self._last_items: dict[Keys, int] = {}

    def read(self, text: str) -> None:
        self._tokens = self._scanned(text)
        table: Keys = ()
        for token in self._tokens:
            if token == "\n":
                continue
            self.last_statement = self.line
            if token == "[":
                table = self._header()
            else:
                self._entry(table, token)

    def _scanned(self, text: str) -> Iterator[str]:
        for found in _TOKEN.finditer(text):
            if (token := found[0].strip(" ")) and token[0] != "#":
                self._at = found.start()
                yield token
                self.line += token.count("\n")

    def _names(self, token: str) -> Iterator[str]:
        """The parts of the dotted key that starts with `token`. It takes the sign after them."""
        while token not in _SIGNS:
            yield from [_unquoted(token)] if token[0] in _QUOTES else re.findall(r"[^. ]+", token)
            token = next(self._tokens, "\n")

    def _header(self) -> Keys:
        token = next(self._tokens, "\n")
        keys: Keys = ()
        for name in self._names(next(self._tokens, "\n") if token == "[" else token):
            if keys in self._last_items:
                keys = (*keys, self._last_items[keys])
            keys = self._noted(keys, name)
        if token != "[":
            return keys
        self._last_items[keys] = self._last_items.get(keys, -1) + 1
        return self._noted(keys, self._last_items[keys])

    def _entry(self, keys: Keys, token: str) -> None:
        if (own := reduce(self._noted, self._names(token), keys)) != keys:
            self._value(own, next(self._tokens, "\n"))

    def _value(self, keys: Keys, token: str) -> None:
        if token == "[":
            for index, first in enumerate(self._items("]")):
                self._value(self._noted(keys, index), first)
        elif token == "{":
            for first in self._items("}"):
                self._entry(keys, first)
        elif token[0] in _QUOTES:
            self.strings[keys] = token
        elif len(token) > limits.TOML_NUMBER and token.lstrip("+-")[:1].isdigit():
            raise _PastLimit(
                self._at,
                f"a number is longer than the limit of {limits.TOML_NUMBER:,} characters. If it "
                "is meant as text, put it in quotation marks.",
            )

    def _items(self, closer: str) -> Iterator[str]:
        """The first token of each item of a list or of a table in braces."""
        for token in self._tokens:
            if token == closer:
                return
            if token not in (",", "\n"):
                yield token

    def _noted(self, around: Keys, name: str | int) -> Keys:
        keys = (*around, name)
        self.lines.setdefault(keys, self.line)
        if len(keys) > limits.TOML_DEPTH:
            raise _PastLimit(
                self._at,
                f"this is nested too deeply: the limit is {limits.TOML_DEPTH} tables and lists. "
                "Check the brackets and the dots, and put text in quotation marks.",
            )
        if len(self.lines) > limits.TOML_ENTRIES:
            raise _PastLimit(
                self._at,
                f"the file is past the limit of {limits.TOML_ENTRIES:,} entries. Shorten it.",
            )
        return keys


def _unquoted(key: str) -> str:
    if "\\" in key:
        with suppress(tomllib.TOMLDecodeError):
            return str(tomllib.loads(f"key = {key}")["key"])
    return key[1:-1]
