"""The final answers about a worked solution with a mistake."""

from lpgen.document.notation import View
from lpgen.fields.choices import ChoiceField
from lpgen.fields.field import Fields
from lpgen.fields.options import Option, counted, word, words
from lpgen.fields.outcome import Outcome
from lpgen.lp.certificate import Answer
from lpgen.solver.slips import Slip

_MISTAKES = {"ratio": "leaving", "negative": "leaving", "sign": "arithmetic", "early": "stopping"}


def find_error_fields(view: View, answer: Answer, slip: Slip, shown_pivots: int) -> Fields:
    say, outcome = view.say, Outcome(view, answer, None)
    place = "conclusion" if slip.sort == "early" else str(slip.step)
    places = (*counted(shown_pivots), word(say, "conclusion"))
    headed = tuple(
        Option(str(k), (), (say.plain("pivot.number", number=k),))
        for k in range(1, shown_pivots + 1)
    )
    mistakes = words(say, "entering", "leaving", "arithmetic", "stopping")
    return [
        ChoiceField("step", say("fields.find_error.step"), say, place, places, headed, weight=2),
        ChoiceField(
            "mistake",
            say("fields.find_error.mistake"),
            say,
            _MISTAKES[slip.sort],
            mistakes,
            weight=2,
        ),
        outcome.x(4),
        outcome.value(2),
    ]
