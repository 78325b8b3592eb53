import ast
import json
from functools import cache
from pathlib import Path

import pytest

import lpgen
from lpgen import audit
from lpgen.generate.kinds import KINDS
from lpgen.solver.rules import Method
from lpgen.tasks import TASKS
from tests.audit.changes import changed, faults, leaves, with_change
from tests.solver.known import KNOWN

# What was drawn, not computed: another value is another question, and no false claim.
DRAWN = {"price", "amount", "variable", "label", "variables", "money_unit", "row", "column"}
POINTS = {"primal_point", "dual_point", "point", "candidate", "original", "a"}


@cache
def text_of(task):
    return lpgen.make_sheet(n=8, task=task, seed="audit", jobs=1).to_json()


@pytest.mark.parametrize("task", TASKS)
def test_a_true_key_holds(task):
    assert faults(json.loads(text_of(task))) == []


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("options", [{}, {"sense": "min", "phase1": "artificial"}])
def test_every_kind_holds(kind, options):
    assert lpgen.verify_key(lpgen.make_sheet(n=4, kind=kind, seed=1, **options)) == []


@pytest.mark.parametrize("phase1", ["auxiliary", "artificial", "dual"])
@pytest.mark.parametrize("rule", ["dantzig", "bland", "hybrid", "greatest", "first"])
def test_awkward_problems_hold(rule, phase1):
    for name, known in KNOWN.items():
        for ties in ("index", "top", "largest"):
            key = lpgen.solve(known.lp, rule=rule, ties=ties, phase1=phase1)
            assert key.paper().exercise().method == Method(rule, ties, phase1)
            assert lpgen.verify_key(key) == [], name


@pytest.mark.parametrize("task", [task for task in TASKS if task != "proof"])  # it has no number
def test_a_change_to_any_claim_is_caught(task):
    record, tried, missed = json.loads(text_of(task)), 0, []
    for exercise in record["papers"][0]["exercises"][:3]:
        stated = ("answer", "pivots", "details") if exercise["lp"] else ("details",)
        claims = {name: exercise[name] for name in stated}
        for path, value in leaves(claims):
            name = next(key for key in reversed(path) if isinstance(key, str))
            # A family of prices may start anywhere, and an open direction has many rays.
            free = name in ("direction", "ray", "farkas") or (
                task == "slackness" and name == "prices" and exercise["details"]["direction"]
            )
            start = path[1:2] == ("x",) and exercise["answer"]["status"] == "unbounded"
            if name in DRAWN or POINTS & set(path) or changed(value) is None:
                continue
            if (free or start) and not exercise["pivots"]:
                continue
            # An example with other numbers may be as good, but its outcome is a claim.
            if "example" in path[:-1] and name not in ("value", "x_unique", "y_unique"):
                continue
            tried += 1
            if not faults(with_change(record, exercise, path, changed(value))):
                missed.append(path)
    assert tried > 15
    assert missed == []


def test_a_false_kind_is_caught():
    record = json.loads(lpgen.make_sheet(n=1, kind="feasible", seed=1).to_json())
    (exercise,) = record["papers"][0]["exercises"]
    for kind in set(KINDS) - {"feasible", "klee-minty"}:
        assert faults(with_change(record, exercise, ["kind"], kind)), kind


def test_a_pivot_of_another_rule_is_named():
    key = lpgen.solve(
        lpgen.parse_lp("max x1 + 2x2; x1 + x2 <= 4; x1 <= 3; x1, x2 >= 0"), rule="bland"
    )
    record = json.loads(key.to_json())
    (fault,) = faults(with_change(record, record["papers"][0]["exercises"][0], ["rule"], "dantzig"))
    assert "pivot 1 (1 enters and 4 leaves in phase 2) is not the stated rule's" in fault.reason


def test_the_audit_takes_no_arithmetic_from_the_solver():
    allowed = {
        "lpgen.errors",
        "lpgen.exam.exercise",
        "lpgen.limits",
        "lpgen.lp.model",
        "lpgen.lp.records",
        # Types, and what says which questions exist.
        "lpgen.document.markup",
        "lpgen.lp.certificate",
        "lpgen.tasks",
        "lpgen.tasks.task",
        "lpgen.tasks.proof",
        "lpgen.tasks.formulate.stories",
        "lpgen.tasks.model.stories",
        "lpgen.tasks.true_false.example",
        "lpgen.tasks.true_false.search",
        "lpgen.tasks.true_false.statements",
    }
    for file in Path(audit.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("lpgen"):
                assert node.module in allowed or node.module.startswith("lpgen.audit"), file
                assert not {"dot", "scaled", "moved"} & {name.name for name in node.names}, file
