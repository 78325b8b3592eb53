"""Documents built by hand, with every kind of block and atom."""

from fractions import Fraction as F
from functools import partial

from lpgen.document import blocks as b
from lpgen.document.formula import (
    Marked,
    Name,
    Quotient,
    Sign,
    Words,
    column,
    formula,
    math,
    matrix,
    point,
)

AWKWARD = r"""R&D_1: 100% #2 $x$ \o/ {{x}} -- "q" <<a>> ~^ // @b *c* = d"""


def sign(symbol):
    return (Sign(symbol),)


def problem():
    rows = (
        ((Words("maximise"),), math("4 x_1"), sign("+"), math("2 x_2"), (), ()),
        ((Words("subject to"),), math("13 x_1"), sign("-"), math("x_2"), sign("<="), math("600")),
        ((), math("-x_1"), sign("+"), math("{0} x_2", F(1, 2)), sign(">="), formula(-4)),
        ((), math("x_1, x_2 >= 0")),
    )
    return b.System(rows, "l rcrcr")


def dictionary():
    pivot = (Marked(math("{0} x_2", F(5, 4))),)
    third = math("{0} x_4", F(13, 4))
    rows = (
        (math("x_3"), sign("="), formula(F(301, 2)), sign("+"), third, sign("-"), pivot),
        (math("x_1"), sign("="), formula(F(-1, 6)), sign("-"), third, sign("-"), math("x_2")),
        (math("z"), sign("="), formula(F(400, 3)), (), (), sign("+"), math("{0} x_2", F(7, 8))),
    )
    return b.System(rows, "rcrcrcr", rules=(2,))


def tableau(width=4, height=3):
    head = ((), *((Name("x", str(j + 1)),) for j in range(width)), math("b"))
    rows = [
        ((Name("x", str(i + 1)),), *(formula(F(7 * i - 3 * j, 4)) for j in range(width + 1)))
        for i in range(height)
    ]
    rows[0] = (*rows[0][:2], (Marked(rows[0][2]),), *rows[0][3:])
    return b.System((head, *rows), "c|" + " ".join("r" * width) + "|r", rules=(1, height))


def matrices():
    inverse = matrix([[F(1, 2), -3], [F(-11, 4), F(2, 3)], [0, 1]])
    ratio = Quotient(formula(F(3, 2)), formula(5))
    return b.display(
        math("a~_q = B^-1 a_q = {0} {1}", inverse, column([1, F(-2, 3)])),
        math(r"θ = min \{ {0}, {0} \}", ratio),
    )


def plot():
    corners = ((5, 5), (40, 5), (30, 25), (5, 35))
    shapes = (
        b.Fill(corners, 0.88),
        b.Stroke(((5, 44), (5, 5), (58, 5))),
        b.Stroke(corners[:3], width=0.6),
        b.Stroke(((10, 42), (55, 10)), grey=0.4, dashed=True),
        b.Dot((30, 25)),
        b.Dot((40, 5), hollow=True),
        b.Label((38, 30), (point([F(3, 4), 2]),)),
        b.Label((5, 2), ("0",)),
    )
    return b.Plot(60, 45, shapes)


def table(rows=3, widths=()):
    head = (("Row",), ("Slack ", math("w_i")), ("Remark",))
    body = tuple(((f"row {k}",), (formula(F(k - 2, 3)),), ("tight",)) for k in range(rows))
    return b.Table(head, body, "lrl", rules=(rows - 1,), widths=widths)


def prose():
    fractions = (span for k in range(2, 14) for span in (math("x_1 = {0}", F(-k, 17)), ", and "))
    words = (formula(3)[0], Name("chairs"), Sign("+"), Name("profit", "max"), Words(" for all "))
    rest = math("t >= 0, y^T b != c^* * x_1^+ - x_2^- ~= x^' div |u|, t -> inf, k in [1; dots]")
    return b.Paragraph(
        ("We have ", *fractions, b.Strong(("so ", math("z = 1"))), " ", words + rest)
    )


def everything():
    return (
        b.Masthead(
            "Problem sheet 3", "Answer key", "Optimisation", "4 May", (("Name", ""), ("Id", "7"))
        ),
        b.Command("lpgen sheet --seed 'a b' --n 10"),
        b.Heading(("Exercise 1",), 1, ("10 points",)),
        b.Paragraph(("Solve this problem.",), leads=True),
        problem(),
        b.AnswerBox(((b.Strong(("Optimal",)), " at ", point([F(1, 2), 3])), ("It is unique.",))),
        b.Heading(("Pivot 1",)),
        prose(),
        b.Beside((dictionary(), tableau())),
        matrices(),
        b.Items((("(a)", ("First.",)), ("(bb)", ("Second, at length. " * 8,)))),
        b.Beside((plot(), table())),
        table(widths=(0.2, 0.2, 0.6)),
        b.Question((b.Heading(("Exercise 2",), 1), dictionary()), 40),
        b.PageBreak(),
        b.Page((b.Question((b.Heading(("Exercise 3",), 1), plot()), 300),)),
    )


def booklet(*blocks, name="", file=""):
    return b.Booklet(blocks, (("Sheet",), (name,)), ("Page ", b.PageNumber()), name, file)


def later(*blocks, **named):
    """A booklet as a volume takes it."""
    return partial(booklet, *blocks, **named)
