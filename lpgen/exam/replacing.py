"""Replaces single exercises of finished papers: those that are redrawn, or repeat an avoided LP.

It comes after the papers are generated, so that no other exercise can change.
"""

from collections.abc import Iterator, Sequence, Set
from dataclasses import field, replace
from itertools import count, islice

from lpgen.errors import InputError, option_name, some_of, suggestion
from lpgen.exam.exercise import Exercise, Paper
from lpgen.exam.identity import fingerprint
from lpgen.exam.papers import generate_paper, generated, kept_apart
from lpgen.exam.plan import Slot
from lpgen.generate.stream import Stream
from lpgen.immutable import immutable
from lpgen.lp.model import LP

_FIRST_ATTEMPT = 1000  # beyond those of a first drawing; part of what a seed means
_TRIES = 200


def redrawn_names(asked: Sequence[str], slots: Sequence[Slot]) -> list[str]:
    """The name of each exercise that is asked for, by its name or else its number."""
    known = {str(k): slot for k, slot in enumerate(slots, 1)} | {slot.name: slot for slot in slots}
    names = [slot.name for slot in slots]
    for name in map(str.strip, asked):
        option = option_name("redraw", name[:60])
        if name not in known:
            raise InputError(
                f"{option} names no exercise.{suggestion(name, names)} Name one at a time, from: "
                f"{some_of(names)}."
            )
        if known[name].own:
            raise InputError(f"{option} names your own exercise, which is not drawn. Edit it.")
    return [known[name.strip()].name for name in asked]


@immutable
class Replacer:
    """`avoided` holds fingerprints of LPs. Those that a draw comes upon are added to `met`."""

    seed: str
    slots: Sequence[Slot]
    redraw: Sequence[str]
    avoided: Set[str]
    met: set[str] = field(default_factory=set)

    def draw(self, blank: Paper) -> Paper:
        return self.replaced(generate_paper(self.seed, self.slots, blank))

    def replaced(self, paper: Paper) -> Paper:
        """Redrawing goes in the order given, so one more never changes those before it."""
        exercises = list(paper.exercises)
        places = [k for k, e in enumerate(exercises) if not self.slots[k].own and self._avoids(e)]
        numbers = {slot.name: k for k, slot in enumerate(self.slots)}
        places += [numbers[name] for name in self.redraw]
        if not places:
            return paper
        seen = {exercise.content for exercise in exercises}
        attempts = {place: count(_FIRST_ATTEMPT) for place in places}
        for place in places:
            exercises[place] = self._another(paper, exercises, place, attempts[place], seen)
            seen.add(exercises[place].content)
        return replace(paper, exercises=tuple(exercises))

    def _avoids(self, exercise: Exercise) -> bool:
        if not self.avoided or exercise.lp is None:
            return False
        if (mark := fingerprint(exercise.lp)) in self.avoided:
            self.met.add(mark)
        return mark in self.avoided

    def _varied(self, slot: Slot, attempt: int) -> Slot:
        """For a variant that is a single question, as a proof is. All papers get the same one."""
        variant = Stream(self.seed, "redraw", slot.name, attempt).pick(slot.variants)
        return slot._replace(searches=tuple(s._replace(variant=variant) for s in slot.searches))

    def _another(
        self,
        paper: Paper,
        exercises: Sequence[Exercise],
        place: int,
        attempts: Iterator[int],
        seen: Set[LP | str],
    ) -> Exercise:
        slot, others = self.slots[place], [*exercises[:place], *exercises[place + 1 :]]
        for attempt in islice(attempts, _TRIES):
            exercise = generated(self.seed, (paper.drawn_by, slot), attempt)
            if exercise.lp is None and exercise.content in seen:
                exercise = generated(
                    self.seed, (paper.drawn_by, self._varied(slot, attempt)), attempt
                )
            if exercise.lp is None:
                stream = Stream(self.seed, "apart", paper.drawn_by, slot.name, attempt)
                exercise = kept_apart(exercise, others, stream)
            if exercise.content not in seen and not self._avoids(exercise):
                return exercise
        raise InputError(
            f"These settings allow no other problem for exercise {slot.name}. Give it another "
            f"{option_name('kind')} or {option_name('task')}, or raise {option_name('vars')}, "
            f"{option_name('constraints')} or {option_name('max-denominator')}."
        )
