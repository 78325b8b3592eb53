"""Dictionaries: the basic variables in terms of the others."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from lpgen.document.blocks import Beside, Block, System, Text
from lpgen.document.formula import MINUS, NEG, PLUS, Formula, Marked, Name, Sign, bracketed, formula
from lpgen.document.notation.cells import NO_CELLS, Cell, Cells, Content, Symbolic, printed
from lpgen.document.notation.view import Focus, View
from lpgen.document.phrases import sentences
from lpgen.document.problem import aligned
from lpgen.lp.model import scaled
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.trace import Stage

Equation = list[Formula]


def _is_negative(coefficient: Symbolic) -> bool:
    """Whether each of its terms is."""
    return coefficient.constant <= 0 and all(rate < 0 for _, rate in coefficient.terms)


def _term(coefficient: Content, name: Name, first: bool) -> list[Formula]:
    """A term's sign and the rest. A sum stands in brackets, and -2 - M becomes -(2 + M)."""
    if isinstance(coefficient, Symbolic) and not coefficient.terms:
        return aligned([coefficient.constant], [name], first)
    size = printed(coefficient)
    if isinstance(coefficient, Symbolic) and MINUS in size and _is_negative(coefficient):
        size = (NEG, *bracketed(printed(coefficient * -1)))
    elif PLUS in size or MINUS in size:
        size = bracketed(size)
    if first:
        return [(), (*size, name)]
    return [(MINUS,), (*size[1:], name)] if size[:1] == (NEG,) else [(PLUS,), (*size, name)]


def _equation(
    left: Formula, numbers: Sequence[Fraction], names: Sequence[Name], objective: bool = False
) -> Equation:
    """A basic variable shows even a zero constant, which is what makes it degenerate."""
    constant, *coefficients = numbers
    first = objective and not constant and any(coefficients)
    terms = aligned(coefficients, names, first)
    return [left, (Sign("="),), () if first else formula(constant), *terms]


def _symbolic_equation(
    left: Formula, contents: Sequence[Content], names: Sequence[Name], objective: bool = False
) -> Equation:
    """The same, where symbols or blanks may stand for numbers."""
    constant, *coefficients = contents
    first = objective and not constant and any(coefficients)
    equation = [left, (Sign("="),), () if first else printed(constant)]
    for coefficient, name in zip(coefficients, names, strict=True):
        equation += _term(coefficient, name, first)
        first = first and not coefficient
    return equation


def _mark(equation: Equation, column: int | None) -> None:
    """Frame a term, or with no column the variable on the left."""
    place = 0 if column is None else 4 + 2 * column
    equation[place] = (Marked(equation[place]),)


class DictionaryView(View):
    """A rule parts the objective from the basic variables."""

    style = "dictionary"
    entry_sign = 1

    def show(
        self,
        stage: Stage,
        dictionary: Dictionary,
        focus: Focus | None = None,
        cells: Cells = NO_CELLS,
    ) -> list[Block]:
        return [self._system(stage, dictionary, focus or Focus(), cells)]

    def _system(self, stage: Stage, dictionary: Dictionary, focus: Focus, cells: Cells) -> System:
        columns = self.nonbasic(dictionary)
        name, z = self.names.of, (self.objective(stage),)
        names = list(map(name, columns))

        def line(i: int | None) -> list[Content]:
            return [self.content(stage, dictionary, Cell(i, j), cells) for j in (None, *columns)]

        if cells or dictionary.has_m:
            rows = {i: _symbolic_equation((name(i),), line(i), names) for i in dictionary.basic}
            objective = _symbolic_equation(z, line(None), names, objective=True)
        else:
            shown = dictionary.with_columns(columns)
            rows = {i: _equation((name(i),), shown.row(i), names) for i in shown.basic}
            costs = scaled(self.lp.sign, shown.objective_row())
            objective = _equation(z, costs, names, objective=True)
        if focus != Focus():
            column = None if focus.enter is None else columns.index(focus.enter)
            _mark(objective if focus.leave is None else rows[focus.leave], column)
        return self._stacked(list(rows.values()), objective)

    def _stacked(self, rows: list[Equation], objective: Equation) -> System:
        if self.objective_place == "top":
            return _system([objective, *rows], 1)
        return _system([*rows, objective], len(rows))


def _system(equations: list[Equation], rule: int) -> System:
    columns = "rcr" + "cr" * ((len(equations[0]) - 3) // 2)
    return System(tuple(map(tuple, equations)), columns, (rule,) if len(equations) > 1 else ())


class VanderbeiView(DictionaryView):
    """The objective is on top, and the dual dictionary stands beside where duality is the point."""

    objective_places = ("top", "bottom")

    def show(
        self,
        stage: Stage,
        dictionary: Dictionary,
        focus: Focus | None = None,
        cells: Cells = NO_CELLS,
    ) -> list[Block]:
        primal = self._system(stage, dictionary, focus or Focus(), cells)
        if focus is None or cells or not self._shows_dual(stage, dictionary):
            return [primal]
        return [Beside((primal, self._dual(dictionary, focus)))]

    def written(
        self,
        dictionary: Dictionary,
        cells: Cells = NO_CELLS,
        focus: Focus | None = None,
        with_costs: bool = True,
    ) -> list[Block]:
        return [self._system("primal", dictionary, focus or Focus(), cells)]

    def companion(self, stage: Stage, dictionary: Dictionary) -> Text:
        if not self._shows_dual(stage, dictionary):
            return ()
        say, variables = self.say, range(1, self.form.n + self.form.m + 1)
        pairs = (
            say("vanderbei.pair", dual=self._partner(j), primal=self.names.of(j)) for j in variables
        )
        price = replace(self.names.y, sub="i")
        primed = say(
            "vanderbei.primed",
            "" if self.lp.is_standard else "converted",
            price=price,
            primed=replace(price, sup="'"),
        )
        return sentences(
            say("vanderbei.dual", z=self.objective(stage)),
            say("vanderbei.pairs", pairs=say.listed(pairs)),
            primed if self._primed else (),
        )

    @property
    def _primed(self) -> bool:
        """Whether the dual dictionary's prices differ from those of the problem as posed."""
        return self.lp.sense == "min" or not self.lp.is_standard

    def _shows_dual(self, stage: Stage, dictionary: Dictionary) -> bool:
        optimal = stage == "primal" and not dictionary.improving()
        return (optimal or stage == "dual") and self.form.m > 0 and not self.form.equalities

    def _partner(self, variable: int) -> Name:
        """The dual variable that is complementary to a primal one."""
        if variable <= self.form.n:
            return replace(self.names.dual_slack, sub=str(variable))
        return self.names.prices(self.form.m, self._primed)[variable - self.form.n - 1]

    def _dual(self, dictionary: Dictionary, focus: Focus) -> System:
        """The negative transpose."""
        names = [self._partner(i) for i in dictionary.basic]
        rows = {}
        for j in self.nonbasic(dictionary):
            numbers = [
                dictionary.cost(j),
                *(dictionary.coefficient(i, j) for i in dictionary.basic),
            ]
            rows[j] = _equation((self._partner(j),), scaled(-1, numbers), names)
        numbers = [dictionary.objective_value, *map(dictionary.value, dictionary.basic)]
        left = self.names.math("-η" if self.lp.sense == "max" else "η")
        objective = _equation(left, scaled(-1, numbers), names, objective=True)
        if focus.enter is not None and focus.leave is not None:
            _mark(rows[focus.enter], dictionary.basic.index(focus.leave))
        return self._stacked(list(rows.values()), objective)
