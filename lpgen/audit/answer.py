"""Whether a stored answer's certificate proves it."""

from fractions import Fraction

from lpgen.audit.claims import SIDE, Untrue, agree, inner, require
from lpgen.audit.uniqueness import is_only_x, is_only_y
from lpgen.exam.exercise import Exercise
from lpgen.lp.model import LP, Vector


def audit_answer(exercise: Exercise) -> None:
    lp, answer = exercise.required_lp, exercise.required_answer
    sense = 1 if lp.sense == "max" else -1
    if answer.status == "infeasible":
        _audit_farkas(lp, answer.farkas)
        return
    if broken := breach(lp, answer.x):
        raise Untrue(f"x breaks {broken}")
    if answer.status == "unbounded":
        if broken := breach(lp, answer.ray, far=True):
            raise Untrue(f"the ray runs into {broken}")
        require(sense * inner(lp.c, answer.ray) > 0, "the ray does not improve the objective")
        return
    value = inner(lp.c, answer.x) + lp.constant
    agree("the value", answer.value, value, "x gives")
    bound = _upper_bound(lp, "y", [sense * v for v in answer.y], [sense * v for v in lp.c])
    agree("the value", value, sense * bound + lp.constant, "the bound that y proves is")
    rest = [cost - inner(answer.y, lp.column(j)) for j, cost in enumerate(lp.c)]
    agree("x_unique", answer.x_unique, is_only_x(lp, answer.x, answer.y, rest))
    agree("y_unique", answer.y_unique, is_only_y(lp, answer.x, answer.y, rest))


def breach(lp: LP, x: Vector, far: bool = False) -> str | None:
    """The first constraint or bound that x breaks; with `far`, that the direction x runs into."""
    for number, row in enumerate(lp.rows, 1):
        left, right = inner(row.a, x), 0 if far else row.b
        if (left > right and row.rel != ">=") or (left < right and row.rel != "<="):
            return f"constraint {number} ({left} {row.rel} {right} is false)"
    for name, value, (low, high) in zip(lp.variables, x, lp.bounds, strict=True):
        below = low is not None and value < (0 if far else low)
        if below or (high is not None and value > (0 if far else high)):
            return f"the {'lower' if below else 'upper'} bound of {name}"
    return None


def _upper_bound(lp: LP, name: str, weights: list[Fraction], costs: list[Fraction]) -> Fraction:
    """The most that costs.x can be, by the rows with these weights and by the bounds."""
    for number, (weight, row) in enumerate(zip(weights, lp.rows, strict=True), 1):
        if weight.numerator * SIDE[row.rel] < 0:
            raise Untrue(f"{name} has the wrong sign for constraint {number}")
    total = inner(weights, lp.b)
    for j, (low, high) in enumerate(lp.bounds):
        if rest := costs[j] - inner(weights, lp.column(j)):
            if (end := high if rest > 0 else low) is None:
                raise Untrue(f"{name} breaks the condition for the column of {lp.variables[j]}")
            total += rest * end
    return total


def has_crossed_bounds(lp: LP) -> bool:
    return any(low is not None and high is not None and low > high for low, high in lp.bounds)


def _audit_farkas(lp: LP, farkas: Vector) -> None:
    if not has_crossed_bounds(lp):
        require(
            _upper_bound(lp, "farkas", list(farkas), [Fraction(0)] * len(lp.c)) < 0,
            "farkas adds the constraints up to an inequality that can be met",
        )
