from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lpgen import InputError, make_exam
from lpgen.api.starter import write_starter
from lpgen.exam import options
from lpgen.readers.spec import entries, read_spec
from tests.fuzzing import examples

SEED = 'seed = "t4dqx-pb9g5-knd5t-gvgv4"\n'


@pytest.fixture
def exam(tmp_path):
    def make(text, encoding="utf-8", **more):
        (tmp_path / "exam.toml").write_bytes(text.encode(encoding))
        return make_exam(tmp_path / "exam.toml", **{"variants": 1} | more)

    return make


@pytest.mark.parametrize(
    "text, message",
    [
        (
            '\n\nnotaton = "tableau"',
            "line 3: there is no setting 'notaton'. Did you mean 'notation'",
        ),
        ("max_denominator = 4", "Did you mean 'max-denominator'"),
        ("[[exercise]]\nvars = 2\n[[exercise]]\n# vars\nvars = 9", "line 5: vars cannot be 9"),
        ('title = """\npivot = 1\n"""\n[[exercise]]\npivot = 2', "line 5: .*Did you mean 'pivots'"),
        ("\n[[exercises]]\nvars = 2", "line 2: .*Did you mean 'exercise'"),
        ("\n[exercise]\nvars = 2", "line 2: .*double brackets"),
        ('[[exercise]]\nseed = "a"', "line 2: 'seed' holds for the whole exam"),
        ('file = "a.lp"', "Move it under"),
        ("title = Midterm", "line 1, column 9"),
        ("title = “Midterm”", "straight quotation marks"),
        ('logo = "C:\\pictures\\a.png"', "single quotation marks"),
        ("vars = 2\nvars = 3", "each setting once"),
        (
            '[[exercise]]\nname = "a"\n[[exercise]]\nname = "a"',
            "line 3: two exercises have the name 'a'",
        ),
        ('[[exercise]]\nname = "2"\n[[exercise]]', "two exercises have the name '2'"),
        ("n = 3\n[[exercise]]", "cannot count them too"),
        ('[[exercise]]\nfile = "a.lp"\nvars = 2', "'vars' means nothing beside 'file'"),
        ('[[exercise]]\nfile = "missing.lp"', "line 1: Cannot read .*missing.lp"),
        ('\n[[exercise]]\ntask = "graphical"\nvars = 3', "line 2: vars = 3 means nothing"),
        ('[[exercise]]\nkind = ["cycling", "feasible"]', "in common"),
        ("", "holds no settings"),
        ("a = " + "[" * 10_000, "nested too deeply"),
        ("n = " + "9" * 100_000, "too long a number|limit"),
        ("n = 1e999999999", "whole number"),
        ("#" * (2**20 + 1), "limit of 1 MB"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistake_is_refused_with_its_place(exam, text, message):
    with pytest.raises(InputError, match=message):
        exam(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings_line_ends_and_stray_spaces(exam, encoding):
    text = SEED + 'title = "Prüfung\u00a01"\ndate = 2027-03-01\n[[exercise]]\nvars = 2\n'
    typed = text.replace("\n", " \r\n").replace(" = ", "\u00a0=\u00a0")
    assert exam(typed, encoding) == exam(text)
    assert exam(text).options == {"title": "Prüfung\u00a01", "date": "2027-03-01"}


def test_an_exercise_overrides_the_command_line_which_overrides_the_top(exam):
    key = exam(
        SEED + "points = 1\nvars = 2\n[[exercise]]\n[[exercise]]\npoints = 3\nn = 2", points=2
    )
    assert [(e.layout.points, len(e.lp.c)) for e in key.paper().exercises] == [
        (2, 2),
        (3, 2),
        (3, 2),
    ]


def test_a_teachers_lp_is_read_beside_the_spec_and_is_on_all_papers(exam, tmp_path):
    (tmp_path / "mine.lp").write_text("max 3 desks + 2 chairs\ndesks + chairs <= 4\ndesks <= 3")
    key = exam(SEED + 'vars = 3\n[[exercise]]\nfile = "mine.lp"', variants=2)
    first, second = (paper.exercises[0] for paper in key.papers)
    assert first == second
    assert (first.kind, first.lp.variables, first.answer.value) == (None, ("desks", "chairs"), 11)
    assert not any("same LP" in note for note in key.notes)


def test_the_starter_runs_as_it_is_and_has_a_seed_of_its_own(tmp_path):
    for name in "ab":
        write_starter(tmp_path / name)
    first, second = (make_exam(tmp_path / name, variants=1) for name in "ab")
    assert first.seed != second.seed
    assert first.notes == ()


def read_whole(path):
    with suppress(InputError):
        spec = read_spec(path)
        assert all(entry.count > 0 for entry in entries(spec, spec.top, []))


KEYS = st.sampled_from([*options.SHEET, "name", "file", "exercise", "x", "a.b"])
VALUES = st.sampled_from(
    [
        "2",
        "-1",
        "2.5",
        "inf",
        "true",
        '"simplex"',
        '"first"',
        '"tableau"',
        '""',
        '"\\u0000"',
        '["a"]',
        "[[1]]",
        "{a = 1}",
        "[{}]",
        "1979-05-27",
        "'''",
    ]
)
LINES = (
    st.builds("{} = {}".format, KEYS, VALUES)
    | st.sampled_from(["[[exercise]]", "[exercise.a]"])
    | st.text(max_size=8)
)


@examples(150)
@given(
    st.lists(LINES, max_size=6).map("\n".join).map(lambda s: s.encode(errors="replace"))
    | st.binary(max_size=60)
)
def test_any_file_gives_a_spec_or_a_clear_error(tmp_path: Path, data):
    (tmp_path / "exam.toml").write_bytes(data)
    read_whole(tmp_path / "exam.toml")


def test_a_syntax_error_names_a_guessed_encoding(tmp_path):
    path = tmp_path / "exam.toml"
    path.write_bytes('title = "Pr\xfcfung\\q"'.encode("cp1252"))
    with pytest.raises(InputError, match="save it as UTF-8"):
        read_spec(path)
