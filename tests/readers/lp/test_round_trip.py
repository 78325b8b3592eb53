"""Random LPs, written in each format in a random style, are read back unchanged."""

from decimal import Decimal
from fractions import Fraction
from random import Random

import pytest

from lpgen.lp.model import FREE, LP, NON_NEGATIVE, NON_POSITIVE, Row, numbered
from lpgen.readers.lp import parse_lp
from tests.readers.lp.reading import total

WORDS = ("tables", "y", "oil_2", "B", "steel", "w")
SIGNS = {NON_NEGATIVE: ">= 0", NON_POSITIVE: "<= 0", FREE: "free"}
TYPED = {"<=": ("<=", "≤", "=<"), ">=": (">=", "≥", "=>"), "=": ("=",)}
LATEX = {"<=": (r"\le", r"\leq"), ">=": (r"\ge", r"\geqslant"), "=": ("=",)}


def random_lp(rng, by_hand):
    """People write any fraction but only signs; solvers any bound but only decimals."""

    def number():
        denominator = rng.choice((1, 1, 3, 7, 10) if by_hand else (1, 1, 2, 8, 100))
        return Fraction(rng.choice((0, 1, -1, rng.randint(-999, 999))), denominator)

    def bounds():
        low, high = sorted((number(), number()))
        return rng.choice([*SIGNS] + ([] if by_hand else [(low, high), (low, None), (None, high)]))

    def row(i):
        a = tuple(number() for _ in names)
        b = number()
        if by_hand and not b and [v for v in a if v] == [1]:
            b += 1  # or it would be a sign condition
        return Row(a, rng.choice(("<=", ">=", "=")), b, f"r{i}")

    n = rng.randint(1, 6)
    names = rng.choice((numbered("x", n), WORDS[:n]))
    rows = tuple(row(i) for i in range(rng.randint(0, 5)))
    c = tuple(number() for _ in names)
    return LP(rng.choice(("max", "min")), names, c, rows, tuple(bounds() for _ in names), number())


def decimal(value):
    return str(Decimal(value.numerator) / value.denominator)


def objective(lp, names, number, gap=" "):
    return total((*lp.c, lp.constant), (*names, ""), number, gap, keep_zeros=True)


def typed(lp, rng):
    names = [rng.choice((n, f"x_{n[1:]}")) if n[0] == "x" else n for n in lp.variables]
    label, gap = rng.choice(("{}: ", "({}) ")), rng.choice(("", " "))
    rows = [
        f"{label.format(row.label)}{total(row.a, names, str, gap)} "
        f"{rng.choice(TYPED[row.rel])} {row.b}"
        for row in lp.rows
    ]
    signs = [f"{name} {SIGNS[b]}" for name, b in zip(lp.variables, lp.bounds, strict=True)]
    head = f"{lp.sense} {rng.choice(('', 'z = '))}{objective(lp, names, str, gap)}"
    between = rng.choice(("\n", ", ", "; ", ",\n"))
    return head + rng.choice(("\n", " s.t. ", "\nsubject to\n")) + between.join(rows + signs)


def latex(lp, rng):
    def number(v):
        sign = "-" if v < 0 else ""
        return (
            str(v)
            if v.denominator == 1
            else rf"{sign}\frac{{{abs(v.numerator)}}}{{{v.denominator}}}"
        )

    names = [f"x_{{{n[1:]}}}" if n[0] == "x" else rf"\mathit{{{n}}}" for n in lp.variables]
    rows = [
        rf"& {total(row.a, names, number)} &{rng.choice(LATEX[row.rel])} {number(row.b)}"
        rf" \tag{{{row.label}}}"
        for row in lp.rows
    ]
    words = {NON_NEGATIVE: r"\ge 0", NON_POSITIVE: r"\le 0", FREE: r"\in \mathbb{R}"}
    signs = r",\ ".join(f"{name} {words[b]}" for name, b in zip(names, lp.bounds, strict=True))
    lines = [rf"\{lp.sense}\quad & {objective(lp, names, number)}", *rows, f"& {signs}"]
    return "\\begin{align}\n" + " \\\\\n".join(lines) + "\n\\end{align}"


def cplex(lp, rng):
    def wrapped(line):
        return "".join(word + rng.choice("   \n") for word in line.split())

    rows = [
        wrapped(f"{row.label}: {total(row.a, lp.variables, decimal)} {row.rel} {decimal(row.b)}")
        for row in lp.rows
    ]
    bounds = [
        f"{'-inf' if low is None else decimal(low)} <= {name}"
        + ("" if high is None else f" <= {decimal(high)}")
        for name, (low, high) in zip(lp.variables, lp.bounds, strict=True)
    ]
    head = wrapped(f"obj: {objective(lp, lp.variables, decimal)}")
    return "\n".join([f"{lp.sense}imize", head, "Subject To", *rows, "Bounds", *bounds, "End"])


def lpsolve(lp, rng):
    lines = [f"{lp.sense}: {objective(lp, lp.variables, decimal)}"]
    for row in lp.rows:
        lines += [f"{row.label}: {total(row.a, lp.variables, decimal)} {row.rel} {decimal(row.b)}"]
    for name, (low, high) in zip(lp.variables, lp.bounds, strict=True):
        lines += [f"{name} >= {'-1e30' if low is None else decimal(low)}"]
        lines += [] if high is None else [f"-2 {name} >= {decimal(-2 * high)}"]
    return "".join(line + rng.choice((";", ";\n", "; /* x; */ ")) for line in lines)


def mps(lp, card):
    kinds = {"<=": "L", ">=": "G", "=": "E"}
    lines = ["NAME", "OBJSENSE", f"    {lp.sense.upper()}", "ROWS"]
    lines += [card(kinds[row.rel], row.label) for row in lp.rows] + [card("N", "z"), "COLUMNS"]
    for j, name in enumerate(lp.variables):
        lines += [card("", name, "z", decimal(lp.c[j]))]
        lines += [card("", name, r.label, decimal(r.a[j])) for r in lp.rows if r.a[j]]
    lines += ["RHS", card("", "b", "z", decimal(-lp.constant))]
    lines += [card("", "b", r.label, decimal(r.b)) for r in lp.rows if r.b] + ["BOUNDS"]
    for name, (low, high) in zip(lp.variables, lp.bounds, strict=True):
        lines += [card("MI", "B1", name) if low is None else card("LO", "B1", name, decimal(low))]
        lines += [] if high is None else [card("UP", "B1", name, decimal(high))]
    return "\n".join([*lines, "ENDATA"])


def free_mps(lp, rng):
    return mps(lp, lambda *fields: " " + rng.choice((" ", "\t", "   ")).join(fields))


def fixed_mps(lp, rng):
    def card(kind, name, row="", value=""):
        name = {"b": set_name, "B1": set_name}.get(name, name)
        return f" {kind:2} {name:8}  {row:8}  {value:>12}"

    set_name = rng.choice(("", "SET", "MY SET"))
    return mps(lp, card)


@pytest.mark.parametrize(
    ("write", "name"),
    [
        (typed, "typed LP"),
        (latex, "typed LP"),
        (cplex, "CPLEX LP"),
        (lpsolve, "lp_solve LP"),
        (free_mps, "MPS"),
        (fixed_mps, "MPS"),
    ],
)
def test_round_trip(write, name):
    for seed in range(200):
        rng = Random(seed)
        lp = random_lp(rng, by_hand=name == "typed LP")
        text = write(lp, rng)
        reading = parse_lp(text)
        assert (reading.lp, reading.format) == (lp, name), text
        assert [row.label for row in reading.lp.rows] == [row.label for row in lp.rows], text
