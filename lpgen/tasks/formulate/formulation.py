"""An LP as a modeller writes it: named variables, and constraints with terms on both sides."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from lpgen.immutable import immutable
from lpgen.lp.model import FREE, LP, NON_NEGATIVE, ZERO, Relation, Row, Sense, Vector

Amount = Fraction | int


@immutable
class Sum:
    """Coefficients with the names of their variables, as written. A constant has no name."""

    terms: tuple[tuple[Fraction, str], ...] = ()

    def __add__(self, other: "Sum | Amount") -> "Sum":
        return Sum(self.terms + _as_sum(other).terms)

    def __sub__(self, other: "Sum | Amount") -> "Sum":
        return self + _as_sum(other) * -1

    def __mul__(self, factor: Amount) -> "Sum":
        return Sum(tuple((factor * value, name) for value, name in self.terms))

    def coefficients(self, names: Sequence[str]) -> Vector:
        return tuple(sum((v for v, own in self.terms if own == name), ZERO) for name in names)


def _as_sum(side: Sum | Amount) -> Sum:
    return side if isinstance(side, Sum) else Sum(((Fraction(side), ""),))


class Noun(NamedTuple):
    """One of a setting's things, such as its second product. Places count from 0."""

    sort: str
    place: int
    shared: bool = False  # by all settings of the family


class Variable(NamedTuple):
    """`sort` is the catalogue's entry for its meaning, which has these gaps."""

    name: str
    sort: str
    gaps: Mapping[str, Noun | int | str]
    free: bool = False


def weighted(factors: Iterable[Amount], variables: Iterable[Variable]) -> Sum:
    return Sum(tuple((Fraction(k), v.name) for k, v in zip(factors, variables, strict=True) if k))


def total(*variables: Variable) -> Sum:
    return weighted([1] * len(variables), variables)


class Constraint(NamedTuple):
    """left rel factor * (right)"""

    left: Sum
    rel: Relation
    right: Sum
    factor: Amount = 1

    def row(self, names: Sequence[str]) -> Row:
        *a, constant = (self.left - self.right * self.factor).coefficients([*names, ""])
        return Row(tuple(a), self.rel, -constant)


def constraint(left: Sum, rel: Relation, right: Sum | Amount, factor: Amount = 1) -> Constraint:
    return Constraint(left, rel, _as_sum(right), factor)


def upper_limits(variables: Iterable[Variable], limits: Iterable[int]) -> list[Constraint]:
    return [constraint(total(v), "<=", most) for v, most in zip(variables, limits, strict=True)]


class Group(NamedTuple):
    """The constraints that one condition of the story gives, and their weight in the marks."""

    sort: str
    constraints: Sequence[Constraint]
    weight: int = 1
    is_mirrored: bool = False  # it mirrors the group before it, and so earns the same points


class Formulation(NamedTuple):
    variables: Sequence[Variable]
    objective: Sum
    groups: Sequence[Group]

    def lp(self, sense: Sense) -> LP:
        names = tuple(variable.name for variable in self.variables)
        rows = tuple(each.row(names) for group in self.groups for each in group.constraints)
        bounds = tuple(FREE if variable.free else NON_NEGATIVE for variable in self.variables)
        return LP(sense, names, self.objective.coefficients(names), rows, bounds)

    def places(self) -> list[range]:
        """The rows of the LP that each group has."""
        found = [range(0)]
        for group in self.groups:
            found.append(range(found[-1].stop, found[-1].stop + len(group.constraints)))
        return found[1:]
