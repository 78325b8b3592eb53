"""What holds for every built-in language, and for a pseudo-language."""

import json
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from functools import cache

import pytest

import lpgen
from lpgen.booklets.key import sheet_key, student_key
from lpgen.booklets.paper import exam_paper, sheet
from lpgen.document.blocks import Command
from lpgen.document.phrases import Wording
from lpgen.fields.choices import yes_or_no
from lpgen.fields.numbers import IntervalField
from lpgen.fields.read_lists import Interval
from lpgen.grading.fields import fields_of
from lpgen.language import Language
from lpgen.language.catalogue import catalogue, codes
from lpgen.readers.language import read_language
from lpgen.readers.language.faults import allowed_gaps, faults
from lpgen.tasks import TASKS
from lpgen.writers.html.blocks import Html
from lpgen.writers.quiz.spellings import of_options
from lpgen.writers.style import Style
from lpgen.writers.text import as_text, plain
from scripts.check_language import problems
from tests.language.samples import FRENCH_SETTINGS, rewritten, saved, without_latin

MATHEMATICS = {"max", "min", "inf"}


@cache
def drawn(task):
    notation = ("dictionary", "tableau", "matrix")[list(TASKS).index(task) % 3]
    return lpgen.make_sheet(task=task, n=2, seed="1", notation=notation, jobs=1)


def booklets(key):
    paper = key.paper()
    return sheet(key, paper), sheet_key(key, paper), exam_paper(key, paper, "")


def printed(key):
    blocks = [b for each in booklets(key) for b in each.blocks if not isinstance(b, Command)]
    return as_text(blocks, Style(), 400)


@cache
def pseudo_language():
    return Language("en", rewritten(lambda _, source: without_latin(source)) + FRENCH_SETTINGS)


@pytest.mark.parametrize("code", codes())
def test_a_built_in_catalogue_has_the_english_entries_variants_and_gaps(code):
    assert problems(code) == []


def test_what_a_built_in_catalogue_lacks_is_listed():
    booklet = catalogue()["booklet"] | {"exercise": "Exercice", "key": "{dictionary}"}
    del booklet["sheet"]
    found = list(map(str, faults({"booklet": booklet}, complete=True)))
    assert "booklet.sheet: it is missing." in found
    assert "booklet.exercise: it lacks {number}." in found
    assert "booklet.key: define {dictionary} under [terms], or it is English." in found
    assert "booklet.exam: it is missing." not in found


@pytest.mark.parametrize("code", codes())
def test_a_language_changes_no_exercise(code):
    settings = {"task": "mixed", "n": 4, "seed": "1", "jobs": 1}
    key, plain = lpgen.make_sheet(language=code, **settings), lpgen.make_sheet(**settings)
    record, before = json.loads(key.to_json()), json.loads(plain.to_json())
    assert (record["id"], record["papers"]) == (before["id"], before["papers"])
    assert record["options"]["language"] == code
    assert "language" not in before and "language" not in before["options"]
    assert (printed(key) == printed(plain)) == (code == "en")


@pytest.mark.parametrize("task", TASKS)
def test_no_english_word_reaches_a_page_from_the_code(task):
    key = drawn(task).in_language(pseudo_language())
    page = Html(Style(), logo="").document(student_key(key, key.paper(), ""), "fr")
    described = " ".join(re.findall(r'(?:aria-label="|<title>|<desc>)([^"<]*)', page))
    text = (printed(key) + described).replace(key.id, "")
    assert set(re.findall(r"[A-Za-z]{3,}", text)) <= MATHEMATICS
    assert not re.search(r"\d\.\d", text)


def test_every_gap_that_a_file_may_use_is_filled(tmp_path):
    def with_all_gaps(place, source):
        text, math, _ = allowed_gaps(place)
        extra = [f"{{{gap}}}" for gap in sorted(text)] + [f"${{{gap}}}$" for gap in sorted(math)]
        return " ".join(extra) or source

    language, _ = read_language(str(saved(tmp_path, rewritten(with_all_gaps))))
    for task in TASKS:
        assert "Name(" not in printed(drawn(task).in_language(language))


@pytest.mark.parametrize(("code", "separator"), [("en", ", "), ("fr", "; "), ("de", "; ")])
def test_a_verdict_writes_a_point_as_the_key_does(code, separator):
    key = lpgen.make_sheet(task="dual-simplex", n=1, seed="1", language=code, jobs=1)
    verdict = lpgen.check_answer(key.paper().exercise(), status="infeasible")
    assert f"x = (4{separator}0)" in verdict.report()
    assert f"x = (4{separator}0)" in verdict.reasons["status"]


def test_threads_keep_their_languages_apart():
    keys = [drawn("model"), drawn("model").in_language(pseudo_language())] * 2
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(printed, keys))
    assert together == list(map(printed, keys[:2])) * 2
    assert together[0] != together[1]


def test_english_does_without_babel(tmp_path):
    code = (
        "import sys, lpgen; key = lpgen.make_sheet(task='model', n=1, seed='1', jobs=1);"
        "lpgen.worked_solution(key.paper().exercise()); sys.exit('babel' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.parametrize(
    ("code", "start"), [("en", "vertex: "), ("de", "Ist p eine Ecke? (vertex): ")]
)
def test_a_verdict_says_in_its_language_which_field_it_is_on(code, start):
    exercise = lpgen.make_sheet(n=1, seed=1, task="bases", jobs=1).paper().exercise()
    verdict = lpgen.check_answer(exercise, fields={"vertex": "yes"}, language=code)
    assert verdict.report().startswith(start)
    assert list(verdict.parts) == ["vertex"]


@pytest.mark.parametrize("code", codes())
def test_a_step_is_read_as_the_sheet_heads_it_and_a_form_offers_only_its_number(code):
    key = lpgen.make_sheet(n=1, seed="headed", task="find-error", language=code, jobs=1)
    step, entries = fields_of(key.paper().exercise())[0], catalogue(code)["find_error"]
    pivot, end = (text.split("**")[1] for text in (entries["step"]["one"], entries["claim"]))
    assert [step.read(pivot.format(number=k).lower()) for k in (1, 2)] == ["1", "2"]
    assert step.read(end) == "conclusion"
    assert of_options(step.blanks[0].options)["1"] == ("1",)


@pytest.mark.parametrize(
    ("code", "name", "yes", "no"),
    [
        ("en", "degenerate", "Degenerate.", "not degenerate"),
        ("en", "y_feasible", "yes, feasible", "no, not dual feasible"),
        ("de", "degenerate", "entartet", "nicht entartet"),
        ("de", "vertex", "Ecke", "keine Ecke"),
        ("fr", "degenerate", "dégénérée", "non dégénérée"),
        ("fr", "degenerate", "degeneree", "Non-degeneree"),
        ("es", "worthwhile", "conviene", "no conviene"),
        ("pt", "unique", "único", "nao e unico"),
    ],
)
def test_yes_or_no_is_read_in_the_words_of_the_question(code, name, yes, no):
    field = yes_or_no(name, (), Wording(language=Language(code)), True)
    grades = [field.judge(typed).grade for typed in (yes, no, f"yes, {no}", "unbounded")]
    assert grades == ["right", "wrong", "unreadable", "unreadable"]


@pytest.mark.parametrize(
    ("code", "letters", "row"),
    [
        ("en", None, "R"),
        ("fr", None, "L"),
        ("pt", None, "L"),
        ("es", None, "F"),
        ("de", None, "Z"),
        ("de", {"objective": "Z"}, "R"),
    ],
)
def test_rows_have_the_letter_of_the_language_unless_it_is_taken(code, letters, row):
    lp = lpgen.parse_lp("max x1; 2 x1 <= 3; x1 >= 0")
    key = lpgen.solve(lp, language=code, notation="tableau", letters=letters)
    assert f"{row}1' = 1/2 {row}1" in " ".join(
        lpgen.worked_solution(key.paper().exercise()).split()
    )


@pytest.mark.parametrize(
    ("code", "shown"), [("en", "(-inf,5]"), ("de", "(-inf;5]"), ("fr", "]-inf;5]")]
)
def test_an_interval_has_the_brackets_of_the_language_and_is_read_back(code, shown):
    field = IntervalField("b1", (), Wording(language=Language(code)), Interval(None, Fraction(5)))
    assert (plain(field.shown).replace(" ", ""), field.written) == (shown, "(-inf, 5]")
    assert field.judge(plain(field.shown)).right
