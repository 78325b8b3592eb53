"""Each step of a key is read back from its printed form, and set against SymPy's B^-1."""

import re

import pytest
from sympy import Matrix, Rational

from lpgen.document.blocks import Beside, System
from lpgen.document.formula import Matrix as Printed
from lpgen.document.notation import Notation
from tests.document.notation.steps import (
    METHODS,
    equations,
    exercises,
    is_dictionary,
    paired,
    systems,
    text,
)


def listed(line):
    """The numbers in the last pair of brackets."""
    return [Rational(v) for v in re.findall(r"\(([^()]*)\)", line)[-1].split(",")]


def line(constant, entries, labels):
    return {k: v for k, v in [("", constant), *zip(labels, entries, strict=True)] if v}


@pytest.mark.parametrize(("phase1", "sense"), METHODS)
@pytest.mark.parametrize("name", ["dictionary", "vanderbei"])
def test_dictionaries(name, phase1, sense):
    duals = 0
    for exercise, *steps in exercises(phase1, sense):
        printed = [b for b in systems(exercise, Notation(name)) if is_dictionary(b)]
        printed = [b for b in printed if isinstance(b, System) or is_dictionary(b.blocks[0])]
        for block, step in paired(printed, steps):
            n, m = step.n, step.m
            names = [f"x{j}" for j in range(n + 2 * m + 1)]
            if name == "vanderbei":
                names[n + 1 :] = [f"{letter}{i + 1}" for letter in "wa" for i in range(m)]
            primal, *dual = block.blocks if isinstance(block, Beside) else [block]
            rows = equations(primal)
            objective = rows.pop(list(rows)[0 if name == "vanderbei" else -1])
            assert list(rows) == [names[j] for j in step.basic]
            used = {names.index(k) for terms in rows.values() for k in terms if k}
            columns = sorted(used.union(range(1, n + m + 1)).difference(step.basic))
            labels = [names[j] for j in columns]
            assert objective == line(step.value, step.reduced[:, columns], labels)
            for i, terms in enumerate(rows.values()):
                assert terms == line(step.values[i], -step.body[i, columns], labels)
            for system in dual:
                duals += 1
                partner = [f"z{j}" if j <= n else f"y{j - n}" for j in range(n + m + 1)]
                labels = [partner[j] for j in step.basic]
                top, *rest = equations(system).items()
                assert top[1] == line(-step.sign * step.value, -step.values, labels)
                assert dict(rest) == {
                    partner[j]: line(-step.sign * step.reduced[j], step.body[:, j], labels)
                    for j in columns
                }
    assert bool(duals) == (name == "vanderbei")


@pytest.mark.parametrize(("phase1", "sense"), METHODS)
@pytest.mark.parametrize("convention", ["z-c", "c-z"])
def test_tableaux(convention, phase1, sense):
    sign = 1 if convention == "z-c" else -1
    for exercise, *steps in exercises(phase1, sense):
        blocks = systems(exercise, Notation("tableau", convention))
        printed = [b for b in blocks if isinstance(b, System) and b.columns.startswith("c|")]
        for system, step in paired(printed, steps):
            head, *rows = ([text(cell) for cell in row] for row in system.rows)
            columns = [int(name[1:]) for name in head[1 : head.index("RHS")]]
            assert set(columns) >= set(range(1, step.n + step.m + 1))
            assert [row[0] for row in rows[: step.m]] == [f"x{j}" for j in step.basic]
            numbers = Matrix([row[1 : len(columns) + 2] for row in rows[: step.m + 1]])
            assert numbers[:-1, :] == Matrix.hstack(step.body[:, columns], step.values)
            assert list(numbers[-1, :]) == [*(-sign * step.reduced[:, columns]), sign * step.value]


@pytest.mark.parametrize(("phase1", "sense"), METHODS)
@pytest.mark.parametrize("convention", ["z-c", "c-z"])
def test_matrix_form(convention, phase1, sense):
    for exercise, *steps in exercises(phase1, sense):
        blocks = systems(exercise, Notation("matrix", convention))
        printed = [
            (block.rows[0], blocks[k + 1].rows)
            for k, block in enumerate(blocks)
            if isinstance(block, System) and text(block.rows[0][0]).startswith("I_B")
        ]
        for (data, solves), step in paired(printed, steps):
            basic, nonbasic = (list(map(int, listed(text(cell)))) for cell in data[:2])
            assert basic == step.basic
            assert set(basic + nonbasic) >= set(range(1, step.n + step.m + 1))
            matrices = [
                Matrix([[text(cell) for cell in row] for row in atom.rows])
                for formula in data[2:]
                for atom in formula
                if isinstance(atom, Printed)
            ]
            assert matrices == [step.a[:, basic], step.inverse, step.a[:, nonbasic]]
            values, prices, reduced, *last = (text(*row) for row in solves)
            assert listed(values) == list(step.values)
            assert Rational(values.rpartition("=")[2]) == step.value
            assert listed(prices) == list(step.prices)
            sign = 1 if convention == "c-z" else -1
            assert listed(reduced) == list(sign * step.reduced[:, nonbasic])
            for solved in last:
                if found := re.search(r"=a(\d+)=", solved):
                    assert listed(solved) == list(step.body[:, int(found[1])])
                else:
                    row = int(re.match(r"e(\d+)", solved)[1]) - 1
                    assert listed(solved) == list(step.body[row, nonbasic])
