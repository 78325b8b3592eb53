"""The conversion to standard form, step by step."""

from collections.abc import Sequence

from lpgen.document.blocks import Block, Items, Text
from lpgen.document.formula import Formula, Name, linear, math
from lpgen.document.notation import View
from lpgen.document.phrases import lead
from lpgen.document.problem import problem
from lpgen.lp.model import LP, NON_NEGATIVE, Row, Sense, numbered, scaled, vector
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary


def converted(form: StandardForm, sense: Sense, surplus: Sequence[int] = ()) -> LP:
    """The rows in `surplus` keep their >= sign."""
    sign = 1 if sense == "max" else -1
    rows = tuple(
        Row(scaled(-1, a), ">=", -b)
        if i in surplus
        else Row(a, "=" if i in form.equalities else "<=", b)
        for i, (a, b) in enumerate(zip(form.a, form.b, strict=True))
    )
    costs = tuple(sign * cost for cost in form.c)
    return LP(
        sense, numbered("x", form.n), costs, rows, (NON_NEGATIVE,) * form.n, sign * form.constant
    )


def substitutions(view: View) -> dict[int, Formula]:
    """Each posed variable that is replaced, in terms of the converted ones."""
    form, names = view.form, view.names
    found = {}
    for j, name in enumerate(names.posed):
        parts = [
            (part.sign, new)
            for part, new in zip(form.columns, names.columns, strict=True)
            if part.source == j
        ]
        if parts[0][1] != name:
            signs, new_names = zip(*parts, strict=True)
            found[j] = linear(vector(signs), new_names, form.offset[j])
    return found


def steps(view: View, surplus: Sequence[int] = ()) -> list[Text]:
    form, lp, say = view.form, view.lp, view.say
    texts = []
    for j, value in substitutions(view).items():
        low, high = lp.bounds[j]
        reason = "shifted" if low or high else "free" if high is None else "mirrored"
        equation = math("{0} = {1}", view.names.posed[j], value)
        texts.append(
            say("conversion.variable", reason, name=view.names.posed[j], equation=equation)
        )
    if turned := [i for i, row in enumerate(lp.rows) if row.rel == ">=" and i not in surplus]:
        texts.append(say("conversion.turned", rows=say.numbers(turned), count=len(turned)))
    if surplus:
        texts.append(say("big_m.surplus.kept", rows=say.numbers(surplus), count=len(surplus)))
    if equal := [i for i, row in enumerate(lp.rows) if row.rel == "="]:
        key = "conversion.kept" if form.equalities else "conversion.split"
        texts.append(say(key, rows=say.numbers(equal), count=len(equal)))
    if form.capped:
        capped = say.terms(view.names.posed[j] for j in form.capped)
        texts.append(say("conversion.capped", names=capped, count=len(form.capped)))
    return texts


def bullets(texts: list[Text]) -> Items:
    return Items(tuple(("•", text) for text in texts))


def standard_problem(view: View, sense: Sense, z: Name, surplus: Sequence[int] = ()) -> Block:
    return problem(converted(view.form, sense, surplus), view.names.columns, view.say, z, mark=None)


def is_converted(view: View) -> bool:
    """Whether the posed problem needs a conversion. Equations that are kept need none."""
    kept = ("<=", "=") if view.form.equalities else ("<=",)
    turned = any(row.rel not in kept for row in view.lp.rows)
    return turned or any(bounds != NON_NEGATIVE for bounds in view.lp.bounds)


def _surplus_rows(form: StandardForm, first: Dictionary) -> list[int]:
    """The >= rows that the big-M method would only multiply by -1 again.

    It keeps equations whole, so its rows have the numbers of the posed ones.
    """
    return [i for i, sign in form.rows if sign < 0 and form.b[i] < 0] if first.has_m else []


def conversion(view: View, first: Dictionary) -> list[Block]:
    """The problem that is pivoted from the `first` dictionary. A minimisation stays one."""
    if not is_converted(view):
        return []
    lp, surplus = view.lp, _surplus_rows(view.form, first)
    told = bullets(steps(view, surplus))
    is_same = converted(view.form, lp.sense, surplus).rows == lp.rows and not substitutions(view)
    if surplus and is_same:
        return [told]
    result = standard_problem(view, lp.sense, view.names.z, surplus)
    return [told, lead(view.say("conversion.result")), result]
