"""key.json and the ID hold what they list, whatever the dataclasses and the options become."""

import json
from dataclasses import field, make_dataclass

import pytest

import lpgen
from lpgen.exam import options, settings, stored
from lpgen.exam.identity import drawn_id
from lpgen.exam.plan import Entry
from lpgen.keyfile.reader import parse_key

OWN = "max 3x + 2y; x + y <= 4; x <= 3; x, y >= 0"


def keys(tmp_path):
    (tmp_path / "exam.toml").write_text('seed = "s"\nn = 1\n')
    return [
        lpgen.make_sheet(seed="s", n=1, jobs=1),
        lpgen.make_exam(tmp_path / "exam.toml", variants=1, jobs=1),
        lpgen.solve(lpgen.parse_lp(OWN)),
    ]


def add_field_and_option(monkeypatch, class_name, table):
    """What a later release does, short of listing the field among those that are stored."""
    base = getattr(settings, class_name)
    frozen = base.__dataclass_params__.frozen
    later = [("later", str, field(default="index"))]
    wider = make_dataclass(class_name, later, bases=(base,), frozen=frozen, unsafe_hash=True)
    monkeypatch.setattr(settings, class_name, wider)
    for known in (options.OPTIONS, options.SHEET, table):
        monkeypatch.setitem(known, "later", options.OPTIONS["ties"])


@pytest.mark.parametrize("listed", [False, True])
@pytest.mark.parametrize(
    "class_name, table, fields",
    [
        ("Method", options.METHOD, stored.METHOD),
        ("Settings", options.PROBLEM, stored.SETTINGS),
        ("Notation", options.NOTATION, stored.NOTATION),
    ],
)
def test_a_later_option_that_is_not_used_changes_nothing(
    monkeypatch, tmp_path, class_name, table, fields, listed
):
    before = [key.to_json() for key in keys(tmp_path)]
    add_field_and_option(monkeypatch, class_name, table)
    if listed:
        monkeypatch.setitem(fields, "later", stored.Stored("index"))
    assert [key.to_json() for key in keys(tmp_path)] == before
    assert [parse_key(text, "key.json").to_json() for text in before] == before


def test_a_later_option_is_stored_where_it_is_used(monkeypatch):
    add_field_and_option(monkeypatch, "Method", options.METHOD)
    monkeypatch.setitem(stored.METHOD, "later", stored.Stored("index"))
    monkeypatch.setitem(lpgen.api.keywords.SolveOptions.__annotations__, "later", str)
    plain, key = (lpgen.solve(lpgen.parse_lp(OWN), later=value) for value in ("index", "top"))
    assert key.id != plain.id
    assert json.loads(key.to_json())["papers"][0]["exercises"][0]["later"] == "top"
    assert parse_key(key.to_json(), "key.json").paper().exercise().method.later == "top"


def test_every_option_of_an_exercise_is_stored():
    listed = {*stored.SETTINGS, *stored.METHOD, *stored.NOTATION, *stored.LAYOUT}
    assert set(options.EXERCISE) - listed == {"notation", "points"}


@pytest.mark.parametrize("name", options.PROBLEM | options.METHOD)
def test_every_option_of_the_mathematics_changes_the_id(name):
    def id_of(values):
        return drawn_id("sheet", "s", [Entry(settings.settings_from(values), settings.Layout())])

    option = options.OPTIONS[name]
    other = next((c for c in option.type.choices if c not in option.default_words()), "3")
    other = "simplex,dual" if name == "parts" else other
    assert id_of({name: option.type.read(other)}) != id_of({})


def test_the_declared_defaults_are_those_of_the_dataclasses():
    assert settings.settings_from({}) == settings.Settings()
    assert settings.layout_from({}, settings.method_from({})) == settings.Layout()
