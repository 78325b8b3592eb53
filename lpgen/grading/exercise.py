"""Reads each part of an answer in the terms of its exercise, and has it judged."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from lpgen import limits
from lpgen.document.blocks import Block
from lpgen.document.notation import view_of
from lpgen.document.phrases import sentences
from lpgen.document.problem import digits
from lpgen.errors import InputError, LpgenError
from lpgen.exam.exercise import MISSHAPEN, Exercise
from lpgen.fields import judges
from lpgen.fields.findings import Finding
from lpgen.fields.near_misses import rounds
from lpgen.fields.options import not_optimal, option_named, posed_names, typed_name, words
from lpgen.fields.read_numbers import (
    Entry,
    Reader,
    half_line,
    has_decimal_commas,
    has_parameter,
    infinite_sign,
    read_status,
    values_of,
)
from lpgen.grading import remarks
from lpgen.grading.paths import replayed
from lpgen.grading.points import judge_point, read_points
from lpgen.grading.replay import Replay
from lpgen.grading.variable_names import view_for
from lpgen.lp.certificate import Answer, proves
from lpgen.lp.duality import with_bounds_as_rows
from lpgen.lp.model import ZERO, Vector, numbered
from lpgen.lp.standard import standard_form
from lpgen.solver.limit import PivotLimit
from lpgen.solver.solution import solve
from lpgen.tasks.model.read_story import StoryReader, Sums
from lpgen.tasks.model.stories import story_from
from lpgen.tasks.model.stories.story import QUALITIES, Story
from lpgen.tasks.model.stories.teller import Teller
from lpgen.tasks.model.story_units import conversions

PARTS = ("status", "value", "x", "y", "ray", "farkas", "path")


class Judgement(NamedTuple):
    """`replay` shows the dictionaries of the student's path, if one was given."""

    findings: dict[str, Finding]
    replay: list[Block]


class _Judged(NamedTuple):
    """One way to take a part: its numbers in the terms of the LP, and the finding on them."""

    entries: Sequence[Entry]
    finding: Finding


def judge(exercise: Exercise, given: Mapping[str, Any]) -> Judgement:
    """`given` holds some of the PARTS, as they were typed."""
    replay = replayed(exercise, given["path"]) if "path" in given else None
    parts = _Parts(exercise, given, replay)
    findings = {part: getattr(parts, part)() for part in PARTS[:-1] if part in given}
    if replay is None:
        return Judgement(findings, [])
    return Judgement({"path": replay.finding} | findings, replay.blocks)


def proved_answer(exercise: Exercise) -> Answer:
    """The stored answer spares a long solve, but counts only if its certificate proves it."""
    if proves(exercise.required_lp, exercise.required_answer):
        return exercise.required_answer
    return solve(exercise.required_lp, exercise.method, PivotLimit(limits.PIVOTS)).answer


def _story(exercise: Exercise) -> Story | None:
    """Like the answer, a stored story counts only if it is that of the LP."""
    if told := exercise.part("model"):
        with suppress(LpgenError, *MISSHAPEN):
            story = story_from(told.details["story"])
            return story if story.lp() == exercise.required_lp else None
    return None


def _first_right(ways: Iterable[_Judged]) -> _Judged:
    """Or else the first of all."""
    return max(ways, key=lambda way: way.finding.right)


class _Parts:
    """A method for each part but the path."""

    def __init__(self, exercise: Exercise, given: Mapping[str, Any], replay: Replay | None) -> None:
        self.exercise, self.lp, self.replay = exercise, exercise.required_lp, replay
        # An iterator can be read only once.
        self.given: dict[str, Any] = {
            part: list(typed) if isinstance(typed, Iterator) else typed
            for part, typed in given.items()
        }
        self.answer = answer = proved_answer(exercise)
        self.view = view = view_of(standard_form(self.lp), exercise.layout.notation)
        self.names, self.variables = view.names, posed_names(view)
        self.story = _story(exercise) if answer.status == "optimal" else None
        self.say = view.say
        # The answer to a large problem may itself be longer than the limit.
        numbers = (answer.value or ZERO, *answer.x, *answer.y, *answer.ray, *answer.farkas)
        self.digits = max(limits.DIGITS, *(2 * digits([v]) for v in numbers))

    def status(self) -> Finding:
        point = remarks.candidate(self.exercise)
        if self._status == "not optimal":
            return remarks.judge_not_optimal(self.say, self.lp, self.answer, point)
        finding = judges.judge_status(self.view, self.answer, self._status)
        return finding.remarked(after=remarks.status_remark(self.say, self.exercise, self.answer))

    @cached_property
    def _status(self) -> str:
        typed = self.given["status"]
        outcomes = words(self.say, "optimal", "unbounded", "infeasible")
        named = option_named(str(typed), (*outcomes, not_optimal(self.say)))
        return read_status(
            named.written if named else typed, bool(remarks.candidate(self.exercise))
        )

    def _reader(self, part: str) -> Reader:
        return Reader(part, self.digits, language=self.say.language)

    def value(self) -> Finding:
        typed = self.given["value"]
        if sign := infinite_sign(typed):
            return judges.judge_infinity(self.view, self.answer, sign)

        def judged(entries: Sequence[Entry]) -> Finding:
            return judges.judge_value(self.view, self.answer, entries[0])

        if reader := self._story_reader("value"):
            way = self._in_story(reader, reader.value(typed), (self.answer.value or ZERO,), judged)
        else:
            entries = [self._reader("value").value(typed)]
            way = _Judged(entries, judged(entries))
        finding = self._remarked("value", way)
        if finding.right or "x" not in self.given:
            return finding
        theirs = self.lp.value(values_of(self._x.entries)) == way.entries[0].value
        return finding.remarked(after=self.say("check.value.of_their_x") if theirs else ())

    def x(self) -> Finding:
        return self._remarked("x", self._x)

    @cached_property
    def _x(self) -> _Judged:
        typed = self.given["x"]
        if line := half_line(typed, self.names.t.base):
            return self._half_line("x", *line)
        story_reader = self._story_reader("x")
        typed = story_reader.plan(typed) if story_reader else typed
        reader = self._reader("x")
        try:
            entries = reader.vector(typed, self.variables, "variable")
        except InputError:
            if ways := self._longer_points(reader, typed):
                return _first_right(ways)
            raise
        return _Judged(entries, self._judge_x(entries))

    def _longer_points(self, reader: Reader, typed: Any) -> list[_Judged]:
        items = reader.items(typed, self.variables)
        if len(items) < len(self.lp.c) and not any("=" in name for name, _ in items):
            return []
        if has_decimal_commas(typed):
            return []
        task = self.exercise.restored(f"exercise {self.exercise.name}")
        view = view_for(self.exercise, task, (name for name, _ in items))
        points = read_points(reader, items, view)
        if self.exercise.task == "standard-form" and any(point.converted for point in points):
            raise reader.refusal(
                "the sheet gives the converted variables, and the question was another: the point "
                f"of the original problem. Give {', '.join(self.variables)}."
            )
        return [_Judged(p.x, judge_point(self._judge_x(p.x), p, view)) for p in points]

    def _judge_x(self, entries: Sequence[Entry]) -> Finding:
        claims_optimum = "y" in self.given or (
            self._status == "optimal"
            if "status" in self.given
            else "value" in self.given and not infinite_sign(self.given["value"])
        )
        return judges.judge_x(self.view, self.answer, entries, claims_optimum)

    def ray(self) -> Finding:
        typed = self.given["ray"]
        if line := half_line(typed, self.names.t.base):
            return self._half_line("ray", *line).finding
        entries = self._direction("ray", typed)
        finding = judges.judge_ray(self.view, self.answer, entries)
        return self._remarked("ray", _Judged(entries, finding))

    def _direction(self, part: str, typed: Any) -> list[Entry]:
        names = self.variables
        if isinstance(typed, str) and "d1" in typed.replace("_", "") and "d1" not in names:
            names = numbered("d", len(names))
        return self._reader(part).vector(typed, names, "variable")

    def _half_line(self, part: str, start: str, direction: str) -> _Judged:
        """It is right if both its start and its direction are."""
        x = self._reader(part).vector(start, self.variables, "variable")
        first = judges.judge_x(self.view, self.answer, x)
        second = judges.judge_ray(self.view, self.answer, self._direction(part, direction))
        reason = sentences(first.reason, second.reason)
        return _Judged(x, Finding(first.right and second.right, reason))

    def y(self) -> Finding:
        def judged(entries: Sequence[Entry]) -> Finding:
            return judges.judge_y(self.view, self.answer, entries)

        if reader := self._story_reader("y"):
            sums = reader.prices(self.given["y"], typed_name(self.names.y))
            blends = [i for i, limit in enumerate(reader.story.limits) if limit.sort in QUALITIES]
            return self._remarked("y", self._in_story(reader, sums, self.answer.y, judged, blends))
        entries = self._multipliers("y")
        return self._remarked("y", _Judged(entries, judged(entries)))

    def farkas(self) -> Finding:
        entries = self._multipliers("farkas")
        finding = judges.judge_farkas(self.view, self.answer, entries)
        return self._remarked("farkas", _Judged(entries, finding))

    def _multipliers(self, part: str) -> list[Entry]:
        reader, typed, t = self._reader(part), self.given[part], self.names.t.base
        if remarks.candidate(self.exercise) and has_parameter(typed, t):
            raise reader.refusal(
                f"put a number in for {t}. This option judges one vector, and the question was "
                "another: whether the given point is optimal."
            )
        names = numbered(typed_name(self.names.y), len(with_bounds_as_rows(self.lp).rows))
        return reader.vector(typed, names, "constraint", len(self.lp.rows))

    def _story_reader(self, part: str) -> StoryReader | None:
        if self.story is None:
            return None
        tell = Teller(self.say, self.story.setting)
        return StoryReader(self._reader(part), self.story, tell)

    def _in_story(
        self,
        reader: StoryReader,
        sums: Sums,
        known: Vector,
        judged: Callable[[Sequence[Entry]], Finding],
        either_sign: Sequence[int] = (),
    ) -> _Judged:
        found = conversions(sums.entries, known, reader.tell, sums.in_money, either_sign)
        return _first_right(_Judged(each, judged(each).remarked(remark)) for each, remark in found)

    def _remarked(self, part: str, way: _Judged) -> Finding:
        entries, finding = way
        if not finding.right and self.replay and rounds(entries, self.replay.reading(part)):
            finding = finding.remarked(after=self.say("check.follows"))
        return remarks.with_question(
            self.say, finding, self.exercise, self.answer, part, values_of(entries)
        )
