"""Each layout is read back and set against SymPy's B^-1, and changes no exercise."""

import json
import re
import unicodedata
import zipfile
from fractions import Fraction
from itertools import combinations, product
from pathlib import Path

import pytest
from sympy import Matrix, Rational

import lpgen
from lpgen.document.blocks import System
from lpgen.document.formula import Name
from lpgen.document.notation import BLANK, Cell, Notation, Symbolic, view_of
from lpgen.lp.model import standard_lp
from lpgen.lp.standard import standard_form
from lpgen.solver.dictionary import slack_dictionary
from tests.document.notation.steps import (
    METHODS,
    equations,
    exercises,
    is_dictionary,
    paired,
    systems,
    text,
)
from tests.writers.pages import page_texts

STYLES = [s for size in range(4) for s in combinations(("z-column", "costs", "bare"), size)]
LAYOUTS = list(product(["z-c", "c-z"], ["bottom", "top"], ["right", "left"], STYLES))


def read_tableau(system, notation, step):
    """Checks each number under the heading, and in the row, where a reader would look for it."""
    styles, sign = notation.tableau_style, 1 if notation.objective_row == "z-c" else -1
    rows = [[text(cell) for cell in row] for row in system.rows]
    costs = rows.pop(0) if "costs" in styles else None
    head, *rows = rows
    size, extra = step.m, 2 if costs else 1
    top = notation.objective_place == "top"
    body = rows[extra : extra + size] if top else rows[:size]
    *worths, objective = rows[:extra] if top else rows[size : size + extra]
    places = [k for k, name in enumerate(head) if name[:1] == "x"]
    columns, rhs = [int(head[k][1:]) for k in places], head.index("RHS")

    def numbers(row):
        return [Rational(row[k]) for k in places]

    assert set(columns) >= set(range(1, step.n + size + 1))
    assert (rhs < places[0]) == (notation.rhs_place == "left")
    assert Matrix([numbers(row) for row in body]) == step.body[:, columns]
    assert [Rational(row[rhs]) for row in body] == list(step.values)
    assert numbers(objective) == list(-sign * step.reduced[:, columns])
    assert Rational(objective[rhs]) == sign * step.value
    if "basis" in head:
        assert [row[head.index("basis")] for row in body] == [f"x{j}" for j in step.basic]
    else:
        assert "bare" in styles
    own = [k for k, name in enumerate(head) if name in (("z", "w") if sign > 0 else ("-z", "-w"))]
    units = [[row[k] for row in (objective, *body)] for k in own]
    assert units == [["1", *"0" * size]] * ("z-column" in styles)
    if costs:
        assert numbers(costs) == list(step.c[:, columns])
        assert [Rational(row[head.index("c_B")]) for row in body] == list(step.c[:, step.basic])
        assert numbers(worths[0]) == list(step.prices * step.a[:, columns])
        assert Rational(worths[0][rhs]) == step.value


@pytest.mark.parametrize("case", range(len(LAYOUTS)), ids=lambda k: str(LAYOUTS[k]))
def test_tableaux(case):
    signs, place, side, styles = LAYOUTS[case]
    notation = Notation(
        "tableau", signs, objective_place=place, rhs_place=side, tableau_style=styles
    )
    for exercise, *steps in exercises(*METHODS[case % len(METHODS)])[case % 3 :: 3]:
        blocks = systems(exercise, notation)
        printed = [b for b in blocks if isinstance(b, System) and "|" in b.columns]
        for system, step in paired(printed, steps):
            read_tableau(system, notation, step)


@pytest.mark.parametrize(("name", "place"), [("dictionary", "top"), ("vanderbei", "bottom")])
def test_a_dictionary_only_moves_its_objective(name, place):
    def printed(exercise, notation):
        blocks = systems(exercise, notation)
        inner = [b for block in blocks for b in getattr(block, "blocks", [block])]
        return [list(equations(b).items()) for b in inner if is_dictionary(b)]

    turn = -1 if place == "top" else 1
    for exercise, *_ in exercises("auxiliary", "min"):
        usual = printed(exercise, Notation(name))
        moved = printed(exercise, Notation(name, objective_place=place))
        assert usual and moved == [rows[turn:] + rows[:turn] for rows in usual]


FORM = standard_form(standard_lp([4, 2], [[3, 2], [4, 1]], [600, 400]))
CELLS = {
    Cell(3, None): Symbolic.of(3, Name("t"), 2),
    Cell(3, 1): Symbolic.of(0, Name("p"), -1),
    Cell(4, 2): BLANK,
    Cell(None, 2): Symbolic.of(1, Name("t"), -1),
}


@pytest.mark.parametrize(
    ("notation", "rows"),
    [
        (Notation(), "x3=3+2t-px1-2x2 x4=400-4x1+?x2 z=4x1+(1-t)x2"),
        (Notation("vanderbei"), "ζ=4x1+(1-t)x2 w1=3+2t-px1-2x2 w2=400-4x1+?x2"),
        (
            Notation("tableau", tableau_style=("costs",)),
            "basisx1x2x3x4RHS x3p2103+2t x44?01400 z-4-1+t000",
        ),
        (Notation("matrix"), "x_B=x3;x4b^=3+2t;400B^-1N=p,2;4,? x_N=(x1,x2)z=0c^_N=(4,1-t)"),
    ],
)
def test_symbols_and_blanks_take_the_sign_of_their_cell(notation, rows):
    (system,) = view_of(FORM, notation).written(slack_dictionary(FORM), CELLS, with_costs=False)
    assert " ".join(text(*row) for row in system.rows) == rows


def test_a_cell_has_a_name_and_a_sign():
    dictionary, tableau = view_of(FORM, Notation()), view_of(FORM, Notation("tableau"))
    assert text(*tableau.cell_name(Cell(3, 1))) == "theentryofx1intherowofx3"
    first = slack_dictionary(FORM)
    assert [view.number(first, Cell(3, 1)) for view in (dictionary, tableau)] == [-3, 3]
    assert [view.number(first, Cell(None, 2)) for view in (dictionary, tableau)] == [2, -2]


@pytest.mark.parametrize(("cost", "has_basis"), [(0, True), (1, False)])
def test_a_bare_tableau_keeps_its_basis_where_two_columns_look_basic(cost, has_basis):
    form = standard_form(standard_lp([4, cost], [[3, 1], [4, 0]], [6, Fraction(4)]))
    view = view_of(form, Notation("tableau", tableau_style=("bare",)))
    (system,) = view.given(slack_dictionary(form))
    assert (text(system.rows[0][0]) == "basis") == has_basis


SHEET = ("sheet", "--n", 2, "--seed", 4, "--task", "simplex", "--task", "revised")
STORED = {
    "objective-place": "top",
    "rhs-place": "left",
    "tableau-style": ["costs", "bare"],
    "letters": {"artificial": "xbar", "dual": "pi", "objective": "F"},
}
LAYOUT = (
    *("--notation", "tableau", "--objective-place", "top", "--rhs-place", "left"),
    *("--tableau-style", "costs", "--tableau-style", "bare"),
    *("--letters", "dual=π", "--letters", "objective=F", "--letters", "artificial=xbar"),
)


def stored(folder):
    key = json.loads(Path(folder, "key.json").read_text())
    found = key["papers"][0]["exercises"]
    layouts = [exercise.pop("layout") for exercise in found]
    return (key["id"], found), layouts[0]


def test_a_layout_is_stored_only_when_named_and_changes_no_exercise(run):
    run(*SHEET, "--engine", "none", "--out", "usual")
    run(*SHEET, *LAYOUT, "--engine", "none", "--out", "own")
    (usual, usual_layout), (own, layout) = stored("usual"), stored("own")
    assert usual == own
    assert not usual_layout.keys() & STORED.keys() and layout.items() >= STORED.items()
    run("key", "usual/key.json", *LAYOUT, "--engine", "none", "--out", "again")
    assert stored("again") == (own, layout)
    assert Path("again/sheet.tex").read_text() == Path("own/sheet.tex").read_text()
    run("key", "own/key.json", "--notation", "matrix", "--engine", "none", "--out", "matrix")
    assert stored("matrix")[1].keys() & STORED.keys() == {"letters"}


@pytest.mark.parametrize(
    "settings",
    [
        {"rhs_place": "left"},
        {"tableau_style": "costs", "notation": "vanderbei"},
        {"objective_place": "top", "notation": "matrix"},
    ],
)
def test_a_layout_that_the_notation_cannot_show_is_refused(settings):
    with pytest.raises(lpgen.InputError, match=f"`{next(iter(settings))}` means nothing"):
        lpgen.make_sheet(**settings)


@pytest.mark.parametrize("engine", ["latex", "typst"])
def test_the_templates_of_the_first_release_print_the_layout(run, engine):
    with zipfile.ZipFile(Path(__file__).parents[2] / "release/1.0.0/templates.zip") as archive:
        archive.extractall("old")
    folder = next(Path("old").rglob("latex")).parent
    run(*SHEET[:5], *LAYOUT, "--templates", folder, "--engine", engine, "--out", "out")
    pages = unicodedata.normalize("NFKC", " ".join(page_texts("out/key.pdf")))
    assert "RHS" in pages and "π" in pages and "cj" in pages.replace(" ", "")
    assert not re.search(r"\bz\b", pages.replace("z-c", ""))


def test_a_dictionary_takes_the_sign_out_of_a_sum_of_negative_terms():
    lp = lpgen.parse_lp("max x1 - 2 x2; x1 - x2 >= 1; x1 + x2 <= 4; x1, x2 >= 0")
    exercise = lpgen.solve(lp, phase1="big-m").paper().exercise()
    text = " ".join(lpgen.worked_solution(exercise).replace("[", "").split())
    assert "- (2 + M) x2" in text
