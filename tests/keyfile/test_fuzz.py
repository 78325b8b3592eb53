"""A damaged key with parts, fields and a text is refused, or does all that a sound one does."""

import json
from contextlib import suppress
from functools import cache
from pathlib import Path

import lpgen
from lpgen.readers.key import decode_key
from tests.fuzzing import cases
from tests.keyfile.junk import JUNK, places

SPEC = """
seed = "fuzz"
language = "fr"
letters = { dual = "pi" }
[[exercise]]
parts = ["model", "graphical", "dual"]
[[exercise]]
parts = ["simplex", "sensitivity"]
points = [3, 4.5]
[[exercise]]
text = 'Show that $x \\le 1$.'
solution = "So."
[[exercise]]
task = "read-off"
[[exercise]]
task = "true-false"
[[exercise]]
task = "parametric"
[[exercise]]
task = "formulate"
[[exercise]]
task = "geometry"
[[exercise]]
task = "unknowns"
"""
MORE_JUNK = ["parts", "text", "$", "status", 1e308, 10**400, float("nan"), [{}], [[]], {"a": 1}]


@cache
def stored():
    Path("exam.toml").write_text(SPEC)
    return lpgen.make_exam("exam.toml", variants=1, jobs=1).to_json()


def damaged_key(random):
    record = json.loads(stored())
    exercises = record["papers"][0]["exercises"]
    exercises[:] = [random.choice(exercises)]
    spots = list(places(record))
    # Most places are numbers of an LP, so a name is chosen first.
    wanted = random.choice([*dict.fromkeys(name for _, name in spots)])
    holder, name = random.choice([spot for spot in spots if spot[1] == wanted])
    other, its_name = random.choice(spots)
    holder[name] = random.choice(
        [*JUNK, *MORE_JUNK, *[json.loads(json.dumps(other[its_name]))] * 6]
    )
    if random.random() < 0.15:
        del holder[name]
    return json.dumps(record).encode()


def test_a_damaged_key_is_refused_or_marks_its_own_answers_as_right(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    verified = 0
    for random in cases(50):
        try:
            key = decode_key(damaged_key(random), "key.json")
        except lpgen.InputError as error:
            assert str(error).startswith("key.json")
            continue
        (exercise,) = key.papers[0].exercises
        own = {field.name: field.value for field in exercise.fields or ()}
        if lpgen.verify_key(key, jobs=1):
            with suppress(lpgen.InputError):
                lpgen.check_answer(exercise, fields=own)
            with suppress(lpgen.InputError):
                lpgen.worked_solution(exercise)
            continue
        verified += 1
        assert decode_key(key.to_json().encode(), "key.json") == key
        assert lpgen.worked_solution(exercise)
        assert not own or lpgen.check_answer(exercise, fields=own)
        lpgen.write_documents(key, str(verified), engine="none", jobs=1)
    assert verified


def test_verify_finds_a_renamed_variable_of_the_dual():
    record = json.loads(lpgen.make_sheet(n=1, task="dual", seed=1, jobs=1).to_json())
    record["papers"][0]["exercises"][0]["details"]["dual"]["variables"][0] = "other"
    (fault,) = lpgen.verify_key(decode_key(json.dumps(record).encode(), "key.json"), jobs=1)
    assert "dual.variables[0]" in fault.reason
