"""Finding a paper's question within a band, so that its figures do not tell its kind.

The figures are drawn first, in the same way whichever kind the paper has: they are those of a
question of the listed kind that leaves its figures least freedom. Any other kind aims at them.
"""

from collections.abc import Sequence
from dataclasses import replace

from lpgen.exam.fairness.bands import is_in
from lpgen.exam.requests import Request, Search, SearchPerKind
from lpgen.generate.band import Band
from lpgen.generate.figures import Figures, converted_figures, gap
from lpgen.generate.kinds import WITH_PHASE_ONE
from lpgen.generate.stream import Stream
from lpgen.tasks import task_named
from lpgen.tasks.lp_task import LPTask
from lpgen.tasks.task import Task

_LEAST_FREE = ("both-infeasible", "infeasible", "phase1-unbounded", "unbounded", "degenerate")
_TRIES = 8  # finds for one paper, of which the nearest to its figures is taken
_STEERED_TRIES = 2  # where the search itself keeps b near them and steers to the rest
_CLOSE = 5  # a gap that needs no further try
_FAR = 12  # a gap that is worth another try however slow the search is
_EFFORT = 3500  # about 35 ms, after which a smaller gap gets none


def told_by_sign(kinds: Sequence[str]) -> tuple[list[str], list[str]]:
    """The kinds that have a negative b, and those that have none."""
    return [k for k in kinds if k in WITH_PHASE_ONE], [k for k in kinds if k not in WITH_PHASE_ONE]


def sign_notes(name: str, request: Request) -> list[str]:
    """A note if the kinds of an exercise differ in whether some b is negative."""
    negative, positive = told_by_sign(request.kinds)
    if not (negative and positive and task_named(request.task).shows_b):
        return []
    return [
        f"In exercise {name}, the sign of b tells {', '.join(negative)} from "
        f"{', '.join(positive)} at a glance. To hide the outcome, list the kinds of one group only."
    ]


def fair_find(own: Search, searches: SearchPerKind, band: Band, stream: Stream) -> Task:
    """The question of the paper that has drawn `own` among the searches."""
    first = _least_free(own, searches)
    task = _in_band(first, band, None, stream)
    if first == own:
        return task
    if not isinstance(task, LPTask):
        return _in_band(own, band, None, stream)
    like, start, finds = converted_figures(task.lp), stream.spent, []
    is_steered = task.aims_at_band and own.order.kind in WITH_PHASE_ONE
    for tries in range(_STEERED_TRIES if is_steered else _TRIES):
        task = _in_band(own, band, like, stream)
        assert isinstance(task, LPTask)
        finds.append((gap(converted_figures(task.lp), like), tries, task))
        if min(finds)[0] <= (_FAR if stream.spent - start > _EFFORT else _CLOSE):
            break
    return min(finds)[2]


def _least_free(own: Search, searches: SearchPerKind) -> Search:
    """Among the searches whose b has a negative entry just if that of `own` has."""
    negative = own.order.kind in WITH_PHASE_ONE
    rivals = {s.order.kind: s for s in searches if (s.order.kind in WITH_PHASE_ONE) == negative}
    return next(rivals[kind] for kind in (*_LEAST_FREE, *sorted(rivals)[::-1]) if kind in rivals)


def _in_band(search: Search, band: Band, like: Figures | None, stream: Stream) -> Task:
    aim = band if task_named(search.task).aims_at_band else None
    aimed = search._replace(order=replace(search.order, band=aim, like=like))
    while not is_in(band, task := aimed.find(stream)):
        stream.spend(1)
    return task
