"""The final answers of a repair."""

from lpgen.document.notation import View
from lpgen.fields.choices import ChoiceField
from lpgen.fields.field import Fields
from lpgen.fields.options import words
from lpgen.fields.outcome import Outcome
from lpgen.lp.certificate import Answer


def reoptimize_fields(view: View, answer: Answer, lost: str) -> Fields:
    say, outcome = view.say, Outcome(view, answer, None)
    options = words(say, "primal", "dual")
    return [
        ChoiceField("lost", say("fields.reoptimize.lost"), say, lost, options, weight=2),
        outcome.x(5),
        outcome.value(3),
    ]
