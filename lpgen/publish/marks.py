"""Marking the scripts of a class in worker processes, which also write the feedback."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import chain
from math import ceil
from pathlib import Path

from lpgen.booklets.common import Posed, posed
from lpgen.exam.exercise import Paper
from lpgen.fields.field import Fields
from lpgen.grading.marking.feedback import Marked, feedback
from lpgen.grading.marking.marks import ExerciseMark, mark_exercise
from lpgen.grading.marking.questions import Column
from lpgen.grading.marking.scripts import Script
from lpgen.keyfile.key import Key
from lpgen.parallel import mapped
from lpgen.writers.html import Html
from lpgen.writers.style import Style

# About how many exercises are marked in one go. Python is a tenth quicker when it takes one step
# for several scripts than all steps for one.
_BATCH = 50

_Job = tuple[Script, Path]


class _Marker:
    """Marks scripts and writes their feedback. It keeps the last papers solved, for the next."""

    def __init__(self, key: Key, style: Style, asked: frozenset[Column]) -> None:
        self._key = replace(key, papers=(), seed=None, draw=None)
        self._style, self._asked = style, asked
        self._solved: dict[str, list[tuple[Posed, Fields]]] = {}
        self._html: Html | None = None

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return _Marker, (self._key, self._style, self._asked)

    def __call__(self, batch: Sequence[_Job]) -> list[dict[str, ExerciseMark]]:
        scripts = [script for script, _ in batch]
        self._solve({script.paper.id: script.paper for script in scripts})
        marked = list(map(self._marked, scripts))
        booklets = list(map(partial(feedback, self._key), scripts, marked))
        self._html = self._html or Html(self._style)
        pages = [self._html.document(booklet, self._key.language.tag) for booklet in booklets]
        for (_, file), page in zip(batch, pages, strict=True):
            file.write_bytes(page.encode())
        return [{each.mark.name: each.mark for each in exercises} for exercises in marked]

    def _solve(self, papers: Mapping[str, Paper]) -> None:
        self._solved = {id: solved for id, solved in self._solved.items() if id in papers}
        new = {id: posed(paper) for id, paper in papers.items() if id not in self._solved}
        for id, items in new.items():
            self._solved[id] = [(item, item.task.fields(item.view)) for item in items]

    def _marked(self, script: Script) -> list[Marked]:
        response, asked = script.response, self._asked
        return [
            Marked(item, fields, *mark_exercise(item.exercise, fields, response, asked))
            for item, fields in self._solved[script.paper.id]
        ]


def mark_scripts(
    key: Key,
    style: Style,
    asked: frozenset[Column],
    scripts: Sequence[Script],
    files: Mapping[str, Path],
    jobs: int | None,
    progress: Callable[[int], None],
) -> dict[str, dict[str, ExerciseMark]]:
    """The marks by id, in the order of the scripts. Each student's feedback goes to their file."""
    by_paper = sorted(scripts, key=lambda script: script.paper.id)
    todo = [(script, files[script.student.id]) for script in by_paper]
    size = ceil(_BATCH / len(key.papers[0].exercises))
    batches = [todo[start : start + size] for start in range(0, len(todo), size)]
    marks = {}
    with closing(mapped(_Marker(key, style, asked), batches, jobs)) as results:
        for script, own in zip(by_paper, chain.from_iterable(results), strict=True):
            marks[script.student.id] = own
            progress(1)
    return {script.student.id: marks[script.student.id] for script in scripts}
