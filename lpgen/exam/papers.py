"""Generates the papers of a plan."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import count, islice, product

from lpgen import limits
from lpgen.errors import InputError, RunError, option_name
from lpgen.exam.exercise import Exercise, Paper
from lpgen.exam.fairness.matching import fair_find
from lpgen.exam.plan import Slot
from lpgen.generate.probe import SEARCH_BUDGET
from lpgen.generate.stream import OutOfBudget, Stream
from lpgen.interpreter import rare_collections
from lpgen.lp.model import LP
from lpgen.parallel import mapped

Progress = Callable[[int], None]

_RETRIES = 200
_TWINS_NAMED = 20


def check_count(papers: int, exercises: int) -> None:
    if papers * exercises > limits.EXERCISES:
        raise InputError(
            f"That makes {papers * exercises:,} exercises, but the limit for one run is "
            f"{limits.EXERCISES:,}. Ask for fewer, or split the class."
        )


def generated(seed: str, job: tuple[str, Slot], attempt: int = 0) -> Exercise:
    """The exercise of a slot on the paper with this id. Each attempt gives another."""
    paper, slot = job
    if slot.own:
        return slot.own
    search = Stream(seed, "kind", paper, slot.name).pick(slot.searches)
    stream = Stream(seed, "problem", paper, slot.name, attempt, budget=SEARCH_BUDGET)
    try:
        task = (
            fair_find(search, slot.searches, slot.band, stream)
            if slot.band
            else search.find(stream)
        )
    except OutOfBudget:
        raise RunError(
            f"The search for exercise {slot.name} of paper {paper} ran dry. Relax "
            f"{option_name('pivots')} or {option_name('max-denominator')}, and please report the "
            "command as a fault in lpgen."
        ) from None
    return Exercise.of(slot.name, search.task, task, slot.layout)


def kept_apart(exercise: Exercise, before: Sequence[Exercise], stream: Stream) -> Exercise:
    """The exercise, or one in its place if those before it would give its answers away."""
    earlier = [other.details for other in before if other.task == exercise.task]
    if not earlier:
        return exercise
    task = exercise.restored(f"exercise {exercise.name}").apart_from(earlier, stream)
    return Exercise.of(exercise.name, exercise.task, task, exercise.layout)


def _without_repeats(
    seed: str,
    paper: str,
    slots: Sequence[Slot],
    first_tries: Iterator[Exercise],
    progress: Progress,
) -> Iterator[Exercise]:
    """A paper's exercises, where one that repeats an earlier one is generated again."""
    seen: set[LP | str] = set()
    without_lp: list[Exercise] = []
    for slot, exercise in zip(slots, first_tries, strict=True):
        attempt, tried = 0, set[LP | str]()
        while exercise.content in seen and not slot.own:
            attempt += 1
            tried.add(exercise.content)
            if attempt > _RETRIES and exercise.lp is None:
                seen -= tried  # Every question of a fixed stock has come, so a new round starts.
                break
            if attempt > _RETRIES:
                raise InputError(
                    f"These settings allow too few different problems for {len(slots):,} "
                    f"exercises. Ask for fewer, or raise {option_name('vars')}, "
                    f"{option_name('constraints')} or {option_name('max-denominator')}."
                )
            exercise = generated(seed, (paper, slot), attempt)
        if exercise.lp is None and not slot.own:
            exercise = kept_apart(exercise, without_lp, Stream(seed, "apart", paper, slot.name))
            without_lp.append(exercise)
        seen.add(exercise.content)
        progress(1)
        yield exercise


@rare_collections
def generate_papers(
    seed: str, slots: Sequence[Slot], blanks: Sequence[Paper], jobs: int | None, progress: Progress
) -> tuple[Paper, ...]:
    """Fills `blanks`, the papers that have their ids and names, with exercises."""
    work = list(product((blank.drawn_by for blank in blanks), slots))
    with closing(mapped(partial(generated, seed), work, jobs)) as exercises:
        return tuple(
            replace(
                blank,
                exercises=tuple(
                    _without_repeats(
                        seed, blank.drawn_by, slots, islice(exercises, len(slots)), progress
                    )
                ),
            )
            for blank in blanks
        )


def generate_paper(seed: str, slots: Sequence[Slot], blank: Paper) -> Paper:
    return generate_papers(seed, slots, [blank], 1, lambda _: None)[0]


def unused_id(id: str, taken: set[str]) -> str:
    """The first of ID~2, ID~3, ... that is not `taken`, which it then is."""
    free = next(other for number in count(2) if (other := f"{id}~{number}") not in taken)
    taken.add(free)
    return free


def with_distinct_seeds(blanks: Sequence[Paper]) -> list[Paper]:
    """Of two papers that would be generated from one id, the later gets an id of its own."""
    first = {blank.drawn_by: blank for blank in reversed(blanks)}
    taken = set(first)
    return [
        blank
        if first[blank.drawn_by] is blank
        else replace(blank, drawn_as=unused_id(blank.id, taken))
        for blank in blanks
    ]


def twins(papers: Sequence[Paper]) -> list[str]:
    """A warning for each generated problem that several students share."""
    holders: dict[LP, dict[str, str]] = defaultdict(dict)
    for paper in papers:
        for exercise in paper.exercises:
            if exercise.kind and exercise.lp and not paper.left:
                holders[exercise.lp][paper.owner] = exercise.name
    shared = [group for group in holders.values() if len(group) > 1]
    notes = [
        f"{' and '.join(group)} have the same LP in exercise "
        f"{', '.join(dict.fromkeys(group.values()))}."
        for group in shared[:_TWINS_NAMED]
    ]
    if len(shared) > _TWINS_NAMED:
        notes.append(f"{len(shared) - _TWINS_NAMED} more problems are shared in this way.")
    if shared:
        notes.append(
            "For more variety, raise vars, constraints or max-denominator for such an exercise."
        )
    return notes
