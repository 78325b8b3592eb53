"""The task model: each story is read back from its printed words and set against its LP."""

import copy
import json
import re
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import islice, product

import pytest

import lpgen
from lpgen.document.blocks import Items, Paragraph, Table
from lpgen.document.notation import Notation
from lpgen.document.phrases import Wording
from lpgen.explain.marking import shares
from lpgen.generate.order import Order
from lpgen.generate.stream import OutOfBudget, Stream
from lpgen.language.catalogue import catalogue
from lpgen.solver.rules import Method
from lpgen.solver.solution import solve
from lpgen.tasks.model import Model
from lpgen.tasks.model.stories import FAMILIES
from lpgen.tasks.model.stories.teller import Teller
from lpgen.writers.text import plain
from tests.solver.samples import PHASE_ONES

RULES = ("dantzig", "bland", "greatest", "first", "hybrid")
NOTATIONS = ("dictionary", "vanderbei", "tableau", "matrix")
EUROS = r"€([\d,]*\d(?:\.\d+)?)"


def orders(family, method):
    for n, m, pivots in product(range(2, 5), range(2, 5), range(2, 6)):
        for kind, sense in product(Model.kinds, ("max", "min")):
            order = Order(kind, n, m, pivots, 12 if n + m == 7 else 6, method, sense)
            if family in Model.variants(order):
                yield order


@cache
def drawn():
    """Every shape of every family, under each phase I and with the rules in turn."""
    found = []
    for (turn, phase1), family in product(enumerate(PHASE_ONES * 2), FAMILIES):
        for order in orders(family, Method(RULES[turn % 5], "index", phase1)):
            try:
                stream = Stream(family, turn, len(found), budget=15_000)
                found.append((order, Model.find(order, family, stream)))
            except OutOfBudget:
                continue
    return found


def tasks():
    return [task for _, task in drawn()]


def words(text):
    return plain(text).replace("\N{NO-BREAK SPACE}", " ")


def prose(blocks):
    lines = []
    for block in blocks:
        if isinstance(block, Paragraph):
            lines.append(words(block.text))
        elif isinstance(block, Items):
            lines += [words(text) for _, text in block.items]
    return " ".join(lines)


def first_number(text):
    return Fraction(re.search(r"\d[\d,]*(\.\d+)?", text)[0].replace(",", ""))


class Sheet:
    """What a student has in hand."""

    def __init__(self, task):
        blocks = task.printed(task.view(Notation()))
        (table,) = (block for block in blocks if isinstance(block, Table))
        self.text = prose(blocks)
        self.head = [words(cell) for cell in table.head]
        self.lines = [[words(cell) for cell in line] for line in table.rows]
        unit = re.search(f"money in units of {EUROS}", self.text)
        self.money = first_number(unit[1]) if unit else 1
        order = re.search(r"in this order: (.*?)\.", self.text)[1]
        self.constraints = re.split(r"(?:, | and )?\(\d\) ", order)[1:]
        self.sense = "max" if "greatest profit" in self.text else "min"

    def number(self, pattern):
        return first_number(re.search(pattern, self.text)[1])

    def lp(self):
        c, rows = self.transport() if "carriage" in self.text else self.mixture()
        return self.sense, [cost / self.money for cost in c], rows

    def mixture(self):
        named = re.search(r"be the \w+ of (.*?), in ", self.text)[1]
        items = re.split(", | and ", named)
        places = [self.head.index(item) for item in items]
        table = {line[0]: [first_number(line[k]) for k in places] for line in self.lines}
        *incomes, costs = (values for label, values in table.items() if "€" in label)
        if self.sense == "max":
            income = incomes[0] if incomes else [self.number(f" at {EUROS} per")] * len(items)
            costs = [price - cost for price, cost in zip(income, costs, strict=True)]
        return costs, [self.row(name, items, table) for name in self.constraints]

    def row(self, name, items, table):
        def rates(subject):
            return next(v for label, v in table.items() if label.startswith(f"{subject} ("))

        def only(item):
            return [int(other == item) for other in items]

        if found := re.fullmatch("the (.*) content", name):
            way, bound = re.search(r"blend \w+ contain at (\w+) (\d+)", self.text).groups()
            return [v - int(bound) for v in rates(found[1])], "<=" if way == "most" else ">=", 0
        if name == "the size of the batch":
            return [1] * len(items), "<=", self.number(r"(?:holds|batch of at most) (\d+)")
        if found := re.fullmatch("the supply of (.*)", name):
            return only(found[1]), "<=", self.number(rf"{found[1]} is limited to (\d+)")
        if found := re.fullmatch("the demand for (.*)", name):
            return only(found[1]), "<=", self.number(rf"[Aa]t most (\d+) \w+ of {found[1]}")
        if name == "the contract":
            least, item = re.search(r"at least (\d+) \w+ of (.*?)\.", self.text).groups()
            return only(item), ">=", int(least)
        if self.head[-1] in items:
            return rates(name), ">=", self.number(rf"at least (\d+) \w+ of {name}(?! per)")
        (margin,) = (line[-1] for line in self.lines if line[0].startswith(f"{name} ("))
        return rates(name), ">=" if "at least" in margin else "<=", first_number(margin)

    def transport(self):
        routes = re.findall(r"from (the .*?) to (the .*?)(?:, | and |\.)", self.text.split(":")[1])
        lines = {line[0]: line for line in self.lines}
        c = []
        for source, destination in routes:
            cost = first_number(lines[f"from {source}"][self.head.index(f"to {destination}")])
            sold = self.sense == "max"
            c.append(self.number(f"{EUROS} at {destination}") - cost if sold else cost)
        rows = []
        for place in self.constraints:
            a = [int(place in route) for route in routes]
            if line := lines.get(f"from {place}"):
                rows.append((a, "<=", first_number(line[-1])))
            else:
                line = self.lines[-1]
                amount = first_number(line[self.head.index(f"to {place}")])
                rows.append((a, ">=" if "at least" in line[0] else "<=", amount))
        return c, rows


def test_the_sample_has_every_setting_and_sort_of_limit():
    stories = [task.story for task in tasks()]
    for family in FAMILIES.values():
        own = [story for story in stories if isinstance(story, family)]
        assert len(family.settings) >= 3
        assert {story.setting for story in own} == set(family.settings)
        assert {limit.sort for story in own for limit in story.limits} == set(family.sorts)


def test_the_printed_story_gives_the_lp():
    for task in tasks():
        lp = task.lp
        rows = [(list(row.a), row.rel, row.b) for row in lp.rows]
        assert Sheet(task).lp() == (lp.sense, list(lp.c), rows)


def test_the_sheet_shows_no_formula_of_the_lp():
    for task in tasks():
        assert not re.search("[=≤≥+]", Sheet(task).text)


def test_the_order_is_met():
    for order, task in drawn():
        lp = task.lp
        assert (len(lp.c), len(lp.rows), lp.sense) == (order.n, order.m, order.sense)
        assert len(solve(lp, order.method).trace.pivots) == order.pivots
        origin = all(row.slack((0,) * order.n) >= 0 for row in lp.rows)
        assert origin == (order.kind == "feasible")


def test_the_numbers_are_small_and_the_answer_is_unique():
    for order, task in drawn():
        trace, answer = task.solution.trace, task.solution.answer
        for value in (v for dictionary in trace.dictionaries() for v in dictionary.numbers()):
            assert value.denominator <= order.max_denominator and abs(value.numerator) <= 200
        assert answer.x_unique and answer.y_unique
        positive = [v for v in (*answer.x, *(row.slack(answer.x) for row in task.lp.rows)) if v]
        assert len(positive) == order.m
        assert all(value.denominator == 1 for value in positive)


def test_no_pivot_is_tied():
    for order, task in drawn():
        for step in (step for phase in task.solution.trace.phases for step in phase.steps()):
            before, (enter, leave, reason) = step.before, step.pivot
            if reason == "dantzig":
                assert before.objective_row()[1:].count(before.cost(enter)) == 1
            if reason in ("start", "dual"):
                assert [before.value(i) for i in before.basic].count(before.value(leave)) == 1
            if reason != "start":
                ratios = before.dual_ratios(leave) if reason == "dual" else before.ratios(enter)
                assert list(ratios.values()).count(min(ratios.values())) == 1, order


def test_each_price_in_words_is_what_solving_again_gives():
    rises = re.compile("would (raise|rise)")
    for task in tasks():
        lp, money = task.lp, Sheet(task).money
        blocks = task.working(task.view(Notation()))
        meanings = [b for b in blocks if isinstance(b, Items) and "€" in words(b.items[0][1])]
        for (i, row), (_, text) in zip(enumerate(lp.rows), meanings[0].items, strict=True):
            for step in (Fraction(1, 1000), Fraction(-1, 1000)):
                rows = (*lp.rows[:i], replace(row, b=row.b + step), *lp.rows[i + 1 :])
                value = solve(replace(lp, rows=rows), Method()).answer.value
                rate = (value - task.solution.answer.value) / step
                assert rate == Fraction(task.details()["prices"][i])
            told = words(text)
            error = abs(first_number(re.search(f"{EUROS} per ", told)[1]) - abs(rate) * money)
            assert 0 < error <= Fraction(1, 200) if "about €" in told else error == 0
            assert bool(rises.search(told)) == (rate > 0), told


def test_the_answer_names_the_plan_and_its_value_in_euros():
    for task in tasks():
        answer, told = task.solution.answer, words(task.answer(task.view(Notation()))[0])
        plan, value = told.split(". The ")
        assert list(map(int, re.findall(r"\d+", plan))) == [v for v in answer.x if v]
        assert len(re.findall(r"\b(no|nothing)\b", plan)) == answer.x.count(0)
        assert first_number(value) == answer.value * Sheet(task).money


def test_every_number_has_the_right_grammar():
    units = [unit for unit in catalogue()["model"]["units"].values() if isinstance(unit, dict)]
    names = "|".join(name for unit in units for name in (unit["other"], unit["one"]))
    singular, seen = {unit["one"] for unit in units}, set()
    for task in tasks():
        view, sheet = task.view(Notation()), Sheet(task)
        cells = (cell for line in sheet.lines for cell in line)
        text = " | ".join([sheet.text, *cells, prose(task.working(view))])
        assert not re.search(r"[{}$]|\bthe the\b|\. [a-z]{2}", text)
        for number, name in re.findall(rf"(?<![\w.])([0-9]+) ({names})\b", text):
            assert (number == "1") == (name in singular), (number, name)
            seen.add(number == "1")
    assert seen == {True, False}


@pytest.mark.parametrize(
    ("unit", "units", "told"),
    [
        (100, Fraction(43), "€4,300"),
        (100, Fraction(4, 3), "about €133.33"),
        (1, Fraction(3, 2), "€1.50"),
        (1, Fraction(9, 8), "€1.125"),
        (10, Fraction(-3), "−€30"),
        (Fraction(1, 10), Fraction(10), "€1.00"),
        (Fraction(1, 10), Fraction(1, 3), "about €0.033"),
        (Fraction(1, 10), Fraction(0), "€0"),
    ],
)
def test_money(unit, units, told):
    setting = FAMILIES["diet"].settings[0]._replace(money=Fraction(unit))
    assert words(Teller(Wording(), setting).money(units)).replace("-", "−") == told


def test_a_task_is_rebuilt_from_plain_json():
    for task in tasks():
        stored = json.loads(json.dumps(task.details()))
        assert stored == task.details()
        again = Model(task.lp, task.method, task.kind, stored | {"value": "0", "plan": []})
        assert again.details() == stored
        assert again.printed(again.view(Notation())) == task.printed(task.view(Notation()))


def _damaged(story):
    for change in (
        lambda s: s["costs"].__setitem__(0, str(int(s["costs"][0]) + 1)),
        lambda s: s["limits"][0].update(amount=str(int(s["limits"][0]["amount"]) + 1)),
        lambda s: s["limits"].pop(),
        lambda s: s["limits"][0].update(subject="nothing"),
        lambda s: s["limits"][0].update(sort="market"),
        lambda s: s["items"].__setitem__(0, "nothing"),
        lambda s: s.update(setting="nowhere"),
        lambda s: s.update(family="none"),
    ):
        damaged = copy.deepcopy(story)
        change(damaged)
        yield damaged


def test_a_story_that_does_not_give_the_lp_is_refused():
    for task in islice(tasks(), 0, None, 3):
        for story in _damaged(task.details()["story"]):
            with pytest.raises(ValueError):
                Model(task.lp, task.method, task.kind, {"story": story}).details()


def test_the_marks_add_up():
    for task in islice(tasks(), 0, None, 3):
        marks = task.marks(task.view(Notation()))
        for points in (1, 7, 10, 25):
            parts = shares(marks, Fraction(points))
            assert sum(p * mark.steps for p, mark in zip(parts, marks, strict=True)) == points


def families(**settings):
    exercises = lpgen.make_sheet(task="model", n=30, seed="stories", **settings).papers[0].exercises
    return {(e.details["story"]["family"], e.lp.sense) for e in exercises}


def test_the_sense_chooses_among_the_families():
    most = {("production", "max"), ("blending", "max"), ("transport", "max")}
    least = {("diet", "min"), ("blending", "min")}
    assert families(sense="max") == most
    assert families(sense="min") == least
    assert families(sense="min", phase1="dual") == least | {("transport", "min")}
    assert families(difficulty="easy") == (most | least) - {("transport", "max")}


@pytest.mark.parametrize("notation", NOTATIONS)
def test_every_notation_works_the_story(notation):
    for exercise in lpgen.make_sheet(task="model", n=4, seed=notation).papers[0].exercises:
        assert "What the answer means" in lpgen.worked_solution(exercise, notation=notation)


@pytest.mark.parametrize(
    ("settings", "reason"),
    [
        ({"vars": 3}, "size of its own"),
        ({"constraints": 3}, "size of its own"),
        ({"pivots": 3}, "2 to 5 pivots"),
        ({"form": "general"}, "the story decides"),
        ({"kind": "feasible", "sense": "min"}, "do nothing"),
        ({"kind": "unbounded"}, "no kind unbounded"),
    ],
)
def test_what_means_nothing_is_refused_with_the_reason(settings, reason):
    with pytest.raises(lpgen.InputError, match=reason):
        lpgen.make_sheet(task="model", n=1, seed=1, **settings)
