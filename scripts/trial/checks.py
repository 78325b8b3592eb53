"""What is checked of a key. Each function yields the faults that it finds."""

import json
import shlex
import subprocess
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import lpgen
from lpgen.api.writing import style_of
from lpgen.formats import ENGINES, EXPORTS

_WORKED = 2  # exercises of each key whose working is written too


def exercises_of(key: lpgen.Key) -> list[lpgen.Exercise]:
    return [exercise for paper in key.papers for exercise in paper.exercises]


def audit_faults(made: lpgen.Key, stored: lpgen.Key) -> Iterator[str]:
    """`stored` is the key as it was read back from its key.json."""
    if exercises_of(made) != exercises_of(stored):
        yield "key.json gives other exercises than were written to it"
    for fault in lpgen.verify_key(stored, jobs=1):
        yield f"paper {fault.paper}, exercise {fault.number}: {fault.reason}"
    for exercise in exercises_of(stored)[:_WORKED]:
        if not lpgen.worked_solution(exercise).strip():
            yield f"exercise {exercise.name} has no worked solution"


def checker_faults(checker: str, text: str, max_denominator: int) -> Iterator[str]:
    command = [*shlex.split(checker), "--max-denominator", str(max_denominator)]
    run = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    if run.returncode:
        yield f"the checker says: {run.stdout}{run.stderr}".strip()


def _has_columns(key: lpgen.Key, volume: str) -> bool:
    """Two columns have narrower margins. An exam's papers never have them."""
    is_compact = volume != "sheet" and key.options.get("detail") == "compact"
    return (
        volume not in ("print", "papers") and replace(style_of(key), compact=is_compact).has_columns
    )


def engine_faults(key: lpgen.Key, folder: Path) -> Iterator[str]:
    from tests.writers.pages import ink_in_margin, overfull_boxes

    for engine in ENGINES:
        files = lpgen.write_documents(key, folder / engine, engine=engine, jobs=1).files
        if not any(file.suffix == ".pdf" for file in files):
            yield f"{engine} made no PDF"
        for file in files:
            if file.suffix == ".pdf":
                name = file.relative_to(folder / engine)
                if places := ink_in_margin(file, _has_columns(key, Path(name.parts[0]).stem)):
                    yield f"{engine}, {name}: ink in the margin, at {places}"
            elif file.suffix == ".tex" and engine == "latex":
                yield from (f"{file.name}: {line}" for line in overfull_boxes(file))


def export_faults(key: lpgen.Key, folder: Path) -> Iterator[str]:
    for name in EXPORTS:
        written = lpgen.export_key(key, name, folder / name, jobs=1)
        read_back = _quiz_faults if name in ("moodle", "canvas") else _page_faults
        yield from (f"{name}: {fault}" for fault in read_back(key, written))


def _quiz_faults(key: lpgen.Key, written: lpgen.Written) -> Iterator[str]:
    from tests.writers import sites

    questions, due = sites.read(written.folder), len(exercises_of(key))
    if len(questions) != due:
        yield f"{len(questions)} questions for {due} exercises"
    for question in questions:
        if question.boxes and question.score(question.key) != 1:
            yield f"the key of {question.name} does not earn all its marks"


def _page_faults(key: lpgen.Key, written: lpgen.Written) -> Iterator[str]:
    from tests.writers.html_tree import parsed

    pages = [file for file in written.files if file.suffix == ".html"]
    if not pages:
        yield "there is no page"
    for page in pages:
        code = page.read_text("utf-8")
        if str(key.seed) in code:
            yield f"{page.name} holds the seed"
        for data in parsed(code).iterfind(".//script[@type='application/json']"):
            json.loads(data.text)
