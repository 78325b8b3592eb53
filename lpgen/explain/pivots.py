"""One pivot in words: why this variable enters, the ratios, and which leaves."""

from fractions import Fraction

from lpgen.document.blocks import Text
from lpgen.document.formula import Formula, Quotient, factor, formula, math
from lpgen.document.notation import View
from lpgen.document.phrases import sentences
from lpgen.explain.big_m import entering_by_m
from lpgen.explain.variables import named
from lpgen.lp.model import fraction, times
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.rules import best_entering, gain, helpers_among, least, most_negative
from lpgen.solver.trace import Pivot, Stage


def _division(top: Fraction, bottom: Fraction) -> Formula:
    """top/bottom = result, with no fraction inside a fraction and no 3/2 = 3/2."""
    (p, q), (r, s) = top.as_integer_ratio(), bottom.as_integer_ratio()
    result = fraction(p * s, q * r)
    if q != 1 or s != 1 or r < 0:
        return math("{0} div {1} = {2}", top, factor(bottom), result)
    if r != 1 and result.denominator == r:
        return formula(result)
    return math("{0} = {1}", Quotient(formula(top), formula(bottom)), result)


def explained(view: View, stage: Stage, before: Dictionary, pivot: Pivot, ties: str) -> Text:
    enter, leave = view.names.of(pivot.enter), view.names.of(pivot.leave)
    if pivot.reason == "expel":
        return view.say("pivot.expel", enter=enter, leave=leave)
    if pivot.reason == "start":
        start = view.say("pivot.start", leave=leave, value=before.value(pivot.leave))
        return sentences(start, _tie(view, most_negative(before)))
    if stage == "dual":
        return _dual_pivot(view, stage, before, pivot)
    return sentences(
        entering(view, stage, before, pivot.enter, pivot.reason),
        leaving(view, stage, before, pivot, ties),
    )


def _tie(view: View, tied: list[int]) -> Text:
    return view.say("pivot.tie", tied=named(view, tied)) if len(tied) > 1 else ()


def entering(view: View, stage: Stage, before: Dictionary, enter: int, rule: str) -> Text:
    """Why this variable enters by the rule."""
    if not before.has_m:
        return _entering(view, stage, before, enter, rule)
    if not before.m_part.improving():
        return sentences(view.say("big_m.plain"), _entering(view, stage, before, enter, rule))
    tie = _tie(view, best_entering(before, rule))
    return sentences(entering_by_m(view, before, enter, rule), tie)


def _entering(view: View, stage: Stage, before: Dictionary, enter: int, rule: str) -> Text:
    say, improving = view.say, before.improving()
    gaps = {
        "enter": view.names.of(enter),
        "cost": view.cost(before, enter),
        "z": view.objective(stage),
    }
    if len(improving) == 1:
        return say("enter.only", **gaps)
    if rule == "greatest":
        gaps["gains"] = say.listed(_gain(view, before, j) for j in sorted(improving))
    return sentences(say(f"enter.{rule}", **gaps), _tie(view, best_entering(before, rule)))


def _gain(view: View, before: Dictionary, variable: int) -> Text:
    total, name = gain(before, variable), view.names.of(variable)
    if total is None:
        return view.say("enter.endless", name=name)
    rate = before.cost(variable)
    return view.say(
        "enter.gain", name=name, gain=math("{0} * {1} = {2}", rate, total / rate, total)
    )


def _ratio_list(view: View, ratios: dict[int, tuple[Fraction, Fraction]]) -> Text:
    return view.say.series(
        (
            view.say("leave.ratio", name=view.names.of(i), ratio=_division(*pair))
            for i, pair in ratios.items()
        )
    )


def leaving(view: View, stage: Stage, before: Dictionary, pivot: Pivot, ties: str) -> Text:
    say, (enter, leave, rule) = view.say, pivot
    ratios = before.ratios(enter)
    pairs = {i: (before.value(i), times(-1, before.coefficient(i, enter))) for i in ratios}
    gaps = {"enter": view.names.of(enter), "leave": view.names.of(leave), "step": ratios[leave]}
    tied = least(ratios)
    if len(ratios) == 1:
        choice = say("leave.only", ratio=_division(*pairs[leave]), **gaps)
    elif len(tied) == 1:
        choice = sentences(
            say("leave.ratios", ratios=_ratio_list(view, pairs)), say("leave.smallest", **gaps)
        )
    else:
        how = "helper" if helpers_among(before, tied) else "index" if rule == "bland" else ties
        choice = sentences(
            say("leave.ratios", ratios=_ratio_list(view, pairs)),
            say("leave.tie", tied=named(view, tied), **gaps),
            say("leave.broken", how, **gaps),
            say("leave.degenerate") if ratios[leave] else (),
        )
    stall = () if ratios[leave] else say("leave.stall", z=view.objective(stage))
    return sentences(
        choice, stall, say("leave.retired", **gaps) if leave in before.artificial else ()
    )


def dual_leaving(view: View, before: Dictionary, leave: int, reason: str = "dual") -> Text:
    gaps = {"leave": view.names.of(leave), "value": before.value(leave)}
    if len(before.negative()) == 1:
        return view.say("dual_pivot.only", **gaps)
    if reason == "dual-bland":
        return view.say("dual_pivot.index", **gaps)
    return sentences(view.say("dual_pivot.most", **gaps), _tie(view, most_negative(before)))


def _dual_pivot(view: View, stage: Stage, before: Dictionary, pivot: Pivot) -> Text:
    leaves = dual_leaving(view, before, pivot.leave, pivot.reason)
    return sentences(leaves, dual_entering(view, stage, before, pivot))


def dual_entering(view: View, stage: Stage, before: Dictionary, pivot: Pivot) -> Text:
    """The ratio test of the dual simplex method."""
    enter, leave, _ = pivot
    ratios = before.dual_ratios(leave)
    pairs = {j: (-before.cost(j), before.coefficient(leave, j)) for j in sorted(ratios)}
    gaps = {
        "enter": view.names.of(enter),
        "leave": view.names.of(leave),
        "z": view.objective(stage),
    }
    choice = view.say(
        "dual_pivot.enter", count=len(ratios), ratios=_ratio_list(view, pairs), **gaps
    )
    return sentences(choice, _tie(view, sorted(least(ratios))))
