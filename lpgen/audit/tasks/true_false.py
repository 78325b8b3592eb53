"""Each verdict, and the facts of each example, from its certificates and from SymPy's tableaux.

The task's tables say which statements are true and which facts make an example. So the facts are
the task's tests, on the audit's numbers. The pivots are also judged by the audit's own rules.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations
from string import ascii_lowercase

from lpgen.audit.answer import audit_answer
from lpgen.audit.claims import Untrue, require
from lpgen.audit.equations import Equations
from lpgen.audit.fields import Due
from lpgen.audit.run import smallest
from lpgen.audit.stored import matches
from lpgen.audit.tableau import Tableau
from lpgen.exam.exercise import Exercise
from lpgen.lp.certificate import Answer
from lpgen.lp.model import LP
from lpgen.lp.records import field, number, numbers, one_of
from lpgen.tasks.task import Details
from lpgen.tasks.true_false.example import Basis, Evidence, Example
from lpgen.tasks.true_false.search import SORTS
from lpgen.tasks.true_false.statements import STATEMENTS, TOPIC_OF, Statement

PIVOTS = False


def _basis(lp: LP, basic: Sequence[int]) -> Basis | None:
    equations = Equations(lp)
    variables = range(1, equations.n + equations.m + 1)
    require(set(basic) <= set(variables), "an example's basis names an unknown variable")
    try:
        tableau = Tableau.of(equations, variables, basic)
    except Untrue:
        return None
    rates = tableau.reduced(equations.costs, [j for j in variables if j not in basic])
    return Basis({i: tableau.value(i) for i in basic}, rates, tableau.entry)


def _legal_pivots(tableau: Tableau, rates: Mapping[int, Fraction]) -> list[tuple[int, int]]:
    """Those of the simplex method at a feasible basis, and else those of the dual method."""
    improving, negative = [j for j, rate in rates.items() if rate > 0], tableau.with_sign(-1)
    if not negative:
        return [(j, i) for j in improving for i in smallest(tableau.ratios(j))]
    return [
        (j, i)
        for i in ([] if improving else negative)
        for j in smallest(
            {k: rates[k] / tableau.entry(i, k) for k in rates if tableau.entry(i, k) < 0}
        )
    ]


def _audit_paths(example: Example) -> None:
    equations = Equations(example.lp)
    variables = range(1, equations.n + equations.m + 1)
    for path in example.paths:
        tableau = Tableau.of(equations, variables, example.basis)
        for enter, leave in path:
            legal = _legal_pivots(tableau, tableau.reduced(equations.costs, variables))
            require((enter, leave) in legal, f"the pivot x{enter}/x{leave} is not legal")
            tableau = tableau.exchanged(enter, leave)


def _proved(exercise: Exercise, lp: LP, record: Details) -> Answer:
    status = one_of(record, "status", ("optimal", "unbounded", "infeasible"))
    x, y, ray, farkas = (numbers(record, name) for name in ("x", "y", "ray", "farkas"))
    value = number(record["value"], "value") if status == "optimal" else None
    x_unique, y_unique = (field(record, name, bool) for name in ("x_unique", "y_unique"))
    spare = value is None and (record["value"] is not None or x_unique or y_unique)
    require(not spare, f"an {status} problem has no optimum")
    answer = Answer(status, value, x, y, ray, farkas, x_unique, y_unique)
    audit_answer(replace(exercise, lp=lp, answer=answer))
    return answer


def _audit_example(exercise: Exercise, statement: Statement, record: Details) -> None:
    example = Example.from_record(record)
    stated = [(example.lp, "answer"), (example.second, "second_answer")]
    answers = {lp: _proved(exercise, lp, record[name]) for lp, name in stated if lp}
    usual = all(lp.sense == "max" and not lp.constant for lp in answers)
    standard = statement.example == "strip" or all(lp.is_standard for lp in answers)
    require(usual and standard, "it is not a maximisation in standard form")
    unmet = SORTS[statement.example].unmet(Evidence(example, answers.__getitem__, _basis))
    require(not unmet, f"it fails the check '{unmet}'")
    _audit_paths(example)


def audit(exercise: Exercise) -> Due:
    require(exercise.lp is None, "it has an LP, but its task has none")
    records = field(exercise.details, "statements", list)
    require(records, "it has no statements")
    chosen = [STATEMENTS[one_of(record, "name", STATEMENTS)] for record in records]
    for k, (statement, record) in enumerate(zip(chosen, records, strict=True)):
        place = f"details.statements[{k}]"
        due = {"topic": TOPIC_OF[statement.name], "true": statement.true}
        matches(record, due if statement.example else due | {"example": None}, place)
        if statement.example:
            try:
                _audit_example(exercise, statement, field(record, "example", dict))
            except Untrue as untrue:
                raise Untrue(f"in {place}.example, {untrue}") from None
    for one, other in combinations(chosen, 2):
        require(not one.answers(other), f"{one.name} and {other.name} answer each other")
    return {ascii_lowercase[k]: str(statement.true).lower() for k, statement in enumerate(chosen)}
