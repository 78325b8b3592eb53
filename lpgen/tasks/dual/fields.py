"""The final answers about a dual problem and two given points."""

from fractions import Fraction

from lpgen.document.blocks import Text
from lpgen.document.formula import formula
from lpgen.document.notation import View
from lpgen.document.phrases import Wording
from lpgen.fields.choices import ChoiceField, SequenceField, SetField, yes_or_no
from lpgen.fields.field import Fields
from lpgen.fields.linear import ConstraintsField, LinearField
from lpgen.fields.numbers import IntervalField
from lpgen.fields.options import typed_name, words
from lpgen.fields.read_lists import Interval
from lpgen.fields.read_numbers import STATUSES
from lpgen.lp.duality import dual
from lpgen.lp.model import FREE, NON_NEGATIVE, NON_POSITIVE

_SIGNS = {NON_NEGATIVE: "non-negative", NON_POSITIVE: "non-positive", FREE: "free"}
_SENSES = {"max": "maximise", "min": "minimise"}


def dual_fields(view: View, bounds: tuple[Fraction | None, Fraction | None]) -> Fields:
    """`bounds` are those on the optimal value. Each comes from a point that is feasible."""
    say, result = view.say, dual(view.lp)
    prices = view.names.prices(len(result.c))
    x_feasible, y_feasible = (end is not None for end in bounds[:: view.lp.sign])

    def asked(name: str) -> tuple[str, Text, Wording]:
        return name, say(f"fields.dual.{name}"), say

    signs = tuple(_SIGNS[each] for each in result.bounds)
    places = tuple((formula(name),) for name in prices)
    names = tuple(map(typed_name, prices))
    return [
        ChoiceField(*asked("sense"), _SENSES[result.sense], words(say, *_SENSES.values())),
        LinearField(*asked("objective"), result.c, prices, weight=2),
        ConstraintsField(*asked("constraints"), result.rows, prices, len(result.rows), weight=6),
        SequenceField(
            *asked("signs"), signs, words(say, *_SIGNS.values()), places, names, weight=3
        ),
        yes_or_no(*asked("x_feasible"), x_feasible, 2),
        yes_or_no(*asked("y_feasible"), y_feasible, 2),
        IntervalField(*asked("bounds"), Interval(*bounds), weight=2),
        SetField(*asked("outcomes"), _still_open(x_feasible, y_feasible), words(say, *STATUSES)),
        SetField(
            *asked("dual_outcomes"), _still_open(y_feasible, x_feasible), words(say, *STATUSES)
        ),
    ]


def _still_open(feasible: bool, bounded: bool) -> frozenset[str]:
    """The outcomes of a problem that is known to be feasible, bounded, both or neither."""
    ruled_out = {"infeasible": feasible, "unbounded": bounded}
    return frozenset(status for status in STATUSES if not ruled_out.get(status))


def written_dual_fields(view: View) -> Fields:
    """Just the fields that write the dual down."""
    names = ("sense", "objective", "constraints", "signs")
    return tuple(field for field in dual_fields(view, (None, None)) if field.name in names)
