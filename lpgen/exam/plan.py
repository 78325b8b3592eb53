"""What each exercise of a sheet or exam is to be, before any is generated.

Every choice comes from a stream of its own, labelled by what it may depend on. Changing a label
changes what a seed means.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple, TypeVar

from lpgen.errors import InputError, option_name
from lpgen.exam.exercise import Exercise
from lpgen.exam.fairness.bands import bands_for
from lpgen.exam.fairness.matching import sign_notes
from lpgen.exam.lenient import changed_options, suited
from lpgen.exam.requests import (
    Request,
    SearchPerKind,
    TaskRequests,
    mixed_requests_for,
    requests_for,
)
from lpgen.exam.settings import Layout, Settings
from lpgen.exam.variants import chain_name, check_variants, variants_of
from lpgen.generate.band import Band
from lpgen.generate.stream import Stream
from lpgen.immutable import immutable
from lpgen.tasks import MIXED, TASKS

T = TypeVar("T")

_GROUPS = {"mixed": MIXED, "all": TASKS}


@immutable
class Entry:
    """`count` exercises with the same settings, or a teacher's `own`. `place` is for messages."""

    settings: Settings
    layout: Layout
    count: int = 1
    name: str | None = None
    own: Exercise | None = None
    place: str = ""

    def names(self, first: int) -> list[str]:
        """Without a name, an exercise goes by its number; `first` others come before."""
        if not self.name:
            return [str(first + k + 1) for k in range(self.count)]
        return [self.name, *(f"{self.name}.{k}" for k in range(2, self.count + 1))]


class Slot(NamedTuple):
    """One exercise on all papers. Each paper runs one of the searches, unless it is a teacher's."""

    name: str
    layout: Layout
    searches: SearchPerKind = ()
    own: Exercise | None = None
    band: Band | None = None  # of hand work, in an exam of edition 2
    variants: tuple[str, ...] = ()  # all that the settings allow, for a redraw


class Plan(NamedTuple):
    slots: tuple[Slot, ...]
    notes: tuple[str, ...]


def _in_turn(items: Sequence[T], turn: int, *labels: str) -> T:
    """The item for a turn. They are shuffled for each round, so all come before any repeats."""
    run, place = divmod(turn, len(items))
    return Stream(*labels, run).shuffled(items)[place]


def _tasks(settings: Settings) -> tuple[str, ...]:
    named = (_GROUPS.get(task, (task,)) for task in settings.task)
    return tuple(dict.fromkeys(task for group in named for task in group))


def usual_count(settings: Settings, otherwise: int) -> int:
    """The number of exercises if none is named: under `all`, one of each task."""
    return len(TASKS) if "all" in settings.task else otherwise


def _variant_in_turn(requests: Sequence[Request], turn: int, *labels: str) -> Sequence[Request]:
    """The requests for the variant whose turn it is, or for the next one that can be had."""
    variants = list(dict.fromkeys(v for request in requests for v in request.variants))
    for later in range(2 * len(variants) if len(variants) > 1 else 0):
        variant = _in_turn(variants, turn + later, *labels)
        narrowed = (request.of_variant(variant) for request in requests)
        if met := [request for request in narrowed if request.can_be_met]:
            return met
    return requests


def _alone(task: str, settings: Settings) -> Settings:
    return replace(settings, task=(task,), variant=variants_of(task, settings.variant))


def _requests(task: str, settings: Settings) -> TaskRequests:
    alone = _alone(task, settings)
    if task in settings.task:
        return requests_for(task, suited(task, alone))
    return mixed_requests_for(task, alone)


def _with_known_variants(settings: Settings) -> Settings:
    """Lenient variants that none of the tasks has are left out."""
    if "variant" not in settings.lenient:
        return settings
    tasks = [part.partition(":")[0] for part in settings.parts] or _tasks(settings)
    known = {variant for task in tasks for variant in variants_of(task, settings.variant)}
    return replace(settings, variant=tuple(v for v in settings.variant if v in known))


def _asked(settings: Settings) -> Settings:
    """The settings with their parts as one task."""
    settings = _with_known_variants(settings)
    if not settings.parts:
        return settings
    return replace(settings, task=(chain_name(settings.parts, settings.variant),), variant=())


def lenient_notes(entries: Sequence[Entry]) -> list[str]:
    """A note for each default that gives way to a named task."""
    found: dict[str, dict[str, None]] = {}
    for settings in (e.settings for e in entries if e.settings.lenient and not e.own):
        asked = _asked(settings)
        for task in (task for task in _tasks(asked) if task in asked.task):
            alone = _alone(task, asked)
            for option in changed_options(alone, suited(task, alone)):
                found.setdefault(option, {})[task] = None
        if _with_known_variants(settings) != settings:
            found.setdefault("variant", {}).update(dict.fromkeys(settings.parts or settings.task))
    return [
        f"The default of {option_name(option)} gives way for {', '.join(tasks)}, which cannot "
        "use it."
        for option, tasks in found.items()
    ]


def _slots(
    seed: str, entry: Entry, first: int, for_class: bool, notes: list[str]
) -> Iterator[Slot]:
    settings, series = _asked(entry.settings), entry.name or ""
    entry.layout.check_points(len(settings.parts))
    tasks = _tasks(settings)
    check_variants(tasks, settings.variant)
    requests_of = cache(partial(_requests, settings=settings))
    for task in tasks:
        if task in settings.task:
            notes += requests_of(task).notes
    unsuited: dict[str, set[str]] = {}
    for k, name in enumerate(entry.names(first)):
        turn = k if entry.name or "all" in settings.task else first + k
        in_order = "all" in settings.task or not (entry.name or "mixed" in settings.task)
        task = (
            tasks[turn % len(tasks)] if in_order else _in_turn(tasks, turn, seed, "tasks", series)
        )
        requests, _, ignored = requests_of(task)
        variants = tuple(requests[0].variants)
        for option in ignored:
            unsuited.setdefault(option, set()).add(task)
        if for_class and len(kinds := requests[0].settings.kind) > 1:
            requests = (replace(requests[0], kinds=kinds, budget_shares=2),)
        # For the tasks of `mixed`, a released seed fixes the variant.
        if requests[0].settings.variant or not (task in MIXED or settings.parts):
            labels = (seed, "variants", series, task)
            requests = tuple(_variant_in_turn(requests, turn // len(tasks), *labels))
        request = _in_turn(requests, turn // len(tasks), seed, "kinds", series, task)
        is_fair = for_class and settings.edition > 1
        searches = request.choose(Stream(seed, "shape", name), bands_for if is_fair else bool)
        if searches is None:
            raise InputError(request.obstacle())
        band = Stream(seed, "band", name).pick(bands_for(searches)) if is_fair else None
        notes += sign_notes(name, request) if is_fair else []
        yield Slot(name, entry.layout, searches, band=band, variants=variants)
    group = "all" if "all" in settings.task else "mixed"
    notes += (
        f"Under {group}, {option_name(option)} does not apply to "
        f"{', '.join(t for t in tasks if t in without)}."
        for option, without in unsuited.items()
    )


def plan(seed: str, entries: Sequence[Entry], for_class: bool) -> Plan:
    """A slot for each exercise. On a sheet kinds take turns; in a class each student gets one."""
    slots: list[Slot] = []
    notes: list[str] = []
    for entry in entries:
        if entry.own:
            (name,) = entry.names(len(slots))
            slots.append(Slot(name, entry.layout, own=replace(entry.own, name=name)))
            continue
        try:
            slots += _slots(seed, entry, len(slots), for_class, notes)
        except InputError as error:
            raise error.at(entry.place) from None
    return Plan(tuple(slots), tuple(dict.fromkeys(notes)))
