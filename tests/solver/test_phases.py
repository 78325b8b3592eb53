from dataclasses import replace
from random import Random

from lpgen.lp.model import dot
from lpgen.lp.standard import standard_form
from lpgen.solver.dictionary import dictionary_at
from lpgen.solver.phases import costs, from_dictionary, two_phase
from lpgen.solver.rules import Method
from lpgen.solver.trace import Pivot
from tests.solver.known import KNOWN
from tests.solver.samples import METHODS, posed, random_general


def test_every_dictionary_says_the_same_as_the_problem():
    rng = Random(3)
    for _ in range(250):
        trace = two_phase(random_general(rng), rng.choice(METHODS))
        form = trace.form
        for phase in trace.phases:
            assert phase.dictionaries()[-1] == phase.end
            constant = form.constant if phase.stage == "primal" else 0
            for dictionary in phase.dictionaries():
                free = {j: rng.randint(-9, 9) for j in dictionary.nonbasic}
                x = free | {
                    i: dot(dictionary.row(i), [1, *free.values()]) for i in dictionary.basic
                }
                for i, b in enumerate(form.b):
                    assert sum(form.column(j)[i] * value for j, value in x.items()) == b
                z = sum(cost * x.get(j, 0) for j, cost in costs(form, phase.stage).items())
                # A dual feasible objective is kept in phase I, with its constant.
                kept = phase.stage == "dual" and all(cost <= 0 for cost in form.c)
                shown = dot(dictionary.objective_row(), [1, *free.values()])
                assert shown == z + (form.constant if kept else constant)


def test_x0_starts_as_the_last_column_and_is_gone_in_phase_two():
    first, second = two_phase(KNOWN["x0 in two variables"].lp, Method()).phases
    assert first.start.nonbasic == (1, 2, 0) and first.pivots[0] == (0, 4, "start")
    assert (first.number, second.number, second.start.nonbasic) == (1, 2, (1, 4))


def test_an_artificial_variable_at_zero_is_pivoted_out():
    first, second = two_phase(
        posed("max 1 1", "-1 -1 = 0", "1 2 <= 4"), Method(phase1="artificial")
    ).phases
    assert first.pivots == (Pivot(1, 5, "expel"),)
    assert (second.start.basic, second.start.nonbasic) == ((1, 4), (2,))


def test_the_row_of_a_redundant_equality_is_dropped():
    first, second = two_phase(KNOWN["equality twice"].lp, Method(phase1="artificial")).phases
    assert (first.end.basic, second.start.basic) == ((1, 5), (1,))


def test_the_dual_phase_one_replaces_only_an_objective_that_is_not_dual_feasible():
    def first_objective(objective):
        trace = two_phase(posed(objective, "1 1 >= 2"), Method(phase1="dual"))
        return trace.phases[0].start.objective_row()

    assert first_objective("max -3 0") == (0, -3, 0)
    assert first_objective("max -3 1") == (0, -1, -1)


def test_a_minimisation_takes_the_pivots_of_the_opposite_maximisation():
    lp = posed("min -4 -2", "3 2 <= 600", "4 1 <= 400")
    assert two_phase(lp, Method()).pivots == ((2, 1, 4), (2, 2, 3))


def test_a_run_goes_on_from_a_primal_or_a_dual_feasible_dictionary():
    form = standard_form(KNOWN["two pivots"].lp)
    for basis, pivots in (((3, 1), ((2, 2, 3),)), ((1, 4), ((1, 2, 4),))):
        trace = from_dictionary(form, dictionary_at(form, basis), Method())
        assert (trace.pivots, trace.last.end.objective_value) == (pivots, 640)


def test_a_guide_sees_each_pivot_with_its_dictionary():
    seen = []
    phase = two_phase(KNOWN["two pivots"].lp, Method(), lambda *told: seen.append(told)).last
    assert seen == [("primal", step.before, step.pivot) for step in phase.steps()]
    assert [pivot[:2] for _, _, pivot in seen] == [(1, 4), (2, 3)]


def test_the_steps_of_a_changed_phase_are_its_own():
    phase = two_phase(KNOWN["two pivots"].lp, Method()).last
    first, second = phase.steps()
    assert list(replace(phase, start=first.after, pivots=phase.pivots[1:]).steps()) == [second]
    other = replace(phase, pivots=(Pivot(2, 3, "dantzig"),))
    assert other.dictionaries() == [phase.start, phase.start.pivot(2, 3)]
