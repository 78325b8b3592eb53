"""The final answers of a sensitivity analysis."""

from collections.abc import Sequence
from dataclasses import replace

from lpgen.document.formula import Name
from lpgen.document.notation import View
from lpgen.fields.choices import yes_or_no
from lpgen.fields.field import Fields
from lpgen.fields.numbers import IntervalField, NumberField, VectorField
from lpgen.fields.outcome import Outcome
from lpgen.fields.read_lists import Interval
from lpgen.lp.certificate import Answer
from lpgen.lp.model import Vector
from lpgen.lp.records import number, numbers
from lpgen.tasks.task import Details


def sensitivity_fields(view: View, answer: Answer, details: Details) -> Fields:
    say, lp, offer = view.say, view.lp, details["offer"]
    offer_x, offer_value = numbers(offer, "x"), number(offer["value"], "value")
    return [
        replace(Outcome(view, answer, None).y(2), label=say("fields.sensitivity.y")),
        *_ranges(view, "b", lp.b, details["rhs_ranges"]),
        *_ranges(view, "c", lp.c, details["cost_ranges"]),
        yes_or_no("worthwhile", say("fields.sensitivity.worthwhile"), say, offer["worthwhile"]),
        VectorField(
            "offer_x", say("fields.sensitivity.offer_x"), say, offer_x, view.names.posed, weight=2
        ),
        NumberField("offer_value", say("fields.sensitivity.offer_value"), say, offer_value),
        yes_or_no(
            "still_optimal",
            say("fields.sensitivity.still_optimal"),
            say,
            details["column"]["still_optimal"],
            2,
        ),
    ]


def _ranges(
    view: View, letter: str, data: Vector, changes: Sequence[Sequence[str | None]]
) -> Fields:
    """The details hold the changes that are allowed, but the sheet asks for the values."""
    fields = []
    for k, (datum, ends) in enumerate(zip(data, changes, strict=True), 1):
        low, high = (None if end is None else datum + number(end, "ranges") for end in ends)
        label = view.say("fields.sensitivity.range", name=Name(letter, str(k)))
        fields.append(IntervalField(f"{letter}{k}", label, view.say, Interval(low, high), weight=2))
    return fields
