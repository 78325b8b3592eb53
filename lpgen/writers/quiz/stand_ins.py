"""What a form asks of each field: its own blanks, or fixed ones that stand in for them."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple

from lpgen.document.blocks import Text
from lpgen.document.formula import formula
from lpgen.document.phrases import sentences
from lpgen.fields.choices import PivotsField, SetField
from lpgen.fields.combination import CombinationField
from lpgen.fields.field import Blank, Field, Fields
from lpgen.fields.linear import ConstraintsField
from lpgen.fields.numbers import MatrixField
from lpgen.fields.options import word, words
from lpgen.fields.points import PointsField
from lpgen.fields.rays import RaysField
from lpgen.lp.algebra import rank
from lpgen.lp.model import ONE, ZERO, Relation, Row, Vector, scaled
from lpgen.solver.polyhedron import primitive

# A larger set is counted, since "no" for each option would earn most of its marks.
_MOST_OPTIONS = 6
_TURNED: dict[Relation, Relation] = {"<=": ">=", "=": "=", ">=": "<="}


class Asked(NamedTuple):
    """Blanks with one right answer each, and a `note` on how to fill them.

    With `columns`, they fill a table of that width, whose `head` replaces their labels.
    """

    blanks: tuple[Blank, ...]
    note: Text = ()
    columns: int = 0
    head: tuple[Text, ...] = ()


def asked(field: Field[Any], alike: Fields) -> Asked:
    """`alike` is this field on every paper. There are no blanks if no answer can be fixed."""
    if isinstance(field, RaysField):
        return _rays(field, alike)
    if isinstance(field, CombinationField):
        return _weights(field)
    if field.stand_in:
        return Asked(field.stand_in)
    if not all(each.unique for each in alike):
        return Asked(())
    match field:
        case PointsField():
            return _points(field, alike)
        case PivotsField():
            return _pivots(field)
        case SetField() if any(len(each.blanks) > _MOST_OPTIONS for each in alike):
            return Asked((_count(field),))
        case MatrixField():
            return Asked(field.blanks, columns=field.shape[1])
        case ConstraintsField():
            return _constraints(field, [row for each in alike for row in each.right or ()])
    return Asked(field.blanks)


def _count(field: Field[Any], key: str = "count") -> Blank:
    count = None if field.right is None else Fraction(len(field.right))
    return Blank(field.say(f"quiz.stand_in.{key}"), count)


def _entries(
    field: PointsField, alike: Fields, at: Sequence[Fraction | int], key: str
) -> list[Blank]:
    """The blanks of one point. They take "none" too if the set is empty on some paper."""
    say, missing = field.say, "none" if field.applies else None
    none = words(say, "none") if any(each.right == frozenset() for each in alike) else ()
    return [
        Blank(
            say(f"quiz.stand_in.{key}", number=k + 1), Fraction(at[k]) if at else missing, (), none
        )
        for k in range(len(field.names))
    ]


def _points(field: PointsField, alike: Fields) -> Asked:
    last = _entries(field, alike, max(field.right or (), default=()), "last")
    return Asked((_count(field, "different"), *last), field.say("quiz.stand_in.order"))


def _rays(field: RaysField, alike: Fields) -> Asked:
    rays = sorted(map(primitive, field.right or ())) or [()]
    ends = (*_entries(field, alike, rays[0], "first"), *_entries(field, alike, rays[-1], "last"))
    note = sentences(field.say("quiz.stand_in.scale"), field.say("quiz.stand_in.order"))
    return Asked((_count(field), *ends), note)


def _pivots(field: PivotsField) -> Asked:
    say = field.say
    options = (*field.variables, word(say, "none"))
    first = field.right[0] if field.right else ("none" if field.applies else None,) * 2
    labels = (say(f"quiz.stand_in.{key}") for key in ("enter", "leave"))
    pair = (Blank(label, name, options) for label, name in zip(labels, first, strict=True))
    return Asked((_count(field, "pivots"), *pair))


def _weights(field: CombinationField) -> Asked:
    """Blanks for the weights of the key's vertices and of others, all affinely independent.

    Only such vertices have unique weights.
    """
    say, weights = field.say, {at: weight for weight, at in field.right or ()}
    chosen: list[Vector] = []
    for at in (*weights, *sorted(field.vertices)):
        if _are_independent([*chosen, at]):
            chosen.append(at)
    if not set(weights) <= set(chosen):
        return Asked(())
    order = list(field.vertices) if field.labels else sorted(field.vertices)

    def label(k: int) -> Text:
        if field.labels:
            return say("quiz.stand_in.weight_of", name=field.labels[k])
        return say("quiz.stand_in.weight", number=k + 1)

    blanks = (Blank(label(k), weights.get(at, ZERO)) for k, at in enumerate(order) if at in chosen)
    numbering = () if field.labels else say("quiz.stand_in.numbered")
    return Asked(tuple(blanks), sentences(numbering, say("quiz.stand_in.only")))


def _are_independent(points: Sequence[Vector]) -> bool:
    return rank([(*at, ONE) for at in points]) == len(points)


def _constraints(field: ConstraintsField, rows: Sequence[Row]) -> Asked:
    """`rows` are those of every paper. Where a constraint may be turned, a note fixes its sign."""
    say, notes = field.say, []
    if field.may_turn and all(row.b >= 0 for row in rows):
        notes.append(say("quiz.stand_in.sides"))
    if field.may_turn and field.right and any(row.b == 0 for row in rows):
        notes.append(say("quiz.stand_in.zero"))
        field = replace(field, right=tuple(map(_led_by_plus, field.right)))
    sides = (say("quiz.stand_in.relation"), say("quiz.stand_in.rhs"))
    head = (*((formula(name),) for name in field.names), *sides)
    note = sentences(say("quiz.stand_in.rows"), *notes)
    return Asked(field.blanks, note, len(head), head)


def _led_by_plus(row: Row) -> Row:
    if row.b or next(filter(None, row.a), ONE) > 0:
        return row
    return replace(row, a=scaled(-1, row.a), rel=_TURNED[row.rel])
