"""A teacher's own catalogue."""

import json
import re

import pikepdf
import pypdfium2
import pytest

import lpgen
from lpgen.api.languages import write_language
from lpgen.document.phrases import Wording
from lpgen.grading.fields import fields_of
from lpgen.readers.language import read_language
from tests.language.samples import FRENCH_SETTINGS, saved

REFUSED = {
    '[booklet]\nexercice = "x"': "line 3: booklet.exercice: there is no such entry. Did you mean",
    '[heading]\nproof = """a\n[b]\n"""\n[booklet]\nkey = "{n}"': "line 7: booklet.key",
    '[booklet]\nkey = "$x_$"': "line 3: booklet.key: cannot read the formula",
    '[booklet]\nkey = "5 $"': "For the sign itself, write $$",
    '[booklet]\nkey = "**a"': "a ** has no partner",
    '[booklet]\nkey = "$\\frac(1)(2)$"': "line 3: booklet.key: it holds the control character",
    f"booklet.key = '${'(' * 13}x{')^2' * 13}$'": "brackets go deeper than the limit of 12",
    f"booklet.key = '{'x' * 2001}'": "longer than the limit of 2,000",
    'booklet.exercise = "{number:>999999999}"': "a { has no partner, or holds no name of a gap",
    "[terms]\n" + "".join(f"t{k} = '{{t{k + 1}}}'\n" for k in range(12)): "more than 10 deep",
    "[booklet]\n" + "".join(f"e{k} = ''\n" for k in range(99)): "e9: there is no such entry.\nAnd",
    "[booklet]\nkey = 3": "line 3: booklet.key: give text",
    '[booklet]\nkey.one = "a"\nkey.other = "b"': "key.one: this entry counts nothing",
    '[booklet]\nkey.max = "a"': "add the variant `other`",
    '[booklet]\nhead = "a"': "this is a table",
    '[booklet]\nexercise = "{number.dativ}"': "no entry has the variant as_dativ",
    'enter.bland = "{enter}"': "{enter} must stand inside",
    'booklet.exercise = "${number}$"': "{number} must stand outside",
    '[terms]\na = "{b}"\nb = "{a}"': "in a circle",
    '[terms]\na = { a_is_plural = "x", other = "y" }': "in a circle",
    f'[terms]\na = "{"x" * 900}"\nb = "{{a}}{{a}}{{a}}"': "line 4: terms.b: with its terms",
    '[language]\nlocale = "xx"': "line 3: language.locale: there is no such locale",
    '[language]\ndecimal_mark = ","': "vector_separator are both",
    'base = "xx"': "line 2: base: choose one of en",
    "format = 2": "Upgrade lpgen",
    "# no format": "start the file with the line format = 1",
    "[booklet\n": "line 2",
}


@pytest.mark.parametrize(("text", "message"), REFUSED.items(), ids=range(len(REFUSED)))
def test_a_fault_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(lpgen.InputError, match=re.escape(message)):
        read_language(str(saved(tmp_path, text)))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_what_a_file_lacks_falls_back(tmp_path, encoding):
    path = saved(tmp_path, '[booklet]\npoints.other = "{points} unités"', encoding)
    language, notes = read_language(str(path))
    say = Wording(language=language)
    assert [say.plain("booklet.points", count=k, points=k) for k in (1, 2)] == [
        "1 point",
        "2 unités",
    ]
    assert re.search(r"changes 1 of the [\d,]+ sentences.* in English", notes[-1])


def test_answers_are_read_in_the_words_of_the_catalogue_and_never_guessed(tmp_path):
    own = """
    punctuation.list = "{most}{last}"
    revised.move = "${leave}$ makes way for ${enter}$"
    fields.words.unbounded = "open | no optimum"
    fields.words.infeasible = "void | no optimum"
    """
    key = lpgen.make_sheet(n=1, task="revised", seed=1, language=saved(tmp_path, own), jobs=1)
    (pivots,) = (f for f in fields_of(key.paper().exercise()) if f.name == "pivots")
    pairs = [pair.split("/") for pair in pivots.written.split(", ")]
    assert pivots.judge(pivots.written).right
    assert pivots.judge(", ".join(f"{b} makes way for {a}" for a, b in pairs)).right
    assert not pivots.judge(", ".join(f"{a} makes way for {b}" for a, b in pairs)).right
    lp = lpgen.parse_lp("max x; x <= -1; x >= 0")
    status = fields_of(lpgen.solve(lp, language=saved(tmp_path, own)).paper().exercise())[0]
    grades = [status.judge(typed).grade for typed in ("void", "open", "no optimum")]
    assert grades == ["right", "wrong", "unreadable"]


def test_the_file_to_start_from_is_sound_and_is_never_overwritten(tmp_path):
    write_language(path := tmp_path / "mine.toml")
    assert "changes 0 of" in read_language(str(path))[1][0]
    with pytest.raises(lpgen.InputError, match="there already"):
        write_language(path)


def test_key_json_holds_the_name_and_warns_without_the_file(tmp_path):
    path = saved(tmp_path, 'booklet.exercise = "Problem {number}"')
    (tmp_path / "exam.toml").write_text('seed = "1"\nn = 1\nlanguage = "mine.toml"')
    key = lpgen.make_exam(tmp_path / "exam.toml", variants=1, jobs=1)
    assert json.loads(key.to_json())["options"]["language"] == "mine.toml"
    assert str(tmp_path) not in key.to_json()
    (tmp_path / "key.json").write_text(key.to_json())

    def rebuilt(name, **settings):
        stored, out = lpgen.load_key(tmp_path / "key.json"), tmp_path / name
        written = lpgen.write_documents(stored, out, engine="none", jobs=1, **settings)
        warned = any("first made with" in note for note in written.notes)
        return warned, "Problem 1" in (out / "print.tex").read_text()

    assert rebuilt("without") == (True, False)
    assert rebuilt("with", language=path) == (False, True)
    assert rebuilt("english", language="en") == (False, False)


def test_check_takes_the_file_from_an_option_or_the_course_and_warns_without_it(run, tmp_path):
    path = saved(tmp_path, 'check.right = "{part}: good."')
    key = lpgen.solve(lpgen.parse_lp("max x; x <= 3; x >= 0"), language=path)
    (tmp_path / "key.json").write_text(key.to_json())

    def checked(*options):
        result = run("check", "key.json", "--value", "3", *options)
        return "first made with" in result.stderr, result.stdout.partition(".")[0]

    assert checked() == (True, "value: right")
    assert checked("--language", path) == (False, "value: good")
    (tmp_path / "lpgen.toml").write_text('language = "mine.toml"')
    assert checked() == (False, "value: good")
    assert checked("--no-config") == (True, "value: right")
    assert checked("--language", "de") == (False, "Wert: richtig")


@pytest.mark.parametrize("engine", ["latex", "typst"])
def test_a_pdf_declares_the_language_and_prints_text_as_text(tmp_path, engine):
    words = r"„a“ ¿b \input #c <d> 5%"
    path = saved(tmp_path, f"booklet.exercise = '{words} \"e\"'" + FRENCH_SETTINGS)
    lp = lpgen.parse_lp("max 3x + 2y; 2x + 2y <= 5; 2x <= 3; x, y >= 0")
    key = lpgen.solve(lp, language=path, numbers="decimals", points=2.5)
    written = lpgen.write_documents(key, tmp_path / "out", engine=engine, jobs=1)
    assert written.notes == ()
    with pikepdf.open(tmp_path / "out" / "key.pdf") as pdf:
        assert pdf.Root.Lang == "fr"
    text = pypdfium2.PdfDocument(tmp_path / "out" / "key.pdf")[0].get_textpage().get_text_range()
    for due in (words, "«e»", "2,5points", "=6,5"):
        assert "".join(due.split()) in "".join(text.split())
