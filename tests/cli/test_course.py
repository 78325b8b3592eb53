"""lpgen.toml, a sheet's SPEC, --redraw and --avoid."""

import json
import re
import shlex
from pathlib import Path

import pytest

import lpgen
from lpgen.api.starter.books import books
from lpgen.booklets.key import sheet_key
from lpgen.document.blocks import Command
from lpgen.readers.course import read_course

WEEK = """seed = "week"
[[exercise]]
name = "a"
kind = "feasible"
[[exercise]]
name = "b"
kind = "feasible"
task = "graphical"
"""
QUICK = ("--engine", "none", "--jobs", 1)
SHEET = ("sheet", "--seed", "s", "--n", 3, "--kind", "feasible", *QUICK)


def stored(folder):
    return json.loads(Path(folder, "key.json").read_text("utf-8"))


def lps(folder):
    return [e["lp"] for paper in stored(folder)["papers"] for e in paper["exercises"]]


def changed(before, after):
    return [k for k, pair in enumerate(zip(before, after, strict=True), 1) if pair[0] != pair[1]]


def printed(result):
    return shlex.split(re.search("Rebuild: lpgen (.*)", result.stdout)[1])


def write(name, text, encoding="utf-8"):
    Path(name).write_text(text, encoding)


def test_the_spec_overrides_the_course_and_the_command_both(run):
    write("lpgen.toml", 'rule = "bland"\nties = "top"\nphase1 = "dual"\nn = 7\ncourse = "LP"\n')
    write("week.toml", 'ties = "largest"\nphase1 = "big-m"\n' + WEEK)
    result = run("generate", "week.toml", "--phase1", "artificial")
    first, second = json.loads(result.stdout)["papers"][0]["exercises"]
    assert [first[name] for name in ("rule", "ties", "phase1")] == [
        "bland",
        "largest",
        "artificial",
    ]
    assert (second["name"], second["task"]) == ("b", "graphical")
    assert 'lpgen.toml. Of the mathematics, it sets rule = "bland". --no-config' in result.stderr


@pytest.mark.parametrize(
    "command", [SHEET, ("sheet", "w.toml"), ("exam", "w.toml", "--variants", 2)]
)
def test_the_printed_command_needs_no_course_and_heeds_no_other(run, command):
    write("lpgen.toml", 'vars = 3\nsense = "min"\nnotation = "tableau"\nletters.dual = "u"\n')
    write("w.toml", 'letters.slack = "s"\n' + WEEK)
    again = printed(run(*command, *QUICK, "--out", "first"))
    write("lpgen.toml", 'constraints = 4\nrule = "bland"\nedition = 2\n')
    run(*again, *QUICK, "--out", "other")
    Path("lpgen.toml").unlink()
    run(*again, *QUICK, "--out", "bare")
    assert stored("first") == stored("other") == stored("bare")


def test_a_default_gives_way_but_a_named_option_does_not(run):
    write("lpgen.toml", 'sense = "min"\nvars = 3\n')
    drawing = ("generate", "--n", 1, "--task", "graphical", "--kind", "feasible")
    result = run(*drawing)
    lp = json.loads(result.stdout)["papers"][0]["exercises"][0]["lp"]
    assert (lp["sense"], len(lp["c"])) == ("min", 2)
    assert "The default of `vars` gives way for graphical" in result.stderr
    assert "two axes" in run(*drawing, "--vars", 3, status=2).stderr
    run("generate", "--n", 1, "--task", "model", "--kind", "feasible")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "line, message",
    [
        ('seed = "1"', "every sheet of the course the same"),
        ('out = "x"', "belongs to one sheet"),
        ("force = true", "belongs to one sheet"),
        ('redraw = ["1"]', "belongs to one sheet"),
        ('notaton = "tableau"', "Did you mean 'notation'"),
        ("[[exercise]]", "only the course's defaults"),
        ('rule = "danzig"', "Did you mean 'dantzig'"),
        ('rhs-place = "left"', "means nothing"),
    ],
)
def test_a_bad_line_of_the_course_is_named(run, line, message, encoding):
    write("lpgen.toml", f'# Défauts\ncourse = "LP"\n{line}\n', encoding)
    assert re.search(f"lpgen.toml, line 3: .*{message}", run("generate", status=2).stderr)


def test_the_api_reads_a_course_only_when_told(run):
    write("lpgen.toml", 'sense = "min"\n')
    asked = {"n": 1, "seed": 1, "kind": "feasible"}
    assert lpgen.make_sheet(**asked).paper().exercise().lp.sense == "max"
    assert lpgen.make_sheet(config="lpgen.toml", **asked) == lpgen.make_sheet(sense="min", **asked)


def test_a_stored_key_keeps_its_problems_and_is_restyled_only_on_request(run):
    run(*SHEET, "--out", "first")
    write("lpgen.toml", 'sense = "min"\nnotation = "tableau"\nengine = "none"\n')
    run("key", "first/key.json", "--out", "same")
    run("key", "first/key.json", "--out", "restyled", "--config", "lpgen.toml")
    assert stored("same") == stored("first")
    assert lps("restyled") == lps("first")
    assert stored("restyled")["options"]["notation"] == "tableau"


def test_redrawing_keeps_the_rest_the_folder_and_the_old_key(run):
    run(*SHEET)
    (folder,) = Path("out").iterdir()
    first, id = lps(folder), stored(folder)["id"]
    run(*SHEET, "--redraw", 2)
    second = lps(folder)
    assert (changed(first, second), stored(folder)["id"] != id) == ([2], True)
    assert [lps(path.parent) for path in folder.glob("replaced/**/key.json")] == [first]
    assert "also give --redraw 2" in run(*SHEET, "--redraw", 3, status=2).stderr
    again = printed(run(*SHEET, "--redraw", 2, "--redraw", 2))
    assert changed(first, lps(folder)) == changed(second, lps(folder)) == [2]
    run(*again, *QUICK, "--out", "again")
    assert stored("again") == stored(folder)


def test_redrawing_spares_an_edited_file_and_an_exam(run):
    run(*SHEET, "--out", "sheet")
    write("sheet/sheet.tex", "mine")
    assert "sheet.tex" in run(*SHEET, "--out", "sheet", "--redraw", 1, status=2).stderr
    write("w.toml", WEEK)
    exam = ("exam", "w.toml", "--variants", 2, "--out", "exam", *QUICK)
    run(*exam)
    before = lps("exam")
    assert "handed out" in run(*exam, "--redraw", "b", status=2).stderr
    run(*exam, "--redraw", "b", "--force")
    assert changed(before, lps("exam")) == [2, 4]


def test_a_redrawn_proof_is_of_another_result():
    first, second = (
        [e.content for e in lpgen.make_sheet(n=3, seed=1, task="proof", **more).paper().exercises]
        for more in ({}, {"redraw": 2})
    )
    assert changed(first, second) == [2]
    assert second[1] not in first


@pytest.mark.parametrize(
    "given, message",
    [({"redraw": 1}, "needs their `seed`"), ({"redraw": 4, "seed": 1}, "names no exercise")],
)
def test_a_redraw_that_cannot_be_meant_is_refused(given, message):
    with pytest.raises(lpgen.InputError, match=message):
        lpgen.make_sheet(n=3, kind="feasible", **given)


def test_avoiding_changes_only_repeats_and_rebuilds_without_the_key(run):
    run(*SHEET, "--out", "plain")
    run(*SHEET, "--redraw", 2, "--out", "old")
    again = printed(run(*SHEET, "--avoid", "old/key.json", "--out", "resit"))
    assert changed(lps("plain"), lps("resit")) == [1, 3]
    assert not [lp for lp in lps("resit") if lp in lps("old")]
    Path("old/key.json").unlink()
    run(*again, *QUICK, "--out", "again")
    assert stored("again") == stored("resit")


def test_a_key_that_is_avoided_may_be_replaced(run):
    run(*SHEET, "--out", "sheet")
    again = printed(run(*SHEET, "--avoid", "sheet/key.json", "--out", "sheet", "--force"))
    run(*again, *QUICK, "--out", "again")
    assert stored("again") == stored("sheet")


def test_the_command_in_the_key_heeds_no_course(run):
    write("lpgen.toml", "vars = 3\n")
    run(*SHEET, "--task", "graphical", "--out", "old")
    run(*SHEET, "--task", "graphical", "--avoid", "old", "--redraw", 2, "--out", "first")
    key = lpgen.load_key("first")
    (command,) = (b for b in sheet_key(key, key.paper()).blocks if isinstance(b, Command))
    write("lpgen.toml", 'sense = "min"\n')
    Path("old/key.json").unlink()
    run(*shlex.split(command.line)[1:], *QUICK, "--out", "again")
    assert stored("again") == stored("first")


def test_a_late_student_of_a_resit_changes_no_other_paper(run):
    write("w.toml", WEEK)
    run("exam", "w.toml", "--variants", 3, "--out", "old", *QUICK)
    resit = ("exam", "w.toml", "--avoid", "old", "--out", "resit", *QUICK)
    again = printed(run(*resit, "--variants", 2))
    before = lps("resit")
    run(*again, *QUICK, "--variants", 3)
    assert lps("resit")[:4] == before
    assert not [lp for lp in lps("resit") if lp in lps("old")]


@pytest.mark.parametrize("name", books())
def test_a_book_is_written_as_it_is_listed(run, name):
    run("init", "--course", "--book", books()[name].authors.split()[-1])
    assert read_course(Path("lpgen.toml")).values == books()[name].settings
    assert name in re.sub(r"\s", "", run("init", "--help").stdout)
    write("mine.lp", "min 2x1 + 3x2; x1 + x2 >= 4; x1 <= 3; x1, x2 >= 0")
    assert "lpgen.toml" in run("solve", "mine.lp").stderr


def test_init_keeps_a_course_and_sets_nothing_unasked(run):
    assert lpgen.init(course=True) == (Path("lpgen.toml"),)
    assert read_course(Path("lpgen.toml")).values == {}
    assert "there already" in run("init", "--course", "--book", "taha", status=2).stderr
    assert "Did you mean 'taha'" in run("init", "--book", "tahha", status=2).stderr


def test_a_new_exam_leaves_to_the_course_what_that_sets(run):
    run("init", "--course", "--book", "taha")
    run("init")
    run("exam", "exam.toml", "--variants", 1, "--engine", "none", "--out", "exam", "--jobs", 1)
    options = lpgen.load_key("exam/key.json").options
    assert [options[name] for name in ("notation", "phase1", "rule")] == [
        "tableau",
        "big-m",
        "dantzig",
    ]
