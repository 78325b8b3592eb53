"""A teacher's text: what the subset of LaTeX is read as, and how the rest is refused."""

from fractions import Fraction

import pytest

from lpgen import limits
from lpgen.document import blocks as b
from lpgen.document import formula as f
from lpgen.document.formula import math
from lpgen.document.markup import MarkupError, parse
from lpgen.document.markup.paragraphs import INDENT
from lpgen.writers.text.terminal import plain


def outline(source):
    """Each paragraph and item as a line, with > for each level of a list within a list."""
    lines = []
    for block in parse(source):
        if isinstance(block, b.Items):
            lines += [f"{label.replace(INDENT, '>')} {plain(text)}" for label, text in block.items]
        else:
            lines.append(plain(block.text) if isinstance(block, b.Paragraph) else "display")
    return [" ".join(line.split()) for line in lines]


@pytest.mark.parametrize(
    ("typed", "notation"),
    [
        (r"-x_1 - 2x_{12} \leq -3", "-x_1 - 2 x_12 <= -3"),
        ("x_12", "x_1 2"),
        (r"\sum_{j=1}^n x_j^2", r"\sum_(j=1)^n x_(j)^2"),
        (r"\max_{x \in P} -c", "max_(x in P) {neg} c"),
        (r"\lambda \in \mathbb{R}^{m \times n}", "λ in ℝ^(m×n)"),
        (r"\|x\|_1 - |-a| - b", "||x||_1 - |{neg} a| - b"),
        (r"\left( a + b \right) \not\in \emptyset", "(a + b) ∉ ∅"),
        ("(a - b)^2", "(a - b)^2"),
        (r"\frac12 \dfrac{a}{b+c} \sqrt 2", r"\frac(1)(2) \frac(a)(b + c) \sqrt(2)"),
        (r"\bar x \tilde{y} \mathbf 1 {\cal B}", r"\bar(x) \tilde(y) \bold(1) \cal(B)"),
        (r"\operatorname{rank}(A) \text{ if $m$ is}", r'\rank(A) " if " m " is"'),
        ("x ≥ 0, y <= 1, ...", "x >= 0, y <= 1, dots"),
    ],
)
def test_a_formula_is_what_the_notation_of_the_catalogue_gives(typed, notation):
    expected = (b.Paragraph((math(notation, neg=f.NEG),)),)
    assert parse(f"${typed}$") == parse(rf"\({typed}\)") == expected


def test_the_notation_fills_gaps_within_scripts_and_fractions():
    three, x = f.formula(3), math("x")
    assert math(r"x_{k}^(n+{k}) \frac({k})(x)", k=3) == (
        f.Scripts(x, three, math("n + 3")),
        f.Quotient(three, x),
    )
    with pytest.raises(ValueError, match="cannot read"):
        math(r"\nosuch x")


def test_digits_stay_as_typed():
    assert plain(parse("$0.50 + 007 + 3.14159265 + 1{,}000$")[0].text) == (
        "0.50 + 007 + 3.14159265 + 1,000"
    )


def test_words_with_their_signs_and_accents():
    source = r"""Caf\'e \c{c}a \"o Stra\ss e na\"\i ve: \$5, 20% and 3 %, R&D #1 -- ``so'' \{a\}"""
    assert parse(source) == (
        b.Paragraph(("Café ça ö Straße naïve: $5, 20% and 3 %, R&D #1 – “so” {a}",)),
    )
    assert parse(r"\textbf{a \emph{b}} {\em c} d\\ e") == (
        b.Paragraph((b.Strong(("a ", b.Emphasis(("b",)))), " ", b.Emphasis(("c",)), " d\ne")),
    )


@pytest.mark.parametrize(
    ("source", "lines"),
    [
        ("a\nb\n \r\n\nc", ["a b", "c"]),
        (
            "Do:\n(a) one\n  - x\n  - y\n(b) two\nmore\n\nEnd",
            ["Do:", "(a) one", ">• x", ">• y", "(b) two more", "End"],
        ),
        ("1. a\n(i) b\n(ii) c\n2. d\n\n   e", ["1. a", ">(i) b", ">(ii) c", "2. d", "e"]),
        ("(h) a\n(i) b\n(j) c", ["(h) a", "(i) b", "(j) c"]),
        ("Show that\n(a) this\n(b) that", ["Show that", "(a) this", "(b) that"]),
        ("Use the rows\n(1) and\n(3) only.", ["Use the rows (1) and (3) only."]),
        ("(a) see \\[x\\] then\n(b) c", ["(a) see", "display", "then", "(b) c"]),
        (
            r"\begin{enumerate}\item a\begin{enumerate}\item b\item[*] c\item d\end{enumerate}"
            r"\item e\end{enumerate} f",
            ["1. a", ">(a) b", ">* c", ">(b) d", "2. e", "f"],
        ),
        (
            r"\begin{enumerate}[label=(\roman*), nosep]\item a\item b\end{enumerate}",
            ["(i) a", "(ii) b"],
        ),
    ],
)
def test_paragraphs_and_lists(source, lines):
    assert outline(source) == lines


def test_an_lp_keeps_its_columns():
    (system,) = parse(
        r"""\[\begin{array}{lrrl} \max & -x & + y \\[2pt] \text{s.t.} & 2x & -y & \le 4 \\
        \end{array}\]"""
    )
    assert system.columns == "l rrl"
    assert system.rows[1] == (math('"s.t."'), math("2x"), (f.MINUS, f.Name("y")), math("<= 4"))
    assert system.rows[0][1] == math("-x")
    (aligned,) = parse(r"\begin{align*} \min\quad & x \\ & x \ge 1 \end{align*}")
    assert (aligned.columns, aligned.rows[0]) == ("r l", (math("min"), math("x")))


def test_a_tableau_keeps_its_lines_and_a_table_its_head():
    (tableau,) = parse(
        r"$$\begin{array}{|c|rr|} \hline z & -1 & 2 \\ \hline x & 0 & 1\end{array}$$"
    )
    assert (tableau.columns, tableau.rules) == ("c|r r", (1,))
    (table,) = parse(r"\begin{tabular}{l*{2}{r}} & a & b \\ \hline c & $1$ \\ \hline \end{tabular}")
    one = (f.Number(Fraction(1)),)
    assert table == b.Table(((), ("a",), ("b",)), ((("c",), (one,), ()),), "lrr")


def test_equations_are_numbered_as_in_latex():
    system, after = parse(
        r"\begin{align} a \\ b \nonumber \\ c \tag{P} \\ d \label{d} \end{align} See \eqref{d}."
    )
    assert [plain((row[-1],)).strip() for row in system.rows] == ["(1)", "", "(P)", "(2)"]
    assert after.text == ("See (2).",)


@pytest.mark.parametrize(
    ("source", "line", "cause", "mend"),
    [
        ("a\n\n$\\fract{1}{2}$", 3, r"does not read \fract", r"Did you mean \frac?"),
        (r"\input{other}", 1, r"does not read \input", "Paste"),
        (r"\def\a{b}", 1, r"does not read \def", "Write out"),
        ("\n\\begin{tikzpicture}", 2, "does not read", "no pictures"),
        ("$^^5c$", 1, "lacks", "braces"),
        ("It costs $5 and sells for $8.", 1, "price", r"\$"),
        ("It costs 5$ and sells for 8$.", 1, "price", r"\$"),
        ("one\nIt costs $5.", 2, "not closed", r"\$"),
        ("Solve it. % the answer is 7", 1, "comment", r"\%"),
        ("a\n% old question", 2, "comment", r"\%"),
        ("$x \\le 4 % capacity\n$", 1, "comment", r"\%"),
        ("Let x_1 be", 1, "only in a formula", "between $ signs"),
        (r"x \le 3", 1, "only in a formula", "between $ signs"),
        ("the set {1, 2}", 1, "would not be printed", r"\{"),
        ("$x_1_2$", 1, "second _", "one pair of braces"),
        (r"$\left( x$", 1, "not closed", r"\right"),
        (r"$\mathbb{r}$", 1, "has no r", "capitals"),
        (r"\[\begin{array}{r} 1 & 2 \end{array}\]", 1, "2 cells", "Add a column"),
        ("\\begin{itemize}\n\\item a\n\\end{enumerate}", 1, "not closed", r"\end{itemize}"),
        (r"\item a", 1, "outside a list", "itemize"),
        ("a\\", 1, "not complete", "textbackslash"),
        ("$\frac12$", 1, r"\f of \frac", "'''"),
        ("$\beta$", 1, r"\b of \beta", "'''"),
        ("$x \text{ if}$", 1, r"\t of \text", "'''"),
        ("$x \to 0$", 1, r"\t of \to", "'''"),
        ("$x \neq 0$", 1, r"\n of \neq", "'''"),
        ("$x \right)$", 1, r"\r of \right", "'''"),
        ("a\x1b[0m", 1, "U+001B", "Remove"),
        pytest.param("a" * (limits.TEXT + 1), 1, "limit is 10,000", "Split", id="long"),
        pytest.param("$" + "{" * 4000, 1, "levels deep", "name", id="deep"),
        pytest.param("$" + r"\bar" * 2000 + " x$", 1, "levels deep", "name", id="accents"),
        pytest.param(f"${'(' * 999}x{')^2' * 999}$", 1, "levels deep", "name", id="powers"),
        pytest.param(r"\begin{itemize}\item" * 5, 1, "4 levels", "sentence", id="lists"),
        pytest.param(rf"\[{'x&' * 31}\]", 1, "30 columns", "Split", id="columns"),
        pytest.param(r"\bf " * 2000, 1, "needs braces", "Write", id="switches"),
        pytest.param(r"\[" + "x+" * 200 + r"\]", 1, "too wide", "align*", id="wide"),
        pytest.param(r"\[" + r"x\\" * 41 + r"\]", 1, "40 rows", "Split", id="tall"),
    ],
)
def test_a_mistake_is_told_with_its_line_and_what_would_work(source, line, cause, mend):
    with pytest.raises(MarkupError) as caught:
        parse(source)
    first, *_, last = caught.value.reason.split("\n") * 2
    assert caught.value.line == line
    assert cause in first
    assert mend in last


def test_a_line_may_start_with_a_letter_that_follows_n_or_t_in_a_command():
    assert len(parse("\\[ x +\nu +\n\te \\]\nnot\n\ton")) == 2
