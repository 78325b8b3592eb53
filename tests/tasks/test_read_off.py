"""What read-off claims of a dictionary, against the problem behind it."""

from collections import Counter
from contextlib import suppress
from fractions import Fraction
from functools import cache
from itertools import product

import pytest

import lpgen
from lpgen.generate.stream import Stream
from lpgen.lp.model import dot, moved
from lpgen.lp.standard import standard_form
from lpgen.solver.dictionary import dictionary_at
from lpgen.solver.rules import Method
from lpgen.tasks.problem import Problem, Unsuited
from lpgen.tasks.read_off.reading import VERDICTS
from tests.tasks.posing import DIET, posed, teachers_lp
from tests.tasks.samples import afresh, exercises, fractions


def is_feasible(lp, x):
    return min(x) >= 0 and all(row.slack(x) >= 0 for row in lp.rows)


def test_the_verdict_agrees_with_the_problem():
    for exercise in exercises("read-off"):
        lp, details = exercise.lp, exercise.details
        x, answer, verdict = fractions(details["solution"]), afresh(lp).answer, details["verdict"]
        x, slacks = x[: len(lp.c)], x[len(lp.c) :]
        assert slacks == tuple(row.b - dot(row.a, x) for row in lp.rows)
        assert is_feasible(lp, x) == (verdict not in ("infeasible", "not-feasible"))
        assert answer.status == (verdict if verdict in ("infeasible", "unbounded") else "optimal")
        assert dot(lp.b, fractions(details["prices"])) == Fraction(details["objective"])
        if verdict in ("unique", "several"):
            assert (lp.value(x), verdict == "unique") == (answer.value, answer.x_unique)
        if other := fractions(details["other"] or ()):
            assert other != x
            assert is_feasible(lp, other)
            assert lp.value(other) == answer.value
        if ray := fractions(details["direction"] or ()):
            assert is_feasible(lp, moved(x, Fraction(1000), ray))
            assert lp.sign * dot(lp.c, ray) > 0


def test_the_legal_pivots_are_those_that_improve_and_stay_feasible():
    tried = [e for e in exercises("read-off") if e.details["legal"]]
    assert tried
    for exercise in tried:
        form, basis = standard_form(exercise.lp), exercise.details["basis"]
        before, legal = dictionary_at(form, basis), []
        for j, i in product(before.nonbasic, sorted(basis)):
            after = dictionary_at(form, [j if k == i else k for k in basis])
            if after and not after.negative() and after.cost(i) < 0 < before.cost(j):
                legal.append([j, i])
        assert exercise.details["legal"] == legal
        assert exercise.details["pivot"] in legal


@cache
def of_one_size():
    options = {"variant": "full", "vars": 2, "constraints": 2}
    return lpgen.make_sheet(task="read-off", n=18, seed=1, jobs=1, **options).paper().exercises


def test_every_verdict_comes_and_the_fields_do_not_tell_it():
    counts = Counter(exercise.details["verdict"] for exercise in of_one_size())
    assert set(counts) == set(VERDICTS)
    assert max(counts.values()) <= 5
    assert len({tuple((f.name, f.points) for f in e.fields) for e in of_one_size()}) == 1


def test_a_case_may_be_given_by_its_number():
    for exercise in of_one_size()[:6]:
        number = VERDICTS.index(exercise.details["verdict"]) + 1
        assert lpgen.check_answer(exercise, fields={"verdict": f"({number})"})
        wrong = lpgen.check_answer(exercise, fields={"verdict": str(number % 6 + 1)})
        assert not wrong
        assert f"(case {number})" in wrong.reasons["verdict"]


def test_it_is_posed_on_a_teachers_lp():
    found = set()
    for seed in range(16):
        with suppress(Unsuited):
            problem = Problem(teachers_lp(Stream(seed)), Method())
            found.add(posed("read-off", problem, seed).details["verdict"])
    assert len(found) > 2
    diet = posed("read-off", Problem(lpgen.parse_lp(DIET), Method(), variant="optimum"))
    assert diet.details["prices"] == ["3/2", "1/2"]


def test_an_unbounded_lp_has_no_optimum_to_read():
    lp = lpgen.parse_lp("max x + y\nx - y <= 1\nx, y >= 0")
    with pytest.raises(Unsuited, match="another variant"):
        posed("read-off", Problem(lp, Method(), variant="optimum"))
