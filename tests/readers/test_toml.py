"""Any TOML file: where its entries stand, and its limits."""

import re
import tomllib

import pytest

from lpgen import InputError, limits
from lpgen.readers.toml import TomlFile
from tests.fuzzing import cases, damaged

SAMPLE = "\n".join(
    [
        "a = 'one' # [b]",
        'b . "c.d" = """',
        '[[e]] \\""" f = 1"""""',
        '"\\u0067" = [ # ]',
        "  1979-05-27 07:32:00, { h = 'two', i.j = ['three'] },",
        "  '''four'''', -1.5e3,",
        "]",
        "[[k]]",
        "[[k]]",
        "l = true",
        "[k.m]",
        "'n' = \"five\\\\\"",
        "[[ k.o ]]",
        "p = ''",
    ]
)
PIECES = [*"[]{}=,.#'\"\\\n\t\xa0\0", "'''", '"""', "[[k]]\n", "\n[a]\n", "0x", "9" * 5000]


@pytest.fixture
def read(tmp_path):
    def file_of(text):
        (tmp_path / "a.toml").write_text(text, "utf-8")
        return TomlFile(tmp_path / "a.toml", lambda cause, line: "Mend it.")

    return file_of


def test_each_entry_has_its_line(read):
    file = read(SAMPLE)
    lines = {("b", "c.d"): 2, ("g", 1, "i", "j"): 5, ("g", 2): 6, ("k", 0): 8, ("k", 1, "l"): 10}
    lines |= {("k", 1, "m", "n"): 12, ("k", 1, "o", 0, "p"): 14, ("k", 1, "z"): 9, ("e",): 1}
    assert {keys: file.line(*keys) for keys in lines} == lines


def strings(value, keys=()):
    if isinstance(value, dict | list):
        for name, part in value.items() if isinstance(value, dict) else enumerate(value):
            yield from strings(part, (*keys, name))
    elif isinstance(value, str):
        yield keys, value


def test_a_damaged_file_is_refused_with_a_line_or_each_string_is_found_where_it_stands(read):
    accepted = 0
    for random in cases(400):
        text = damaged(SAMPLE, random, PIECES)
        try:
            file = read(text)
        except InputError as error:
            assert (
                1 <= int(re.search(r"a\.toml, line (\d+)", str(error))[1]) <= len(text.split("\n"))
            )
            continue
        accepted += 1
        for keys, value in strings(file.table):
            assert tomllib.loads(f"a = {file.written(*keys)}") == {"a": value}, text
            line = text.split("\n")[file.line(*keys) - 1]
            assert file.written(*keys).partition("\n")[0] in line, text
    assert accepted > 40


DEPTH, NUMBER = limits.TOML_DEPTH, limits.TOML_NUMBER
LIMITS = {
    "dots": (lambda n: ".".join("a" * n) + " = 1", DEPTH, "limit is 10 tables"),
    "header": (lambda n: f"[{'.'.join('a' * n)}]", DEPTH, "limit is 10 tables"),
    "lists": (lambda n: "a = " + "[" * n + "]" * n, DEPTH, "limit is 10 tables"),
    "braces": (lambda n: "a={" * n + "}" * n, DEPTH, "limit is 10 tables"),
    "number": (lambda n: "a = " + "9" * n, NUMBER, "limit of 1,000 characters"),
    "hexadecimal": (lambda n: "a = 0x" + "f" * (n - 2), NUMBER, "limit of 1,000 characters"),
}


@pytest.mark.parametrize("case", LIMITS)
def test_a_file_is_read_up_to_a_limit_and_refused_past_it(read, case):
    make, most, message = LIMITS[case]
    assert read(make(most)).table
    for size in (most + 1, 200_000):
        with pytest.raises(InputError, match=f"line 2: .*{message}"):
            read("\n" + make(size))


def test_the_number_of_entries(read, monkeypatch):
    monkeypatch.setattr(limits, "TOML_ENTRIES", 4)
    assert read("a.b = [1, 2]").table
    with pytest.raises(InputError, match="limit of 4 entries"):
        read("a.b = [1, 2, 3]")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a = 1\nb = '''x\n\nc = 2", "line 2 to the end: .*\n    b = '''x\nMend it."),
        ('a = "See\n1.2.3.4.5.6.7.8.9.10.11."', "line 1, column 9"),
        ("a = " + '\\"' * 400_000, "line 1, column 5"),
    ],
    ids=["open string", "prose with dots", "many quotation marks"],
)
def test_a_syntax_error_is_told_where_it_starts(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)
