"""The final answers of a table of bases."""

from collections.abc import Sequence
from fractions import Fraction

from lpgen.document.notation import View
from lpgen.fields.choices import GroupsField, group, yes_or_no
from lpgen.fields.field import Fields
from lpgen.fields.numbers import NumberField
from lpgen.fields.options import variables
from lpgen.fields.outcome import Outcome
from lpgen.fields.points import PointsField
from lpgen.lp.certificate import Answer
from lpgen.tasks.bases.solutions import Basis, Verdict


def bases_fields(view: View, answer: Answer, bases: Sequence[Basis], verdict: Verdict) -> Fields:
    say, outcome, names = view.say, Outcome(view, answer, None), variables(view)
    options = tuple(group([names[j - 1] for j in basis.basic]) for basis in bases)

    def with_status(name: str, *statuses: str) -> GroupsField:
        pairs = zip(options, bases, strict=True)
        chosen = frozenset(option.written for option, basis in pairs if basis.status in statuses)
        return GroupsField(name, say(f"fields.bases.{name}"), say, chosen, options, names)

    points = frozenset(basis.point for basis in bases if basis.x)
    return [
        PointsField(
            "solutions", say("fields.bases.solutions"), say, points, view.names.posed, weight=3
        ),
        with_status("singular", "singular"),
        with_status("feasible", "feasible", "degenerate"),
        with_status("degenerate", "degenerate"),
        outcome.x(1),
        outcome.value(),
        NumberField("rank", say("fields.bases.rank"), say, Fraction(verdict.rank)),
        yes_or_no("vertex", say("fields.bases.vertex"), say, verdict.is_vertex),
    ]
