"""Reads a whole text into paragraphs, lists, displays and tables."""

import re
from dataclasses import dataclass, replace

from lpgen import limits
from lpgen.document.blocks import Block, Items, Paragraph, Span, Strong, Table, Text
from lpgen.document.markup import grids, labels
from lpgen.document.markup import vocabulary as v
from lpgen.document.markup.labels import Counter
from lpgen.document.markup.spans import Spans, tidied
from lpgen.document.markup.tokens import BLANK_LINE, END, NEW_ROW, SPACE, Token, Tokens, ending
from lpgen.document.sizes.widths import LINE, text_width

# The block Items knows no nesting, so an inner list is one whose labels start with this.
INDENT = "\xa0" * 6


@dataclass
class _List:
    """`column` is where the labels of a typed list stand, and None in an environment."""

    counter: Counter
    count: int = 0
    column: int | None = None


class Paragraphs:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.spans = Spans(tokens)
        self._blocks: list[Block] = []
        self._lists: list[_List] = []
        self._line: list[Span] = []
        self._label: str | None = None
        self._level = 0  # of the last block

    def blocks(self) -> tuple[Block, ...]:
        self._read(END)
        return tuple(self._blocks)

    def _read(self, closer: str) -> None:
        tokens = self.tokens
        while (token := tokens.peek()).code not in (closer, END):
            if closer and token.code.startswith("\\end{"):
                break
            if self._typed_item(token):
                continue
            if tokens.accept(BLANK_LINE):
                self._end_line()
                self._leave_typed_lists(tokens.peek())
            elif token.command in v.BREAKS:
                tokens.take()
                if token.command == "vspace":
                    tokens.accept("*")
                    tokens.verbatim(token)
                self._end_line()
            elif token.code == "\\item" and any(level.column is None for level in self._lists):
                self._item(tokens.take())
            elif tokens.accept("$", "$"):
                self._add(self.spans.formulas.display(Token("$$", token.at), "$"))
                tokens.expect("$", Token("$$", token.at))
            elif token.code == "\\[" or token.begins in v.DISPLAYS:
                end = ending(token.begins) if token.begins else "\\]"
                self._add(self.spans.formulas.display(tokens.take(), end))
            elif token.begins == "tabular":
                self._add(self._table(tokens.take()))
            elif token.begins in v.LISTS | v.WRAPPERS:
                self._environment(tokens.take())
            else:
                self._line += self.spans.next()
        self._end_line()

    def _end_line(self, leads: bool = False) -> None:
        text, label, level = tidied(self._line), self._label, len(self._lists)
        self._line, self._label = [], None
        if not text and label is None:
            return
        if not level:
            self._blocks.append(Paragraph(text, leads))
        else:
            last = self._blocks[-1] if self._blocks and self._level == level else None
            follows = isinstance(last, Items)
            blank = "" if follows else INDENT[1:]
            item = (INDENT * (level - 1) + (blank if label is None else label), text)
            if isinstance(last, Items):
                self._blocks[-1] = Items((*last.items, item))
            else:
                self._blocks.append(Items((item,)))
        self._level = level

    def _add(self, block: Block) -> None:
        self._end_line(leads=True)
        self._blocks.append(block)

    def _open(self, opener: Token, level: _List) -> None:
        self._end_line(leads=True)
        if len(self._lists) == limits.TEXT_LIST_DEPTH:
            cause = f"lists go {limits.TEXT_LIST_DEPTH} levels deep, and no further"
            raise self.tokens.mistake(opener, cause, "Make this one a sentence.")
        self._lists.append(level)

    def _environment(self, opener: Token) -> None:
        name, outside = opener.begins, len(self._lists)
        self._end_line(leads=True)
        if name in v.LISTS:
            self._open(opener, _List(self._counter(opener)))
            while self.tokens.accept(SPACE) or self.tokens.accept(BLANK_LINE):
                pass
            if self.tokens.peek().code != "\\item":
                cause = "a list must start with \\item"
                raise self.tokens.mistake(self.tokens.peek(), cause, "Put \\item before this.")
        with self.tokens.nested(opener):
            self._read(ending(name))
        self.tokens.expect(ending(name), opener)
        del self._lists[outside:]

    def _counter(self, opener: Token) -> Counter:
        counted = sum(bool(level.counter.first) for level in self._lists)
        usual = labels.ENUMERATE[counted % len(labels.ENUMERATE)]
        if opener.begins != "enumerate":
            usual = Counter(labels.BULLETS[(len(self._lists) - counted) % 2])
        counter = labels.from_option(self.tokens.option(opener) or "", usual)
        if counter is None:
            mend = r"Write [(a)], [1.] or [label=(\roman*)], or give each label, as in \item[(c)]."
            raise self.tokens.mistake(opener, "the option of this list cannot be read", mend)
        return counter

    def _item(self, token: Token) -> None:
        self._end_line()
        while self._lists[-1].column is not None:
            self._lists.pop()
        level = self._lists[-1]
        if self.tokens.skip_spaces().code != "[":
            self._label = level.counter.label(level.count)
            level.count += 1
            return
        opener = self.tokens.take()
        label = tidied(self.spans.until("]"))
        self.tokens.expect("]", opener)
        match label:
            case (str(words),) | (Strong((str(words),)),) if len(words) <= 20:
                self._label = words
            case _:
                self._label, self._line = "", [*label, " "]

    def _column(self, token: Token) -> int | None:
        """How far the token is indented, if it is the first of its line."""
        source = self.tokens.source
        before = source[source.rfind("\n", 0, token.at) + 1 : token.at]
        return None if before.strip() else len(before.expandtabs(4))

    def _typed_item(self, token: Token) -> bool:
        """Starts an item if the line starts with a label such as - or (a)."""
        typed = labels.TYPED.match(self.tokens.source, token.at)
        column = self._column(token) if typed else None
        if typed is None or column is None:
            return False
        counter, index = labels.from_typed(typed[0])
        place = self._continued(typed[0], counter, column)
        if place is None and not self._starts_a_list(token, counter, index):
            return False
        self._end_line(leads=place is None)
        if place is None:
            # A list that is not indented lies within the last only if that one is counted.
            while self._lists and _ends_before(self._lists[-1], counter, column):
                self._lists.pop()
            self._open(token, _List(counter, index, column))
        else:
            del self._lists[place + 1 :]
        self._lists[-1].count += 1
        inner = sum(not level.counter.first for level in self._lists) - 1
        self._label = typed[0] if counter.first else labels.BULLETS[inner % 2]
        self.tokens.skip_to(typed.end())
        return True

    def _continued(self, label: str, counter: Counter, column: int) -> int | None:
        """The level of the open typed list that has this as its next label."""
        for place, level in reversed(list(enumerate(self._lists))):
            if level.column is None:
                break
            if counter.first and level.counter.label(level.count) == label:
                return place
            if not counter.first and not level.counter.first and level.column == column:
                return place
        return None

    def _starts_a_list(self, token: Token, counter: Counter, index: int) -> bool:
        """A sentence that runs on with (2) at the start of a line starts none."""
        source = self.tokens.source
        printed = (span.strip(" \n") if isinstance(span, str) else span for span in self._line)
        if not counter.first or not any(printed):
            return True
        following = re.compile(rf"\n[ \t]*{re.escape(counter.label(index + 1))}[ \t]")
        ended = source[: token.at].rstrip(" \t\n$\\")[-1:] in ".:;?!"
        return ended or (index == 0 and following.search(source, token.at) is not None)

    def _leave_typed_lists(self, token: Token) -> None:
        """After a blank line, text belongs to an item only if it is indented under the label."""
        if labels.TYPED.match(self.tokens.source, token.at):
            return
        column = self._column(token) or 0
        while self._lists and (start := self._lists[-1].column) is not None and column <= start:
            self._lists.pop()

    def _table(self, opener: Token) -> Table:
        columns = grids.read_columns(self.tokens, opener)
        grid = grids.Grid(self.tokens, opener, ending("tabular"), self._cell)
        grids.check_width(self.tokens, opener, grid.width, columns)
        rows = tuple(map(tuple, grid.rows))
        table = Table((), rows, columns.sides[: grid.width], grid.rules)
        if 1 in grid.rules:
            rules = tuple(rule - 1 for rule in grid.rules[1:])
            table = replace(table, head=rows[0], rows=rows[1:], rules=rules)
        widths = [max(map(text_width, column)) + 1.2 for column in zip(*rows, strict=True)]
        if sum(widths) > LINE and max(widths) > LINE / 3 and grid.width <= 8:
            shares = [min(max(width, 5), LINE) for width in widths]
            return replace(table, widths=tuple(share / sum(shares) for share in shares))
        if sum(widths) > limits.TEXT_WIDTH:
            raise self.tokens.mistake(opener, "this table is too wide to be printed", "Split it.")
        return table

    def _cell(self) -> Text:
        return tidied(self.spans.until("&", NEW_ROW))


def _ends_before(level: _List, counter: Counter, column: int) -> bool:
    if level.column is None or column > level.column:
        return False
    return column < level.column or not level.counter.first or level.counter == counter
