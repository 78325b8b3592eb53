"""The final answer, and how it is read from the last dictionary."""

from lpgen.document.blocks import Block, Text
from lpgen.document.formula import Formula, joined, math, point
from lpgen.document.notation import View
from lpgen.document.phrases import paragraph, sentences
from lpgen.explain.big_m import reading_with_m, turned_rows
from lpgen.explain.conversion import is_converted, substitutions
from lpgen.explain.marking import Mark
from lpgen.explain.variables import named
from lpgen.lp.certificate import Answer
from lpgen.lp.model import Vector, scaled
from lpgen.solver.solution import Solution, farkas_multipliers, prices


def half_line(view: View, answer: Answer) -> Formula:
    return math("{0} + {1} {2}", point(answer.x), view.names.t, point(answer.ray))


def optimum(view: View, answer: Answer) -> Text:
    assert answer.value is not None
    return view.say("answer.optimal", x=view.names.assignment(answer.x), value=answer.value)


def answer_lines(view: View, answer: Answer) -> list[Text]:
    say = view.say
    if answer.status == "infeasible":
        return [
            say(
                "answer.infeasible",
                "proved" if any(answer.farkas) else "bare",
                farkas=point(answer.farkas),
            )
        ]
    if answer.status == "unbounded":
        return [say("answer.unbounded", x=view.names.x, line=half_line(view, answer))]
    return [
        sentences(
            optimum(view, answer),
            say("answer.prices", prices=point(answer.y)) if answer.y else (),
            () if answer.x_unique else say("answer.other_x"),
            () if answer.y_unique or not answer.y else say("answer.other_y"),
        )
    ]


def answer_marks(view: View, answer: Answer) -> list[Mark]:
    """The marks for the outcome, and for its certificate where the key gives one."""
    marks = [Mark(view.say("marks.outcome", answer.status), 2)]
    if answer.y or answer.ray or any(answer.farkas):
        marks.append(Mark(view.say("marks.certificate", answer.status), 1))
    return marks


def reading(view: View, solution: Solution) -> list[Block]:
    """Where x and y, or the multipliers, stand in the last dictionary."""
    answer, last, form = solution.answer, solution.trace.last, view.form
    if answer.status == "unbounded":
        return []
    if view.compact and not is_converted(view):
        return _brief_reading(view, answer)
    if answer.status == "infeasible":
        if not any(answer.farkas):
            return []
        witness = last.stop.witness
        source = "objective" if witness is None else "row"
        row = view.names.of(witness or 0)
        read = _multipliers(
            view, solution, f"read.farkas.{source}", farkas_multipliers(solution.trace), row=row
        )
        return [paragraph(read, _turned_back(view, solution, answer.farkas))]
    texts = [_point(view, solution)]
    if answer.y:
        own = scaled(view.lp.sign, prices(form, "primal", last.end))
        texts += [
            _multipliers(view, solution, "read.y", own),
            _turned_back(view, solution, answer.y),
        ]
    return [paragraph(*texts)]


def _brief_reading(view: View, answer: Answer) -> list[Block]:
    """The multipliers of an infeasible problem need no reading: the proof that follows has them."""
    if answer.value is None:
        return []
    found = view.say("compact.read", x=view.names.assignment(answer.x), value=answer.value)
    dual = view.say("compact.prices", prices=point(answer.y)) if answer.y else ()
    return [paragraph(found, dual)]


def _point(view: View, solution: Solution) -> Text:
    end, names, answer = solution.trace.last.end, view.names, solution.answer
    assert answer.value is not None
    gaps = {"x": names.assignment(answer.x), "value": answer.value}
    if not substitutions(view):
        return view.say("read.x", **gaps)
    values = (
        math("{0} = {1}", name, v)
        for name, v in zip(names.columns, end.point(view.form.n), strict=True)
    )
    return view.say("read.converted_x", values=joined(values), **gaps)


def _is_read_as_posed(view: View, solution: Solution) -> bool:
    """In matrix form, the big-M method has the >= rows with a surplus as they were posed."""
    return view.shows_prices and solution.trace.phases[0].start.has_m


def _multipliers(view: View, solution: Solution, key: str, values: Vector, **gaps: object) -> Text:
    form, say, end = view.form, view.say, solution.trace.last.end
    slacks = [form.slack(i) for i in range(form.m) if i not in form.equalities]
    priced = view.shows_prices
    turned = say("read.turned") if priced and end.artificial and any(b < 0 for b in form.b) else ()
    if _is_read_as_posed(view, solution):
        turned = turned_rows(view)
        values = (*form.posed_multipliers(values), *values[len(form.rows) :])
    return sentences(
        reading_with_m(view, solution.trace.last),
        say(key, slacks=named(view, slacks), count=len(slacks), **gaps) if slacks or priced else (),
        turned,
        say("read.equality", "farkas" if "farkas" in key else "y")
        if form.equalities and not priced
        else (),
        say(
            "read.values",
            "prices" if key == "read.y" and values == solution.answer.y else "",
            values=point(values),
        ),
    )


def _turned_back(view: View, solution: Solution, posed: Vector) -> Text:
    form, say = view.form, view.say
    relations = {row.rel for row in view.lp.rows}
    steps = [
        say("read.back.turned")
        if ">=" in relations and not _is_read_as_posed(view, solution)
        else (),
        say("read.back.split") if "=" in relations and not form.equalities else (),
        say("read.back.bounds") if form.capped else (),
    ]
    needed = [step for step in steps if step]
    return say("read.back.all", steps=say.listed(needed), values=point(posed)) if needed else ()
