"""The steps of a key as they are printed, and as SymPy computes them."""

import re
from functools import cache
from itertools import product

from sympy import Matrix, Rational, eye, ones, zeros

import lpgen
from lpgen.document.blocks import Beside, System
from lpgen.writers.text import plain

METHODS = list(product(["auxiliary", "artificial", "dual"], ["max", "min"]))
TERM = re.compile(r"([-+]?)(\d+(?:/\d+)?)?([^\W\d]\d*)?")


def text(*formulas):
    return re.sub(r"[\[\]\s']", "", plain(formulas))


class Step:
    """[A I] x = b with the helpers of phase I, at one basis, and the objective as it is posed."""

    def __init__(self, exercise, phase, basic):
        lp, method = exercise.lp, exercise.method.phase1
        self.n, self.m = n, m = len(lp.c), len(lp.rows)
        b = Matrix(lp.b)
        data = Matrix.hstack(-ones(m, 1), Matrix([row.a for row in lp.rows]), eye(m))
        artificial = method == "artificial"
        # A row with a negative right-hand side is turned round for its artificial variable.
        turn = Matrix.diag(*(-1 if artificial and v < 0 else 1 for v in b))
        self.a, self.b = Matrix.hstack(turn * data, eye(m)), turn * b
        self.c = zeros(1, self.a.cols)
        if phase == 2 or (method == "dual" and all(lp.sign * v <= 0 for v in lp.c)):
            self.c[0, 1 : n + 1] = [lp.c]
        else:
            helpers = {"auxiliary": [0], "dual": range(1, n + 1)}
            for j in helpers.get(method, range(n + m + 1, n + 2 * m + 1)):
                self.c[j] = -lp.sign
        self.basic, self.sign = list(basic), lp.sign
        self.inverse = self.a[:, self.basic].inv()
        self.body, self.values = self.inverse * self.a, self.inverse * self.b
        self.prices = self.c[:, self.basic] * self.inverse
        self.reduced, self.value = self.c - self.prices * self.a, (self.prices * self.b)[0]


@cache
def exercises(phase1, sense):
    key = lpgen.make_sheet(n=5, seed="views", phase1=phase1, sense=sense, jobs=1)
    return [(exercise, *steps_of(exercise)) for exercise in key.paper().exercises]


def steps_of(exercise):
    """The bases come from the stored pivots alone."""
    n, m = len(exercise.lp.c), len(exercise.lp.rows)
    artificial = exercise.method.phase1 == "artificial"
    basic = [n + i + m * (artificial and b < 0) for i, b in enumerate(exercise.lp.b, 1)]
    phases = [1] * (min(exercise.lp.b) < 0) + [2] * (exercise.answer.status != "infeasible")
    for phase in phases:
        yield Step(exercise, phase, basic)
        for _, enter, leave in (pivot for pivot in exercise.pivots if pivot[0] == phase):
            basic[basic.index(leave)] = enter
            yield Step(exercise, phase, basic)


def systems(exercise, notation):
    task = exercise.restored("")
    return [b for b in task.working(task.view(notation)) if isinstance(b, System | Beside)]


def paired(printed, steps):
    """Where the dual simplex method keeps the objective, phase II does not repeat its start."""
    assert len(printed) in (len(steps), len(steps) - 1)
    if len(printed) < len(steps):
        assert steps[-1].basic == steps[-2].basic and steps[-1].c == steps[-2].c
    return zip(printed, steps, strict=False)


def equations(system):
    found = {}
    for row in system.rows:
        left, right = text(*row).split("=")
        terms = (term for term in TERM.findall(right) if any(term))
        found[left] = {name: Rational(sign + (size or "1")) for sign, size, name in terms}
    return {left: {k: v for k, v in terms.items() if v} for left, terms in found.items()}


def is_dictionary(block):
    return isinstance(block, Beside) or (block.columns.startswith("rcrcr") and block.rules)
