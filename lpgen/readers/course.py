"""Reading lpgen.toml, the defaults of a course."""

from dataclasses import field
from pathlib import Path

from lpgen.errors import InputError, marked, option_name, spelled
from lpgen.exam import options
from lpgen.exam.options import OPTIONS, Place, Values
from lpgen.exam.settings import layout_from, settings_from
from lpgen.immutable import immutable
from lpgen.readers.settings_file import SettingsFile, no_such_setting

_ONE_RUN = "belongs to one sheet or exam. Move it into that one's file, or to the command line."
_NEVER = {
    "seed": "would give every sheet of the course the same exercises. Move it into the file of "
    "one sheet or exam, or give it on the command line.",
    **dict.fromkeys(("out", "force", "redraw", "avoided"), _ONE_RUN),
    **dict.fromkeys(options.CONFIG, "cannot stand in a course's own file. Remove it."),
}
_KNOWN = {n: option for n, option in options.allowed_at(Place.TOP).items() if n not in _NEVER}


@immutable
class Course:
    """The settings of an lpgen.toml, with absolute paths. Without a `path`, there is none."""

    path: Path | None = None
    values: Values = field(default_factory=dict)
    notes: tuple[str, ...] = ()


def _why_unknown(key: str) -> str:
    if key in _NEVER:
        return f"'{key}' {_NEVER[key]}"
    if key == "exercise" or (key in OPTIONS and Place.EXERCISE in OPTIONS[key].place):
        return (
            f"'{key}' belongs to the file of one sheet or exam, such as week3.toml. This file "
            "holds only the course's defaults."
        )
    if key in OPTIONS:
        return f"'{key}' cannot be set in a file. Give it on the command line."
    return no_such_setting(key, _KNOWN)


def _absolute(name: str, value: object) -> object:
    """So that a printed command finds the course's files from any folder."""
    if not OPTIONS[name].type.is_path or value in OPTIONS[name].type.built_in():
        return value
    if isinstance(value, list):
        return [_absolute(name, item) for item in value]
    return str(Path(str(value)).absolute())


def _refuse_clashes(file: SettingsFile, values: Values) -> None:
    """Refuses settings that contradict each other."""
    try:
        layout_from(values, settings_from(values).method)
    except InputError as error:
        text = marked(error)
        named = [name for name in values if spelled(text, "toml", [name]) != text] or ["letters"]
        line = max(map(file.line, named))
        raise InputError(spelled(text, "toml")).at(f"{file.path}, line {line}") from None


def read_course(path: Path) -> Course:
    """The checked settings of an lpgen.toml."""
    file = SettingsFile(path)
    values = file.checked(file.table, _KNOWN, _why_unknown)
    _refuse_clashes(file, values)
    return Course(path, {name: _absolute(name, v) for name, v in values.items()}, file.notes)


def chosen_course(*layers: Values) -> Course:
    """The file that the last of these layers to speak of one names, or else no course."""
    for layer in reversed(layers):
        if layer.get("no-config") and "config" in layer:
            raise InputError(
                f"Give either {option_name('config')} or {option_name('no-config', True)}."
            )
        if layer.get("no-config"):
            break
        if "config" in layer:
            return read_course(Path(layer["config"]))
    return Course()
