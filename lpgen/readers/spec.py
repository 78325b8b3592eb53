"""Reading exam.toml."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from lpgen import limits
from lpgen.errors import InputError
from lpgen.exam import options
from lpgen.exam.options import Options, Place, Values, value_of
from lpgen.exam.own import own_exercise, refuse_idle_sense
from lpgen.exam.plan import Entry, usual_count
from lpgen.exam.settings import Settings, layout_from, settings_from
from lpgen.immutable import immutable
from lpgen.readers import own_text
from lpgen.readers.settings_file import SettingsFile, no_such_setting
from lpgen.readers.toml import Keys
from lpgen.tasks import TEXT

TOP = options.allowed_at(Place.TOP)
_INSIDE = options.allowed_at(Place.EXERCISE)


@immutable
class Table:
    """The values of one table, and the number of its first line."""

    values: Values
    line: int


@immutable
class Spec:
    """An exam.toml: the settings at its top, and those of each [[exercise]]."""

    path: Path
    top: Values
    exercises: tuple[Table, ...]
    notes: tuple[str, ...]

    def settings_besides(self, given: Values) -> set[str]:
        """The options that the user would change in this file, rather than among those `given`."""
        overridden = {
            name
            for name in given
            if self.exercises and all(name in table.values for table in self.exercises)
        }
        return {*self.top, *_INSIDE} - (set(given) - overridden)


def _why_unknown(known: Options, key: str) -> str:
    if key in TOP:
        return f"'{key}' holds for the whole exam. Move it above the first [[exercise]]."
    if key in _INSIDE:
        return f"'{key}' belongs to one exercise. Move it under an [[exercise]]."
    return no_such_setting(key, known, "exercise")


def read_spec(path: Path) -> Spec:
    """The checked settings of an exam.toml."""
    file = SettingsFile(path)
    top = dict(file.table)
    tables = top.pop("exercise", [])
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise InputError(
            f"{file.place('exercise')}: start each exercise with [[exercise]], in double brackets."
        )
    values = file.checked(top, TOP, partial(_why_unknown, TOP))
    exercises = tuple(_table(file, table, ("exercise", k)) for k, table in enumerate(tables))
    if not values and not exercises:
        raise InputError(f"{path} holds no settings. `lpgen init` writes a file to start from.")
    return Spec(path, values, exercises, file.notes)


def _table(file: SettingsFile, table: dict[str, Any], keys: Keys) -> Table:
    own_text.check_texts(file, table, keys)
    if "text" in table and table.get("task") == TEXT:
        del table["task"]
    values = file.checked(table, _INSIDE, partial(_why_unknown, _INSIDE), keys)
    return Table(values, file.line(*keys))


def entries(spec: Spec, top: Values, notes: list[str]) -> Iterator[Entry]:
    """An entry for each [[exercise]]. `top` is the file's top with the caller's options."""
    if not spec.exercises:
        settings = settings_from(top)
        count = top.get("n", usual_count(settings, value_of("n", {})))
        yield Entry(settings, layout_from(top, settings.method), count, place=str(spec.path))
        return
    if "n" in top:
        raise InputError(
            f"{spec.path} lists its exercises, so n cannot count them too. Remove it, or move "
            "it under an [[exercise]]."
        )
    taken: set[str] = set()
    for table in spec.exercises:
        place = f"{spec.path}, line {table.line}"
        try:
            entry = _entry(table.values, _under(top, table.values), notes)
            _claim_names(entry, taken)
        except InputError as error:
            raise error.at(place) from None
        notes += own_text.instructions_notes(table.values, place)
        yield replace(entry, place=place)


def _under(top: Values, own: Values) -> Values:
    """What the top of the file asks is meant for generated LPs, and a list of points for parts."""
    unused = {*options.QUESTION} if {"file", "text"} & set(own) else set()
    if isinstance(top.get("points"), list) and "parts" not in own and (unused or "task" in own):
        unused.add("points")
    return options.merged({name: v for name, v in top.items() if name not in unused}, own)


def _claim_names(entry: Entry, taken: set[str]) -> None:
    for name in entry.names(len(taken)):
        if name in taken:
            raise InputError(
                f"two exercises have the name '{name}'. Give each its own; one with no name has "
                "its number."
            )
        taken.add(name)
    if len(taken) > limits.EXERCISES:
        raise InputError(f"that is more than the limit of {limits.EXERCISES:,} exercises.")


def _entry(own: Values, values: Values, notes: list[str]) -> Entry:
    if own_text.has_text(own):
        exercise = own_text.text_exercise(own, values)
        return Entry(Settings(), exercise.layout, name=own.get("name"), own=exercise)
    settings = settings_from(values)
    layout = layout_from(values, settings.method, own)
    entry = Entry(settings, layout, own.get("n", usual_count(settings, 1)), own.get("name"))
    if "file" not in own:
        return entry
    from lpgen.readers.lp import read_lp

    for name in ("n", *options.PROBLEM):
        if name in own and name not in (*options.QUESTION, "sense"):
            raise InputError(
                f"'{name}' means nothing beside 'file', whose LP is taken as it is. Remove one "
                "of them."
            )
    refuse_idle_sense(own, values)
    reading = read_lp(Path(own["file"]))
    notes += (f"{own['file']}: {note}" for note in reading.notes)
    return replace(entry, own=own_exercise(reading.lp, values).with_layout(layout))
