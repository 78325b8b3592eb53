"""The tokens of a text, and a place among them."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from pylatexenc.latexwalker import LatexWalker, LatexWalkerError

from lpgen import limits
from lpgen.document.markup import vocabulary
from lpgen.document.markup.mistake import MarkupError, mistake

_SPACE = re.compile(r"[^\S\xa0\u202f]+")
_BLANK_LINE = re.compile(r"\n\s*\n")


class Token(NamedTuple):
    r"""`code` is a character, a command such as \frac, \begin{array}, or one of the three below."""

    code: str
    at: int

    @property
    def command(self) -> str:
        return self.code[1:] if self.code[:1] == "\\" else ""

    @property
    def begins(self) -> str:
        return self.code[7:-1] if self.code.startswith("\\begin{") else ""


SPACE, BLANK_LINE, END = " ", "\n\n", ""
NEW_ROW = "\\\\"


def ending(environment: str) -> str:
    return f"\\end{{{environment}}}"


def _scanned(source: str) -> Iterator[Token]:
    walker = LatexWalker(source, tolerant_parsing=False)
    state = walker.make_parsing_state()
    at = 0
    while at < len(source):
        code, size = source[at], 1
        if space := _SPACE.match(source, at):
            code, size = BLANK_LINE if _BLANK_LINE.search(space[0]) else SPACE, len(space[0])
        elif code == "\\":
            try:
                token = walker.get_token(at, parsing_state=state)
            except LatexWalkerError:
                mend = r"Write \begin{name} and \end{name}, or \textbackslash for the character."
                raise mistake(source, at, "this command is not complete", mend) from None
            size = token.len - len(getattr(token, "post_space", ""))
            code = source[at : at + size]
            if token.tok.endswith("_environment"):
                code = f"\\{token.tok.partition('_')[0]}{{{token.arg}}}"
            elif code[1].isspace():
                code, size = "\\ ", 1 if code[1] == "\n" else 2
        yield Token(code, at)
        at += size


class Tokens:
    def __init__(self, source: str) -> None:
        self.source = source
        self._tokens = [*_scanned(source), Token(END, len(source))]
        self._next = 0
        self._depth = 0

    def peek(self, ahead: int = 0) -> Token:
        return self._tokens[min(self._next + ahead, len(self._tokens) - 1)]

    def take(self) -> Token:
        token = self.peek()
        self._next += token.code != END
        return token

    def accept(self, *codes: str) -> bool:
        """Takes the next tokens if they are these."""
        if self._tokens[self._next].code != codes[0]:
            return False
        found = all(self.peek(k).code == code for k, code in enumerate(codes))
        self._next += len(codes) * found
        return found

    def skip_spaces(self) -> Token:
        """Returns the next token after them, which it leaves."""
        while self.accept(SPACE):
            pass
        return self.peek()

    def skip_to(self, at: int) -> None:
        while self.peek().at < at:
            self.take()

    def expect(self, code: str, opener: Token) -> None:
        if self.accept(code):
            return
        found = self.peek()
        mend = f"Close it with {code}."
        if found.code not in (END, BLANK_LINE):
            line = self.source.count("\n", opener.at, found.at)
            where = f", {line} line{'s' * (line > 1)} further down" if line else ""
            mend = f"Close it with {code} before the {found.code} that follows{where}."
        if opener.code == "$":
            mend += r" For a dollar sign, write \$."
        raise self.mistake(opener, f"this {opener.code} is not closed", mend)

    def verbatim(self, owner: Token, brackets: str = "{}") -> str:
        """An argument as it was typed."""
        opener = self.skip_spaces()
        if not self.accept(brackets[0]):
            raise self.lacks_argument(owner)
        depth = 0
        while self.peek().code != END and (depth or self.peek().code != brackets[1]):
            code = self.take().code
            depth += (code == "{") - (code == "}")
        text = self.source[opener.at + 1 : self.peek().at]
        self.expect(brackets[1], opener)
        return text

    def option(self, owner: Token) -> str | None:
        """An argument in square brackets, if one follows."""
        return self.verbatim(owner, "[]") if self.skip_spaces().code == "[" else None

    def skip_row_option(self) -> None:
        r"""Passes over the room that follows \\, as in \\[2mm]."""
        at = self.peek().at
        if room := re.match(r"\*?(\[ *-?[\d.]+ *[a-z]{2} *\])?", self.source[at : at + 20]):
            self.skip_to(at + room.end())

    @contextmanager
    def nested(self, opener: Token) -> Iterator[None]:
        self.check_depth(opener, 1)
        self._depth += 1
        yield
        self._depth -= 1

    def check_depth(self, token: Token, further: int) -> None:
        if self._depth + further > limits.TEXT_DEPTH:
            cause = f"this lies more than {limits.TEXT_DEPTH} levels deep, which is the limit"
            raise self.mistake(token, cause, "Give a part of it a name of its own.")

    def mistake(self, token: Token, cause: str, mend: str) -> MarkupError:
        return mistake(self.source, token.at, cause, mend)

    def lacks_argument(self, owner: Token) -> MarkupError:
        mend = f"Write it in braces, as in {owner.code}{{...}}."
        return self.mistake(owner, f"{owner.code} lacks what it applies to", mend)

    def comment(self, token: Token) -> MarkupError:
        cause = "this % may start a comment, which would be printed"
        return self.mistake(token, cause, r"Remove the comment, or write \% for a percent sign.")

    def misplaced(self, token: Token, in_formula: bool) -> MarkupError:
        """The error for a token that nothing here can read."""
        code, name = token.code[:40], token.begins or token.command
        if token.code in ("}", "\\)", "\\]", "\\right") or code.startswith("\\end{"):
            return self.mistake(token, f"this {code} closes nothing", "Remove it, or open it.")
        if code == "\\item":
            return self.mistake(token, "\\item is outside a list", "Use itemize or enumerate.")
        if code in ("&", NEW_ROW) or name in vocabulary.RULES:
            mend = "Use it in align*, array or tabular, outside any braces."
            return self.mistake(token, f"{code} is not between cells or rows", mend)
        known = vocabulary.ENVIRONMENTS if token.begins else vocabulary.COMMANDS
        if name and name not in known and name not in vocabulary.TEXT_ACCENTS:
            mend = vocabulary.advice(name, known, "%s" if token.begins else "\\%s")
            return self.mistake(token, f"lpgen does not read {code}", mend)
        if in_formula:
            mend = r"End the formula before it, or put words in \text{...}."
            return self.mistake(token, f"{code} cannot stand in a formula", mend)
        if name in (vocabulary.INNER if token.begins else vocabulary.MATH_COMMANDS):
            mend = r"Put the formula between $ signs, or between \[ and \]."
            return self.mistake(token, f"{code} works only in a formula", mend)
        mend = "Close the braces or the table before it."
        return self.mistake(token, f"{code} cannot stand within a line of text", mend)
