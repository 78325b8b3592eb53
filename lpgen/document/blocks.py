"""What a document is made of. Templates lay these out and know nothing else.

Lengths are in millimetres. Every `str` is plain text, which may come from a user.
"""

from collections.abc import Iterable

from lpgen.document.formula import Formula, Sign
from lpgen.immutable import immutable


@immutable
class Strong:
    text: "Text"


@immutable
class Emphasis:
    text: "Text"


@immutable
class PageNumber:
    """The number of the page within its booklet."""


Span = str | Formula | Strong | Emphasis | PageNumber
Text = tuple[Span, ...]


@immutable
class Masthead:
    """The top of a booklet's first page, with the logo. A field with no value is a line to fill."""

    title: str
    subtitle: str = ""
    course: str = ""
    date: str = ""
    fields: tuple[tuple[str, str], ...] = ()


@immutable
class Heading:
    """Level 1 starts an exercise, level 2 a part of it, and level 3 a step of a linked part.

    `aside` stands at the right margin.
    """

    text: Text
    level: int = 2
    aside: Text = ()


@immutable
class Paragraph:
    """A paragraph that `leads` to the next block stays on that block's page.

    One that is `for_graders` is left out of the students' solutions.
    """

    text: Text
    leads: bool = False
    for_graders: bool = False


@immutable
class Items:
    """A list, each item with its label."""

    items: tuple[tuple[str, Text], ...]


@immutable
class Command:
    """A command line to copy, in a typewriter font."""

    line: str


@immutable
class System:
    """Displayed formulas in rows and columns: an LP, a dictionary, a tableau, or a single one.

    `columns` has l, c or r for each column. Neighbours stand as close as the terms of one
    equation; a space between two letters is a wide gap, and | a vertical line. In a short row
    the last cell runs on to the right. A horizontal line lies above each row in `rules`.
    A system is never split, and shrinks if it is too wide. It `leads` as a paragraph does.
    """

    rows: tuple[tuple[Formula, ...], ...]
    columns: str
    rules: tuple[int, ...] = ()
    leads: bool = False


@immutable
class Table:
    """`columns` has l, c or r for each column, and a line lies above each row in `rules`.

    With `widths` (shares of the line that add up to 1), cells wrap and the table may run over
    pages, repeating its head. Without, it is as wide as it needs and behaves like a system.
    """

    head: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    columns: str
    rules: tuple[int, ...] = ()
    widths: tuple[float, ...] = ()


@immutable
class AnswerBox:
    lines: tuple[Text, ...]


Point = tuple[float, float]


@immutable
class Stroke:
    """A line through the points. `grey` goes from 0 (black) to 1 (white)."""

    points: tuple[Point, ...]
    width: float = 0.2
    grey: float = 0.0
    dashed: bool = False


@immutable
class Fill:
    points: tuple[Point, ...]
    grey: float


@immutable
class Dot:
    at: Point
    radius: float = 0.8
    hollow: bool = False


@immutable
class Label:
    """Text of 8 pt, centred on the point, with fractions on one line as in 3/4."""

    at: Point
    text: Text


Shape = Stroke | Fill | Dot | Label


@immutable
class Plot:
    """Shapes drawn in order, within the size given; the origin is at the lower left.

    `description` says what it shows, for a reader who cannot see it.
    """

    width: float
    height: float
    shapes: tuple[Shape, ...]
    description: Text = ()


@immutable
class Beside:
    """Blocks side by side, shrunk together if they are too wide."""

    blocks: tuple[System | Table | Plot, ...]


@immutable
class Question:
    """Blocks that stay on one page, and `space` for the answer under them."""

    blocks: "tuple[Block, ...]"
    space: float = 0.0


@immutable
class Page:
    """Exactly one page. If it is too full the answer spaces give way, and then all shrinks."""

    blocks: "tuple[Block, ...]"


@immutable
class PageBreak:
    pass


Block = (
    Masthead
    | Heading
    | Paragraph
    | Items
    | Command
    | System
    | Table
    | AnswerBox
    | Plot
    | Beside
    | Question
    | Page
    | PageBreak
)


@immutable
class Booklet:
    """A paper or a key. It starts on a new page, numbered 1.

    `header` (left and right) and `footer` are on every page. `file` names its own PDF, if it
    gets one, and `bookmark` is its entry in a PDF of many booklets.
    """

    blocks: tuple[Block, ...]
    header: tuple[Text, Text] = ((), ())
    footer: Text = ()
    bookmark: str = ""
    file: str = ""


def deductions(lines: Iterable[tuple[Formula, Formula]]) -> System:
    """On each line, what is solved or computed, and what comes of it."""
    return System(
        tuple((left, (Sign("=>"),) if left else (), right) for left, right in lines), "l c l"
    )


def display(*formulas: Formula, leads: bool = False) -> System:
    """Formulas side by side on a line of their own."""
    return System((formulas,), " ".join("c" * len(formulas)), leads=leads)
