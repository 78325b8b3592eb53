"""Prove a short result. Its statement and the steps of its proof stand in the catalogue."""

from collections.abc import Mapping, Sequence
from typing import ClassVar, NamedTuple, Self

from lpgen.document.blocks import Block, Heading, Items, Text
from lpgen.document.notation import View
from lpgen.document.phrases import graders_note, paragraph
from lpgen.explain.marking import Mark
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.lp.records import one_of
from lpgen.tasks.task import NO_PIVOTS, Details, Only, Task


class Result(NamedTuple):
    """`setting` names the catalogue's sentence that sets the notation. Each step has a weight."""

    setting: str
    weights: tuple[int, ...]


RESULTS = {
    "convex-region": Result("inequalities", (1, 2, 2)),
    "convex-optima": Result("inequalities", (2, 2, 1)),
    "local-optimum": Result("inequalities", (2, 2, 1)),
    "interior-point": Result("inequalities", (1, 3, 1)),
    "basic-is-vertex": Result("equations", (1, 2, 2)),
    "vertex-is-basic": Result("equations", (2, 2, 1)),
    "optimal-vertex": Result("equations", (2, 3, 3, 2)),
    "optimality-test": Result("basis", (1, 3, 1)),
    "unique-optimum": Result("basis", (2, 2, 1)),
    "unboundedness-test": Result("basis", (2, 2, 1)),
    "ratio-test": Result("basis", (2, 2, 1)),
    "no-return": Result("basis", (2, 2, 1)),
    "termination": Result("basis", (2, 2, 1)),
    "bland": Result("basis", (2, 2, 3, 3)),
    "auxiliary-problem": Result("inequalities", (2, 1, 2)),
    "pivot-rule-costs": Result("basis", (2, 2, 3, 3)),
    "eta-update": Result("equations", (2, 2, 1)),
    "dual-of-dual": Result("pair", (2, 2, 1)),
    "weak-duality": Result("pair", (2, 2, 1)),
    "unbounded-primal": Result("pair", (2, 1, 2)),
    "strong-duality": Result("pair", (2, 3, 3, 2)),
    "slackness": Result("pair", (2, 1, 2)),
    "farkas": Result("pair", (2, 1, 2)),
    "concave-value": Result("inequalities", (1, 2, 2)),
}
_ANY_SIZE = Only((), "a result holds for problems of any size")


class Proof(Task):
    """Each result is a variant, so all papers of an exam prove the same one."""

    kinds = ()
    only: ClassVar[Mapping[str, Only]] = {
        "vars": _ANY_SIZE,
        "constraints": _ANY_SIZE,
        "pivots": NO_PIVOTS,
    }

    @classmethod
    def variants(cls, order: Order) -> Sequence[str]:
        return tuple(RESULTS)

    @classmethod
    def find(cls, order: Order, variant: str, stream: Stream) -> Self:
        stream.spend(1)
        return cls(order.method, None, {"result": variant})

    @property
    def name(self) -> str:
        return str(one_of(dict(self.given), "result", RESULTS))

    def details(self) -> Details:
        return {"result": self.name}

    def _said(self, view: View, entry: str) -> Text:
        return view.say(f"proof.results.{self.name}.{entry}")

    def question(self, view: View) -> list[Block]:
        setting = view.say(f"proof.settings.{RESULTS[self.name].setting}")
        return [paragraph(setting), paragraph(self._said(view, "claim"))]

    def answer(self, view: View) -> list[Text]:
        return [self._said(view, "idea")]

    def working(self, view: View) -> list[Block]:
        numbers = range(1, len(RESULTS[self.name].weights) + 1)
        steps = (
            (view.say.plain("proof.label", number=k), self._said(view, f"step{k}")) for k in numbers
        )
        return [
            Heading(view.say("heading.proof")),
            Items(tuple(steps)),
            graders_note(view.say("proof.other_proofs")),
        ]

    def marks(self, view: View) -> list[Mark]:
        return [
            Mark(view.say("proof.mark", number=k, text=self._said(view, f"mark{k}")), weight)
            for k, weight in enumerate(RESULTS[self.name].weights, 1)
        ]
