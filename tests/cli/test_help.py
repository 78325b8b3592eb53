import re

import pytest

import lpgen
from lpgen.cli import main
from lpgen.exam.options import OPTIONS


def sections(text):
    return dict(re.findall(r"(?m)^(\S.*):\n((?:  .*\n)+)", text))


@pytest.mark.parametrize("command", ["sheet", "generate", "solve", "exam", "key"])
def test_help_lists_each_option_once_under_its_heading(run, command):
    listed = [
        (name, heading)
        for heading, rows in sections(run(command, "--help").stdout).items()
        for name in re.findall(r"(?m)^  --([\w-]+)", rows)
    ]
    taken = [p.opts[0][2:] for p in main.commands[command].params if p.opts[0].startswith("--")]
    assert sorted(name for name, _ in listed) == sorted(taken)
    assert listed[0][1] == "Common options"
    for name, heading in listed:
        own = name not in OPTIONS or OPTIONS[name].common
        assert heading == ("Common options" if own else OPTIONS[name].heading)


def test_help_breaks_no_name_over_two_lines(run):
    assert not re.search(r"\w-\n", run("exam", "--help").stdout)


@pytest.mark.parametrize("command", main.commands)
def test_help_starts_each_meaning_beside_its_option(run, command):
    assert not re.search(r"(?m) +$", run(command, "--help").stdout.partition("ptions:\n")[2])


def test_tasks_has_a_line_on_every_value_of_task_and_kind(run):
    tasks, variants, kinds = sections(run("tasks").stdout).values()
    assert "constraint, variable, rhs, cost" in variants
    printed = (tasks, kinds)
    listed = (lpgen.list_tasks(), lpgen.list_kinds())
    for name, rows, lines in zip(("task", "kind"), printed, listed, strict=True):
        assert tuple(lines) == OPTIONS[name].type.choices
        assert rows.split() == " ".join(f"{key} {line}" for key, line in lines.items()).split()
