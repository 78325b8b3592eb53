"""Telling formats apart, files and encodings, the form of an error, and the manual."""

import re
from pathlib import Path

import pytest

from lpgen.errors import InputError
from lpgen.readers.lp import decode_lp, parse_lp, read_lp
from tests.readers.lp.reading import cause, read, refusal, summary

TYPED = "max 3x + 2é\nx + é <= 4\n"
SAMPLES = {
    "typed LP": TYPED,
    "CPLEX LP": "Maximize\n 3 x + 2 é\nSubject To\n x + é <= 4\nEnd\n",
    "lp_solve LP": "max: 3x + 2é;\nx + é <= 4;\n",
    "MPS": "OBJSENSE\n MAX\nROWS\n N z\n L c\nCOLUMNS\n"
    " x z 3 c 1\n é z 2 c 1\nRHS\n b c 4\nENDATA\n",
}
EXPECTED = "x é | max 3 2 | 1 1 <= 4"
MANUAL = (Path(__file__).parents[3] / "docs/reference/files/lp-files.md").read_text(
    encoding="utf-8"
)


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("extension", [".lp", ".mps"])
def test_content_tells_the_format(name, extension, tmp_path):
    path = tmp_path / f"problem{extension}"
    path.write_text(SAMPLES[name], encoding="utf-8")
    reading = read_lp(path)
    assert (reading.format, summary(reading.lp)) == (name, EXPECTED)


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", " \n\n  "])
def test_an_ordinary_file_gives_the_result_of_a_clean_one(name, encoding, line_end):
    text = SAMPLES[name].replace("\n", line_end).replace(" 4", "\u00a04")
    reading = decode_lp(text.encode(encoding), "standard input")
    assert (reading.format, summary(reading.lp)) == (name, EXPECTED)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("max: x + y; s.t. x + y <= 4;", "x y | max 1 1 | 1 1 <= 4"),
        ("max: x + y; st -x + y <= 4;", "x y | max 1 1 | -1 1 <= 4"),
        ("max: x + y; subject to: x <= 4;", "x y | max 1 1 | 1 0 <= 4"),
        ("max: x + y; x <= 4; x, y >= 0;", "x y | max 1 1 | 1 0 <= 4"),
        ("max: x/2 + y; x + y <= 4;", "x y | max 1/2 1 | 1 1 <= 4"),
        ("max: z = x + y; 2(x + y) <= 4;", "x y | max 1 1 | 2 2 <= 4"),
        ("max: x + y; x ≥ 0; y ≤ 0;", "x y:neg | max 1 1"),
        ("max: x_1 + x2; x1 + x_2 <= 4;", "x1 x2 | max 1 1 | 1 1 <= 4"),
        ("max: x1 + x2; x >= 0;", "x1 x2 | max 1 1"),
        ("max: x1 + x2; all variables >= 0;", "x1 x2 | max 1 1"),
        ("max x + y\nst\nx + y <= 4\nx,y >= 0\nend", "x y | max 1 1 | 1 1 <= 4"),
        ("max x + y\nst\nx <= 2 - y\n-x <= 3\nend", "x y | max 1 1 | 1 1 <= 2 | -1 0 <= 3"),
        ("max x + y\nst\nx/2 + y <= 4\nend", "x y | max 1 1 | 1/2 1 <= 4"),
        ("MAX 2 X + 3 Y\nST\n2) X + Y <= 4\nEND", "X Y | max 2 3 | 1 1 <= 4"),
        ("Maximize\n x + y\nSubject To\n x >= 0\n y <= 0", "x y:neg | max 1 1"),
    ],
)
def test_people_borrow_the_marks_of_solvers(text, expected):
    assert (parse_lp(text).format, read(text)) == ("typed LP", expected)


def test_a_solvers_layout_without_end():
    assert parse_lp("Maximize\n f(a,b)\nSubject To\n f(a,b) <= 1").format == "CPLEX LP"
    assert read("Maximize x\nSubject To x <= 4 \\ wood") == "x | max 1 | 1 <= 4"


def test_no_format_explains_an_ambiguity_away():
    assert "sign condition" in cause("Maximize\n x + y\nSubject To\n x + y <= 1\n x >= 0")
    assert "ambiguous" in cause("max: x; x <= 1,200;")
    assert "ambiguous" in cause("max x\nst\nx <= 1,200\nend")


def test_an_error_has_the_place_the_line_and_a_caret():
    assert refusal("max x\r\n\r\n\tx + * y <= 4\r\n").splitlines() == [
        "lp.txt, line 3, column 6: A term is missing before '*'.",
        "     x + * y <= 4",
        "         ^",
    ]


def test_a_long_line_is_shortened_round_the_mistake():
    place, line, caret = refusal(f"max {'x + ' * 500}? {'+ x ' * 500}").splitlines()
    assert "line 1, column 2005" in place
    assert len(line) < 90
    assert line[len(caret) - 1] == "?"


def test_control_characters_do_not_reach_the_terminal():
    assert "\x1b" not in refusal("max x \x1b[2J")


def test_an_empty_text():
    (message,) = refusal(" \n").splitlines()
    assert "nothing to read" in message


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match="absent"):
        read_lp(tmp_path / "absent")


def test_the_examples_in_the_manual():
    readings = [parse_lp(block) for block in re.findall(r"```lp\n(.*?)```", MANUAL, re.S)]
    formats = ["typed LP", "typed LP", "CPLEX LP", "lp_solve LP", "MPS"]
    assert [reading.format for reading in readings] == formats
    assert {summary(reading.lp) for reading in readings} == {
        "x1 x2 x3:free | max 5 4 -1/2 | 6 4 0 <= 24 | 1 2 0 <= 6 | 1 0 -1 >= -1 | 1 0 -1 <= 2"
    }
