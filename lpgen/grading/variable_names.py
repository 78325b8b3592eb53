"""The names by which a grader may call the variables of the converted problem."""

from collections.abc import Iterable

from lpgen.document.notation import View
from lpgen.document.notation.names import names_of
from lpgen.exam.exercise import Exercise
from lpgen.fields.options import typed_name
from lpgen.fields.read_numbers import spelling
from lpgen.tasks.task import Task


def known_names(view: View) -> dict[str, int]:
    """The index of every name, in each naming of slacks. The view's own names win a clash."""
    form = view.form
    indices = range(form.n + 2 * form.m + 1)
    known = {str(j): j for j in indices}
    if view.names.is_x and not form.twins:
        known |= {f"x{j}": j for j in indices}
    known |= {
        spelling(form.posed.variables[part.source]): j
        for j, part in enumerate(form.columns, 1)
        if j not in form.twins
    }
    for names in (names_of(form, vanderbei=True), names_of(form, own_slacks=True), view.names):
        known |= {spelling(typed_name(names.of(j))): j for j in indices}
    return known | {typed_name(view.names.of(j)): j for j in indices}


def view_for(exercise: Exercise, task: Task, typed: Iterable[str]) -> View:
    """The view that calls slacks as they were typed.

    Whether a paper has x(n+i) or s(i) depends on its other exercises, which are not at hand.
    """
    view = task.view(exercise.layout.notation)
    own = (typed_name(view.names.slack), typed_name(view.names.artificial))
    lettered = (
        view.names.by_index
        and not view.names.slacks_named
        and any(name.startswith(own) for name in typed)
    )
    return task.view(exercise.layout.notation, own_slacks=True) if lettered else view
