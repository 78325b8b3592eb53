"""Any lpgen.toml is refused with its line, or gives the sheet that its settings give as options."""

import re
import tomllib
from pathlib import Path

import lpgen
from lpgen.exam.options import OPTIONS
from tests.fuzzing import cases, damaged

SETTINGS = {
    "course": ['"R&D <1> \\\\ $"', "2027-03-01", "12"],
    "language": ['"fr"', '"de"', '"lpgen.toml"'],
    "logo": ['"lpgen.toml"'],
    "templates": ['"."'],
    "letters": ['{ objective = "Z", dual = "pi" }', '["slack=w"]', '{ variable = "xyz" }'],
    "tableau-style": ['["costs", "z-column"]', '"bare"'],
    "points": ["2.5", "1000", "[1, 2]", '"7"'],
    "space": ['"8cm"', '"page"', "0"],
    "font-size": ["10", "20"],
    "two-column": ["true", "false"],
    "solutions": ["true"],
    "vars": ["2"],
    "edition": ["1", "2"],
}
CHOSEN = "notation objective-row objective-place rhs-place numbers detail sense rule ties phase1"
SETTINGS |= {name: list(map(repr, OPTIONS[name].type.choices)) for name in CHOSEN.split()}
JUNK = ["-1", "1e400", "nan", "0x10", "true", "''", '"\\u0000"', "[]", "[[1]]", "{}", "[{a = 1}]"]
JUNK += ["{ dual = [] }", "12:00:00", "0x" + "f" * 990, f"'{'a' * 5000}'", "'a/../b'"]
PIECES = [*"\"'=[]{}.,#\n\\“\xa0-_ 1", "'''", "[[exercise]]\n", "seed = 1\n"]


def test_a_course_is_refused_with_its_line_or_is_followed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    followed = 0
    for random in cases(40):
        chosen = {name: random.choice(SETTINGS[name]) for name in random.sample([*SETTINGS], 4)}
        if random.random() < 0.4:
            chosen[random.choice([*OPTIONS])] = random.choice(JUNK)
        text = "".join(f"{name} = {value}\n" for name, value in chosen.items())
        text = damaged(text, random, PIECES) if random.random() < 0.4 else text
        Path("lpgen.toml").write_text(text, "utf-8")
        try:
            key = lpgen.make_sheet(config="lpgen.toml", n=1, seed=1, jobs=1)
            lpgen.write_documents(key, f"out{followed}", engine="none", jobs=1)
        except lpgen.InputError as error:
            named = [name for name in ("logo", "templates", "language", "avoid") if name in text]
            assert named or re.search(r"lpgen\.toml(, line \d| sets)", str(error)), text
            continue
        followed += 1
        typed = tomllib.loads(re.sub("\xa0", " ", text))
        given = {name: value for name, value in typed.items() if name in SETTINGS}
        if given == typed and "\xa0" not in text:
            alike = lpgen.make_sheet(n=1, seed=1, jobs=1, **given)
            assert (key.papers, key.id) == (alike.papers, alike.id), text
    assert followed > 5
