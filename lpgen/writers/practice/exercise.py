"""One exercise of the practice page: its markup for the template, and its data for the script."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from markupsafe import Markup

from lpgen.booklets.common import Posed, opening
from lpgen.document.blocks import AnswerBox, Block, Heading, Items
from lpgen.document.decimals import with_numbers
from lpgen.document.phrases import Wording, lead
from lpgen.fields.options import typed_name
from lpgen.writers.html import Html
from lpgen.writers.html.svg import svg
from lpgen.writers.practice.form import Form, form_of, hints_of
from lpgen.writers.practice.judging import judging_data
from lpgen.writers.practice.pivoting import plot_of, run_data, run_of
from lpgen.writers.practice.sentences import inner_math, sentences_of


class Practised(NamedTuple):
    """`data` is the script's ExerciseData, but for its id and the place of its `sentences`."""

    say: Wording
    question: Markup
    rules: Markup
    pivots: bool
    in_parts: bool
    plot: Markup
    fields: list[Form]
    solution: Markup
    sentences: dict[str, str]
    data: dict[str, Any]


def practised(item: Posed, html: Html) -> Practised:
    task, view = item.task, item.view

    def markup(blocks: Iterable[Block]) -> Markup:
        return Markup(html.blocks(item.styled(map(_without_points, blocks))))

    instruction = [lead(text) for text in [task.instruction(view)] if text]
    rules = tuple(("•", text) for text in task.conventions(view).values())
    fields, run = task.fields(view), run_of(task, view)
    plot, axes = (run and plot_of(run)) or (None, None)
    settings, decimals = view.say.language.settings, view.notation.numbers == "decimals"
    data = {
        "numbers": {
            "mark": settings.decimal_mark,
            "separator": settings.vector_separator,
            "decimals": decimals,
            "m": inner_math(view.names.big_m),
            "typedM": typed_name(view.names.big_m),
        },
        "run": run and run_data(run, markup) | {"axes": axes},
        "fields": [
            judging_data(field)
            | {"hints": [html.text(item.styled_text(t)) for t in hints_of(field)]}
            for field in fields
        ],
    }
    answer = [AnswerBox(lines) for lines in [tuple(task.answer(view))] if lines]
    return Practised(
        view.say,
        question=markup([*opening(item), *instruction, *task.printed(view)]),
        rules=markup([Items(rules)] if rules else []),
        pivots=run is not None,
        in_parts=bool(item.exercise.parts),
        plot=Markup(svg(with_numbers(plot, view.say.language, decimals)) if plot else ""),
        fields=[form_of(replace(f, label=item.styled_text(f.label))) for f in fields],
        solution=markup([*answer, *task.working(view)]),
        sentences=sentences_of(run.view if run else view, html),
        data=data,
    )


def _without_points(block: Block) -> Block:
    """The block without the points in its heading, since practice earns none."""
    return replace(block, aside=()) if isinstance(block, Heading) else block
