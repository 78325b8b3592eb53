"""What both engines make of ordinary and of extreme documents."""

import re
from fractions import Fraction as F

import pytest
from PIL import Image

from lpgen.document import blocks as b
from lpgen.document.formula import (
    CLOSING,
    OPENING,
    OPERATIONS,
    OTHERS,
    RELATIONS,
    Marked,
    Name,
    Number,
    Quotient,
    Sign,
    Words,
    column,
    formula,
    linear,
    math,
    point,
)
from lpgen.document.symbols import GREEK
from lpgen.publish.documents import publish
from lpgen.publish.folder import open_folder
from lpgen.publish.typesetting import Typesetting
from lpgen.publish.volume import Volume
from lpgen.writers.latex.dialect import PRINTABLE
from lpgen.writers.style import Style
from lpgen.writers.typst.dialect import USUAL
from lpgen.writers.typst.engine import without_glyph
from tests.writers import pages, samples
from tests.writers.samples import AWKWARD, later

WORD = "W" * 150
PROSE = "A long title that goes on and on " * 12
HUGE = F(-(7**400), 3**500)


@pytest.fixture(params=["latex", "typst"])
def typeset(request, tmp_path):
    """Makes a PDF of booklets, which must keep to the margins and have no overfull box."""

    def make(*booklets, **style):
        out = tmp_path / "out"
        with open_folder(out, "documents") as folder:
            made = publish(
                [Volume("a", booklets)], {}, folder, Style(**style), Typesetting(request.param, 1)
            )
        assert (made.engine, made.notes) == (request.param, ())
        if request.param == "latex":
            assert pages.overfull_boxes(out / "a.tex") == []
        assert pages.ink_in_margin(out / "a.pdf") == []
        return out / "a.pdf"

    return make


def test_a_short_cell_that_runs_on_leaves_a_system_its_width(typeset):
    """Its last column is empty, as for a problem whose constraints have no numbers."""
    wide, none = (Words(WORD[:15]),), ()
    system = b.System(((wide, wide, none), ((Words("x"),),)), "rr l")
    typeset(later(system))


def squeezed(text):
    return "".join(text.split())


def test_every_block_prints(typeset):
    texts = pages.page_texts(typeset(later(*samples.everything())))
    assert len(texts) == 3
    for words in ("Problem sheet 3", "10 points", "It is unique.", "--seed 'a b'", "Page 1"):
        assert words in texts[0]
    assert "Exercise 3" in texts[2]


def test_every_sign_letter_and_power_prints(typeset):
    signs = sorted(RELATIONS | OPERATIONS | OPENING | CLOSING | OTHERS)
    formulas = [(Name("a"), Sign(symbol), Name("b")) for symbol in signs]
    formulas += [(Sign(symbol),) for symbol in signs]
    formulas += [(Name(letter, letter, hat=True), Name("x")) for letter in GREEK]
    formulas += [
        (Name("x", "1", power), Name("cost", "", power))
        for power in ["+", "-", "*", "'", "T", "-1"]
    ]
    blocks = [b.Paragraph(tuple(span for f in formulas for span in (f, " ")))]
    blocks += [b.display(f, (Marked(f),), (Quotient(f, f),), (column([f, f]),)) for f in formulas]
    text = "".join(pages.page_texts(typeset(later(*blocks))))
    assert all(sign in text for sign in "≤≥≈→←⇒∈÷∞")


def test_empty_blocks_do_no_harm(typeset):
    nothing = b.System((), "r"), b.System(((), ((),)), "rl"), b.Table((), (), "l")
    blocks = (b.PageBreak(), *nothing, b.Paragraph(()), b.Items(()), b.AnswerBox(()), b.Beside(()))
    blocks += (b.Table((), (), "l", (), (1.0,)), b.Question(()), b.Command(""), b.PageBreak())
    pdf = typeset(later(*blocks, b.Masthead(""), b.Heading(())), later(), later(b.Page(())))
    assert len(pages.page_texts(pdf)) == 4


@pytest.mark.parametrize(
    "text", [AWKWARD, r"""[a] ``b'' ?` ,, --- \input{x} ^^5c #{1} ]; "\u{41}"""]
)
def test_text_prints_as_typed_everywhere(typeset, text):
    words = (text,)
    blocks = (
        b.Masthead(text, text, text, "", (("Name", text),)),
        b.Heading(words),
        b.Paragraph((b.Strong(words), "\n", text)),
        b.Items(((text[:3], words),)),
        b.Command(text),
        b.Table((words,), ((words,),), "l"),
        b.Table((words,), ((words,),), "l", widths=(1.0,)),
        b.AnswerBox((words,)),
        b.System((((Name(text),),), ((Words(text),),), ((Name("x", text),),)), "l"),
        b.Plot(160, 10, (b.Label((80, 5), words),)),
    )
    pdf = typeset(later(*blocks, name=text), title=text)
    assert squeezed(pages.page_texts(pdf)[0]).count(squeezed(text)) == 19
    assert text in pages.page_texts(pdf)[0]
    assert pages.bookmarks(pdf) == [(text, 1)]
    assert pages.metadata(pdf)["Title"] == text


def test_long_text_stays_within_the_margins(typeset, tmp_path):
    Image.new("RGB", (900, 30), "red").save(logo := tmp_path / "wide.png")
    booklets = []
    for text in (WORD, PROSE, PROSE * 12):
        words = (text,)
        short = (text[:400],)
        blocks = (
            b.Masthead(text, text, text, text, (("Name", text[:400]), (text[:400], ""))),
            b.Heading(short, 1, short),
            b.Paragraph((text, " ", (Name(text, text[:200]), Sign("+"), Words(text)))),
            b.Items(((text[:400], words),)),
            b.Command(text),
            b.Table((short,) * 2, ((short,) * 2,), "lr"),
            b.Table((("Student",), ("Name",)), ((("WWWWWWWWWW",), short),), "lc", (), (0.08, 0.92)),
            b.AnswerBox((words,)),
        )
        booklets.append(lambda blocks=blocks, words=words: b.Booklet(blocks, (words, words), words))
    text = squeezed("".join(pages.page_texts(typeset(*booklets, logo=logo))))
    assert text.count(WORD) >= 12


def test_long_formulas_wrap(typeset):
    numbers = [F(k - 100, 7) for k in range(200)]
    names = [Name("x", str(k)) for k in range(200)]
    long = (point(numbers),), (linear(numbers, names),), (math("z = {0} x_1", HUGE),)
    long += (((Quotient(formula(HUGE), formula(HUGE)), Marked(formula(HUGE)), column([HUGE])),),)
    blocks = [*map(b.Paragraph, long), b.AnswerBox(long), b.AnswerBox(long * 6)]
    blocks.append(b.Table((), tuple((("a",), text) for text in long[:3]), "ll", (), (0.5, 0.5)))
    text = squeezed("".join(pages.page_texts(typeset(later(*blocks)))))
    assert f"{7**400}/{3**500}" in text


def test_large_displays_shrink_and_stay_whole(typeset):
    runs_on = b.System(((math("x"), math("y")), ((Words(PROSE),),)), "r r")
    displays = (
        samples.tableau(40, 3),
        samples.tableau(2, 70),
        samples.table(80),
        runs_on,
        b.Beside((samples.plot(), samples.plot(), samples.tableau(12))),
        b.Plot(300, 400, (b.Stroke(((0, 0), (300, 400))),)),
    )
    booklets = [later(b.Heading(("Head",), 1), b.Paragraph(("Lead",), True), d) for d in displays]
    assert len(pages.page_texts(typeset(*booklets, page_size="letter"))) == len(displays)


def test_a_page_is_one_page_whatever_it_holds(typeset):
    def question(count, space):
        return b.Question((b.Heading(("Q",), 1), *[samples.dictionary()] * count), space)

    fillings = (
        (question(1, 10),),
        (b.Masthead("Exam"), question(1, 250), question(2, 250)),
        (question(30, 50), b.PageBreak(), samples.table(60, (0.3, 0.3, 0.4))),
        (),
    )
    blocks = [b.Page((*filling, b.Paragraph((f"End {k}",)))) for k, filling in enumerate(fillings)]
    texts = pages.page_texts(typeset(later(b.Paragraph(("Cover",)), *blocks, b.PageBreak())))
    alone = typeset(*(later(block) for block in blocks))
    assert len(pages.page_texts(alone)) == len(blocks)
    assert [re.findall(r"End \d", text) for text in texts] == [
        [],
        *([f"End {k}"] for k in range(4)),
    ]


def test_a_question_keeps_its_space_and_its_page(typeset):
    def question(k, space):
        return b.Question((b.Heading((f"Start {k}",), 1), b.Paragraph((f"End {k}",))), space)

    tall = b.Question(tuple(b.Paragraph((f"Line {k}",)) for k in range(60)))
    pdf = typeset(
        later(question(0, 90), question(1, 90), question(2, 90), question(3, 900)), later(tall)
    )
    found = [re.findall(r"(?:Start|End) (\d)", text) for text in pages.page_texts(pdf)]
    assert found == [list("0011"), list("22"), list("33"), [], []]


def test_no_heading_or_lead_ends_a_page(typeset):
    wide = samples.table(3, (0.3, 0.3, 0.4))
    ends = (samples.dictionary(), wide, b.AnswerBox((("tight",),)), b.Items((("1.", ("tight",)),)))
    booklets = []
    for end in (*ends, b.Question((b.Paragraph(("tight",)),), 10)):
        for height in range(0, 44, 4):
            filler = b.Plot(10, 190, ()), b.Plot(10, 10 + height, ())
            leads = b.Heading(("Head",), 1), b.Heading(("Step",)), b.Paragraph(("Lead",), True)
            booklets.append(later(*filler, *leads, end))
    for text in pages.page_texts(typeset(*booklets)):
        assert ("Head" in text) == ("Step" in text) == ("Lead" in text)
        assert "Lead" not in text or "tight" in text or "301" in text


def test_a_long_table_repeats_its_head(typeset):
    texts = pages.page_texts(typeset(later(samples.table(100, (0.3, 0.3, 0.4)))))
    assert len(texts) == 3
    assert all(text.count("Remark") == 1 for text in texts)
    assert re.findall(r"row (\d+)", " ".join(texts)) == [str(k) for k in range(100)]


def test_decimals_where_they_are_exact(typeset):
    numbers = b.Paragraph((point(Number(x, True) for x in (F(-3, 4), F(1, 16), F(1, 37))),))
    text = squeezed(pages.page_texts(typeset(later(numbers)))[0])
    assert "(−0.75,0.0625,137)" in text


def test_the_characters_taken_for_granted_are_there(typeset):
    assert without_glyph("".join(sorted(USUAL)), system_fonts=False) == ""
    letters = " ".join(sorted(PRINTABLE))
    blocks = b.Paragraph((letters, b.Strong((letters,)), (Name(letters),))), b.Command(letters)
    assert pages.page_texts(typeset(later(*blocks)))[0].count("Ł") == 4


def test_the_inspection_sees_a_fault(tmp_path):
    tex = tmp_path / "wide.tex"
    tex.write_text(r"\documentclass{article}\begin{document}\rule{30cm}{1cm}\end{document}")
    log, pdf = pages.compiled_alone(tex)
    assert pages.complaints(log)[0].startswith(r"Overfull \hbox")
    assert pages.ink_in_margin(pdf) == [(1, "right")]
