"""The random request of each round, which depends on the seed and the round's number alone."""

import shlex
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import lpgen
from lpgen.exam.requests import DIFFICULTIES
from lpgen.generate.kinds import SPECIAL_KINDS
from lpgen.generate.stream import Stream
from lpgen.tasks import TASKS, task_named

Options = dict[str, Any]

LANGUAGES = ("en", "de", "es", "fr", "pt")
# Those that the manual lists.
USUAL_CHAINS = (
    "dual,slackness",
    "standard-form,simplex",
    "graphical,simplex",
    "model,graphical,simplex,dual",
    "model,sensitivity",
    "simplex,sensitivity,reoptimize",
)
OTHER_CHAIN = "other chain"
# simplex has the most kinds and methods, so it comes most often.
_SUBJECTS = (*TASKS, *USUAL_CHAINS, *["simplex"] * 6, *[OTHER_CHAIN] * 3, "mixed", "all")

# None leaves the option out.
_MATHEMATICS = {
    "edition": (1, 2),
    "difficulty": ("easy", "medium", "medium", "medium", "hard"),
    "sense": (None, "max", "min"),
    "form": (None, None, "standard", "general"),
    "rule": ("dantzig", "dantzig", "bland", "hybrid", "greatest", "first"),
    "ties": ("index", "top", "largest"),
    "phase1": ("auxiliary", "auxiliary", "artificial", "dual", "big-m"),
    "standard_form": (None, "inequalities", "equations"),
}
_PRESENTATION = {
    "language": LANGUAGES,
    "objective_row": (None, "z-c", "c-z"),
    "numbers": ("fractions", "decimals"),
    "detail": ("full", "full", "compact"),
    "page_size": ("a4", "letter"),
    "points": (None, 10, 7, 2.5, 20),
    "letters": (
        None,
        None,
        {"objective": "Z", "slack": "s", "surplus": "e", "artificial": "xbar", "dual": "pi"},
        {"variable": "xyz"},
        {"artificial": "y", "slack": "w"},
        {"objective": "f", "slack": "x", "dual": "lambda"},
    ),
}
_ARRANGEMENTS: dict[str, dict[str, Sequence[Any]]] = {
    "dictionary": {"objective_place": (None, "top"), "columns": ("in-place", "index")},
    "vanderbei": {"objective_place": (None, "bottom"), "columns": ("in-place", "index")},
    "tableau": {
        "objective_place": (None, "top"),
        "rhs_place": (None, "left"),
        "tableau_style": (None, ["z-column"], ["costs"], ["bare"], ["z-column", "costs"]),
    },
    "matrix": {"columns": ("in-place", "index")},
}
_PRINTING = {
    "two_column": (None, None, None, True),
    "font_size": (None, None, None, None, 10, 12, 14),
    "solutions": (None, None, None, True),
}
_SPEC = 'title = "Trial"'  # An exam needs a file, and the options say the rest.
_ON_A_PAPER = 2  # exercises of an exam, unless they are of several tasks


class Request(NamedTuple):
    """A sheet, or an exam if the options have `variants`."""

    subject: str
    options: Options

    @property
    def purpose(self) -> str:
        return "exam" if "variants" in self.options else "sheet"

    @property
    def max_denominator(self) -> int:
        return DIFFICULTIES[self.options["difficulty"]].max_denominator

    def made(self, folder: Path) -> lpgen.Key:
        if self.purpose == "sheet":
            return lpgen.make_sheet(**self.options, no_config=True, jobs=1)
        (spec := folder / "exam.toml").write_text(_SPEC)
        return lpgen.make_exam(spec, **self.options, no_config=True, jobs=1)

    def command(self) -> str:
        exam = f"echo {shlex.quote(_SPEC)} > exam.toml && lpgen exam exam.toml"
        start = "lpgen sheet" if self.purpose == "sheet" else exam
        return f"{start} {shlex.join(_arguments(self.options))}"


def _arguments(options: Options) -> Iterator[str]:
    for name, value in options.items():
        flag = f"--{name.replace('_', '-')}"
        if value is True:
            yield flag
        elif isinstance(value, dict):
            yield from (f"{flag}={role}={letter}" for role, letter in value.items())
        elif name == "parts":
            yield f"{flag}={','.join(value)}"
        else:
            yield from (f"{flag}={v}" for v in (value if isinstance(value, list) else [value]))


def picked(choices: dict[str, Sequence[Any]], stream: Stream) -> Options:
    chosen = {name: stream.pick(values) for name, values in choices.items()}
    return {name: value for name, value in chosen.items() if value is not None}


def suited(options: Options, name: str) -> Options:
    """Without the options that mean nothing for the task."""
    only = {option.replace("-", "_"): own.values for option, own in task_named(name).only.items()}
    return {option: v for option, v in options.items() if v in only.get(option, (v,))}


def other_chain(stream: Stream) -> str:
    """Two or three tasks that can share an LP in this order."""
    while True:
        chain = ",".join(stream.shuffled(TASKS)[: stream.between(2, 3)])
        try:
            task_named(chain)
        except lpgen.InputError:
            continue
        if chain not in USUAL_CHAINS:
            return chain


def _mathematics(name: str, is_exam: bool, stream: Stream) -> Options:
    options = picked(_MATHEMATICS, stream)
    if name in ("mixed", "all"):
        return {"task": name, **options}
    task, options = task_named(name), suited(options, name)
    if task.kinds and stream.chance(75):
        first, *others = stream.shuffled(task.kinds)
        rivals = [kind for kind in others if not {kind, first} & set(SPECIAL_KINDS)]
        options["kind"] = [first, *rivals[: stream.between(0, 1 if is_exam else 2)]]
    if "," in name:
        return {"parts": name.split(","), **options}
    if (variants := task.variant_names()) and stream.chance(40):
        options["variant"] = stream.pick(variants)
    return {"task": name, **options}


def _presentation(rule: str, stream: Stream) -> Options:
    """The rule `first` needs the columns in their places."""
    notation = stream.pick([n for n in _ARRANGEMENTS if (rule, n) != ("first", "tableau")])
    options = picked({**_PRESENTATION, **_ARRANGEMENTS[notation], **_PRINTING}, stream)
    if rule == "first":
        options.pop("columns", None)
    return {"notation": notation, **options}


def request_of(seed: str, number: int, size: int) -> Request:
    """About `size` exercises. The subjects take turns, so that each comes equally often."""
    run, place = divmod(number, len(_SUBJECTS))
    subject = Stream(seed, "subjects", run).shuffled(_SUBJECTS)[place]
    stream = Stream(seed, number)
    is_exam = stream.chance(35)
    name = other_chain(stream) if subject == OTHER_CHAIN else subject
    options = _mathematics(name, is_exam, stream)
    each = min(size // 2, len(TASKS)) if subject in ("mixed", "all") else _ON_A_PAPER
    count = {"n": each, "variants": max(2, size // each)} if is_exam else {"n": size}
    presentation = _presentation(options["rule"], stream)
    return Request(subject, {"seed": f"{seed}-{number}", **count, **options, **presentation})
