"""What the script needs to run the simplex method on one exercise, and the plot beside it."""

from collections.abc import Callable, Iterable
from dataclasses import asdict
from typing import Any, NamedTuple

from lpgen.document.blocks import Block, Heading, Plot
from lpgen.document.notation import Cell, View
from lpgen.document.notation.view import column_order
from lpgen.document.plot import Region, chosen_window, region_plot, vertices
from lpgen.document.plot.axes import Axes
from lpgen.document.problem import is_small
from lpgen.explain.conversion import conversion
from lpgen.explain.phases import fits_page, heading, introduction
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.trace import Stage, Trace
from lpgen.tasks.parts import Parts
from lpgen.tasks.simplex import Simplex
from lpgen.tasks.task import Task
from lpgen.writers.practice.layout import has_basic_columns, lines_of
from lpgen.writers.practice.sentences import inner_math

Data = dict[str, Any]

_PLOT_SIZE = 80.0


class Run(NamedTuple):
    view: View
    trace: Trace


def run_of(task: Task, view: View) -> Run | None:
    """The run that the task or one of its parts asks for, unless its steps are too large."""
    if isinstance(task, Parts):
        runs = (run_of(p, p.view(view.notation, not view.names.by_index)) for p in task.parts)
        return next(filter(None, runs), None)
    if isinstance(task, Simplex) and fits_page(task.solution.trace):
        return Run(view, task.solution.trace)
    return None


def plot_of(run: Run) -> tuple[Plot, list[Data]] | None:
    """The region without path or optimum, and where each axis lies in the SVG."""
    view, form = run.view, run.view.form
    if len(view.lp.c) != 2 or not is_small(view.lp):
        return None
    visited = [form.posed_point(d.point(form.n)) for d in run.trace.dictionaries()]
    window = chosen_window(Region(view.lp), [*visited, *vertices(view.lp)], [])
    names = view.names.posed[0], view.names.posed[1]
    plot = region_plot(
        view.lp, window=window, names=names, z=view.names.z, size=_PLOT_SIZE, say=view.say
    )
    axes = Axes(window, names, _PLOT_SIZE, grid=False)
    places = (axes.x.start, axes.x.length), (plot.height - axes.y.start, -axes.y.length)
    return plot, [
        {"low": str(low), "span": str(high - low), "start": start, "length": length}
        for (low, high), (start, length) in zip(window.ranges, places, strict=True)
    ]


def run_data(run: Run, markup: Callable[[Iterable[Block]], str]) -> Data:
    """The script's RunData, but for its axes."""
    view, form, first = run.view, run.view.form, run.trace.phases[0]
    variables = first.start.basic + first.start.nonbasic
    phases = [_phase(view, first.stage, markup(_first_opening(run)))]
    if not phases[0]["last"]:
        phases.append(_phase(view, "primal", markup([heading(view, "phase2")])))
    return {
        "rule": run.trace.method.rule,
        "ties": run.trace.method.ties,
        "names": {j: inner_math(view.names.of(j)) for j in variables},
        "artificial": sorted(first.start.artificial),
        "start": _numbers(first.start),
        "objective": {-1: str(form.constant)} | dict(enumerate(map(str, form.c), 1)),
        "signs": {
            "entry": view.sign(Cell(1, 1)),
            "cost": view.sign(Cell(None, 1)),
            "value": view.sign(Cell(None, None)),
            "sense": view.lp.sign,
            "worth": -1 if view.objective_row == "c-z" else 1,
        },
        "order": _order(view, variables),
        "withBasic": has_basic_columns(view),
        "phases": phases,
        "point": [
            {
                "offset": str(offset),
                "parts": [(j, p.sign) for j, p in enumerate(form.columns, 1) if p.source == source],
            }
            for source, offset in enumerate(form.offset)
        ],
    }


def _order(view: View, variables: tuple[int, ...]) -> list[int] | None:
    if has_basic_columns(view):
        return sorted(variables, key=column_order)
    return sorted(variables) if view.notation.columns == "index" else None


def _numbers(start: Dictionary) -> Data:
    return {
        "basic": start.basic,
        "nonbasic": start.nonbasic,
        "rows": [list(map(str, start.row(i))) for i in start.basic],
        "cost": list(map(str, start.objective_row())),
        "penalty": list(map(str, start.m_part.objective_row())),
    }


def _first_opening(run: Run) -> list[Block]:
    view, first = run.view, run.trace.phases[0]
    converted = conversion(view, first.start)
    blocks = [heading(view, "conversion"), *converted] if converted else []
    one_run = view.objective(first.stage) == view.names.z
    title = Heading(view.say("practice.page.pivoting")) if one_run else heading(view, "phase1")
    return [*blocks, title, *introduction(view, first, with_companion=False)]


def _phase(view: View, stage: Stage, opening: str) -> Data:
    objective = view.objective(stage)
    last = objective == view.names.z
    outcomes = ["optimal" if last else "feasible"]
    outcomes += ["unbounded"] * (stage in ("primal", "big-m"))
    outcomes += ["infeasible"] * (stage != "primal")
    costs = view.costs(stage)
    return {
        "stage": stage,
        "last": last,
        "objective": inner_math(objective),
        "opening": opening,
        "costs": {j: str(view.lp.sign * cost) for j, cost in costs.items()},
        "outcomes": outcomes,
        "lines": [asdict(line) for line in lines_of(view, objective)],
    }
