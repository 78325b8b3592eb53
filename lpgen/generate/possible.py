"""Which orders mathematics rules out, and which are the usual ones."""

from math import comb

from lpgen.errors import option_name
from lpgen.generate.cycle import usual_length
from lpgen.generate.kinds import WITH_PHASE_ONE
from lpgen.generate.order import Order
from lpgen.solver.rules import Method
from lpgen.solver.starts import start_of

_SHORTEST_CYCLE = 6


def impossible(order: Order) -> str | None:
    """Why no LP can meet the order, and what to relax. None does not promise that one can."""
    if order.dual_feasible and order.kind not in ("phase1", "infeasible"):
        return (
            f"The dual simplex method ends optimal or infeasible, so it has no kind {order.kind}; "
            f"choose {option_name('kind', 'phase1')} or {option_name('kind', 'infeasible')}."
        )
    if order.kind == "cycling":
        return _no_cycle(order)
    if order.kind == "klee-minty":
        return _no_cube(order)
    start = order.start
    if order.outcome == "infeasible" and not start.whole_multipliers and order.max_denominator == 1:
        return (
            "With x0, the multipliers of an infeasible LP add up to 1, so they are not all whole; "
            f"raise {option_name('max-denominator')} or choose another {option_name('phase1')}."
        )
    if (order.kind, order.n, order.m) == ("both-infeasible", 2, 2) and (
        order.pivots > 1 and not start.setup_pivots
    ):
        return (
            "With 2 variables and 2 constraints, both-infeasible has parallel constraints, so "
            f"this phase I ends after 1 pivot; set {option_name('pivots', 1)}, or raise "
            f"{option_name('vars')} or {option_name('constraints')}."
        )
    return _too_few_pivots(order) or _too_many_pivots(order)


def _fewest_pivots(order: Order) -> int:
    if order.kind not in WITH_PHASE_ONE or order.dual_feasible:
        return 1
    return order.start.fewest_pivots + (order.outcome != "infeasible")


def _too_few_pivots(order: Order) -> str | None:
    fewest = _fewest_pivots(order)
    if order.pivots >= fewest:
        return None
    if order.kind in WITH_PHASE_ONE and order.start.setup_pivots:
        return (
            f"With x0, {order.kind} takes at least {fewest} pivots; raise {option_name('pivots')} "
            f"or choose another {option_name('phase1')}."
        )
    return f"The kind {order.kind} takes at least {_pivots(fewest)}; raise {option_name('pivots')}."


def _too_many_pivots(order: Order) -> str | None:
    """A refusal if the path needs more vertices than an LP of this size can have."""
    if order.kind not in ("feasible", "unbounded", "multiple"):
        return None
    n = order.n + (order.form == "general")
    # An unbounded region lacks a vertex, and a second optimum is one that is not visited.
    most = _most_vertices(n, n + order.m) - (1 if order.kind == "feasible" else 2)
    if order.pivots <= most:
        return None
    return (
        f"With {order.n} variables and {order.m} constraints, {order.kind} takes at most "
        f"{_pivots(most)}; lower {option_name('pivots')}, or raise {option_name('vars')} or "
        f"{option_name('constraints')}."
    )


def _most_vertices(dimension: int, facets: int) -> int:
    """McMullen's upper bound theorem."""
    down, up = dimension // 2, (dimension + 1) // 2
    return comb(facets - up, down) + comb(facets - down - 1, up - 1)


def _no_cycle(order: Order) -> str | None:
    rule, ties = order.method.rule, order.method.ties
    if rule in ("bland", "hybrid"):
        return (
            f"The rule {rule} never cycles; choose another {option_name('rule')}, such as dantzig."
        )
    if (rule, ties) == ("greatest", "index"):
        return (
            "While no pivot gains anything, the rule greatest with ties by index is Bland's rule, "
            f"which never cycles; choose another {option_name('rule')} or {option_name('ties')}."
        )
    if order.n < 3:
        return (
            f"The simplex method cannot cycle with 2 variables; raise {option_name('vars')} or "
            "leave it out."
        )
    if order.pivots < _SHORTEST_CYCLE:
        return (
            f"A cycle takes at least {_SHORTEST_CYCLE} pivots; raise {option_name('pivots')} or "
            "leave it out."
        )
    return None


def _no_cube(order: Order) -> str | None:
    if order.method.rule != "dantzig":
        return (
            "A Klee-Minty cube is built to mislead the rule dantzig; choose "
            f"{option_name('rule', 'dantzig')}."
        )
    if order.m != order.n:
        return (
            "A Klee-Minty cube has as many constraints as variables; make "
            f"{option_name('constraints')} equal to {option_name('vars')}."
        )
    if order.pivots != 2**order.n - 1:
        return (
            f"A Klee-Minty cube in {order.n} variables takes {2**order.n - 1} pivots; leave "
            f"{option_name('pivots')} out, or change {option_name('vars')}."
        )
    return None


def _pivots(count: int) -> str:
    return "1 pivot" if count == 1 else f"{count} pivots"


def usual_sizes(kind: str) -> tuple[tuple[int, int], ...] | None:
    """The (variables, constraints) of a kind that has sizes of its own."""
    return {"cycling": ((4, 3),), "klee-minty": ((3, 3),)}.get(kind)


def usual_pivots(
    kind: str, n: int, m: int, method: Method, dual_feasible: bool = False
) -> tuple[int, ...]:
    """The pivot counts to use when none is named: fair for hand work, and quick to find."""
    if kind == "klee-minty":
        return (2**n - 1,)
    if kind == "cycling":
        return (usual_length(method, m),)
    counts = {2: (2,), 3: (2, 3), 4: (3, 4)}.get(min(n, m), (4, 5))
    setup = start_of(method).setup_pivots
    if kind == "both-infeasible":
        return (2, 3) if setup and min(n, m) > 2 else (2,)
    if kind not in ("phase1", "phase1-unbounded") or dual_feasible:
        return counts
    if setup:
        # x0 takes a pivot of its own, which is light work.
        return tuple(count + setup for count in counts)
    # With a third pivot, phase I can take two, as it must where there is an equality.
    return tuple(sorted({*counts, max(3, *counts)}))
