"""A command of a release keeps its ID and every field of its key.json.

Each line of a release's commands.zip has a command, its options, and the key that it wrote. It may
also have the `spec` or `lp` that the command reads, and other `files`.
"""

import json
import warnings
import zipfile
from collections import Counter
from pathlib import Path

import pytest

import lpgen


def cases():
    for path in sorted(Path(__file__).parent.glob("*/commands.zip")):
        with zipfile.ZipFile(path) as archive:
            lines = archive.read("commands.jsonl").splitlines()
        for number, case in enumerate(map(json.loads, lines), 1):
            yield pytest.param(case, id=f"{path.parent.name}-{number}-{case['command']}")


CASES = list(cases())


def known_part(new, old):
    """The new key without the fields that the old one does not have."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {name: known_part(value, old[name]) for name, value in new.items() if name in old}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return list(map(known_part, new, old))
    return new


def made(case):
    """The key of the command, whose files go into the working folder."""
    for name, text in case.get("files", {}).items():
        Path(name).write_text(text, "utf-8")
    if "spec" in case:
        Path("exam.toml").write_text(case["spec"], "utf-8")
        make = lpgen.make_exam if case["command"] == "exam" else lpgen.make_sheet
        return make("exam.toml", **case["options"], jobs=1)
    if case["command"] == "sheet":
        return lpgen.make_sheet(**case["options"], jobs=1)
    with warnings.catch_warnings(action="ignore"):
        return lpgen.solve(lpgen.parse_lp(case["lp"]), **case["options"])


def test_the_commands_are_there():
    counts = Counter(case.id.split("-")[0] for case in CASES)
    assert counts["1.0.0"] >= 220 and counts["1.1.0"] >= 80


@pytest.mark.parametrize("case", CASES)
def test_a_command_writes_the_same_key_and_opens_the_stored_one(case, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    old = case["key"]
    new = json.loads(made(case).to_json())
    assert known_part(new | {"version": old["version"]}, old) == old
    assert new["options"] == old["options"]

    (tmp_path / "key.json").write_text(json.dumps(old), "utf-8")
    stored = lpgen.load_key(tmp_path / "key.json")
    assert known_part(json.loads(stored.to_json()), old) == old
    assert lpgen.verify_key(stored, jobs=1) == []
    assert "Answer" in lpgen.worked_solution(stored.papers[0].exercises[0])
