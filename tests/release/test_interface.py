"""The names that programs and scripts rely on. A later release may only add to them.

Those of release 1.0.0 stand here, and those of each later one in its interface.json.
"""

import inspect
import json
from dataclasses import fields, is_dataclass
from functools import reduce
from pathlib import Path
from typing import Literal, get_args, get_origin

import click
import pytest

import lpgen
from lpgen.cli import main

METHOD = "rule ties phase1"
NOTATION = "notation objective_row columns numbers"
LOOK = f"{NOTATION} points space title course date instructions logo page_size templates"
SHEET = (
    "n seed task kind difficulty vars constraints pivots max_denominator form sense jobs "
    f"{METHOD} {LOOK}"
)
CLASS = "roster variants id_column name_column"
PARTS = "status value x y ray farkas path"

# The positional arguments, and the keywords.
FUNCTIONS = {
    "make_sheet": ("", f"progress {SHEET}"),
    "make_exam": ("spec", f"progress {SHEET} {CLASS}"),
    "solve": ("lp", f"progress max_pivots {METHOD} {LOOK}"),
    "parse_lp": ("text", ""),
    "read_lp": ("path", ""),
    "write_documents": ("key out", f"paper progress engine force jobs {LOOK}"),
    "worked_solution": ("exercise", f"width ascii_only {NOTATION}"),
    "load_key": ("path", ""),
    "check_answer": ("exercise", PARTS),
    "verify_key": ("key", "jobs progress"),
}
CLASSES = {
    "Key": "id seed papers notes version paper to_json",
    "Paper": "id name exercises left exercise",
    "Exercise": "name task kind lp pivots answer details",
    "Answer": "status value x y ray farkas x_unique y_unique",
    "Written": "folder files engine notes",
    "Verdict": "right parts reasons report",
    "Fault": "paper number name reason",
}
COMMANDS = {
    "sheet": f"{SHEET} engine out force",
    "generate": SHEET,
    "solve": f"json max_pivots {METHOD} {LOOK} engine out force jobs",
    "init": "templates force",
    "exam": f"{SHEET} {CLASS} engine out force",
    "key": f"paper {LOOK} engine out force jobs",
    "check": f"paper exercise {PARTS}",
    "verify": "jobs",
}

INTERFACES = {
    path.parent.name: json.loads(path.read_text("utf-8"))
    for path in sorted(Path(__file__).parent.glob("*/interface.json"))
}


def each(section):
    cases = [
        pytest.param(name, old, id=f"{release}-{name}")
        for release, interface in INTERFACES.items()
        for name, old in interface[section].items()
    ]
    return pytest.mark.parametrize(("name", "old"), cases)


def choices(annotation):
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    return [choice for inner in get_args(annotation) for choice in choices(inner)]


def signature(function):
    """The arguments by position, each keyword with its choices if it has any, and the defaults."""
    positional, keywords, defaults = [], {}, {}
    for name, parameter in inspect.signature(function).parameters.items():
        if parameter.kind is parameter.VAR_KEYWORD:
            keywords |= get_args(parameter.annotation)[0].__annotations__
        elif parameter.kind is not parameter.POSITIONAL_ONLY:
            keywords[name] = parameter.annotation
        if parameter.kind <= parameter.POSITIONAL_OR_KEYWORD:
            positional.append(name)
        if parameter.default is not parameter.empty:
            defaults[name] = repr(parameter.default)
    keywords = {name: choices(annotation) for name, annotation in keywords.items()}
    return {"positional": positional, "keywords": keywords, "defaults": defaults}


def members(thing):
    declared = fields(thing) if is_dataclass(thing) else ()
    return {*dir(thing), *(field.name for field in declared)}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_functions(name):
    positional, keywords = map(str.split, FUNCTIONS[name])
    new = signature(getattr(lpgen, name))
    assert new["positional"][: len(positional)] == positional
    assert set(keywords) <= set(new["keywords"])


@pytest.mark.parametrize("name", CLASSES)
def test_classes(name):
    assert set(CLASSES[name].split()) <= members(getattr(lpgen, name))


def test_a_problem_is_built_from_its_fields_in_order():
    lp = lpgen.LP("max", ("x",), (2,), (lpgen.Row((1,), "<=", 3, "cap"),), ((0, None),), 1)
    assert lpgen.solve(lp).paper().exercise().answer.value == 7


def test_errors():
    assert issubclass(lpgen.InputError, lpgen.LpgenError)
    assert issubclass(lpgen.RunError, lpgen.LpgenError)


@pytest.mark.parametrize("name", COMMANDS)
def test_commands(name):
    options = {option for parameter in main.commands[name].params for option in parameter.opts}
    assert {f"--{option.replace('_', '-')}" for option in COMMANDS[name].split()} <= options


def test_the_interfaces_are_there():
    assert "1.1.0" in INTERFACES


@each("names")
def test_a_name_stays(name, old):
    assert set(old) <= members(lpgen if name == "lpgen" else getattr(lpgen, name))


@each("functions")
def test_a_call_stays_valid(name, old):
    function = reduce(getattr, name.split("."), lpgen)
    new = signature(function)
    assert new["positional"][: len(old["positional"])] == old["positional"]
    assert old["defaults"].items() <= new["defaults"].items()
    for keyword, values in old["keywords"].items():
        assert set(values) <= set(new["keywords"][keyword]), keyword
    required = [argument for argument in old["positional"] if argument not in old["defaults"]]
    inspect.signature(function).bind(*required)


@each("commands")
def test_a_command_line_stays_valid(name, old):
    parameters = main.commands[name].params
    arguments = [p.name for p in parameters if isinstance(p, click.Argument)]
    assert len(arguments) >= len(old["arguments"])
    assert set(old["options"]) <= {word for p in parameters for word in p.opts + p.secondary_opts}
    assert {p.name for p in parameters if p.required} <= set(old["required"])


@each("lists")
def test_a_task_or_kind_stays(name, old):
    assert set(old) <= set(getattr(lpgen, name)())


@each("variants")
def test_a_variant_stays(name, old):
    assert set(old) <= set(lpgen.list_variants()[name])
