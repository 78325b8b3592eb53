"""Where the cells of a step stand in each notation, as lines of slots that the script fills."""

from collections.abc import Callable
from dataclasses import replace

from lpgen.document.formula import NEG, Formula, Name, Sign, Words, formula, math
from lpgen.document.notation import View
from lpgen.immutable import immutable
from lpgen.writers.html import mathml


@immutable
class Slot:
    """A cell of a line: that of the constants or, with `each`, one for every column."""

    show: str = "text"
    each: bool = False
    text: str = ""
    scope: str = ""
    classes: str = ""


@immutable
class Line:
    """A line of a step: that of the objective or, with `each`, one for every basic variable."""

    slots: tuple[Slot, ...]
    each: bool = False
    rule: bool = False


_ROW_NAME, _COLUMN_NAMES = Slot("row", scope="row"), Slot("column", True, scope="col")
_CONSTANT, _ENTRIES = Slot("number"), Slot("number", True)


def _text(content: Formula, scope: str = "") -> Slot:
    return Slot(text=mathml.math(content), scope=scope)


def _stacked(view: View, head: list[Line], body: Line, objective: list[Line]) -> list[Line]:
    """The head, the rows and the objective in their order, with rules between them."""
    groups = (objective, [body]) if view.objective_place == "top" else ([body], objective)
    lines = list(head)
    for first, *rest in groups:
        lines += [replace(first, rule=bool(lines)), *rest]
    return lines


def _dictionary(view: View, z: Name) -> list[Line]:
    right = (_text((Sign("="),)), Slot("number", classes="constant"), Slot("term", True))
    return _stacked(view, [], Line((_ROW_NAME, *right), True), [Line((_text((z,), "row"), *right))])


def _tableau(view: View, z: Name) -> list[Line]:
    styles, empty = view.notation.tableau_style, Slot()
    with_costs = "costs" in styles

    def line(cost: Slot, label: Slot, unit: Slot, entries: Slot, rhs: Slot) -> Line:
        if "bare" in styles and label.scope:
            # Screen readers keep the names of the rows. The rows of costs need theirs in sight.
            cost = label if with_costs and cost == empty else cost
            label = replace(label, classes="bare")
        middle = [unit] * ("z-column" in styles) + [entries]
        middle.insert(0 if view.notation.rhs_place == "left" else len(middle), rhs)
        front = [cost] * with_costs + [label]
        return Line((*front, *(replace(slot, classes="bar") for slot in middle)))

    def title(key: str) -> Slot:
        return _text((Words(view.say.plain(f"tableau.{key}")),), "col")

    signed: Formula = (z,) if view.objective_row == "z-c" else (NEG, z)
    cost_title = _text(math("c_B"), "col")
    head = [line(cost_title, title("basis"), _text(signed, "col"), _COLUMN_NAMES, title("rhs"))]
    body = line(Slot("row-cost"), _ROW_NAME, _text(formula(0)), _ENTRIES, _CONSTANT)
    z_j = replace(z, sub="j")
    label = view.reduced_cost(math("c_j"), z_j) if with_costs else signed
    objective = [line(empty, _text(label, "row"), _text(formula(1)), _ENTRIES, _CONSTANT)]
    if with_costs:
        head.insert(0, line(empty, _text(math("c_j"), "row"), empty, Slot("cost", True), empty))
        worths = Slot("worth", True), Slot("worth")
        objective.insert(0, line(empty, _text((z_j,), "row"), empty, *worths))
    return _stacked(view, head, replace(body, each=True), objective)


def _matrix(view: View, z: Name) -> list[Line]:
    """The numbers that a step in matrix form arrives at, each under or beside its name."""

    def line(label: Slot, value: Slot, name: Slot, entries: Slot, each: bool = False) -> Line:
        return Line((label, value, replace(name, classes="bar"), entries), each)

    basic, values = _text(view.names.math("x_B"), "col"), _text(math("b~"), "col")
    return [
        line(basic, values, _text(math("B^-1 N"), "col"), _COLUMN_NAMES),
        replace(line(_ROW_NAME, _CONSTANT, Slot(), _ENTRIES, True), rule=True),
        replace(
            line(_text((z,), "row"), _CONSTANT, _text(math("c~_N"), "row"), _ENTRIES), rule=True
        ),
    ]


# For each style of view: its lines, and whether basic variables have columns.
_LAYOUTS: dict[str, tuple[Callable[[View, Name], list[Line]], bool]] = {
    "dictionary": (_dictionary, False),
    "tableau": (_tableau, True),
    "matrix": (_matrix, False),
}


def lines_of(view: View, objective: Name) -> list[Line]:
    return _LAYOUTS[view.style][0](view, objective)


def has_basic_columns(view: View) -> bool:
    return _LAYOUTS[view.style][1]
