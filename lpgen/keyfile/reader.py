"""Reading key.json. It checks the file's shape; whether the answers are true is for `verify`."""

import json
import math
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import Any

from lpgen import limits
from lpgen.errors import InputError, marked, spelled
from lpgen.exam import options, stored
from lpgen.exam.exercise import Exercise, Paper
from lpgen.exam.settings import Layout, layout_from, method_from
from lpgen.fields.stored import StoredField
from lpgen.generate.kinds import KINDS
from lpgen.keyfile import FORMAT
from lpgen.keyfile.key import Key
from lpgen.language import Language
from lpgen.language.catalogue import codes
from lpgen.lp.certificate import Answer
from lpgen.lp.model import LP
from lpgen.lp.records import Misshapen, field, lp_from, number, numbers, one_of
from lpgen.solver.rules import Method
from lpgen.tasks import PARTS, TASKS, TEXT, task_named
from lpgen.tasks.lp_task import LPTask

_REMEDY = "Use another copy of the file, or rebuild it from its seed."
_LAYOUT = options.NOTATION | options.LAYOUT | options.COVER
# The settings that have been read, by their text. The papers of a class repeat a few.
_Settings = dict[str, tuple[Method, Layout]]


def parse_key(text: str, source: str) -> Key:
    try:
        record = json.loads(text.replace("\N{NO-BREAK SPACE}", " "), parse_int=_integer)
    except json.JSONDecodeError as error:
        cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = (
            "it ends too early, so it was probably cut off"
            if cut
            else f"it is not valid JSON ({error.msg})"
        )
        raise InputError(
            f"{source}, line {error.lineno}, column {error.colno}: {cause}. {_REMEDY}"
        ) from None
    except (RecursionError, ValueError):
        raise InputError(
            f"{source} is not a key.json: it is nested too deeply, or a number is too long."
        ) from None
    try:
        return _key(record, source)
    except Misshapen as error:
        raise InputError(f"{source} is damaged, or not a key.json: {error}. {_REMEDY}") from None


def _integer(digits: str) -> int:
    """The time to convert a number grows with the square of its length."""
    if len(digits) > limits.STORED_DIGITS:
        raise ValueError(len(digits))
    return int(digits)


def _key(record: Any, source: str) -> Key:
    found = field(record, "format", int)
    if found > FORMAT:
        raise InputError(
            f"{source} has format {found}, but this lpgen reads only up to format {FORMAT}. "
            "Upgrade lpgen."
        )
    if found < 1:
        raise Misshapen(f"there is no format {found}")
    known: _Settings = {}
    papers = tuple(_paper(paper, known) for paper in field(record, "papers", list))
    if not papers or len({paper.id for paper in papers}) < len(papers):
        raise Misshapen("it must have at least one paper, and no two with the same id")
    alone = len(papers) == 1 and papers[0].name is None
    purpose = one_of(
        {"purpose": "sheet" if alone else "exam"} | record,
        "purpose",
        ("sheet", "exam") if alone else ("exam",),
    )
    seed = field(record, "seed", str, "") or None
    named = _checked(field(record, "options", dict, {}), options.SHEET)
    id, version = field(record, "id", str), field(record, "version", str, "")
    by_exercise = field(record, "settings", dict, {})
    settings = {name: field(by_exercise, name, dict) for name in by_exercise}
    first = field(record, "redrawn_from", str, "") or None
    key = Key(id, seed, purpose, papers, named, version, settings=settings, redrawn_from=first)
    # A language of a later release is as a teacher's file that is missing.
    code = field(record, "language", str, "")
    return key.in_language(Language(code)) if code in codes() else key


def _checked(values: dict[str, Any], known: options.Options) -> dict[str, Any]:
    try:
        return options.checked(values, known, label=str)
    except InputError as error:
        raise Misshapen(str(error).rstrip(".")) from None


def _paper(record: Any, known: _Settings) -> Paper:
    paper, exercises = field(record, "id", str), []
    for place, exercise in enumerate(field(record, "exercises", list), 1):
        try:
            exercises.append(_exercise(exercise, place, known))
        except (Misshapen, InputError) as error:
            raise Misshapen(
                f"in paper {paper}, exercise {place}, {spelled(marked(error), 'toml').rstrip('.')}"
            ) from None
    if not paper or not exercises:
        raise Misshapen(f"paper '{paper}' must have an id and exercises")
    return Paper(
        paper,
        field(record, "name", str, "") or None,
        tuple(exercises),
        field(record, "left", bool, False),
        field(record, "drawn_as", str, "") or None,
    )


def _exercise(record: Any, place: int, known: _Settings) -> Exercise:
    exercise = _single(record, place, (*TASKS, TEXT, PARTS), known)
    if exercise.task != PARTS:
        return exercise
    shared = {name: v for name, v in record.items() if name not in ("task", "details", "fields")}
    listed = field(record, "parts", list)
    if len(listed) < 2 or not all(isinstance(part, dict) for part in listed):
        raise Misshapen("'parts' must list at least two parts")
    parts = tuple(_single(shared | part, place, TASKS, known) for part in listed)
    return replace(exercise, parts=parts).with_part_points(tuple(p.layout.points for p in parts))


def _single(record: Any, place: int, tasks: tuple[str, ...], known: _Settings) -> Exercise:
    task = one_of(record, "task", tasks)
    has_lp = record.get("lp") is not None or issubclass(task_named(task), LPTask)
    lp = lp_from(field(record, "lp", dict)) if has_lp else None
    if lp is None and record.get("answer") is not None:
        raise Misshapen("'answer' must be null where 'lp' is null")
    method, layout = _settings(record, known)
    pivots = field(record, "pivots", list)
    return Exercise(
        name=field(record, "name", str, str(place)),
        task=task,
        kind=None if record.get("kind") is None else one_of(record, "kind", KINDS),
        lp=lp,
        method=method,
        pivots=tuple(
            (field(p, "phase", int), field(p, "enter", int), field(p, "leave", int)) for p in pivots
        ),
        answer=None if lp is None else _answer(field(record, "answer", dict), lp),
        details=field(record, "details", dict, {}),
        layout=layout,
        fields=tuple(map(_field, field(record, "fields", list))) if "fields" in record else None,
    )


@lru_cache(maxsize=256, typed=True)
def _points(points: float) -> Fraction:
    return Fraction(str(points))


def _field(record: Any) -> StoredField:
    name, points = field(record, "name", str), record.get("points")
    if type(points) not in (int, float) or not 0 <= points < math.inf:
        raise Misshapen(f"the field {name} must have a number of points")
    return StoredField(name, field(record, "value", str), _points(points))


def _settings(record: Any, known: _Settings) -> tuple[Method, Layout]:
    text = repr({n: record[n] for n in (*stored.METHOD, "layout", "points") if n in record})
    if text not in known:
        method = _method(record)
        known[text] = method, _layout(record, method)
    return known[text]


def _method(record: Any) -> Method:
    values = {
        name: field(record, name, str) if kept.always else record.get(name, kept.default)
        for name, kept in stored.METHOD.items()
    }
    return method_from(_checked(values, options.METHOD))


def _layout(record: Any, method: Method) -> Layout:
    found = field(record, "layout", dict, {}) | {"points": record.get("points")}
    defaults = {"notation": "dictionary", "points": 10}
    values = defaults | stored.defaults(stored.NOTATION | stored.LAYOUT) | _checked(found, _LAYOUT)
    return layout_from(values, method, values)


def _answer(record: Any, lp: LP) -> Answer:
    n, m = len(lp.c), len(lp.rows)
    status = one_of(record, "status", ("optimal", "unbounded", "infeasible"))
    if status == "infeasible":
        return Answer(status, farkas=numbers(record, "farkas", m))
    if status == "unbounded":
        return Answer(status, x=numbers(record, "x", n), ray=numbers(record, "ray", n))
    return Answer(
        status,
        value=number(record.get("value"), "value"),
        x=numbers(record, "x", n),
        y=numbers(record, "y", m),
        x_unique=field(record, "x_unique", bool),
        y_unique=field(record, "y_unique", bool),
    )
