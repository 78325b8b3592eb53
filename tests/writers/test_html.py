"""The HTML export, read back by the standard library's parser."""

import re
from dataclasses import replace
from fractions import Fraction as F
from pathlib import Path
from typing import get_args

import pytest
from PIL import Image

import lpgen
from lpgen.document import blocks as b
from lpgen.document import formula as f
from lpgen.document.plot import region_plot
from lpgen.writers.html import Html
from lpgen.writers.style import Style
from lpgen.writers.text import plain
from tests.writers import samples
from tests.writers.html_tree import parsed
from tests.writers.pages import contents

SEED = "quiet-zebra-41"
MARKUP = """</title><script>alert("x")</script> &amp; 'q' << 1 >>"""


def fragment(*blocks, **writers):
    return parsed(f"<div>{Html(Style(), **writers).blocks(blocks)}</div>")


def words(element):
    return "".join(element.itertext())


@pytest.fixture(scope="module")
def mixed():
    return lpgen.make_sheet(task="mixed", n=12, seed=SEED, jobs=1)


@pytest.fixture(scope="module")
def small():
    return lpgen.make_sheet(n=1, seed=SEED, jobs=1)


@pytest.mark.parametrize("notation", ["dictionary", "tableau", "matrix"])
def test_a_sheet_and_its_key_stand_alone_without_the_seed(mixed, tmp_path, notation):
    written = lpgen.export_key(mixed, "html", tmp_path, notation=notation, jobs=1)
    assert [file.name for file in written.files] == ["sheet.html", "key.html"]
    for file in written.files:
        code = file.read_text("utf-8")
        assert SEED not in code
        assert not re.search(r"<script|<link|src=|href=|url\(|@import", code)
        page = parsed(code)
        assert page.get("lang") == "en"
        assert [len(page.findall(f".//{tag}")) for tag in ("h1", "h2")] == [1, 12]
        plots = page.findall(".//svg")
        assert plots and all("across from" in plot.get("aria-label") for plot in plots)
        assert ("Marking of exercise" in code) == (file.name == "key.html")


def test_a_name_is_only_in_that_students_files(run):
    Path("exam.toml").write_text(f'seed = "{SEED}"\n[[exercise]]\ntask = "simplex"\n')
    Path("class.csv").write_text("id,name\n7,Sample Alpha\n../8,Sample Beta\n")
    run("exam", "exam.toml", "--roster", "class.csv", "--engine", "none", "--out", "exam")
    run("export", "exam/key.json", "--to", "html", "--out", "web", "--jobs", 1)
    files = {name: data for name, data in contents(Path("web")).items() if data}
    assert [name for name, data in files.items() if SEED.encode() in data] == []
    alpha, beta = ({n for n in files if name in files[n]} for name in (b"Alpha", b"Beta"))
    assert alpha == {"papers/7.html", "keys/7.html"}
    assert len(beta) == 2 and not alpha & beta
    run("export", "exam/key.json", "--to", "html", "--out", "web", "--paper", 7)
    assert beta < set(contents(Path("web")))


def test_users_text_stays_text(small, tmp_path):
    texts = dict.fromkeys(("title", "course", "date"), MARKUP)
    page = parsed(lpgen.export_key(small, "html", tmp_path, **texts).files[0].read_text("utf-8"))
    assert words(page.find(".//h1")) == MARKUP
    assert words(page.find(".//title")).startswith(MARKUP)
    text = (MARKUP, (f.Name(MARKUP, MARKUP), f.Words(MARKUP), f.Function(MARKUP)))
    body = fragment(b.Paragraph(text), b.Plot(9, 9, (b.Label((1, 1), text),), text))
    assert page.find(".//script") is None and body.find(".//script") is None
    assert words(body.find("p")).replace("\xa0", " ") == 5 * MARKUP
    assert body.find(".//svg").get("aria-label").startswith(MARKUP)


def test_an_export_leaves_other_and_edited_files(run):
    run("sheet", "--n", 1, "--seed", 1, "--engine", "none", "--out", "out")
    before = contents(Path("out"))
    export = ("export", "out/key.json", "--to", "html", "--out", "out")
    run(*export)
    assert Path("out/key.tex").read_bytes() == before["key.tex"]
    Path("out/key.html").write_text("mine")
    assert "--force" in run(*export, status=2).stderr
    run(*export, "--force")
    assert [path.read_text() for path in Path("out/replaced").rglob("key.html")] == ["mine"]


def test_an_unknown_format_is_refused(small, tmp_path):
    with pytest.raises(lpgen.InputError, match="Did you mean 'html'"):
        lpgen.export_key(small, "htm", tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_a_logo_and_a_teachers_macro_are_used(small, tmp_path):
    Image.new("RGB", (2, 2)).save(tmp_path / "logo.png")
    (tmp_path / "html").mkdir()
    (tmp_path / "html/blocks.html").write_text(
        "<% macro heading(block) %><h4><< block.text >></h4><% endmacro %>"
    )
    looks = {"logo": tmp_path / "logo.png", "templates": tmp_path}
    page = parsed(lpgen.export_key(small, "html", tmp_path / "out", **looks).files[0].read_text())
    assert page.find(".//img").get("src").startswith("data:image/png;base64,iVBOR")
    assert words(page.find(".//h4")) == "Exercise 1"


def test_a_tableau_is_a_table_with_headers():
    table = fragment(samples.tableau(2, 2)).find(".//table")
    assert [words(th) for th in table.findall(".//th[@scope='col']")] == ["x1", "x2", "b"]
    assert [words(th) for th in table.findall(".//th[@scope='row']")] == ["x1", "x2"]
    assert [words(cell) for cell in table[1]] == ["x1", "0", "−34", "−32"]
    assert words(table.find(".//*[@class='marked']")) == "−34"


def test_a_long_formula_may_break_and_loses_nothing():
    terms = f.linear(map(F, range(2, 20)), [f.Name("x", str(j)) for j in range(2, 20)])
    paragraph = fragment(b.Paragraph((terms, ". Done")))
    assert len(paragraph.findall(".//wbr")) > 4
    assert words(paragraph) == "+".join(f"{j}x{j}" for j in range(2, 20)) + ". Done"


def test_every_kind_of_block_and_atom_is_written():
    x = f.math("x")
    shown = {
        f.Number(F(-5, 4), decimal=True): "−1.25",
        f.Name("a", "ij", "-1", hat=True): "aˆij−1",
        f.Sign("<="): "≤",
        f.Words("or"): "or",
        f.Quotient(x, f.math("y + {0}", F(1, 2))): "xy+1/2",
        f.column([1, 2]): "12",
        f.Marked(x): "x",
        f.Letters("RB", "blackboard"): "ℝ𝔹",
        f.Function("log"): "log",
        f.Scripts((f.Sign("∑"),), f.math("j = 1"), f.math("n")): "∑j=1n",
        f.Accent(x, "bar"): "x¯",
        f.Root(x, f.math("3")): "x3",
        f.Fenced("{", x, ""): "{x",
        f.Array(((x, x),), "l r"): "xx",
    }
    assert set(map(type, shown)) == set(get_args(f.Atom))
    assert {atom: words(fragment(b.Paragraph(((atom,),)))) for atom in shown} == shown
    assert fragment(b.Paragraph((b.Emphasis(("so",)),))).find(".//em").text == "so"
    assert "Exercise 3" in words(fragment(*samples.everything()))


def test_formulas_and_plots_can_be_written_otherwise():
    class Ascii:
        def inline(self, formula):
            return f"<code>{len(formula)}</code>"

        def system(self, system):
            return f"<samp>{len(system.rows)}</samp>"

    body = fragment(*samples.everything(), formulas=Ascii(), plot=lambda plot: "<img alt=''>")
    tags = {element.tag for element in body.iter()}
    assert tags >= {"code", "samp", "img"} and not tags & {"math", "svg"}


@pytest.mark.parametrize(
    ("rows", "sentence"),
    [
        ("x + 2y <= 3", "is shaded. Its vertices are (0, 0), (3, 0) and (0, 3/2)."),
        ("x + y >= 2", "shaded and unbounded. Its vertices are (0, 2) and (2, 0)."),
        ("x + y >= -2", "Its only vertex is (0, 0)."),
        ("x + y <= 0", "is the single point (0, 0)."),
        ("x + y <= -1", "no point meets all the constraints."),
    ],
)
def test_a_plot_describes_its_region(rows, sentence):
    lp = lpgen.parse_lp(f"max x + y; {rows}; x, y >= 0")
    assert plain(region_plot(lp).description).endswith(sentence)


def test_a_plot_describes_what_is_marked():
    lp = lpgen.parse_lp("max x + y; x + y <= 2; x, y >= 0")
    origin, right, top = (F(0), F(0)), (F(2), F(0)), (F(0), F(2))
    plot = region_plot(lp, path=[origin, right], optimum=[right, top], levels=[F(1)])
    assert plain(plot.description).endswith(
        "in turn: (0, 0), (2, 0). A level line shows z = 1. "
        "The optimal points (2, 0) and (0, 2) are joined by a thick line."
    )
    strip = replace(lp, bounds=((None, None),) * 2)
    assert "has no vertex" in plain(region_plot(strip).description)
