"""Write a converted LP down in the sense and the form that were ordered."""

from collections.abc import Sequence
from fractions import Fraction

from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.lp.model import LP, RELATION, SIGN_BOUNDS, Row, numbered, vector

Numbers = Sequence[int | Fraction]


def posed(
    data: Numbers, order: Order, stream: Stream, free: int = 0, equality: int | None = None
) -> LP:
    """The LP whose conversion gives back the data, laid out as in an IntegerDictionary."""
    width = order.n + 1
    *rows, objective = (data[k : k + width] for k in range(0, len(data), width))
    relations, signs = [1] * order.m, [1] * order.n
    if order.form == "general":
        relations, signs = _general(rows, stream, free, equality)

    def turned(row: Numbers, factor: int) -> list[int | Fraction]:
        return [factor * (sign or 1) * v for sign, v in zip(signs, row[1:], strict=True)]

    return LP(
        sense=order.sense,
        variables=numbered("x", order.n),
        c=vector(turned(objective, -1 if order.sense == "max" else 1)),
        rows=tuple(
            Row(vector(turned(row, way or 1)), RELATION[way], Fraction((way or 1) * row[0]))
            for row, way in zip(rows, relations, strict=True)
        ),
        bounds=tuple(SIGN_BOUNDS[sign] for sign in signs),
    )


def _general(
    rows: list[Numbers], stream: Stream, free: int, equality: int | None
) -> tuple[list[int], list[int]]:
    """The direction of each row and the sign of each variable. At least one row is a >= row."""
    n = len(rows[0]) - 1
    signs = [int(j != free) for j in range(1, n + 1)]
    if stream.chance(30 if free else 60):
        signs[stream.pick([j for j, sign in enumerate(signs) if sign])] = -1
    relations = [-1 if row[0] < 0 else int(i != equality) for i, row in enumerate(rows)]
    if -1 not in relations:
        # The row with the most negative entries looks best when it is turned round.
        weights = [sum(v * (s or 1) < 0 for v, s in zip(r[1:], signs, strict=True)) for r in rows]
        relations[max(stream.shuffled(range(len(rows))), key=weights.__getitem__)] = -1
    return relations, signs
