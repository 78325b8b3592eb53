import zipfile
from pathlib import Path

import pytest

from lpgen.writers.shared.released_templates import is_released
from tests.writers.pages import contents, page_texts

SHEET = ("sheet", "--n", 1, "--seed", 1, "--templates", "own", "--out", "out")
SUFFIX = {"latex": "tex", "typst": "typ"}
RELEASED = sorted(Path(__file__).parents[1].glob("release/*/templates.zip"))


def own(name, text):
    path = Path("own", name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


@pytest.mark.parametrize("engine", ["latex", "typst"])
def test_one_macro_can_be_overridden_alone(run, engine):
    own(
        f"{engine}/blocks.{SUFFIX[engine]}",
        "<% macro masthead(block) %>Our own head: << block.title >><% endmacro %>",
    )
    run(*SHEET, "--engine", engine, "--title", "50% of $x_1")
    assert page_texts("out/sheet.pdf")[0].startswith("Our own head: 50% of $x_1")


def test_unchanged_copies_change_nothing(run):
    run("init", "--templates", "own")
    assert run(*SHEET, "--engine", "none").stderr == ""
    run(*SHEET[:5], "--out", "plain", "--engine", "none")
    assert Path("out/sheet.tex").read_bytes() == Path("plain/sheet.tex").read_bytes()


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.parent.name)
def test_an_unchanged_copy_from_any_release_is_known(path):
    with zipfile.ZipFile(path) as archive:
        texts = {name: archive.read(name).decode() for name in archive.namelist()}
    assert [name for name, text in texts.items() if not is_released(text)] == []
    assert not any(is_released(text + "\n") for text in texts.values())


def test_a_changed_copy_is_not_replaced(run):
    run("init", "--templates", "own")
    own("latex/booklet.tex", "mine")
    before = contents(Path("own"))
    assert "--force" in run("init", "--templates", "own", status=2).stderr
    assert contents(Path("own")) == before


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        ("<% if %>", "Expected an expression"),
        ("<< bodyy >>", "'bodyy' is undefined"),
        ("<< body | shout >>", "shout"),
        ("<< booklet.__class__.__mro__ >>", "unsafe"),
    ],
)
def test_a_mistake_is_reported_with_its_line(run, mistake, cause):
    own("latex/booklet.tex", f"% one\n% two\n{mistake}\n")
    message = run(*SHEET, "--engine", "none", status=2).stderr
    assert f"{Path('own/latex/booklet.tex')}, line 3" in message
    assert cause in message
    assert not Path("out").exists()


@pytest.mark.parametrize(
    ("engine", "mistake"), [("latex", "\\nosuchcommand"), ("typst", "#nosuchfunction()")]
)
def test_an_engines_error_is_traced_to_its_line(run, engine, mistake):
    own(f"{engine}/booklet.{SUFFIX[engine]}", f"\n{mistake}\n<< body >>\n")
    message = run(*SHEET, "--engine", engine, status=1).stderr
    assert f"booklet.{SUFFIX[engine]}, line 2" in message
    assert Path("out/key.json").exists()


def test_templates_of_the_other_engine_only_are_warned_of(run):
    own("latex/booklet.tex", "<< body >>")
    assert "changes only the latex templates" in run(*SHEET, "--engine", "typst").stderr


def test_a_misnamed_template_is_pointed_out(run):
    own("latex/preambel.tex", "%")
    assert "Did you mean 'preamble.tex'" in run(*SHEET, "--engine", "none").stderr
