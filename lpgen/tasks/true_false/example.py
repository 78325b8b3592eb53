"""An example as key.json stores it, and the evidence on which its facts are judged."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from typing import Any

from lpgen.immutable import immutable
from lpgen.lp.certificate import Answer
from lpgen.lp.model import LP, ZERO, Vector
from lpgen.lp.records import Misshapen, field, lp_from, lp_record, numbers, strings

Path = tuple[tuple[int, int], ...]  # the entering and the leaving variable of each pivot

_LARGEST = 4  # variables, or constraints


@immutable
class Example:
    """An LP, and whatever else its facts speak of. Each of the `paths` starts at the `basis`.

    `place` is the position of a constraint or a variable.
    """

    lp: LP
    second: LP | None = None
    u: Vector = ()
    v: Vector = ()
    place: int = 0
    basis: tuple[int, ...] = ()
    paths: tuple[Path, ...] = ()

    def record(self) -> dict[str, Any]:
        entries = {
            "lp": lp_record(self.lp),
            "second": self.second and lp_record(self.second),
            "u": strings(self.u),
            "v": strings(self.v),
            "place": self.place,
            "basis": list(self.basis),
            "paths": [[list(pivot) for pivot in path] for path in self.paths],
        }
        return {name: entry for name, entry in entries.items() if entry}

    @staticmethod
    def from_record(record: Mapping[str, Any]) -> "Example":
        lp = lp_from(record["lp"])
        if max(len(lp.c), len(lp.rows)) > _LARGEST:
            raise Misshapen(f"an example has at most {_LARGEST} variables and constraints")
        u, v = (numbers(record, name) if name in record else () for name in "uv")
        return Example(
            lp,
            lp_from(record["second"]) if "second" in record else None,
            u,
            v,
            field(record, "place", int, 0),
            tuple(field(record, "basis", list, [])),
            tuple(tuple(map(tuple, path)) for path in field(record, "paths", list, [])),
        )


def answer_record(answer: Answer) -> dict[str, Any]:
    return {
        "status": answer.status,
        "value": None if answer.value is None else str(answer.value),
        **{name: strings(getattr(answer, name)) for name in ("x", "y", "ray", "farkas")},
        "x_unique": answer.x_unique,
        "y_unique": answer.y_unique,
    }


@immutable
class Basis:
    """The numbers of one basis, whoever has computed them."""

    values: Mapping[int, Fraction]  # of the basic variables
    rates: Mapping[int, Fraction]  # of the objective, as each non-basic variable grows
    falls: Callable[[int, int], Fraction]  # of a basic variable, as a non-basic one grows

    @property
    def x(self) -> Vector:
        return tuple(self.values.get(j, ZERO) for j in range(1, len(self.rates) + 1))

    @property
    def negative(self) -> list[int]:
        return [i for i, value in self.values.items() if value < 0]

    @property
    def improving(self) -> list[int]:
        return sorted(j for j, rate in self.rates.items() if rate > 0)

    @property
    def is_optimal(self) -> bool:
        return not self.negative and not self.improving

    @property
    def is_degenerate(self) -> bool:
        return not all(self.values.values())

    def leaving(self, enter: int) -> list[int]:
        """The variables that win the ratio test."""
        falls = {i: self.falls(i, enter) for i in self.values}
        return _least({i: self.values[i] / fall for i, fall in falls.items() if fall > 0})

    def primal_pivots(self) -> list[tuple[int, int]]:
        """All that the simplex method may make. Bland's rule makes the first."""
        return [] if self.negative else [(j, i) for j in self.improving for i in self.leaving(j)]

    def largest_pivot(self) -> tuple[int, int] | None:
        """That of the largest-coefficient rule, with ties going to the smallest index."""
        enter = max(self.improving, key=self.rates.__getitem__, default=None)
        return next((pivot for pivot in self.primal_pivots() if pivot[0] == enter), None)

    def dual_pivots(self) -> list[tuple[int, int]]:
        """All that the dual simplex method may make."""
        pivots = []
        for i in () if self.improving else self.negative:
            falls = {j: self.falls(i, j) for j in self.rates}
            pivots += [
                (j, i) for j in _least({j: self.rates[j] / f for j, f in falls.items() if f < 0})
            ]
        return pivots


def _least(ratios: Mapping[int, Fraction]) -> list[int]:
    return sorted(k for k, ratio in ratios.items() if ratio == min(ratios.values()))


def exchanged(basic: Sequence[int], pivot: tuple[int, int]) -> tuple[int, ...]:
    return tuple(pivot[0] if i == pivot[1] else i for i in basic)


@immutable
class Evidence:
    """An example with a way to compute. The generator brings the solver, and the audit its own.

    `basis_of` gives None for dependent columns.
    """

    example: Example
    answer_of: Callable[[LP], Answer]
    basis_of: Callable[[LP, Sequence[int]], Basis | None]

    @property
    def lp(self) -> LP:
        return self.example.lp

    @property
    def second(self) -> LP:
        if self.example.second is None:
            raise Misshapen("'second' is missing")
        return self.example.second

    @cached_property
    def answer(self) -> Answer:
        return self.answer_of(self.lp)

    @cached_property
    def second_answer(self) -> Answer:
        return self.answer_of(self.second)

    def along(self, path: Path) -> list[Basis]:
        """The example's basis, and the one after each pivot."""
        chosen = [self.example.basis]
        for pivot in path:
            chosen.append(exchanged(chosen[-1], pivot))
        bases = [basis for basic in chosen if (basis := self.basis_of(self.lp, basic))]
        if len(bases) < len(chosen):
            raise Misshapen("'basis' and 'paths' must hold bases")
        return bases

    @property
    def path(self) -> Path:
        return self.example.paths[0] if self.example.paths else ()

    @cached_property
    def bases(self) -> list[Basis]:
        return self.along(self.path)

    @cached_property
    def vertices(self) -> list[Vector]:
        n, m = len(self.lp.c), len(self.lp.rows)
        bases = (self.basis_of(self.lp, basic) for basic in combinations(range(1, n + m + 1), m))
        return sorted({basis.x for basis in bases if basis and not basis.negative})
