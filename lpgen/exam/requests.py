"""Turns settings that leave things open into exact orders that can be met for every seed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from lpgen.errors import InputError, option_name
from lpgen.exam.settings import Settings
from lpgen.generate.kinds import MAIN_KINDS
from lpgen.generate.order import Order
from lpgen.generate.probe import PROBE_BUDGET, passes_probe
from lpgen.generate.stream import Stream
from lpgen.immutable import immutable
from lpgen.tasks import task_named
from lpgen.tasks.lp_task import LPTask
from lpgen.tasks.task import Size, Task


class Difficulty(NamedTuple):
    """The sizes to choose from, and the limit on denominators."""

    vars: tuple[int, ...]
    constraints: tuple[int, ...]
    max_denominator: int


DIFFICULTIES = {
    "easy": Difficulty((2,), (2, 3), 3),
    "medium": Difficulty((2, 3), (2, 3), 6),
    "hard": Difficulty((3, 4), (3, 4), 12),
}
# Cycles and cubes have numbers of their own, unless a limit is named.
_NO_LIMIT = {"cycling": 1000, "klee-minty": 1000}
_OTHER_PIVOTS = range(2, 8)
_LENIENT = ("kind", "vars", "constraints", "pivots", "max-denominator", "form", "sense", "variant")
_NO_KIND = "feasible"  # stands in the orders of a task that has no kinds


class Search(NamedTuple):
    """All that a task needs to find a question, but for the random stream."""

    task: str
    order: Order
    variant: str

    def find(self, stream: Stream) -> Task:
        return task_named(self.task).find(self.order, self.variant, stream)


# One search for each of several kinds, alike in all else.
SearchPerKind = tuple[Search, ...]


@cache
def _passes(search: Search, budget: int) -> bool:
    return passes_probe(search.find, budget)


@immutable
class Request:
    """A task and its kinds under some settings.

    It is probed with one in `budget_shares` of the budget, so that refusing several is still quick.
    """

    task: str
    settings: Settings
    kinds: tuple[str, ...]
    budget_shares: int = 1

    def choose(
        self, stream: Stream, suits: Callable[[SearchPerKind], object] = bool
    ) -> SearchPerKind | None:
        """Searches of one size and number of pivots that suit, usual ones if they can be had."""
        tiers = _tiers(self)
        for tier in tiers:
            budget = PROBE_BUDGET // (self.budget_shares * len(tiers) * len(tier) * len(self.kinds))
            for searches in stream.shuffled(tier):
                if all(_passes(search, budget) for search in searches) and suits(searches):
                    return searches
        return None

    @property
    def can_be_met(self) -> bool:
        return self.choose(Stream("any")) is not None

    @property
    def variants(self) -> list[str]:
        """The variants that mathematics allows. Some may yet be too rare."""
        return list(dict.fromkeys(first.variant for tier in _tiers(self) for first, *_ in tier))

    def of_variant(self, variant: str) -> "Request":
        return replace(self, settings=replace(self.settings, variant=(variant,)))

    @property
    def senses(self) -> Sequence[Any]:
        """The senses to choose from: the named one, else all that the task lists, or its own."""
        task = task_named(self.task)
        if self.settings.sense:
            return (self.settings.sense,)
        return ("sense" in task.only and task.only["sense"].values) or (task.default_sense,)

    def order(self, kind: str, size: Size, pivots: int) -> Order:
        settings, task = self.settings, task_named(self.task)
        limit = (
            settings.max_denominator
            or _NO_LIMIT.get(kind)
            or DIFFICULTIES[settings.difficulty].max_denominator
        )
        return Order(
            kind,
            *size,
            pivots,
            limit,
            settings.method,
            settings.sense or task.default_sense,
            settings.form or task.default_form,
            edition=settings.edition,
            standard_form=settings.standard_form or "inequalities",
            rivals=self.kinds if settings.edition > 1 and len(self.kinds) > 1 else (),
        )

    def shapes(self, usual: bool) -> Iterator[tuple[Size, int]]:
        """The sizes and numbers of pivots that all the kinds share."""
        settings, task = self.settings, task_named(self.task)
        level = DIFFICULTIES[settings.difficulty]
        sizes = list(product(level.vars, level.constraints))
        own = [
            task.sizes(kind, sizes, (settings.vars, settings.constraints)) for kind in self.kinds
        ]
        for size in dict.fromkeys(s for s in own[0] if all(s in others for others in own)):
            counts = [task.pivot_counts(kind, size, settings.method) for kind in self.kinds]
            common = [count for count in counts[0] if all(count in others for others in counts)]
            if settings.pivots is not None:
                common = [settings.pivots] if usual else []
            elif not usual:
                common = (
                    [] if "pivots" in task.only else [p for p in _OTHER_PIVOTS if p not in common]
                )
            yield from ((size, count) for count in common)

    def obstacle(self) -> str:
        """Why the request cannot be met, and what to relax."""
        task = task_named(self.task)
        if len(self.kinds) > 1:
            return (
                f"The kinds {', '.join(self.kinds)} have no size and number of pivots in common "
                "under these settings, so the papers would not be equally hard. List fewer kinds, "
                "or leave out vars, constraints or pivots."
            )
        orders = [self.order(self.kinds[0], *shape) for shape in self.shapes(usual=True)]
        reasons = [task.refusal(order) for order in orders]
        if reasons and all(reasons):
            return str(reasons[-1])
        named = _named(self.settings, ("vars", "constraints", "pivots", "max-denominator"))
        if self.settings.variant:
            named = {"variant": ", ".join(self.settings.variant)} | named
        fixed = " ".join(option_name(option, value) for option, value in named.items())
        remedies = [
            f"change {option_name(option)}" for option in named if option != "max-denominator"
        ]
        remedies = [*reversed(remedies), f"raise {option_name('max-denominator')}"]
        of_kind = f" of kind {self.kinds[0]}" if task.kinds else ""
        return (
            f"With {fixed or 'these settings'}, {self.task} exercises{of_kind} "
            "do not exist, or are too rare to promise for every seed. "
            f"{', or '.join(remedies).capitalize()}."
        )


@cache
def _tiers(request: Request) -> list[list[SearchPerKind]]:
    """The searches that mathematics allows: those with usual numbers of pivots, then others."""
    task, tiers = task_named(request.task), []
    for usual in (True, False):
        tier = []
        for shape, sense in product(request.shapes(usual), request.senses):
            orders = [replace(request.order(kind, *shape), sense=sense) for kind in request.kinds]
            if not any(map(task.refusal, orders)):
                variants = (
                    v
                    for v in task.variants(orders[0])
                    if all(v in task.variants(o) for o in orders)
                    and v in (request.settings.variant or task.default_variants or (v,))
                )
                tier += [
                    tuple(Search(request.task, order, v) for order in orders) for v in variants
                ]
        if tier:
            tiers.append(tier)
    return tiers


def _attribute(option: str) -> str:
    return option.replace("-", "_")


def _named(settings: Settings, names: Sequence[str]) -> dict[str, Any]:
    values = {name: getattr(settings, _attribute(name)) for name in names}
    return {option: value for option, value in values.items() if value not in (None, ())}


class TaskRequests(NamedTuple):
    """A request for each kind that a task can serve, and the kinds and options it leaves out."""

    requests: tuple[Request, ...]
    notes: tuple[str, ...] = ()
    ignored: tuple[str, ...] = ()


def _meaningless(task: str, settings: Settings, mixed: bool = False) -> dict[str, str]:
    only = task_named(task).only
    if mixed and settings.edition == 1 and not settings.variant:
        only = {**only, **task_named(task).only_when_mixed}
    return {
        option: only[option].reason
        for option, value in _named(settings, list(only)).items()
        if value not in only[option].values
    }


@cache
def requests_for(name: str, settings: Settings, budget_shares: int = 1) -> TaskRequests:
    """A request for each kind of a task.

    A named kind that cannot be had is refused; a default one is dropped with a note.
    """
    task = task_named(name)
    for option, reason in _meaningless(name, settings).items():
        raise InputError(
            f"{option_name(option, getattr(settings, _attribute(option)))} means nothing for the "
            f"task {name}: {reason}. Leave it out."
        )
    if settings.kind and not task.kinds:
        raise InputError(f"The task {name} has no kinds. Leave out {option_name('kind')}.")
    for kind in settings.kind:
        if kind not in task.kinds:
            raise InputError(
                f"The task {name} has no kind {kind}. Choose {option_name('kind')} from: "
                f"{', '.join(task.kinds)}."
            )
    kinds = settings.kind or task.default_kinds or tuple(k for k in MAIN_KINDS if k in task.kinds)
    kinds = kinds or task.kinds or (_NO_KIND,)
    notes, met, unmet = list[str](), list[Request](), list[Request]()
    dropped = [kind for kind in MAIN_KINDS if kind not in kinds]
    if dropped and issubclass(task, LPTask) and not settings.kind:
        notes.append(
            f"The task {name} leaves out the kind{'s' * (len(dropped) > 1)} {', '.join(dropped)}, "
            f"and takes {', '.join(kinds)}."
        )
    for kind in kinds:
        request = Request(name, settings, (kind,), budget_shares * len(kinds))
        (met if request.can_be_met else unmet).append(request)
        if unmet and settings.kind:
            break
    if unmet and (settings.kind or not met):
        # A kind that is merely too rare has the more useful remedy.
        raise InputError(next(filter(_tiers, unmet), unmet[0]).obstacle())
    # It goes without saying that a named variant leaves out the kinds that do not have it.
    lacking = [request for request in unmet if not settings.variant or _tiers(request)]
    notes += [f"The kind {each.kinds[0]} is left out. {each.obstacle()}" for each in lacking]
    return TaskRequests(tuple(met), tuple(notes))


@cache
def mixed_requests_for(name: str, settings: Settings) -> TaskRequests:
    """The requests of a task under `mixed` or `all`, which ignore a setting that does not suit."""
    kinds = tuple(kind for kind in settings.kind if kind in task_named(name).kinds)
    unset: dict[str, Any] = dict.fromkeys(map(_attribute, _meaningless(name, settings, mixed=True)))
    attempts = [replace(settings, kind=kinds, **unset)]
    for unset in ({"pivots": None}, {"kind": ()}, {"vars": None, "constraints": None}):
        attempts.append(replace(attempts[-1], **unset))
    # Refusing here would fail only those seeds whose few exercises include this task.
    attempts += [replace(attempts[-1], sense=None), replace(attempts[-1], max_denominator=None)]
    attempts.append(replace(attempts[-1], variant=()))
    *earlier, last = dict.fromkeys(attempts)
    for used in (*earlier, last):
        try:
            requests = requests_for(name, used, budget_shares=3).requests
            break
        except InputError:
            if used is last:
                raise
    kept = _named(used, _LENIENT)
    return TaskRequests(
        requests, ignored=tuple(o for o in _named(settings, _LENIENT) if o not in kept)
    )
