"""The dual of an LP, for which bounds other than signs are first written as rows."""

from dataclasses import replace

from lpgen.lp.model import (
    DIRECTION,
    FREE,
    LP,
    NON_NEGATIVE,
    NON_POSITIVE,
    RELATION,
    SIGN_BOUNDS,
    ZERO,
    Bounds,
    Row,
    Vector,
    dot,
    numbered,
    unit,
)

SIGNS: dict[Bounds, int] = {bounds: sign for sign, bounds in SIGN_BOUNDS.items()}


def with_bounds_as_rows(lp: LP) -> LP:
    """The same problem, in which every variable is non-negative, non-positive or free."""
    if lp.has_plain_signs:
        return lp
    rows, signs = list(lp.rows), []
    for j, (low, high) in enumerate(lp.bounds):
        if low is not None and low == high:
            rows.append(Row(unit(len(lp.c), j), "=", low))
            signs.append(FREE)
            continue
        if low:
            rows.append(Row(unit(len(lp.c), j), ">=", low))
        if high:
            rows.append(Row(unit(len(lp.c), j), "<=", high))
        signs.append(NON_NEGATIVE if low == 0 else NON_POSITIVE if high == 0 else FREE)
    return replace(lp, rows=tuple(rows), bounds=tuple(signs))


def crossed_variable(lp: LP) -> int | None:
    """A variable whose lower bound lies above its upper bound."""
    for j, (low, high) in enumerate(lp.bounds):
        if low is not None and high is not None and low > high:
            return j
    return None


def with_bound_prices(lp: LP, y: Vector) -> Vector:
    """y, followed by the prices of the rows that `with_bounds_as_rows` adds."""
    prices = list(y)
    for row in with_bounds_as_rows(lp).rows[len(lp.rows) :]:
        j = row.a.index(1)
        rest = lp.c[j] - dot(y, lp.column(j))
        prices.append(rest if rest * lp.sign * DIRECTION[row.rel] >= 0 else ZERO)
    return tuple(prices)


def with_bound_multipliers(lp: LP, farkas: Vector) -> Vector:
    """Farkas multipliers for the rows of `with_bounds_as_rows`."""
    j = crossed_variable(lp)
    if j is None:
        return with_bound_prices(without_objective(lp), farkas)
    added = with_bounds_as_rows(lp).rows[len(lp.rows) :]
    return (ZERO,) * len(farkas) + tuple(row.a[j] * DIRECTION[row.rel] for row in added)


def without_objective(lp: LP) -> LP:
    return replace(lp, sense="max", c=(ZERO,) * len(lp.c), constant=ZERO)


def dual(lp: LP, letter: str = "y") -> LP:
    """The dual of a problem whose only bounds are signs. Its solutions are shadow prices."""
    rows = (
        Row(lp.column(j), RELATION[-lp.sign * SIGNS[bounds]], lp.c[j])
        for j, bounds in enumerate(lp.bounds)
    )
    return LP(
        sense="min" if lp.sense == "max" else "max",
        variables=numbered(letter, len(lp.rows)),
        c=lp.b,
        rows=tuple(rows),
        bounds=tuple(SIGN_BOUNDS[lp.sign * DIRECTION[row.rel]] for row in lp.rows),
        constant=lp.constant,
    )
