"""The numbers of the revised simplex method: solves with LU factors, and eta matrices."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from lpgen.immutable import immutable
from lpgen.lp.algebra import Matrix, lu_factors, transposed
from lpgen.lp.model import ZERO, Vector, dot, unit
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.trace import Trace


def forward(lower: Matrix, right: Vector) -> Vector:
    solved: list[Fraction] = []
    for k, row in enumerate(lower):
        solved.append((right[k] - dot(row[:k], solved)) / row[k])
    return tuple(solved)


def backward(upper: Matrix, right: Vector) -> Vector:
    return forward(tuple(row[::-1] for row in upper[::-1]), right[::-1])[::-1]


def _product(matrix: Matrix, values: Vector) -> Vector:
    return tuple(dot(row, values) for row in matrix)


class Eta(NamedTuple):
    """The identity matrix, but for this column in this place."""

    place: int
    column: Vector

    def matrix(self) -> Matrix:
        size = len(self.column)
        return transposed([self.column if k == self.place else unit(size, k) for k in range(size)])

    def inverse(self) -> Matrix:
        pivot = self.column[self.place]
        column = tuple((1 if k == self.place else -v) / pivot for k, v in enumerate(self.column))
        return Eta(self.place, column).matrix()


@immutable
class Iteration:
    """A chain holds a solve's right side, each vector on the way, and last its solution.

    `etas` lead from the given basis to this one. The last iteration has no `eta` of its own, and
    no `column_chain` unless it shows the problem to be unbounded.
    """

    dictionary: Dictionary
    etas: tuple[Eta, ...]
    price_chain: tuple[Vector, ...]
    column_chain: tuple[Vector, ...]
    eta: Eta | None


@immutable
class RevisedRun:
    basis: Matrix
    lower: Matrix
    upper: Matrix
    value_chain: tuple[Vector, ...]
    iterations: tuple[Iteration, ...]

    def numbers(self) -> Iterator[Fraction]:
        vectors = [*self.lower, *self.upper, *self.value_chain]
        for iteration in self.iterations:
            vectors += [
                *iteration.price_chain,
                *iteration.column_chain,
                *(iteration.eta.inverse() if iteration.eta else ()),
            ]
        return (v for entries in vectors for v in entries)


def revised_run(trace: Trace) -> RevisedRun | None:
    """The run that makes the trace's pivots; None if the first basis needs a swap of rows."""
    form, phase = trace.form, trace.last
    basis = transposed([form.column(j) for j in phase.start.basic])
    if (factors := lu_factors(basis)) is None:
        return None
    lower, upper = factors

    def solved(right: Vector, etas: list[Eta]) -> tuple[Vector, ...]:
        chain = [right, forward(lower, right)]
        chain.append(backward(upper, chain[-1]))
        for eta in etas:
            chain.append(_product(eta.inverse(), chain[-1]))
        return tuple(chain)

    def priced(basic: tuple[int, ...], etas: list[Eta]) -> tuple[Vector, ...]:
        chain = [tuple(form.posed.sign * form.c[j - 1] if j <= form.n else ZERO for j in basic)]
        for eta in reversed(etas):
            chain.append(_product(transposed(eta.inverse()), chain[-1]))
        chain.append(forward(transposed(upper), chain[-1]))
        return (*chain, backward(transposed(lower), chain[-1]))

    iterations, etas = [], list[Eta]()
    moves = [*(pivot[:2] for pivot in phase.pivots), (phase.stop.witness, None)]
    for dictionary, (enter, leave) in zip(phase.dictionaries(), moves, strict=True):
        column = () if enter is None else solved(form.column(enter), etas)
        eta = None if leave is None else Eta(dictionary.basic.index(leave), column[-1])
        iterations.append(
            Iteration(dictionary, tuple(etas), priced(dictionary.basic, etas), column, eta)
        )
        etas += [eta] if eta else []
    return RevisedRun(basis, lower, upper, solved(form.b, []), tuple(iterations))
