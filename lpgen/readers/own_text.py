"""Reading `text` and `solution` under an [[exercise]], with the file's line for each mistake."""

from collections.abc import Mapping
from typing import Any

from lpgen.document.markup import MarkupError, parse
from lpgen.errors import InputError
from lpgen.exam.exercise import Exercise
from lpgen.exam.options import Values
from lpgen.exam.settings import layout_from
from lpgen.readers.settings_file import SettingsFile
from lpgen.readers.toml import Keys
from lpgen.solver.rules import Method
from lpgen.tasks import TEXT, task_named

_TEXTS = ("text", "solution")
_BESIDE = ("name", "title", "instructions", "points", "space")


def check_texts(file: SettingsFile, table: Mapping[str, Any], keys: Keys) -> None:
    """Refuses a text outside the subset, in the table that stands at `keys`."""
    for name in _TEXTS:
        if not isinstance(table.get(name), str):
            continue
        from lpgen.document.markup.escapes import check_escapes

        line, written = file.line(*keys, name), file.written(*keys, name)
        # TOML drops a line end that follows the opening quotation marks.
        dropped = written[3:4] == "\n"
        try:
            if written.startswith('"'):
                check_escapes(written)
        except MarkupError as error:
            raise _placed(file, line + error.line - 1, name, error) from None
        try:
            printed = parse(table[name])
        except MarkupError as error:
            within = min(dropped + error.line - 1, written.count("\n"))
            raise _placed(file, line + within, name, error) from None
        if not printed:
            raise InputError(f"{file.place(*keys, name)}: {name} is empty. Fill it, or remove it.")


def _placed(file: SettingsFile, line: int, name: str, error: MarkupError) -> InputError:
    return InputError(f"{file.path}, line {line}: in the {name}, {error.reason}")


def has_text(own: Values) -> bool:
    return any(name in own for name in _TEXTS)


def text_exercise(own: Values, values: Values) -> Exercise:
    """`own` is what stands under the [[exercise]], and `values` has the file's top too."""
    if "text" not in own:
        raise InputError(
            "'solution' is the answer to a question of your own. Give that question as 'text', "
            "or remove 'solution'."
        )
    for name in own:
        if name not in (*_TEXTS, *_BESIDE):
            raise InputError(
                f"'{name}' means nothing beside 'text', which is printed as it is. Remove it, or "
                "give it an [[exercise]] of its own."
            )
    task = task_named(TEXT)(Method(), None, {name: own.get(name) for name in _TEXTS})
    return Exercise.of("1", TEXT, task, layout_from(values, Method(), own))


def instructions_notes(own: Values, place: str) -> list[str]:
    """A note if the exercise looks like a question that was typed as `instructions`."""
    if "instructions" not in own or not set(own) <= set(_BESIDE):
        return []
    return [
        f"{place}: this exercise has 'instructions' but no task, so a generated problem follows "
        "them. For a question of your own, with no LP, write 'text' in their place."
    ]
