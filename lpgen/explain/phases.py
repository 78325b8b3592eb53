"""A run of the simplex method, from the first dictionary to the last."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from lpgen.document.blocks import Block, Heading, System, Text
from lpgen.document.formula import MINUS, PLUS, Atom, Formula, Sign, Words, bracketed, linear
from lpgen.document.notation import Focus, View
from lpgen.document.phrases import lead, paragraph, sentences
from lpgen.document.problem import DIGITS, digits
from lpgen.explain import big_m
from lpgen.explain.conversion import conversion, is_converted
from lpgen.explain.even_marks import OccasionalMark
from lpgen.explain.marking import Mark
from lpgen.explain.pivots import dual_leaving, entering, explained
from lpgen.explain.variables import named
from lpgen.lp.model import ONE, Vector, scaled
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.phases import costs
from lpgen.solver.rules import rule_in_force
from lpgen.solver.trace import Phase, Stage, Step, Trace

# Past these, a step no longer fits the page, or the steps would fill a book.
ROWS, COLUMNS, PIVOTS = 16, 12, 130
_ATOMS_A_LINE = 40


def heading(view: View, key: str) -> Heading:
    return Heading(view.say(f"heading.{key}"))


def fits_page(trace: Trace) -> bool:
    if trace.form.m > ROWS or trace.form.n > COLUMNS or len(trace.pivots) > PIVOTS:
        return False
    return all(digits(line) <= DIGITS for d in trace.dictionaries() for line in _printed_lines(d))


def _printed_lines(dictionary: Dictionary) -> list[Vector]:
    m_part = dictionary.m_part.objective_row() if dictionary.has_m else ()
    objective = (*dictionary.objective_row(), *filter(None, m_part))
    return [*map(dictionary.row, dictionary.basic), objective]


def too_large(view: View, trace: Trace) -> Block:
    return paragraph(
        view.say(
            "phase.too_large", count=len(trace.pivots), rows=ROWS, columns=COLUMNS, most=PIVOTS
        )
    )


def worked(view: View, trace: Trace) -> list[Block]:
    """The conversion, where there is one, and both phases."""
    blocks: list[Block] = []
    first, last = trace.phases[0], trace.last
    if converted := conversion(view, first.start):
        blocks += [heading(view, "conversion"), *converted]
    one_run = view.objective(first.stage) == view.names.z
    blocks.append(heading(view, "solution" if one_run else "phase1"))
    blocks += [*introduction(view, first), *pivoted(view, trace, first)]
    if last is not first and not one_run:
        blocks.append(paragraph(ending(view, trace, first)))
        blocks += [heading(view, "phase2"), *_restored(view, first, last)]
        blocks += pivoted(view, trace, last, len(first.pivots))
    return [*blocks, paragraph(ending(view, trace, last))]


def _focus(phase: Phase, done: int) -> Focus:
    if done < len(phase.pivots):
        return Focus(*phase.pivots[done][:2])
    witness = phase.stop.witness
    return Focus(leave=witness) if phase.stage == "dual" else Focus(enter=witness)


def _shown_stage(phase: Phase, dictionary: Dictionary) -> Stage:
    """Once M has vanished, a step of the big-M method is shown as one of phase II."""
    return "primal" if phase.start.has_m and not dictionary.has_m else phase.stage


def _told(view: View, trace: Trace, stage: Stage, step: Step) -> Text:
    """One pivot in words."""
    say, pivot = view.say, step.pivot
    if view.compact:
        enter, leave = view.names.of(pivot.enter), view.names.of(pivot.leave)
        return say("compact.pivot", enter=enter, leave=leave)
    return sentences(
        say("pivot.hybrid") if trace.method.rule == "hybrid" and pivot.reason == "bland" else (),
        explained(view, stage, step.before, pivot, trace.method.ties),
        view.operations(stage, step),
        say("big_m.gone") if step.before.has_m and not step.after.has_m else (),
    )


def pivoted(view: View, trace: Trace, phase: Phase, earlier: int = 0) -> Iterator[Block]:
    """The phase's first dictionary, and each pivot with the dictionary that it gives."""
    say, stage = view.say, phase.stage
    yield from view.show(stage, phase.start, _focus(phase, 0))
    for done, step in enumerate(phase.steps(), 1):
        yield lead(say("pivot.number", number=earlier + done), _told(view, trace, stage, step))
        yield from view.show(_shown_stage(phase, step.after), step.after, _focus(phase, done))
        if phase.cycle and phase.cycle[1] == done:
            met = phase.cycle[0]
            yield paragraph(
                say(
                    "pivot.cycle",
                    "later" if earlier + met else "start",
                    number=earlier + met,
                    length=done - met,
                    rule=say("pivot.cycle_rule", stage),
                )
            )


def introduction(view: View, phase: Phase, with_companion: bool = True) -> list[Block]:
    """What is said before the first step of a run."""
    say, form, start = view.say, view.form, phase.start
    slacks = [form.slack(i) for i in range(form.m) if i not in form.equalities]
    texts = [say("phase.slacks", slacks=named(view, slacks), count=len(slacks)) if slacks else ()]
    if start.has_m:
        return [
            lead(*texts, big_m.introduction(view, start)),
            _objective_with_m(view, start),
            lead(say("big_m.first")),
            *view.opening(phase.stage, start),
        ]
    own = costs(form, phase.stage)
    objective = linear(scaled(view.lp.sign, own.values()), map(view.names.of, own))
    if phase.stage == "primal":
        texts.append(() if view.compact and slacks else say("phase.feasible_origin"))
    elif helpers := sorted(start.artificial):
        texts.append(
            say(
                f"phase.{phase.stage}",
                helpers=named(view, helpers),
                count=len(helpers),
                objective=objective,
            )
        )
    else:
        negative = start.negative()
        texts.append(say("phase.negative", names=named(view, negative), count=len(negative)))
        key = "dual_feasible" if view.objective(phase.stage) == view.names.z else phase.stage
        texts.append(say(f"phase.{key}", objective=objective))
    texts.append(view.companion(phase.stage, start) if phase.pivots and with_companion else ())
    return [lead(*texts), *view.opening(phase.stage, start)]


def row_of(view: View, dictionary: Dictionary, variable: int) -> Formula:
    """A basic variable in terms of the non-basic ones."""
    columns = view.nonbasic(dictionary)
    entries = (dictionary.coefficient(variable, j) for j in columns)
    return linear(entries, map(view.names.of, columns), dictionary.value(variable))


def objective_of(view: View, dictionary: Dictionary) -> Formula:
    columns = view.nonbasic(dictionary)
    entries = scaled(view.lp.sign, map(dictionary.cost, columns))
    return linear(entries, map(view.names.of, columns), view.value(dictionary))


def _lines(side: Formula) -> list[Formula]:
    """A long sum, broken before a plus or minus that is outside all brackets."""
    terms, depth = [list[Atom]()], 0
    for atom in side:
        if atom in (PLUS, MINUS) and not depth:
            terms.append([])
        depth += (atom == Sign("(")) - (atom == Sign(")"))
        terms[-1].append(atom)
    lines = [tuple(terms[0])]
    for term in terms[1:]:
        if len(lines[-1]) + len(term) > _ATOMS_A_LINE:
            lines.append((Sign("quad"), Words("")))
        lines[-1] += tuple(term)
    return lines


def chain(left: Formula, *sides: Formula) -> System:
    """left = ... = ..., each side on lines of its own, without a side that says nothing new."""
    rows: list[tuple[Formula, ...]] = []
    for side, _ in groupby(sides):
        for k, line in enumerate(_lines(side)):
            rows.append((() if rows else left, () if k else (Sign("="),), line))
    return System(tuple(rows), "rcl")


def substituted(view: View, dictionary: Dictionary) -> System:
    """The objective, the rows of the basic variables put in, and the result."""
    form, sign, names = view.form, view.lp.sign, view.names
    constant, *own = scaled(sign, (form.constant, *form.c))
    variables = range(1, form.n + 1)
    rows = (
        bracketed(row_of(view, dictionary, j)) if j in dictionary.basic else names.of(j)
        for j in variables
    )
    return chain(
        (names.z,),
        linear(own, names.columns, constant),
        linear(own, rows, constant),
        objective_of(view, dictionary),
    )


def _objective_with_m(view: View, first: Dictionary) -> System:
    """The objective with the artificial variables, and then with their rows put in."""
    form, sign, names, helpers = view.form, view.lp.sign, view.names, first.basic_artificials
    constant, *own = scaled(sign, (form.constant, *form.c))

    def with_m(terms: Iterable[Formula]) -> Formula:
        penalties = [(names.big_m, *term) for term in terms]
        return linear([*own, *[-sign * ONE] * len(helpers)], [*names.columns, *penalties], constant)

    return chain(
        (names.z,),
        with_m((names.of(i),) for i in helpers),
        with_m(bracketed(row_of(view, first, i)) for i in helpers),
    )


def _restored(view: View, first: Phase, second: Phase) -> list[Block]:
    return [
        lead(view.say("phase.restore", first.stage)),
        substituted(view, second.start),
        lead(view.say("phase.restored")),
        *view.opening("primal", second.start),
    ]


def ending(view: View, trace: Trace, phase: Phase) -> Text:
    say, end, (outcome, witness) = view.say, phase.end, phase.stop
    z = view.objective(phase.stage)
    if outcome == "optimal":
        first = trace.phases[0]
        introduced = first.stage == "dual" and first.pivots and view.keeps_objective
        companion = () if introduced else view.companion(_shown_stage(phase, end), end)
        verdict = say("compact.optimal" if view.compact else "end.optimal")
        return sentences(verdict, big_m.idle_artificials(view, end), companion)
    if outcome == "feasible":
        idle = end.basic_artificials
        redundant = say("end.redundant", names=named(view, idle), count=len(idle)) if idle else ()
        return sentences(say("end.feasible", phase.stage), redundant)
    if witness is None and end.has_m:
        return big_m.infeasible_ending(view, end)
    if witness is None:
        return say("end.infeasible", value=view.value(end))
    if outcome == "infeasible":
        return sentences(
            dual_leaving(view, end, witness),
            say("end.dual_infeasible", leave=view.names.of(witness)),
        )
    rule = "bland" if phase.cycle else rule_in_force(trace.method.rule, end)
    return sentences(
        big_m.idle_artificials(view, end),
        entering(view, phase.stage, end, witness, rule),
        say("end.unbounded", enter=view.names.of(witness), z=z),
    )


def pivot_marks(view: View, count: int) -> list[Mark]:
    """The marks for so many pivots. A long run is marked as a whole."""
    if count > 8:
        return [Mark(view.say("marks.all_pivots", count=count), 15)]
    return [Mark(view.say("marks.pivots", count=count), 3, count)] if count else []


def run_marks(view: View, trace: Trace) -> list[Mark]:
    say, first = view.say, trace.phases[0]
    marks = [Mark(say("marks.conversion"), 1)] if is_converted(view) else []
    marks.append(Mark(say("marks.start", first.stage), 1))
    if len(trace.phases) > 1 and view.objective(first.stage) != view.names.z:
        marks.append(OccasionalMark(say("marks.restore"), 1))
    marks += pivot_marks(view, len(trace.pivots))
    if any(phase.cycle for phase in trace.phases):
        marks.append(Mark(say("marks.cycle"), 3))
    return marks
