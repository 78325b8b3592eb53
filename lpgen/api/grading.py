"""The grader's jobs."""

import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from lpgen import limits
from lpgen.api.keywords import File, Progress, counter
from lpgen.digits import unlimited_digits
from lpgen.document.blocks import Block, Heading, Paragraph, Text
from lpgen.document.decimals import with_numbers
from lpgen.document.phrases import Wording, sentences
from lpgen.errors import InputError, option_name
from lpgen.exam import options
from lpgen.exam.exercise import Exercise
from lpgen.fields.findings import Finding
from lpgen.fields.read_numbers import Number, Numbers
from lpgen.fields.read_pivots import Pivots
from lpgen.keyfile.key import Key
from lpgen.parallel import mapped
from lpgen.readers.key import decode_key, read_key
from lpgen.textfile import check_size
from lpgen.writers.style import Style
from lpgen.writers.text import as_text, plain


@dataclass(frozen=True)
class Verdict:
    """`parts` says whether each part that was given is right, and `reasons` says why."""

    parts: Mapping[str, bool]
    reasons: Mapping[str, str]
    _blocks: tuple[Block, ...] = field(default=(), repr=False, compare=False)

    @property
    def right(self) -> bool:
        return all(self.parts.values())

    def __bool__(self) -> bool:
        return self.right

    @unlimited_digits
    def report(self, *, width: int = 100, ascii_only: bool = False) -> str:
        """What `lpgen check` prints."""
        return as_text(self._blocks, Style(), width, ascii_only)


@dataclass(frozen=True)
class Fault:
    """Something false in the exercise with this `number` and `name` on a paper."""

    paper: str
    number: int
    name: str
    reason: str

    def __str__(self) -> str:
        named = "" if self.name == str(self.number) else f" ({self.name})"
        return f"False in paper {self.paper}, exercise {self.number}{named}: {self.reason}."


class _Judged(NamedTuple):
    """A part or a field, with the `label` that its line of the report starts with."""

    name: str
    label: Text
    finding: Finding


@unlimited_digits
def load_key(path: File) -> Key:
    """Reads a key.json of this or any earlier release; - is standard input."""
    if path == "-":
        data = sys.stdin.buffer.read(limits.KEY_BYTES + 1)
        check_size(data, limits.KEY_BYTES, "standard input")
        return decode_key(data, "standard input")
    return read_key(Path(path))


@unlimited_digits
def _field_findings(exercise: Exercise, answers: Mapping[str, object]) -> Iterator[_Judged]:
    """The names of fields are English, so another language also says what each one asks."""
    from lpgen.grading.fields import judge_fields

    for asked, result, _ in judge_fields(exercise, answers):
        say, name = asked.say, asked.name
        if result.grade == "unreadable":
            raise InputError(f"{option_name('field', name)}: {plain(result.reason)}")
        is_english = say.language.tag.partition("-")[0] == "en"
        label = (name,) if is_english else say("check.parts.field", label=asked.label, name=name)
        yield _Judged(name, label, Finding(result.right, result.reason))


def _in_language(exercise: Exercise, language: File) -> Exercise:
    from lpgen.readers.language import read_language

    named = options.checked({"language": language}, options.COVER)["language"]
    return exercise.in_language(read_language(named)[0])


def check_answer(
    exercise: Exercise,
    *,
    status: str | None = None,
    value: Number | None = None,
    x: Numbers | None = None,
    y: Numbers | None = None,
    ray: Numbers | None = None,
    farkas: Numbers | None = None,
    path: Pivots | None = None,
    fields: Mapping[str, Number | Numbers] | None = None,
    language: File | None = None,
) -> Verdict:
    """Judges the parts that are given by mathematics, not by comparing them with the key.

    `fields` maps the names of the exercise's fields to the student's answers. The other parts
    are judged for the LP as posed, whatever the exercise asks. `language` replaces the key's,
    which is how a teacher's own sentences are given again.
    """
    from lpgen.grading.exercise import PARTS, judge

    typed = zip(PARTS, (status, value, x, y, ray, farkas, path), strict=True)
    given = {part: text for part, text in typed if text is not None}
    if not given and not fields:
        named = ", ".join(map(option_name, (*PARTS, "field")))
        raise InputError(f"There is nothing to judge. Give at least one of {named}.")
    if twice := [part for part in given if part in (fields or {})]:
        raise InputError(f"{option_name(twice[0])} is also given as a field. Give it once.")
    exercise = exercise if language is None else _in_language(exercise, language)
    say = Wording(language=exercise.layout.notation.language)
    findings, replay = judge(exercise, given) if given else ({}, [])
    judged = [_Judged(part, say(f"check.parts.{part}"), found) for part, found in findings.items()]
    judged += _field_findings(exercise, fields) if fields else ()
    lines = (
        Paragraph(sentences(say("check.right" if right else "check.wrong", part=label), reason))
        for _, label, (right, reason) in judged
    )
    blocks = (*replay, *([Heading(say("check.heading"))] if replay else []), *lines)
    return Verdict(
        {name: found.right for name, _, found in judged},
        {name: plain(with_numbers(found.reason, say.language)) for name, _, found in judged},
        with_numbers(blocks, say.language),
    )


@unlimited_digits
def verify_key(
    key: Key, *, jobs: int | None = None, progress: Progress | None = None
) -> list[Fault]:
    """The first fault of each exercise that has one. An empty list means that the key holds."""
    from lpgen.audit import fault_of

    jobs = options.checked({"jobs": jobs}, options.JOBS).get("jobs")
    placed = [
        (paper.id, number, exercise)
        for paper in key.papers
        for number, exercise in enumerate(paper.exercises, 1)
    ]
    advance = counter(progress, "Auditing", len(placed))
    reasons = mapped(fault_of, [exercise for *_, exercise in placed], jobs)
    faults = []
    for (paper, number, exercise), reason in zip(placed, reasons, strict=True):
        advance(1)
        if reason:
            faults.append(Fault(paper, number, exercise.name, reason))
    return faults
