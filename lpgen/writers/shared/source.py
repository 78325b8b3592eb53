"""The source that a PDF engine reads: booklets put through one language's templates."""

import threading
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, lru_cache
from itertools import groupby, takewhile
from typing import Any, NamedTuple

from markupsafe import Markup

from lpgen.document.blocks import (
    Block,
    Booklet,
    Emphasis,
    Heading,
    Items,
    Masthead,
    Page,
    PageBreak,
    PageNumber,
    Paragraph,
    Point,
    Question,
    Strong,
    Text,
)
from lpgen.document.formula import Atom
from lpgen.document.sizes.narrow import narrowed
from lpgen.document.sizes.widths import FONT_SIZE, LINE
from lpgen.errors import InputError
from lpgen.formats import FORMATS
from lpgen.writers.shared.characters import one_line
from lpgen.writers.shared.dialect import Dialect, MarkupCache
from lpgen.writers.shared.templates import Templates, overrides
from lpgen.writers.style import Style

_MAX_HEADER_LENGTH = 200
_COLUMN = 22.0  # ems of the usual size
_BODY = "\0booklets\0"
_SPANS = (str, tuple, Strong, Emphasis, PageNumber)
_OFTEN_REPEATED = (Paragraph, Heading, Items)


class _Piece(NamedTuple):
    block: Block
    code: str
    in_column: bool


class Source:
    """A whole file is `head`, then any number of booklets, then `tail`."""

    def __init__(self, dialect: Dialect, style: Style, logo: str) -> None:
        self.dialect = dialect
        self._in_column = False
        dialect.check_templates(overrides(style.templates, dialect.name))
        filters = dialect.filters()
        filters.update(math=dialect.formula, label=dialect.label, cells=dialect.row)
        filters.update(code=self._printed, parts=_parts, kind=_kind, words=_words, points=_points)
        variables = {"title": style.title, "page_size": style.page_size, "logo": Markup(logo)}
        variables["language"] = Markup(style.language)
        self._templates = Templates(
            dialect.name, style.templates, self._printed, filters, variables
        )
        self.changed = self._templates.changed
        self._repeated = cache(lambda line: MarkupCache(self._templates.block, dialect.unusual))
        self._style = self._templates.follow(style, booklets=Markup(_BODY))
        self.head, *tails = self._templates.file("document", booklets=Markup(_BODY)).split(_BODY)
        if len(tails) != 1:
            raise InputError(
                f"{style.templates}/{dialect.name}/document{FORMATS[dialect.name].suffix} "
                "must print << booklets >> exactly once."
            )
        self.tail = tails[0]

    def body(self, booklet: Booklet) -> str:
        return self._joined(list(self._pieces(booklet)))

    def split_body(self, booklet: Booklet, size: float) -> Iterator[str]:
        """The body in parts of about `size` characters, each from the start of an exercise."""
        part: list[_Piece] = []
        length, before = 0, None
        for piece in self._pieces(booklet):
            if length > size and _may_split(before, piece.block):
                yield self._joined(part)
                part, length = [], 0
            if part or not isinstance(piece.block, PageBreak):
                part.append(piece)
                length += len(piece.code)
            before = piece.block
        yield self._joined(part)

    def _pieces(self, booklet: Booklet) -> Iterator[_Piece]:
        blocks = list(_paged(booklet.blocks))
        spanning = _spanning(blocks) if self._style.has_columns else len(blocks)
        for place, block in enumerate(blocks):
            self._in_column = place >= spanning and not isinstance(block, PageBreak)
            width = _COLUMN if self._in_column else LINE
            self.dialect.line = min(LINE, width * FONT_SIZE / self._style.type_size)
            yield _Piece(block, self._blocks([block]), self._in_column)

    def _joined(self, pieces: Iterable[_Piece]) -> str:
        runs = []
        for in_column, run in groupby(pieces, lambda piece: piece.in_column):
            code = "\n\n".join(piece.code for piece in run)
            runs.append(self._templates.macro("columns", Markup(code)) if in_column else code)
        return "\n\n".join(runs)

    def booklet(
        self, booklet: Booklet, body: str, bookmark: str, duplex: bool = False, first_page: int = 1
    ) -> str:
        left, right, footer = map(_shortened, (*booklet.header, booklet.footer))
        booklet = replace(booklet, header=(left, right), footer=footer)
        return self._templates.file(
            "booklet",
            booklet=booklet,
            body=Markup(body),
            bookmark=bookmark,
            duplex=duplex,
            first_page=first_page,
        )

    def _blocks(self, blocks: Iterable[Block]) -> str:
        if (line := self.dialect.line) < LINE:
            blocks = (new for block in blocks for new in narrowed(block, line, self._in_column))
        write = self._templates.block
        if self.changed:  # a teacher's macro may count its calls
            return "\n\n".join(map(write, blocks))
        repeated = self._repeated(line)
        return "\n\n".join(
            [repeated[b] if isinstance(b, _OFTEN_REPEATED) else write(b) for b in blocks]
        )

    def _printed(self, value: Any) -> str:
        """Any part of a document as markup, so that no template can forget to escape one."""
        if isinstance(value, str):
            return value if isinstance(value, Markup) else self.dialect.string(value)
        if isinstance(value, (int, float)):
            return _decimal(value)
        if not isinstance(value, (tuple, list)):
            value = (value,)
        if not value or isinstance(value[0], _SPANS):
            return self.dialect.text(tuple(value))
        if isinstance(value[0], Atom):
            return self.dialect.text((tuple(value),))
        if isinstance(value[0], Block):
            return self._blocks(value)
        raise TypeError(f"a {type(value[0]).__name__} cannot be printed")


class _SourceCache(threading.local):
    """Compiles the templates once in a run, for all its chunks.

    Each thread has its own sources, because a dialect records the characters that it has met.
    """

    def __init__(self) -> None:
        self._cached = lru_cache(maxsize=2 * len(FORMATS))(
            lambda language, *rest: Source(language(), *rest)
        )

    def __call__(self, language: type[Dialect], style: Style, logo: str) -> Source:
        return self._cached(language, style, logo)

    def cache_clear(self) -> None:
        self._cached.cache_clear()


source_for = _SourceCache()


def _shortened(text: Text) -> Text:
    """Cuts long strings short, since a header or footer has room for a few lines only."""
    return tuple(
        span[:_MAX_HEADER_LENGTH] + "…"
        if isinstance(span, str) and len(span) > _MAX_HEADER_LENGTH
        else span
        for span in text
    )


def _paged(blocks: tuple[Block, ...]) -> Iterator[Block]:
    """The blocks with just one break wherever a page ends, and none at either end."""
    started = due = False
    for block in blocks:
        if not isinstance(block, PageBreak):
            if started and (due or isinstance(block, Page)):
                yield PageBreak()
            yield block
            started = True
        due = isinstance(block, Page | PageBreak)


def _may_split(before: Block | None, block: Block) -> bool:
    if isinstance(before, Heading | PageBreak) or (isinstance(before, Paragraph) and before.leads):
        return False
    return isinstance(block, PageBreak) or _starts_exercise(block)


def _spanning(blocks: list[Block]) -> int:
    """How many of the first blocks span both columns: the masthead, or a page of front matter.

    More above the columns could leave them too short for a question, which no engine then moves.
    """
    front = list(takewhile(lambda block: not _starts_exercise(block), blocks))
    if len(front) == len(blocks) or (front and isinstance(front[-1], PageBreak)):
        return len(front)
    return int(isinstance(blocks[0], Masthead))


def _starts_exercise(block: Block) -> bool:
    return isinstance(block, Question) or (isinstance(block, Heading) and block.level == 1)


def _parts(whole: Page | Question) -> list[tuple[tuple[Block, ...], float]]:
    """Runs of blocks, each with the answer space after it."""
    parts: list[tuple[tuple[Block, ...], float]] = [((), 0.0)]
    for block in whole.blocks:
        if not isinstance(block, PageBreak):
            for blocks, space in (
                _parts(block) if isinstance(block, Page | Question) else [((block,), 0.0)]
            ):
                if parts[-1][1]:
                    parts.append((blocks, space))
                else:
                    parts[-1] = (parts[-1][0] + blocks, space)
    if isinstance(whole, Question):
        parts[-1] = (parts[-1][0], parts[-1][1] + whole.space)
    return parts


@lru_cache(maxsize=4096)
def _decimal(value: float) -> str:
    return f"{value:z.3f}".rstrip("0").rstrip(".")


def _points(points: Iterable[Point], between: str = "") -> str:
    return str.join(between, [f"({_coordinate(x)},{_coordinate(y)})" for x, y in points])


@lru_cache(maxsize=4096)
def _coordinate(value: float) -> str:
    return f"{value:z.2f}".rstrip("0").rstrip(".")


def _kind(value: object) -> str:
    return type(value).__name__.lower()


def _words(line: str) -> tuple[str, ...]:
    return tuple(one_line(line).split(" "))
