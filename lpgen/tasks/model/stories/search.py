"""Draft stories until one is fit for hand work under the course's method."""

from lpgen.generate.order import Order
from lpgen.generate.promises import are_small
from lpgen.generate.stream import Stream
from lpgen.lp.certificate import Answer
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.phases import two_phase
from lpgen.solver.rules import best_entering, least, most_negative
from lpgen.solver.solution import Solution, proved
from lpgen.solver.trace import Pivot, Stage
from lpgen.tasks.model.stories.story import QUALITIES, Story

_DRAFT_EFFORT, _START_EFFORT, _PIVOT_EFFORT = 4, 25, 12
# A setting's numbers may not suit a tight limit on denominators, so none is tried for ever.
_DRAFTS_OF_A_SETTING = 400


class _Unfit(Exception):
    pass


def search(family: type[Story], order: Order, stream: Stream) -> tuple[Story, Solution]:
    while True:
        setting = stream.pick(family.settings_for(order.sense))
        for _ in range(_DRAFTS_OF_A_SETTING):
            stream.spend(_DRAFT_EFFORT)
            story = family.drafted(order, setting, stream)
            solution = story and _solved(story, order, stream)
            if story and solution and _is_telling(story, solution.answer):
                return story, solution


def _solved(story: Story, order: Order, stream: Stream) -> Solution | None:
    def guide(stage: Stage, dictionary: Dictionary, pivot: Pivot) -> None:
        stream.spend(_PIVOT_EFFORT)
        small = are_small(dictionary.numbers(), order.max_denominator)
        if not small or _is_tied(stage, dictionary, pivot):
            raise _Unfit

    stream.spend(_START_EFFORT)
    try:
        trace = two_phase(story.lp(), order.method, guide)
    except _Unfit:
        return None
    last = trace.last
    if len(trace.pivots) != order.pivots or last.stop.outcome != "optimal":
        return None
    if last.end.is_degenerate or last.end.zero_costs():
        return None
    small = all(are_small(phase.end.numbers(), order.max_denominator) for phase in trace.phases)
    return proved(trace) if small else None


def _is_tied(stage: Stage, dictionary: Dictionary, pivot: Pivot) -> bool:
    if pivot.reason == "start":
        choices = [most_negative(dictionary)]
    elif stage == "dual":
        choices = [most_negative(dictionary), least(dictionary.dual_ratios(pivot.leave))]
    else:
        deciding = dictionary.m_part if dictionary.has_m else dictionary
        choices = [best_entering(deciding, pivot.reason), least(dictionary.ratios(pivot.enter))]
    return any(len(choice) != 1 for choice in choices)


def _is_telling(story: Story, answer: Answer) -> bool:
    """The plan mixes items in whole units, and a condition on a blend's quality matters."""
    limits = zip(story.limits, answer.y, strict=True)
    return (
        all(value.denominator == 1 for value in answer.x)
        and sum(map(bool, answer.x)) >= story.least_used
        and all(price for limit, price in limits if limit.sort in QUALITIES)
    )
