import json
from contextlib import suppress
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lpgen
from lpgen import InputError, limits
from lpgen.digits import unlimited_digits
from lpgen.readers.key import decode_key, read_key
from tests.fuzzing import examples
from tests.keyfile.junk import JUNK, places

# Just the fields that every key.json has.
BARE = {
    "format": 1,
    "id": "7F3K2Q",
    "seed": "42",
    "papers": [{"id": "1", "name": None, "exercises": [{
        "task": "simplex", "kind": None, "points": 10,
        "rule": "dantzig", "ties": "index", "phase1": "auxiliary",
        "lp": {"sense": "max", "variables": ["x1", "x2"], "c": ["4", "2"], "constant": "0",
               "rows": [{"a": ["3", "2"], "rel": "<=", "b": "600"},
                        {"a": ["4", "1"], "rel": "<=", "b": "400"}],
               "bounds": [["0", None], ["0", None]]},
        "pivots": [{"phase": 2, "enter": 1, "leave": 4}, {"phase": 2, "enter": 2, "leave": 3}],
        "answer": {"status": "optimal", "value": "640", "x": ["40", "240"], "y": ["4/5", "2/5"],
                   "x_unique": True, "y_unique": True},
        "details": {}}]}],
}  # fmt: skip
TEXT = json.dumps(BARE)


@cache
def mixed():
    return lpgen.make_sheet(
        seed="é 1", task="mixed", n=12, points=2.5, notation="matrix", title="Ü\u00a0&"
    )


def test_a_key_comes_back_as_it_was_written():
    assert decode_key(mixed().to_json().encode(), "key.json") == mixed()


def test_a_key_records_its_format_and_version():
    record = json.loads(mixed().to_json())
    assert (record["format"], record["version"], record["seed"]) == (1, lpgen.__version__, "é 1")


def test_a_key_with_only_the_common_fields_opens_and_is_written_alike():
    key = decode_key(TEXT.encode("utf-16"), "key.json")
    assert "z = 640" in lpgen.worked_solution(key.paper().exercise(1))
    written = json.loads(lpgen.solve(key.paper().exercise(1).lp).to_json())["papers"][0][
        "exercises"
    ][0]
    assert BARE["papers"][0]["exercises"][0].items() <= written.items()


@pytest.mark.parametrize(
    "text, message",
    [
        (TEXT[:200], "cut off"),
        ("", "cut off"),
        (TEXT.replace('"format": 1', '"format": 2'), "format 2.*Upgrade lpgen"),
        ("[]", "not a key.json"),
        ("9" * 200_001, "a number is too long"),
        ("[" * 10_000, "nested too deeply"),
        (TEXT.replace('"640"', '"1e999999999"'), "paper 1, exercise 1, 'value' must hold numbers"),
        (TEXT.replace('"640"', '"1/0"'), "'value' must hold numbers"),
        (TEXT.replace('["40", "240"]', '["40"]'), "'x' must have 2 entries, not 1"),
        (TEXT.replace('"dantzig"', '"fastest"'), "rule cannot be 'fastest'"),
        (TEXT.replace('"<="', '"<"'), "'rel' must be one of"),
        (TEXT.replace('"answer"', '"reply"'), "'answer' is missing"),
    ],
    ids=lambda value: value[:20],
)
def test_a_damaged_key_is_refused(text, message):
    with pytest.raises(InputError, match=message), unlimited_digits:
        decode_key(text.encode(), "key.json")


def test_a_huge_file_is_refused_unread(tmp_path):
    with (tmp_path / "key.json").open("wb") as file:
        file.truncate(2**33)
    with pytest.raises(InputError, match="limit of"):
        read_key(tmp_path / "key.json")


def test_a_key_past_the_limit_is_not_taken_for_one_that_was_cut_off(run, monkeypatch):
    monkeypatch.setattr(limits, "KEY_BYTES", 100)
    assert "larger than the limit" in run("verify", "-", input=TEXT, status=2).stderr


def test_a_false_answer_is_never_printed():
    key = decode_key(TEXT.replace('"640"', '"641"').encode(), "key.json")
    with pytest.raises(InputError, match="damaged"):
        lpgen.worked_solution(key.paper().exercise(1))


@examples(150)
@given(st.integers(0, 11), st.randoms(use_true_random=True), st.sampled_from(JUNK))
def test_any_damage_gives_a_result_or_a_clear_error(number, random, junk):
    record = json.loads(mixed().to_json())
    paper = record["papers"][0]
    paper["exercises"] = [paper["exercises"][number]]
    holder, name = random.choice(list(places(record)))
    holder[name] = junk
    with suppress(InputError):
        key = decode_key(json.dumps(record).encode(), "key.json")
        assert all(fault.reason for fault in lpgen.verify_key(key))
        assert lpgen.worked_solution(key.papers[0].exercises[0])


def test_an_answer_without_an_lp_is_refused():
    record = json.loads(lpgen.make_sheet(seed=1, n=1, task="proof").to_json())
    record["papers"][0]["exercises"][0]["answer"] = {"status": "infeasible"}
    with pytest.raises(InputError, match="exercise 1, 'answer' must be null"):
        decode_key(json.dumps(record).encode(), "key.json")
