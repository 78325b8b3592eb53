"""The wording of the statements, the choice among them, and their examples."""

import re
from collections import Counter
from dataclasses import replace
from itertools import combinations, product
from statistics import mean

import pytest

import lpgen
from lpgen.audit import fault_of
from lpgen.document.notation import Notation
from lpgen.document.phrases import Wording
from lpgen.errors import InputError
from lpgen.generate.stream import Stream
from lpgen.language.catalogue import catalogue
from lpgen.tasks.true_false import drawing
from lpgen.tasks.true_false.example import Example
from lpgen.tasks.true_false.facts import FACTS
from lpgen.tasks.true_false.posing import choose_statements, topics_of
from lpgen.tasks.true_false.search import SORTS, Sort, by_solver
from lpgen.tasks.true_false.statements import BY_TOPIC, STATEMENTS, TOPICS
from lpgen.writers.text import plain
from tests.tasks.true_false.every_statement import every_statement, exercise_on

TEXTS = {
    statement: plain(Wording()(f"true_false.statements.{name}.text")).lower()
    for name, statement in STATEMENTS.items()
}
WITH_EXAMPLE = {s.example: s for s in STATEMENTS.values() if s.example}


def sheet(n=1, **options):
    return lpgen.make_sheet(task="true-false", n=n, seed="1", jobs=1, **options).paper().exercises


def statements_of(exercise):
    return [STATEMENTS[record["name"]] for record in exercise.details["statements"]]


def test_about_half_of_each_topic_is_true():
    assert len(STATEMENTS) == sum(map(len, BY_TOPIC.values())) >= 80
    assert all(0.4 <= mean(s.true for s in group) <= 0.6 for group in BY_TOPIC.values())


def test_the_tables_agree():
    words = catalogue()["true_false"]
    assert set(words["statements"]) == set(STATEMENTS)
    assert set(SORTS) == set(WITH_EXAMPLE)
    assert set(words["facts"]) == set(FACTS) == {f for s in SORTS.values() for f in s.facts.split()}


def score(sign):
    """The share of right verdicts for one who guesses by this sign alone, the better way round."""
    right = mean(bool(sign(text)) == statement.true for statement, text in TEXTS.items())
    return max(right, 1 - right)


def test_no_word_tells_the_verdict():
    for word in {word for text in TEXTS.values() for word in re.findall(r"[a-z]+", text)}:
        has = re.compile(rf"\b{word}\b").search
        assert score(has) <= 0.6, word


@pytest.mark.parametrize(
    "words",
    ["always", "every", "each", "never", "some", "can", "if", "exactly", "no|not", "all|any"],
)
def test_a_quantifier_stands_in_true_and_false_statements_alike(words):
    verdicts = [s.true for s, text in TEXTS.items() if re.search(rf"\b({words})\b", text)]
    assert len(verdicts) >= 6
    assert 1 / 3 <= mean(verdicts) <= 2 / 3


def test_no_length_tells_the_verdict():
    for length in set(map(len, TEXTS.values())):
        assert score(lambda text, length=length: len(text) > length) <= 0.6, length


@pytest.mark.parametrize("variant", ["mixed", *TOPICS])
def test_verdicts_vary_and_no_statement_answers_another(variant):
    stream = Stream(variant)
    papers = [choose_statements(topics_of(variant, 6, k), stream) for k in range(120)]
    assert not any(one.answers(other) for p in papers for one, other in combinations(p, 2))
    counts = Counter(sum(s.true for s in paper) for paper in papers)
    assert len(counts) >= 3
    assert max(counts.values()) <= 0.55 * len(papers)
    assert 0.4 <= mean(s.true for paper in papers for s in paper) <= 0.6
    assert all(0.3 <= mean(s.true for s in place) <= 0.7 for place in zip(*papers, strict=True))


def test_no_exercise_answers_another_of_its_paper():
    chosen = [statement for exercise in sheet(4) for statement in statements_of(exercise)]
    assert not any(one.answers(other) for one, other in combinations(chosen, 2))


def test_the_papers_of_an_exam_have_the_same_topics(tmp_path):
    (tmp_path / "exam.toml").write_text('seed = "1"\n[[exercise]]\ntask = "true-false"\n')
    key = lpgen.make_exam(tmp_path / "exam.toml", variants=6, jobs=1)
    records = [paper.exercise().details["statements"] for paper in key.papers]
    (topics,) = {tuple(record["topic"] for record in paper) for paper in records}
    assert len(set(topics)) == 5
    assert len({tuple(record["name"] for record in paper) for paper in records}) == 6


@pytest.mark.parametrize(("difficulty", "names"), [("easy", "abcd"), ("hard", "abcdef")])
def test_a_topic_and_a_difficulty_can_be_named(difficulty, names):
    (exercise,) = sheet(variant="duality", difficulty=difficulty)
    assert "".join(field.name for field in exercise.fields) == names
    assert set(statements_of(exercise)) <= set(BY_TOPIC["duality"])
    assert (exercise.lp, exercise.answer) == (None, None)


@pytest.mark.parametrize("sort", WITH_EXAMPLE)
def test_an_example_passes_the_audit_and_that_of_another_statement_fails(sort):
    like = every_statement().paper().exercise(1)
    exercise = replace(exercise_on([WITH_EXAMPLE[sort]], like, "audit"), fields=None)
    assert fault_of(exercise) is None
    other = WITH_EXAMPLE["cube" if sort == "strip" else "strip"]
    (record,), (foreign,) = (
        e.details["statements"] for e in (exercise, exercise_on([other], like))
    )
    wrong = replace(exercise, details={"statements": [record | {"example": foreign["example"]}]})
    assert fault_of(wrong)
    with pytest.raises(InputError, match="damaged"):
        wrong.restored("it")


@pytest.mark.parametrize(
    ("name", "change", "fault"),
    [
        ("reversed_bound", {"v": ["0", "0"]}, "gap"),
        ("can_cycle", {"paths": [[[1, 5]]]}, "cycle"),
        ("basic_feasible", {"basis": [3, 4]}, "negative_value"),
        ("unique_dual", {"v": ["9", "9"]}, "other_prices"),
    ],
)
def test_the_audit_names_the_check_that_an_example_fails(name, change, fault):
    exercise = exercise_on([STATEMENTS[name]], every_statement().paper().exercise(1))
    exercise.details["statements"][0]["example"] |= change
    assert f"fails the check '{fault}'" in fault_of(exercise)


@pytest.mark.parametrize("sort", ["smaller_gain", "dual_zero_step"])
def test_the_audit_judges_a_pivot_without_the_tests_of_the_task(sort, monkeypatch):
    exercise = exercise_on([WITH_EXAMPLE[sort]], every_statement().paper().exercise(1))
    example = exercise.details["statements"][0]["example"]
    monkeypatch.setattr(Sort, "unmet", lambda *_: None)
    faults = []
    for pivot in product((1, 2), example["basis"]):
        example["paths"] = [[list(pivot)]]
        faults.append(fault_of(exercise))
    assert None in faults
    assert any(fault and "is not legal" in fault for fault in faults)


def test_the_audit_checks_the_answer_of_an_example():
    exercise = exercise_on([STATEMENTS["negative_b"]], every_statement().paper().exercise(1))
    exercise.details["statements"][0]["example"]["answer"]["value"] = "1000"
    assert "the value is 1000" in fault_of(exercise)


def test_no_vertex_of_a_cube_is_degenerate():
    stream = Stream("cubes")
    for _ in range(10):
        bases = by_solver(drawing.pivots("largest")(Example(drawing.cube(stream)), stream)).bases
        assert len({at.x for at in bases if not at.is_degenerate}) == 8


@pytest.mark.parametrize("name", ["vanderbei", "tableau", "matrix"])
def test_every_example_is_worked_in_each_notation(name):
    for exercise in every_statement().paper().exercises:
        task = exercise.restored("")
        assert len(task.working(task.view(Notation(name)))) > 2 * len(task.items)
