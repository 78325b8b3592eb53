"""The rules that choose a pivot."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from lpgen.solver.dictionary import Dictionary


@dataclass(frozen=True)
class Method:
    """How a course runs the simplex method: the values of --rule, --ties and --phase1."""

    rule: str = "dantzig"
    ties: str = "index"
    phase1: str = "auxiliary"


def rule_in_force(rule: str, dictionary: Dictionary) -> str:
    if rule == "hybrid":
        return "bland" if dictionary.is_degenerate else "dantzig"
    return rule


def least(values: Mapping[int, Fraction | int]) -> list[int]:
    """The variables that share the smallest value."""
    if len(values) < 2:
        return list(values)
    ratios = [value.as_integer_ratio() for value in values.values()]
    top, bottom = ratios[0]
    for p, q in ratios:  # Fractions are slow to compare
        if p * bottom < top * q:
            top, bottom = p, q
    return [j for j, ratio in zip(values, ratios, strict=True) if ratio == (top, bottom)]


def gain(dictionary: Dictionary, entering: int) -> Fraction | None:
    """What the objective gains if this variable enters; None if nothing blocks it."""
    ratios = dictionary.ratios(entering)
    return dictionary.cost(entering) * min(ratios.values()) if ratios else None


def best_entering(dictionary: Dictionary, rule: str) -> list[int]:
    """The improving variables that the rule ranks first, by index. The first of them enters.

    While some variables improve the M part, they alone compete: by that part, then by the plain.
    """
    if dictionary.has_m and (leading := (m_part := dictionary.m_part).improving()):
        return _ranked_first(dictionary, rule, _ranked_first(m_part, rule, leading))
    return _ranked_first(dictionary, rule, dictionary.improving())


def _ranked_first(dictionary: Dictionary, rule: str, improving: list[int]) -> list[int]:
    if rule == "first":
        return improving[:1]
    if rule == "bland":
        return sorted(improving)[:1]
    if rule == "dantzig":
        costs = dict(zip(dictionary.nonbasic, dictionary.objective.numerators[1:], strict=False))
        return sorted(least({j: -costs[j] for j in improving}))
    gains = {j: gain(dictionary, j) for j in improving}
    unblocked = [j for j, value in gains.items() if value is None]
    return sorted(unblocked or least({j: -(value or Fraction(0)) for j, value in gains.items()}))


def helpers_among(dictionary: Dictionary, variables: list[int]) -> list[int]:
    """x0 and the artificial variables, which leave whenever they can."""
    return [i for i in variables if i == 0 or i in dictionary.artificial]


def leaving_variable(dictionary: Dictionary, entering: int, rule: str, ties: str) -> int | None:
    tied = least(dictionary.ratios(entering))
    tied = helpers_among(dictionary, tied) or tied
    if len(tied) <= 1 or rule == "bland" or ties == "index":
        return min(tied, default=None)
    if ties == "top":
        return tied[0]
    return min(tied, key=lambda i: (dictionary.coefficient(i, entering), i))


def most_negative(dictionary: Dictionary) -> list[int]:
    """The basic variables that share the most negative value, by index."""
    return sorted(least({i: dictionary.value(i) for i in dictionary.negative()}))
