"""Whether an optimal x or y is the only one: it is if no direction keeps it optimal.

`rest` is c - A'y. By complementary slackness, whatever has a price stays tight.
"""

from collections.abc import Sequence
from fractions import Fraction

from lpgen.audit.claims import SIDE, inner, whole
from lpgen.audit.matrices import integer_matrix
from lpgen.audit.run import Run
from lpgen.lp.model import LP, Row, Vector, numbered

Rows = list[list[int]]


def _signed(sign: int, entries: Sequence[Fraction], places: list[int]) -> list[int]:
    return [sign * v for v in whole(entries[k] for k in places)[0]]


def _axis(sign: int, place: int, places: list[int]) -> list[int]:
    return [sign * (k == place) for k in places]


def is_only_x(lp: LP, x: Vector, y: Vector, rest: Sequence[Fraction]) -> bool:
    movable = [j for j, cost in enumerate(rest) if not cost]
    equal, at_most = Rows(), Rows()
    for row, price in zip(lp.rows, y, strict=True):
        if price or row.rel == "=":
            equal.append(_signed(1, row.a, movable))
        elif inner(row.a, x) == row.b:
            at_most.append(_signed(SIDE[row.rel], row.a, movable))
    for j in movable:
        ends = zip((-1, 1), lp.bounds[j], strict=True)
        at_most += [_axis(sign, j, movable) for sign, end in ends if end == x[j]]
    return _is_a_point(equal, at_most, len(movable))


def is_only_y(lp: LP, x: Vector, y: Vector, rest: Sequence[Fraction]) -> bool:
    sense = 1 if lp.sense == "max" else -1
    movable = [i for i, row in enumerate(lp.rows) if y[i] or inner(row.a, x) == row.b]
    equal = Rows()
    at_most = [_axis(-sense * SIDE[lp.rows[i].rel], i, movable) for i in movable if not y[i]]
    for j, (low, high) in enumerate(lp.bounds):
        if x[j] not in (low, high):
            equal.append(_signed(1, lp.column(j), movable))
        elif low != high and not rest[j]:
            at_most.append(_signed(sense if x[j] == high else -sense, lp.column(j), movable))
    return _is_a_point(equal, at_most, len(movable))


def _is_a_point(equal: Rows, at_most: Rows, size: int) -> bool:
    """Whether only d = 0 has `equal` d = 0 and `at_most` d <= 0."""
    if not size:
        return True
    system = integer_matrix(equal, size)
    echelon, _, leading = system.rref_den(method="FF")
    if len(leading) == size:
        return True
    walls = echelon.nullspace_from_rref(leading) * integer_matrix(at_most, size).transpose()
    if walls.rank() < size - len(leading):
        return False
    # Stiemke's lemma: no direction leaves a wall if some positive weights, 1 + u, cancel them all.
    lines = [tuple(Fraction(int(v)) for v in line) for line in walls.to_list()]
    rows = tuple(Row(line, "=", -sum(line, Fraction(0))) for line in lines)
    zero, count = Fraction(0), len(at_most)
    weights = LP("max", numbered("u", count), (zero,) * count, rows, ((zero, None),) * count)
    return Run(weights).finished().status == "optimal"
