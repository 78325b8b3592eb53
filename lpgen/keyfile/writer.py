"""Writing key.json, with one exercise on each line."""

import json
from collections.abc import Iterable
from typing import Any

from lpgen.exam import stored
from lpgen.exam.exercise import Exercise, Paper
from lpgen.exam.settings import layout_values, plain_number
from lpgen.fields.stored import StoredField
from lpgen.lp.certificate import Answer
from lpgen.lp.records import lp_record, strings


def _answer(answer: Answer) -> dict[str, Any]:
    if answer.status == "infeasible":
        return {"status": answer.status, "farkas": strings(answer.farkas)}
    if answer.status == "unbounded":
        return {"status": answer.status, "x": strings(answer.x), "ray": strings(answer.ray)}
    return {
        "status": answer.status,
        "value": str(answer.value),
        "x": strings(answer.x),
        "y": strings(answer.y),
        "x_unique": answer.x_unique,
        "y_unique": answer.y_unique,
    }


def _field(field: StoredField) -> dict[str, Any]:
    return {"name": field.name, "value": field.value, "points": plain_number(field.points)}


def _exercise(exercise: Exercise) -> dict[str, Any]:
    layout = layout_values(exercise.layout)
    del layout["points"]
    record = {
        "name": exercise.name,
        "task": exercise.task,
        "kind": exercise.kind,
        "points": plain_number(exercise.layout.points),
        **stored.record(exercise.method, stored.METHOD),
        "lp": exercise.lp and lp_record(exercise.lp),
        "pivots": [
            {"phase": phase, "enter": enter, "leave": leave}
            for phase, enter, leave in exercise.pivots
        ],
        "answer": exercise.answer and _answer(exercise.answer),
        "details": exercise.details,
        **({} if exercise.fields is None else {"fields": list(map(_field, exercise.fields))}),
        "layout": layout,
    }
    parts = [_part(_exercise(part), record) for part in exercise.parts]
    return record | ({"parts": parts} if parts else {})


def _part(record: dict[str, Any], whole: dict[str, Any]) -> dict[str, Any]:
    """What a part shares with its exercise is not written again."""
    always = ("task", "points", "details")
    return {name: v for name, v in record.items() if name in always or v != whole.get(name)}


def _with_list(head: dict[str, Any], name: str, lines: list[str]) -> str:
    return json.dumps(head)[:-1] + f', "{name}": [\n' + ",\n".join(lines) + "]}"


def paper_json(paper: Paper) -> str:
    """A paper as key.json holds it."""
    optional = {"left": paper.left, "drawn_as": paper.drawn_by != paper.id and paper.drawn_as}
    head = {"id": paper.id, "name": paper.name} | {k: v for k, v in optional.items() if v}
    return " " + _with_list(
        head, "exercises", [f"  {json.dumps(_exercise(e))}" for e in paper.exercises]
    )


def key_json(head: dict[str, Any], papers: Iterable[Paper]) -> str:
    return _with_list(head, "papers", [paper_json(paper) for paper in papers]) + "\n"
