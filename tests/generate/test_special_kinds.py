from itertools import product

import pytest

from lpgen.generate.order import Order
from lpgen.generate.possible import impossible, usual_pivots, usual_sizes
from lpgen.generate.search import search
from lpgen.generate.stream import Stream
from lpgen.solver.rules import Method
from lpgen.solver.simplex import choose
from tests.generate.promises import broken_promises


def usual(kind, method, size=None, **settings):
    n, m = size or usual_sizes(kind)[0]
    return Order(kind, n, m, usual_pivots(kind, n, m, method)[0], 6, method, **settings)


def find(order, seed=0):
    assert impossible(order) is None
    solution = next(search(order, Stream("showpiece", seed, budget=1_000_000)))
    assert broken_promises(order, solution) == []
    return solution


def different(order, seeds):
    return len({find(order, seed).trace.form.posed for seed in range(seeds)})


@pytest.mark.parametrize(
    ("rule", "ties"),
    [
        *product(("dantzig", "first"), ("index", "top", "largest")),
        ("greatest", "top"),
        ("greatest", "largest"),
    ],
)
@pytest.mark.parametrize(("sense", "form"), [("max", "standard"), ("min", "general")])
def test_a_cycle_would_go_on_for_ever(rule, ties, sense, form):
    method = Method(rule, ties)
    trace = find(usual("cycling", method, sense=sense, form=form)).trace
    assert all(v.denominator <= 2 for row in trace.form.a for v in row)
    current = trace.last.start
    for _ in range(60):
        pivot = choose("primal", current, method)
        current = current.pivot(pivot.enter, pivot.leave)
    assert current.objective_value == 0


@pytest.mark.parametrize(("size", "status"), [((4, 2), "unbounded"), ((5, 3), "optimal")])
def test_cycling_at_another_size(size, status):
    assert find(usual("cycling", Method(), size)).answer.status == status


def test_cycling_varies_with_the_seed():
    assert different(usual("cycling", Method()), 20) >= 19


@pytest.mark.parametrize("n", range(2, 7))
@pytest.mark.parametrize(("sense", "form"), [("max", "standard"), ("min", "general")])
def test_a_cube_is_whole_and_every_vertex_is_visited(n, sense, form):
    order = Order("klee-minty", n, n, 2**n - 1, 1, sense=sense, form=form)
    assert len({d.point(n) for d in find(order).trace.dictionaries()}) == 2**n


@pytest.mark.parametrize("n", [2, 3])
def test_cubes_vary_with_the_seed(n):
    assert different(usual("klee-minty", Method(), (n, n)), 200) >= 50


@pytest.mark.parametrize("phase1", ["auxiliary", "artificial", "dual"])
@pytest.mark.parametrize("size", [(2, 3), (3, 2), (3, 3)])
@pytest.mark.parametrize(("sense", "form"), [("max", "standard"), ("min", "general")])
def test_both_infeasible_has_small_numbers(phase1, size, sense, form):
    order = usual("both-infeasible", Method(phase1=phase1), size, sense=sense, form=form)
    assert all(abs(v) <= 9 for row in find(order).trace.form.a for v in row)


def test_both_infeasible_varies_with_the_seed():
    assert different(usual("both-infeasible", Method(), (2, 2)), 200) >= 190
