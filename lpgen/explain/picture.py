"""The plot of a solved problem in two variables."""

from itertools import groupby
from typing import TYPE_CHECKING

from lpgen.document.blocks import Block, Text
from lpgen.document.notation import View
from lpgen.document.phrases import lead, sentences
from lpgen.document.problem import is_small, relation
from lpgen.explain.phases import heading
from lpgen.solver.solution import Solution
from lpgen.solver.uniqueness import other_x

if TYPE_CHECKING:
    from lpgen.document.plot import Region, Window


def picture(view: View, solution: Solution) -> list[Block]:
    lp, form, answer, say = view.lp, view.form, solution.answer, view.say
    if view.compact or not view.draws or len(lp.c) != 2 or not is_small(lp):
        return []
    from lpgen.document.plot import Region, chosen_window, region_plot

    visited = (form.posed_point(d.point(form.n)) for d in solution.trace.dictionaries())
    path = [vertex for vertex, _ in groupby(visited)]
    best = [answer.x] if answer.status == "optimal" else []
    if best and not answer.x_unique and (other := other_x(lp, answer.x, answer.y)):
        best.append(other)
    region = Region(lp)
    window = chosen_window(region, [*path, *best, *([answer.x] if answer.ray else [])], [])
    plot = region_plot(
        lp,
        path=path,
        optimum=best,
        ray=(answer.x, answer.ray) if answer.ray else None,
        window=window,
        names=(view.names.posed[0], view.names.posed[1]),
        z=view.names.z,
        say=view.say,
    )
    outside = solution.trace.phases[0].stage != "primal" and answer.status != "infeasible"
    caption = lead(
        say("picture.region", answer.status),
        say("picture.path") if len(path) > 1 else (),
        say("picture.outside") if outside and len(path) > 1 else (),
        _left_out(view, region, window),
    )
    return [heading(view, "picture"), caption, plot]


def _left_out(view: View, region: "Region", window: "Window") -> Text:
    """Names the constraints and bounds that are too far away to be drawn."""
    from lpgen.document.plot import omissions

    say, far = view.say, omissions(region, window)
    lines = [
        *(say.numbers([i]) for i in far.rows),
        *((relation(bound, view.names.posed),) for bound in far.bounds),
    ]
    return sentences(
        say("picture.far_lines", count=len(lines), lines=say.listed(lines)) if lines else (),
        say("picture.far_vertex") if far.vertex else (),
    )
