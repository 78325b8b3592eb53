"""The rules that a sheet states, so that everyone who follows them takes the key's path."""

from dataclasses import replace

from lpgen.document.blocks import Text
from lpgen.document.formula import math
from lpgen.document.notation import View
from lpgen.document.phrases import sentences
from lpgen.solver.rules import Method
from lpgen.solver.starts import start_of

# The order in which a sheet states them.
TOPICS = ("story", "conversion", "layout", "slacks", "rule", "phase1", "dual")


def _slacks(view: View) -> Text:
    names = view.names
    if names.by_index:
        return view.say("conventions.slacks.numbered", slack=names.any_slack)
    first, second = (replace(names.slack, sub=i) for i in "12")
    return view.say(
        "conventions.slacks",
        "lettered" if names.surplus == names.slack else "surplus",
        "single" if names.single else "",
        slack=names.any_slack,
        surplus=replace(names.surplus, sub="i"),
        order=math("{0}, {1}, dots", first, second),
    )


def layout(view: View) -> dict[str, Text]:
    topics = ("layout", "places", "objective_place", "z_column", "costs")
    texts = (view.say(f"conventions.{topic}", view.notation.columns) for topic in topics)
    return {"layout": sentences(*texts), "slacks": _slacks(view)}


def pivot_rule(view: View, method: Method, ties: bool = True) -> dict[str, Text]:
    say = view.say
    if method.rule == "bland":
        return {"rule": say("conventions.entering.bland")}
    hybrid = method.rule == "hybrid"
    entering = say("conventions.entering", "dantzig" if hybrid else method.rule)
    tied = say("conventions.ties", method.ties) if ties else ()
    bland = say("conventions.hybrid") if hybrid else say("conventions.cycle") if ties else ()
    return {"rule": sentences(entering, tied, bland)}


def dual_rule(view: View) -> dict[str, Text]:
    return {"dual": view.say("conventions.dual")}


def phase_one(view: View, method: Method) -> dict[str, Text]:
    artificial = view.names.any_artificial
    gaps = {"with_m": view.say("big_m.convention")}
    start = {"phase1": view.say("conventions.phase1", method.phase1, artificial=artificial, **gaps)}
    return start | dual_rule(view) if start_of(method).pivots_dually else start


def conversion(view: View, method: Method) -> dict[str, Text]:
    if view.lp.is_standard:
        return {}
    say = view.say
    bounded = any(low or high for low, high in view.lp.bounds)
    equalities = "kept" if start_of(method).keeps_equalities else "split"
    surplus = say("big_m.surplus.convention") if method.phase1 == "big-m" else ()
    parts = (say("conventions.conversion"), surplus, say("conventions.equalities", equalities))
    return {"conversion": sentences(*parts, say("conventions.bounds") if bounded else ())}


def simplex_method(view: View, method: Method) -> dict[str, Text]:
    return (
        conversion(view, method) | layout(view) | pivot_rule(view, method) | phase_one(view, method)
    )
