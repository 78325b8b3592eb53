"""Groups of requests that are too many to try all, and a fixed random sample of each."""

from collections.abc import Callable
from itertools import count

from lpgen.exam.requests import DIFFICULTIES
from lpgen.generate.kinds import SPECIAL_KINDS
from lpgen.generate.stream import Stream
from lpgen.limits import GENERATED_SIZES
from lpgen.tasks import MIXED, TASKS, task_named
from scripts.trial.rounds import USUAL_CHAINS, Options, Request, other_chain, picked, suited

_LATER_TASKS = [task for task in TASKS if task not in MIXED]
_OF_SEVERAL_KINDS = [name for name in (*TASKS, *USUAL_CHAINS) if len(task_named(name).kinds) > 1]
_SHAPES = {
    "edition": (1, 2),
    "difficulty": tuple(DIFFICULTIES),
    "vars": (None, None, None, *GENERATED_SIZES),
    "constraints": (None, None, None, *GENERATED_SIZES),
    "pivots": (*[None] * 9, *range(1, 7)),
    "max_denominator": (*[None] * 6, 1, 2, 20),
    "sense": (None, "max", "min"),
    "form": (None, "standard", "general"),
}


def _options(name: str, stream: Stream, kinds: int = 1) -> Options:
    task, options = task_named(name), suited(picked(_SHAPES, stream), name)
    if task.kinds:
        usable = [kind for kind in task.kinds if kinds == 1 or kind not in SPECIAL_KINDS]
        options["kind"] = stream.shuffled(usable)[:kinds]
    if "," in name:
        return {"n": 1, "parts": name.split(","), **options}
    variant = picked({"variant": (None, *task.variant_names())}, stream)
    return {"n": 1, "task": name, **options, **variant}


def _chain(stream: Stream) -> str:
    return stream.pick(USUAL_CHAINS) if stream.chance(60) else other_chain(stream)


def _big_m(stream: Stream) -> Options:
    others = ("standard-form,simplex", "graphical,simplex", "model", "read-off", "sensitivity")
    name = "simplex" if stream.chance(70) else stream.pick(others)
    return {**_options(name, stream), "phase1": "big-m"}


def _equations(stream: Stream) -> Options:
    name = stream.pick((*TASKS, *["standard-form", "standard-form,simplex", "from-basis"] * 3))
    return {**_options(name, stream), "standard_form": "equations"}


def _exam(stream: Stream) -> Options:
    name = "simplex" if stream.chance(25) else stream.pick(_OF_SEVERAL_KINDS)
    start = stream.pick(("auxiliary", "auxiliary", "artificial", "dual", "big-m"))
    options = _options(name, stream, kinds=stream.pick((2, 2, 3)))
    return {**options, "phase1": start, "edition": 2, "variants": 2}


GROUPS: dict[str, Callable[[Stream], Options]] = {
    "tasks": lambda stream: _options(stream.pick(_LATER_TASKS), stream),
    "chains": lambda stream: _options(_chain(stream), stream),
    "big-m": _big_m,
    "equations": _equations,
    "exams": _exam,
}


def sample(group: str, size: int) -> list[Request]:
    """Different requests. A larger sample starts with the smaller one."""
    found: list[Request] = []
    for number in count():
        if len(found) == size:
            break
        if (request := Request(group, GROUPS[group](Stream("sweep", group, number)))) not in found:
            found.append(request)
    return found
