"""What a key says of the big-M method, while an artificial variable is basic."""

from lpgen.document.blocks import Text
from lpgen.document.formula import Formula, bracketed, factor, joined, math
from lpgen.document.notation import View
from lpgen.document.notation.cells import Symbolic
from lpgen.document.phrases import sentences
from lpgen.explain.variables import named
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.rules import best_entering, gain
from lpgen.solver.starts.big_m import sufficient_m
from lpgen.solver.trace import Phase


def introduction(view: View, first: Dictionary) -> Text:
    helpers = first.basic_artificials
    cost = Symbolic.of(0, view.names.big_m, -view.lp.sign).formula()
    return view.say("big_m.opening", helpers=named(view, helpers), count=len(helpers), cost=cost)


def entering_by_m(view: View, before: Dictionary, enter: int, rule: str) -> Text:
    """Why a variable enters while some improve the M part. A tie in both parts is not told."""
    say, m_part = view.say, before.m_part
    improving, tied = sorted(m_part.improving()), best_entering(m_part, rule)
    gaps: dict[str, object] = {
        "enter": view.names.of(enter),
        "cost": view.whole_cost(before, enter),
    }
    if len(improving) == 1:
        return say("big_m.enter.only", **gaps)
    if rule == "greatest":
        gaps["gains"] = say.listed(_gain(view, before, j) for j in improving)
    tie = say("big_m.tie", tied=named(view, tied)) if len(tied) > 1 else ()
    return sentences(say(f"big_m.enter.{rule}", **gaps), tie)


def _gain(view: View, before: Dictionary, variable: int) -> Text:
    """Rate times step. Some artificial variable falls, so there is a step."""
    m_rate, plain = before.m_part.cost(variable), before.cost(variable)
    step = (gain(before.m_part, variable) or 0) / m_rate
    rate = Symbolic.of(plain, view.names.big_m, m_rate)
    written: Formula = bracketed(rate.formula()) if plain else rate.formula()
    product = math("{0} * {1} = {2}", written, factor(step), (rate * step).formula())
    return view.say("enter.gain", name=view.names.of(variable), gain=product)


def infeasible_ending(view: View, end: Dictionary) -> Text:
    helpers, others = end.basic_artificials, sorted(end.improving())
    values = joined(math("{0} = {1}", view.names.of(i), end.value(i)) for i in helpers)
    return sentences(
        view.say("big_m.end.infeasible", values=values, count=len(helpers)),
        view.say("big_m.end.beside", names=named(view, others), count=len(others))
        if others
        else (),
    )


def idle_artificials(view: View, end: Dictionary) -> Text:
    """That the artificial variables which are still basic are 0, if there are any."""
    idle = end.basic_artificials if end.has_m else []
    return view.say("big_m.end.idle", names=named(view, idle), count=len(idle)) if idle else ()


def reading_with_m(view: View, phase: Phase) -> Text:
    """What to do with M before the multipliers are read, if the last dictionary still has it."""
    if not phase.end.has_m:
        return ()
    if phase.stop.outcome == "infeasible":
        return view.say("big_m.read.farkas")
    return view.say("big_m.read.y", value=sufficient_m(phase.end))


def turned_rows(view: View) -> Text:
    """The constraints that stand in Ax = b with the opposite sign, if there are any."""
    form, say = view.form, view.say
    rows = [i for i, sign in form.rows if (sign < 0) != (form.b[i] < 0)]
    return say("big_m.read.turned", rows=say.numbers(rows), count=len(rows)) if rows else ()
