from dataclasses import replace
from itertools import count, cycle, islice, product

import pytest

from lpgen.errors import option_name
from lpgen.generate.kinds import KINDS, MAIN_KINDS, SPECIAL_KINDS, WITH_PHASE_ONE
from lpgen.generate.order import Order
from lpgen.generate.possible import impossible, usual_pivots
from lpgen.generate.search import search
from lpgen.generate.stream import OutOfBudget, Stream
from lpgen.lp.model import FREE, NON_POSITIVE, standard_lp
from lpgen.solver.rules import Method
from lpgen.solver.solution import solve
from tests.generate.promises import broken_promises
from tests.solver.samples import PHASE_ONES, RULES, TIES

POSINGS = list(product(("max", "min"), ("standard", "general")))


def finds(order, number):
    assert impossible(order) is None
    found = list(islice(search(order, Stream(repr(order), budget=1_000_000)), number))
    assert [broken_promises(order, solution) for solution in found] == [[]] * number, order
    return found


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind not in SPECIAL_KINDS])
def test_every_method_sense_and_form_keeps_the_promises(kind, rule):
    sizes, turns = cycle([(3, 3), (2, 3), (3, 3), (3, 4), (3, 3)]), count()
    for ties, phase1, (sense, form) in product(TIES, PHASE_ONES, POSINGS):
        method, (n, m) = Method(rule, ties, phase1), next(sizes)
        counts = usual_pivots(kind, n, m, method)
        pivots = counts[0] if next(turns) % 3 else counts[-1]
        finds(Order(kind, n, m, pivots, 6, method, sense, form), 1)


@pytest.mark.parametrize("kind", MAIN_KINDS)
@pytest.mark.parametrize(
    "size", [(2, 2, 2), (2, 2, 3), (2, 4, 2), (2, 4, 3), (3, 3, 2), (3, 3, 3), (4, 4, 4)]
)
def test_the_main_kinds_at_each_small_size(kind, size):
    order = Order(kind, *size, 6)
    if (kind, order.pivots) == ("phase1", 2) or (kind, size) == ("unbounded", (2, 2, 3)):
        assert option_name("pivots") in impossible(order)
    else:
        finds(order, 3)


@pytest.mark.parametrize("kind", MAIN_KINDS)
@pytest.mark.parametrize("size", [(5, 5, 5), (6, 6, 4), (2, 6, 3), (6, 2, 3)])
def test_large_and_lopsided_sizes(kind, size):
    finds(Order(kind, *size, 12), 1)


@pytest.mark.parametrize("phase1", PHASE_ONES)
@pytest.mark.parametrize("kind", MAIN_KINDS)
def test_whole_numbers_throughout(kind, phase1):
    method = Method(phase1=phase1)
    order = Order(kind, 3, 3, usual_pivots(kind, 3, 3, method)[0], 1, method)
    if (kind, phase1) == ("infeasible", "auxiliary"):
        assert option_name("max-denominator") in impossible(order)
    else:
        finds(order, 3)


@pytest.mark.parametrize("kind", ["feasible", "degenerate", "unbounded", "multiple"])
def test_one_pivot(kind):
    finds(Order(kind, 2, 2, 1, 6), 5)


@pytest.mark.parametrize("kind", ["phase1", "infeasible"])
@pytest.mark.parametrize(("sense", "form"), POSINGS)
def test_a_start_for_the_dual_simplex_method(kind, sense, form):
    method = Method(phase1="dual")
    for n, m in (2, 2), (2, 3), (3, 3):
        for pivots in usual_pivots(kind, n, m, method, dual_feasible=True):
            finds(Order(kind, n, m, pivots, 6, method, sense, form, dual_feasible=True), 3)


@pytest.mark.parametrize("phase1", PHASE_ONES)
@pytest.mark.parametrize("kind", MAIN_KINDS)
def test_the_general_form_uses_all_that_it_may(kind, phase1):
    order = Order(kind, 3, 3, 3, 6, Method(phase1=phase1), form="general")
    lps = [solution.trace.form.posed for solution in finds(order, 20)]
    assert {FREE, NON_POSITIVE} <= {bounds for lp in lps for bounds in lp.bounds}
    equations = phase1 == "artificial" and kind in WITH_PHASE_ONE
    expected = {"<=", ">=", "="} if equations else {"<=", ">="}
    assert {row.rel for lp in lps for row in lp.rows} == expected


def test_a_seed_gives_the_same_problems_whatever_its_budget():
    order = Order("phase1", 3, 3, 3, 6)
    first, second = (search(order, Stream("7", budget=budget)) for budget in (None, 10**6))
    assert list(islice(first, 3)) == list(islice(second, 3))


@pytest.mark.parametrize(
    "order",
    [
        Order("phase1", 2, 2, 40, 6),
        Order("degenerate", 3, 3, 0, 6),
        Order("degenerate", 6, 6, 10**6, 6),
        Order("infeasible", 2, 2, 2, 1, Method(phase1="dual")),
        Order("cycling", 3, 2, 7, 1),
    ],
)
def test_a_hopeless_search_runs_dry(order):
    with pytest.raises(OutOfBudget):
        next(search(order, Stream("dry", budget=3000)))


@pytest.mark.parametrize(
    ("c", "a", "b", "fault"),
    [
        ([3, 3], [[1, 2], [2, 1]], [7, 8], "an entering tie"),
        ([3, 2], [[1, 2], [2, 1]], [4, 8], "a ratio tie"),
        ([3, 2], [[1, 4], [3, 1]], [9, 8], "too large a denominator"),
        ([12, 11], [[1, 2], [2, 1]], [40, 41], "too large a numerator"),
        ([3, 2], [[2, 4], [2, 1]], [14, 8], "a row with a common factor"),
        ([3, 2], [[1, 2], [2, 4]], [7, 9], "parallel rows"),
        ([3, 2], [[1, -2], [2, -1]], [7, 8], "an early ray"),
        ([4, 2], [[1, 2], [2, 1]], [7, 8], "not of kind feasible"),
    ],
)
def test_the_checker_sees_a_broken_promise(c, a, b, fault):
    order = Order("feasible", 2, 2, 2, 6)
    assert fault in broken_promises(order, solve(standard_lp(c, a, b), Method()))


@pytest.mark.parametrize("kind", MAIN_KINDS)
def test_the_checker_tells_the_kinds_apart(kind):
    order = Order(kind, 3, 3, 3, 6)
    (solution,) = finds(order, 1)
    for other in set(KINDS) - {kind, "both-infeasible"}:
        assert broken_promises(replace(order, kind=other), solution)
