"""Whatever the subset of LaTeX accepts, every writer sets, with the templates of 1.0.0 too."""

import zipfile
from pathlib import Path
from random import Random

import pytest

from lpgen.document.decimals import in_decimals
from lpgen.document.markup import parse
from lpgen.publish.documents import publish
from lpgen.publish.folder import open_folder
from lpgen.publish.typesetting import Typesetting
from lpgen.publish.volume import Volume
from lpgen.writers.style import Style
from lpgen.writers.text.terminal import as_text
from tests.document.markup_samples import QUESTION, random_text
from tests.writers import pages
from tests.writers.samples import later

OLD_TEMPLATES = Path(__file__).parents[1] / "release" / "1.0.0" / "templates.zip"


def varied():
    random = Random(2)
    sources = [QUESTION, *(random_text(random) for _ in range(25))]
    return [block for source in sources for block in parse(source)]


@pytest.mark.parametrize("engine", ["latex", "typst"])
def test_an_engine_sets_it_with_the_old_templates(engine, tmp_path):
    with zipfile.ZipFile(OLD_TEMPLATES) as archive:
        archive.extractall(tmp_path)
    style = Style(templates=tmp_path / "templates")
    with open_folder(tmp_path / "out", "documents") as folder:
        volumes = [Volume("a", (later(*varied()),))]
        made = publish(volumes, {}, folder, style, Typesetting(engine, 1))
    assert (made.engine, made.notes) == (engine, ())
    assert pages.ink_in_margin(tmp_path / "out" / "a.pdf") == []
    text = pages.page_texts(tmp_path / "out" / "a.pdf")[0]
    assert "A chair costs $5, of which 20% is tax" in text
    assert all(sign in text for sign in "∈≤∀⊤")


def test_the_terminal_shows_it_in_ascii_too():
    text = as_text(varied(), Style(), ascii_only=True)
    assert text.isascii()
    assert "max_(x in P) sum_(j=1)^n c_j x_j <= min" in text
    assert "( 1    -2 )" in text


def test_decimals_leave_a_teacher_s_fractions_alone():
    blocks = parse(QUESTION)
    assert as_text(in_decimals(blocks), Style()) == as_text(blocks, Style())
