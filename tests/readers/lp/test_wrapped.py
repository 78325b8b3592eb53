"""Random LPs in Markdown, LaTeX, remarks and other languages are read unchanged or refused."""

from fractions import Fraction
from random import Random

import pytest

from lpgen.errors import InputError
from lpgen.lp.model import FREE, LP, NON_NEGATIVE, NON_POSITIVE, Row
from lpgen.readers.lp import parse_lp
from tests.readers.lp.reading import total

CASES = 300
# The last word of each list is not known to the reader.
SENSES = {
    "max": ["max", "Maximize", "Maximiser", "Maximizar", "massimizzare", "Maximiere", "Maksimoi"],
    "min": ["min", "Minimise", "Minimiser", "Minimizar", "minimizzare", "Minimiere", "Minimoi"],
}
LINKS = ["", "s.t.", "subject to", "sous", "s.c.", "sujeto a", "sa", "sujeito a", "t.c.", "u.d.N.",
         "unter den Nebenbedingungen", "ehdoin"]  # fmt: skip
FREE_WORDS = ["free", "libre", "livre", "libera", "frei", "vapaa"]
REMARKS = ["(wood)", "(machine 2)", "(3 shifts)", "(max. 40 h)", "(Holz, 2. Woche)", "(per day)"]
TITLES = ["", "", "Exercise 3", "Aufgabe 2 (4 Punkte)", "Problema 1: la dieta"]
NAMES = [("x", "y", "w"), ("x1", "x2", "x3"), ("a", "b", "c"), ("oak", "ash", "elm")]


def random_lp(rng):
    def numbers(count):
        return tuple(Fraction(rng.choice((1, -1, 2, -3, 5, 12, -40))) for _ in range(count))

    names = rng.choice(NAMES)[: rng.randint(2, 3)]
    rows = [Row(numbers(len(names)), rng.choice(("<=", ">=", "=")), *numbers(1)) for _ in "abc"]
    signs = [NON_NEGATIVE] * 4 + [FREE, NON_POSITIVE]
    bounds = tuple(rng.choice(signs) for _ in names)
    sense = rng.choice(("max", "min"))
    return LP(sense, names, numbers(len(names)), tuple(rows[: rng.randint(1, 3)]), bounds)


def parts(lp, rng, words, relations):
    """The sense, the objective, the word before the rows, and each row with its remark."""

    def side(a):
        written = total(a, lp.variables, str, "")
        return written.replace("- ", "-", 1) if a[0] < 0 and rng.random() < 0.6 else written

    signs = {NON_NEGATIVE: f"{relations['>=']} 0", NON_POSITIVE: f"{relations['<=']} 0"}
    signs[FREE] = words(rng.choice(FREE_WORDS))
    rows = [
        (f"{side(row.a)} {relations[row.rel]} {row.b}", rng.choice(REMARKS + [""] * 12))
        for row in lp.rows
    ]
    if set(lp.bounds) != {NON_NEGATIVE}:
        rows += [(f"{v} {signs[b]}", "") for v, b in zip(lp.variables, lp.bounds, strict=True)]
    elif rng.random() < 0.5:
        rows += [(f"{', '.join(lp.variables)} {signs[NON_NEGATIVE]}", "")]
    objective = rng.choice(("", "z = ")) + side(lp.c)
    return rng.choice(SENSES[lp.sense]), objective, rng.choice(LINKS), rows


def latex_parts(lp, rng):
    return parts(lp, rng, text_mode, {"<=": r"\le", ">=": r"\geq", "=": "="})


def text_mode(words):
    return rf"\text{{ {words} }}" if words else ""


def plain(lp, rng):
    sense, objective, link, rows = parts(lp, rng, str, {"<=": "≤", ">=": ">=", "=": "="})
    bullet, gap = rng.choice(("", "", "• ", "* ", "-\t")), rng.choice((" ", "\t", " # "))
    lines = [bullet + row + (remark and gap + remark) for row, remark in rows]
    link += rng.choice(("\n", ":\n", "\n" if bullet else " ")) if link else ""
    return f"{rng.choice(TITLES)}\n{sense} {objective}\n{link}" + "\n".join(lines)


def markdown(lp, rng):
    sense, objective, link, rows = latex_parts(lp, rng)
    bold, bullet = rng.choice(("", "**", "__", "*")), rng.choice(("", "- ", "* ", "+ ", "  - "))
    opening, closing = rng.choice((("$", "$"), (r"\(", r"\)"), ("$ ", " $")))
    head = [f"## {rng.choice(TITLES)}", f"{bold}{sense}{bold} {opening}{objective}{closing}"]
    lines = [f"{bullet}{opening}{row}{closing} {remark}" for row, remark in rows]
    return "\n".join([*head, link and f"{bold}{link}{bold}", *lines])


def latex(lp, rng):
    sense, objective, link, rows = latex_parts(lp, rng)
    name, arguments = rng.choice(
        [("align*", ""), ("alignat", "{3}"), ("array", "{rl}"), ("linsys", "{2}"), ("lp", "[t]{3}")]
    )
    colour = rng.choice(("{}", "{}", r"\textcolor{{red}}{{{}}}", r"{{\color{{blue!50}} {}}}"))
    lines = [rf"& {colour.format(row)} \quad {text_mode(remark)}" for row, remark in rows]
    head = f"{text_mode(sense)} & {colour.format(objective)} \\\\\n{text_mode(link)} "
    inside = " \\\\\n".join(lines)
    if rng.random() < 0.5:
        return f"\\begin{{{name}}}{arguments}\n{head}{inside}\n\\end{{{name}}}"
    return f"{sense} ${objective}$\n{link}\n\\begin{{{name}}}{arguments}{inside}\\end{{{name}}}"


def itemize(lp, rng):
    sense, objective, link, rows = latex_parts(lp, rng)
    item = rng.choice((r"\item", r"\item[--]", r"\item<2->"))
    lines = [f"{item} ${row}$ {remark}" for row, remark in rows]
    return "\n".join(
        [f"{sense} ${objective}$ {link}", r"\begin{itemize}", *lines, r"\end{itemize}"]
    )


def optidef(lp, rng):
    _, objective, _, rows = latex_parts(lp, rng)
    name, options = f"{lp.sense}i{rng.choice(('', '*', '!'))}", rng.choice(("", "|s|", "|l|[2]"))
    lines = [rf"\addConstraint{{{row}}}{{}}{{{text_mode(remark)}}}" for row, remark in rows]
    head = rf"\begin{{{name}}}{options}{{{','.join(lp.variables)}}}{{{objective}}}{{}}{{}}"
    return "\n".join([head, *lines, rf"\end{{{name}}}"])


def meaning(lp):
    return (
        lp.sense,
        lp.variables,
        lp.c,
        lp.constant,
        lp.bounds,
        [(r.a, r.rel, r.b) for r in lp.rows],
    )


@pytest.mark.parametrize("wrap", [plain, markdown, latex, itemize, optidef])
def test_read_unchanged_or_refused(wrap):
    plain_cases = read = 0
    for seed in range(CASES):
        rng = Random(seed)
        lp = random_lp(rng)
        text = wrap(lp, rng)
        known = not any(word in text for word in ("imoi", "ehdoin", "vapaa"))
        plain_cases += known
        try:
            reading = parse_lp(text)
        except InputError:
            continue
        assert meaning(reading.lp) == meaning(lp), text
        read += known
    assert read >= 0.85 * plain_cases >= 0.5 * CASES
