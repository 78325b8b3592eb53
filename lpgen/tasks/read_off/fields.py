"""The final answers of the task read-off."""

from collections.abc import Sequence
from itertools import product

from lpgen.document.formula import Name
from lpgen.document.notation import View
from lpgen.document.phrases import separated
from lpgen.fields.choices import ChoiceField, SetField, yes_or_no
from lpgen.fields.field import Fields
from lpgen.fields.numbers import MatrixField, NumberField, VectorField
from lpgen.fields.options import Option, variables
from lpgen.lp.model import Vector
from lpgen.tasks.read_off.reading import VERDICTS, Reading


def _pair(enter: Option, leave: Option) -> Option:
    typed = product((enter.written, *enter.spellings), (leave.written, *leave.spellings))
    written, *others = map("/".join, typed)
    return Option(written, separated((enter.shown, leave.shown), "/"), tuple(others))


def _pivot_fields(view: View, read: Reading, outcome: str | None) -> dict[str, Fields]:
    say, current, names = view.say, read.dictionary, variables(view)
    pairs = {
        (j, i): _pair(names[j - 1], names[i - 1])
        for j, i in product(sorted(current.nonbasic), sorted(current.basic))
    }
    legal = frozenset(pairs[pair].written for pair in read.legal) if read.legal else None
    label, options = say("fields.read_off.legal"), tuple(pairs.values())
    chosen = [names[j - 1].written for j in read.pivot[:2]] if read.pivot else [None, None]
    choices = (
        ChoiceField(name, say(f"fields.read_off.{name}"), say, right, names, outcome=outcome)
        for name, right in zip(("enter", "leave"), chosen, strict=True)
    )
    after = say("fields.read_off.next_objective")
    return {
        "legal": [SetField("legal", label, say, legal, options, weight=2, outcome=outcome)],
        "next": [
            *choices,
            NumberField("next_objective", after, say, read.next_value, outcome=outcome),
        ],
    }


def _verdict_field(view: View, read: Reading) -> ChoiceField:
    say = view.say
    options, as_shown = [], []
    for number, verdict in enumerate(VERDICTS, 1):
        spellings = tuple(say.plain(f"fields.read_off.verdicts.{verdict}").split(" | "))
        shown = say.plain("fields.read_off.case", verdict=spellings[0], number=number)
        options.append(Option(verdict, (shown,), spellings))
        as_shown.append(Option(verdict, (), (shown,)))
    label = say("fields.read_off.verdict")
    return ChoiceField("verdict", label, say, read.verdict, (*options,), (*as_shown,), weight=4)


def read_off_fields(view: View, read: Reading, asked: tuple[str, ...]) -> Fields:
    say, names, form, current = view.say, view.names, view.form, read.dictionary
    outcome = "verdict" if "verdict" in asked else None

    def vector(
        name: str, right: Vector | None, entries: Sequence[Name], stated_in: str | None = None
    ) -> VectorField:
        label = say(f"fields.read_off.{name}")
        return VectorField(name, label, say, right, entries, weight=2, outcome=stated_in)

    def whether(name: str, holds: bool) -> ChoiceField:
        return yes_or_no(name, say(f"fields.read_off.{name}"), say, holds)

    directions = [names.letter(Name("d", str(j))) for j in range(1, form.n + 1)]
    inverse = say("fields.read_off.inverse")
    by_part: dict[str, Fields] = {
        "solution": [
            vector("solution", read.solution, [names.of(j + 1) for j in range(form.n + form.m)]),
            NumberField("objective", say("fields.read_off.objective"), say, read.value),
            whether("degenerate", current.is_degenerate),
        ],
        "verdict": [_verdict_field(view, read)],
        **_pivot_fields(view, read, outcome),
        "ray": [vector("direction", read.ray, directions, outcome)],
        "optima": [
            *([] if outcome else [whether("unique", read.verdict == "unique")]),
            vector("other", read.other, names.posed, outcome or "unique"),
        ],
        "inverse": [MatrixField("inverse", inverse, say, read.inverse, (form.m, form.m), weight=2)],
        "prices": [
            vector("prices", read.prices, names.prices(form.m)),
            *([whether("dual_feasible", not current.improving())] if outcome else []),
        ],
    }
    return [field for name in asked for field in by_part[name]]
