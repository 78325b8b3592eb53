"""The stories of formulate, against HiGHS on models other than the key's."""

import json
import re
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import accumulate, combinations, product

import highspy
import pytest

import lpgen
from lpgen.audit import fault_of
from lpgen.document.notation import Notation
from lpgen.exam.exercise import Exercise
from lpgen.exam.settings import Layout
from lpgen.generate.order import Order
from lpgen.generate.stream import Stream
from lpgen.solver.rules import Method
from lpgen.tasks.formulate import Formulate
from lpgen.tasks.formulate.stories import FAMILIES
from lpgen.tasks.formulate.working import Working
from lpgen.tasks.problem import Problem, Unsuited
from tests.audit.changes import leaves
from tests.snapshots.booklets import documents

every_variant = pytest.mark.parametrize("variant", FAMILIES)


@cache
def drawn(variant):
    """Two stories of each difficulty."""
    stream, sense = Stream("formulate", variant), FAMILIES[variant].sense
    orders = [Order("feasible", n, 3, 0, 6, sense=sense) for n in (2, 2, 3, 3, 4, 4)]
    return [Formulate.find(order, variant, stream) for order in orders]


def dot(u, v):
    return sum(a * b for a, b in zip(u, v, strict=True))


def stock(d, new, need):
    """Without variables for the stock."""
    regular = [new(d["regular"]) for _ in d["cost"]]
    extra = [new(d["overtime"]) for _ in d["cost"]]
    net = (a + b - due for a, b, due in zip(regular, extra, d["demand"], strict=True))
    levels = [d["opening"] + each for each in accumulate(net, lambda a, b: a + b)]
    need(*(s >= 0 for s in levels), *(s <= d["store"] for s in levels), levels[-1] >= d["closing"])
    making = dot(d["cost"], regular) + dot(d["cost"], extra) + d["premium"] * sum(extra)
    return making + d["holding"] * sum(levels)


def shifts(d, new, need):
    """By the end of each shift."""
    ending = [new() for _ in d["need"]]
    on_duty = [sum((ending * 2)[t : t + d["length"]]) for t in range(len(ending))]
    need(*(people >= least for people, least in zip(on_duty, d["need"], strict=True)))
    return dot(d["pay"], on_duty)


def investment(d, new, need):
    """By following the account."""
    offers = list(zip(map(new, d["limit"]), d["first"], d["last"], d["gain"], strict=True))
    account = d["funds"] + new(0)
    for year in range(1, d["years"] + 1):
        account = account - d["due"] * (year > 1) - sum(x for x, t, _, _ in offers if t == year)
        need(account >= 0)
        back = sum(x * (1 + gain / 100) for x, _, t, gain in offers if t == year)
        account = account * (1 + d["interest"] / 100) + back
    return account


def cutting(d, new, need):
    """With the wasteful patterns too, and no spare pieces."""
    fitting = [p for p in product(range(7), repeat=3) if 0 < dot(p, d["pieces"]) <= d["size"]]
    cut = [new() for _ in fitting]
    need(*(dot([p[i] for p in fitting], cut) == due for i, due in enumerate(d["ordered"])))
    return sum(cut)


def blend(d, new, need):
    """With a variable for each product."""
    used, made = [[new() for _ in d["cost"]] for _ in d["price"]], [new() for _ in d["price"]]
    for j, (parts, whole) in enumerate(zip(used, made, strict=True)):
        need(sum(parts) == whole, whole >= d["orders"][j], 100 * parts[0] >= d["share"][j] * whole)
        if "most" in d:
            need(dot(d["content"], parts) <= d["most"][j] * whole)
    need(*(sum(parts[i] for parts in used) <= most for i, most in enumerate(d["supply"])))
    return dot(d["price"], made) - sum(dot(d["cost"], parts) for parts in used)


def max_min(d, new, need):
    """As the first total, less its lead over the smallest."""
    given, ahead = [*map(new, d["limit"])], new()
    first, *others = (dot(rates, given) for rates in d["rates"])
    need(sum(given) <= d["available"], *(first - ahead <= other for other in others))
    return first - ahead


def transshipment(d, new, need):
    """With a variable for each path, and at least the demand."""
    paths = {path: new() for path in product(range(2), range(2), range(len(d["demand"])))}

    def through(stage, place):
        return sum(x for path, x in paths.items() if path[stage] == place)

    for i in range(2):
        need(through(0, i) <= d["capacity"][i], through(1, i) <= d["throughput"][i])
    need(*(through(2, k) >= due for k, due in enumerate(d["demand"])))
    costs = (d["cost"][i] + d["inward"][i][j] + d["outward"][j][k] for i, j, k in paths)
    return dot(costs, paths.values())


def processes(d, new, need):
    """In the hours alone."""
    hours = [new() for _ in d["running"]]
    taken, given = ([dot(rates, hours) for rates in d[name]] for name in ("takes", "gives"))
    need(sum(hours) <= d["hours"], given[1] >= d["order"])
    need(*(amount <= most for amount, most in zip(taken, d["supply"], strict=True)))
    return dot(d["price"], given) - dot(d["cost"], taken) - dot(d["running"], hours)


def piecewise(d, new, need):
    """With each income below both of its lines, and the wages above both of theirs."""
    made, incomes, wages = [new() for _ in d["tier"]], [new() for _ in d["tier"]], new()
    for x, income, tier, full, lower in zip(
        made, incomes, d["tier"], d["price"], d["lower"], strict=True
    ):
        need(income <= full * x, income <= full * tier + lower * (x - tier))
    hours = dot(d["labour"], made)
    need(hours <= d["regular"] + d["overtime"], dot(d["takes"], made) <= d["supply"])
    need(wages >= d["wage"] * hours)
    need(wages >= d["wage"] * d["regular"] + d["dearer"] * (hours - d["regular"]))
    return sum(incomes) - wages


def workforce(d, new, need):
    """With the cost of each change above both of its lines."""
    staff, costs = [new() for _ in d["need"]], [new() for _ in d["need"]]
    for before, now, cost, least in zip(
        [d["opening"], *staff], staff, costs, d["need"], strict=False
    ):
        rise = now - before
        need(
            now >= least, rise <= d["most"], cost >= d["hire"] * rise, cost >= -d["release"] * rise
        )
    return d["wage"] * sum(staff) + sum(costs)


def ratios(d, new, need):
    """In hours, and with variables for the totals."""
    made, pieces, profit = [new() for _ in d["profit"]], new(), new()
    need(pieces == sum(made), profit == dot(d["profit"], made), made[1] >= d["each"] * made[0])
    need(dot([m / 60 for m in d["minutes"]], made) <= d["hours"])
    need(100 * made[2] <= d["share"] * pieces)
    need(100 * d["profit"][0] * made[0] >= d.get("earning", 0) * profit)
    return profit


OTHER_MODELS = {"rota": shifts, "max-min": max_min} | {
    model.__name__: model
    for model in (
        stock,
        workforce,
        shifts,
        investment,
        cutting,
        blend,
        ratios,
        transshipment,
        processes,
        piecewise,
    )
}


def by_highs(model, data, sense):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)

    def new(most=highspy.kHighsInf):
        return highs.addVariable(0, most)

    objective = model(data, new, lambda *rows: [highs.addConstr(row) for row in rows])
    (highs.maximize if sense == "max" else highs.minimize)(objective)
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs.getInfo().objective_function_value


@pytest.mark.parametrize("variant", OTHER_MODELS)
def test_another_model_of_the_story_has_the_same_optimum(variant):
    for task in drawn(variant):
        found = by_highs(OTHER_MODELS[variant], task.story.data, task.lp.sense)
        assert found == pytest.approx(float(task.solution.answer.value))


@pytest.mark.parametrize(("variant", "size"), [("fit-sum", sum), ("fit-max", max)])
def test_no_line_parallel_to_a_chord_fits_better(variant, size):
    """A best line passes through two points, or lies midway in the narrowest strip."""
    for task in drawn(variant):
        points = list(zip(task.story.data["inputs"], task.story.data["outputs"], strict=True))
        errors = []
        for (u, v), (p, q) in combinations(points, 2):
            offsets = [up - Fraction(q - v, p - u) * across for across, up in points]
            for intercept in (*offsets, (min(offsets) + max(offsets)) / 2):
                errors.append(size(abs(offset - intercept) for offset in offsets))
        assert min(errors) == task.solution.answer.value > 0


def test_the_greatest_flow_is_the_least_cut():
    for task in drawn("flow"):
        d = task.story.data
        links = list(zip(d["from"], d["to"], d["capacity"], strict=True))
        sides = ((0, *inner, 1) for inner in product((0, 1), repeat=d["junctions"]))
        cuts = (sum(most for i, j, most in links if side[i] < side[j]) for side in sides)
        assert min(cuts) == task.solution.answer.value


@every_variant
def test_the_plan_and_its_value_have_at_most_two_decimal_places(variant):
    for task in drawn(variant):
        answer = task.solution.answer
        assert [amount for amount in (*answer.x, answer.value) if 100 * amount % 1] == []


def with_one_more(data, path):
    changed = node = json.loads(json.dumps(data))
    for key in path[:-1]:
        node = node[key]
    node[path[-1]] += 1
    return changed


@every_variant
def test_every_number_of_a_story_is_printed_in_every_setting(variant):
    """With the audit, which rebuilds the LP from these numbers, the sheet gives the whole LP."""
    task = drawn(variant)[-1]
    say, family, data = task.view(Notation()).say, FAMILIES[variant], task.story.data

    def told(setting, data):
        story = family(setting, data)
        return story.told(story.teller(say))

    for setting in family.settings:
        usual = told(setting, data)
        assert [p for p, _ in leaves(data) if told(setting, with_one_more(data, p)) == usual] == []


@every_variant
def test_the_audit_accepts_a_story_and_catches_any_changed_number(variant):
    exercises = [Exercise.of("1", "formulate", task, Layout()) for task in drawn(variant)]
    assert [fault_of(exercise) for exercise in exercises] == [None] * 6
    assert not any(exercise.fields for exercise in exercises)
    exercise = exercises[2]
    for path, value in leaves(exercise.details):
        if isinstance(value, int):
            changed = replace(exercise, details=with_one_more(exercise.details, path))
            assert fault_of(changed), path


@every_variant
def test_stories_of_one_difficulty_have_one_shape_and_one_scheme(variant):
    shapes = [
        (
            task.lp.variables,
            len(task.lp.rows),
            [m.weight for m in task.marks(task.view(Notation()))],
        )
        for task in drawn(variant)
    ]
    assert shapes[::2] == shapes[1::2]


@every_variant
@pytest.mark.parametrize("letter", ["u", "xyz", "e", "t"])
def test_no_two_variables_share_a_name_in_a_courses_letters(variant, letter):
    task = drawn(variant)[-1]
    view = task.view(Notation(letters=(("objective", "v"), ("variable", letter))))
    names = Working(task.story, view, task.solution.answer).names
    assert len({*names, view.names.z}) == len(task.lp.c) + 1


def test_a_sheet_shows_every_variant_and_no_model():
    key = lpgen.make_sheet(task="formulate", n=len(FAMILIES), seed=1, jobs=1)
    assert {e.details["story"]["family"] for e in key.paper().exercises} == set(FAMILIES)
    assert not re.search("[≤≥=]", documents(key)["sheet"])


def test_a_given_lp_is_refused():
    with pytest.raises(Unsuited, match="cannot invent a story"):
        Formulate.pose(Problem(drawn("stock")[0].lp, Method()), Stream("own"))
