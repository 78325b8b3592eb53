import json
from pathlib import Path

import pytest

from tests.writers import pages

FURNITURE = "Maximise 3 desks + 2 chairs_1 + 10\ns.t. desks + chairs_1 <= 4\ndesks <= 3\n"


def cube(n):
    rows = (
        " + ".join(f"{2 ** (i - j + 1) if j < i else 1} x{j}" for j in range(1, i + 1))
        + f" <= {5**i}"
        for i in range(1, n + 1)
    )
    return (
        "max "
        + " + ".join(f"{2 ** (n - j)} x{j}" for j in range(1, n + 1))
        + "\n"
        + "\n".join(rows)
    )


def test_the_solution_starts_with_the_problem_as_understood_and_ends_with_the_answer(run):
    output = run("solve", "-", input=FURNITURE).stdout
    assert (
        output.index("non-negative")
        < output.index("maximise")
        < output.index("Pivot 1")
        < output.index("Proof")
    )
    assert "desks = 3" in output.splitlines()[-1] and "z = 21" in output.splitlines()[-1]


def test_json_is_a_key_with_no_kind(run):
    result = run("solve", "-", "--json", "--rule", "bland", input=FURNITURE.encode("utf-16"))
    (exercise,) = json.loads(result.stdout)["papers"][0]["exercises"]
    assert (exercise["kind"], exercise["rule"], exercise["answer"]["value"]) == (
        None,
        "bland",
        "21",
    )
    assert "non-negative" in result.stderr


def test_options_that_need_documents_are_noted_without_out(run):
    options = ("--title", "T", "--points", "5", "--engine", "none", "--language", "en")
    usual, given = (run("solve", "-", *more, input=FURNITURE) for more in ((), options))
    assert (given.stdout, usual.stderr) == (usual.stdout, "")
    assert "so --engine, --points, --title have no effect" in given.stderr
    stored = run("solve", "-", "--json", *options, input=FURNITURE)
    assert "so --engine has no effect" in stored.stderr


def test_an_infeasible_problem_is_a_result(run):
    assert "Infeasible" in run("solve", "-", input="max x\nx <= -1\nx >= 0").stdout


@pytest.mark.parametrize("engine", ["latex", "typst"])
@pytest.mark.parametrize(
    "text",
    [FURNITURE, cube(4), "max x1\n" + "\n".join(f"x1 + {k}/7 x{k} <= {k}" for k in range(2, 70))],
    ids=["small", "cube", "large"],
)
def test_out_writes_a_sheet_and_a_key_that_fit_the_page(run, engine, text):
    run("solve", "-", "--out", "a", "--engine", engine, "--notation", "tableau", input=text)
    assert "Optimal" in " ".join(pages.page_texts("a/key.pdf"))
    assert "Optimal:" not in " ".join(pages.page_texts("a/sheet.pdf"))
    assert pages.ink_in_margin("a/sheet.pdf") == pages.ink_in_margin("a/key.pdf") == []


def test_steps_that_do_not_fit_give_way_to_the_proof_with_a_note(run):
    output = " ".join(run("solve", "-", input=cube(9)).stdout.split())
    assert "511 pivots. They are not shown" in output
    assert "Pivot 1." not in output and "weak duality" in output


def test_a_long_run_ends_at_the_pivot_limit_with_advice(run):
    error = run("solve", "-", input=cube(30), status=1).stderr
    assert "limit of 10,000 pivots" in error and "--rule greatest" in error
    answer = json.loads(run("solve", "-", "--json", "--rule", "greatest", input=cube(30)).stdout)
    assert answer["papers"][0]["exercises"][0]["answer"]["value"] == str(5**30)


def test_a_bad_file_is_named_with_its_line(run):
    Path("bad.lp").write_text("max x + y\nx * y <= 4\n")
    error = run("solve", "bad.lp", status=2).stderr
    assert "bad.lp, line 2" in error and "x * y <= 4" in error


def test_standard_input_has_the_limit_of_a_file(run):
    assert "limit of 1 MB" in run("solve", "-", input=" " * 2**21, status=2).stderr


def test_sense_is_that_of_the_equations_and_is_refused_elsewhere(run):
    Path("mine.lp").write_text(FURNITURE)
    asked = (
        "solve",
        "mine.lp",
        "--json",
        "--task",
        "standard-form",
        "--standard-form",
        "equations",
    )

    def converted_sense(result):
        return json.loads(result.stdout)["papers"][0]["exercises"][0]["details"]["converted"][
            "sense"
        ]

    assert converted_sense(run(*asked)) == "max"
    assert converted_sense(run(*asked, "--sense", "min")) == "min"
    assert "leave out --sense" in run("solve", "mine.lp", "--sense", "min", status=2).stderr
    Path("week.toml").write_text(
        '[[exercise]]\nfile = "mine.lp"\ntask = "standard-form"\nsense = "min"\n'
    )
    assert converted_sense(run("generate", "week.toml", "--standard-form", "equations")) == "min"
    assert "leave out `sense`" in run("generate", "week.toml", status=2).stderr
    Path("lpgen.toml").write_text('sense = "min"\n')
    assert converted_sense(run(*asked)) == "min"
    assert "sense" not in json.loads(run("solve", "mine.lp", "--json").stdout)["options"]


@pytest.mark.parametrize(
    "top",
    ['task = "all"', 'parts = "graphical,simplex,dual"', 'parts = "simplex,dual"\npoints = [1, 2]'],
)
def test_what_the_top_of_a_file_asks_leaves_other_exercises_alone(run, top):
    Path("mine.lp").write_text(FURNITURE)
    listed = ('file = "mine.lp"', 'text = "Why?"', 'task = "dual"')
    Path("week.toml").write_text("\n[[exercise]]\n".join((top, *listed)))
    exercises = json.loads(run("generate", "week.toml", "--seed", 1).stdout)["papers"][0][
        "exercises"
    ]
    assert [(e["task"], e["points"]) for e in exercises] == [
        ("simplex", 10),
        ("text", 10),
        ("dual", 10),
    ]
