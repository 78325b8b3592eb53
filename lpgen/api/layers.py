"""A run's options, from a course's lpgen.toml, a SPEC over it, and the caller's over both."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from lpgen.api.keywords import File
from lpgen.errors import InputError, Note, marked, option_name, spelled
from lpgen.exam import options
from lpgen.exam.options import OPTIONS, Options, Role, Values
from lpgen.exam.settings import Layout, layout_values
from lpgen.immutable import immutable
from lpgen.keyfile.key import Key
from lpgen.readers.course import Course, chosen_course
from lpgen.readers.spec import Spec, read_spec

# The options that name files which key.json does not hold.
ASSETS = ("logo", "templates", "language")

# One of each pair takes the place of the other, from an earlier layer.
_WHO = {"roster", "variants"}
# Each layer adds to these lists: a later --redraw must not undo an earlier one.
_ADDING = ("redraw", "avoid", "avoided")


@immutable
class Layers:
    """Of the course and the top of the `spec`, only the options that are `known` count."""

    course: Course
    spec: Spec | None
    given: Values
    known: Options

    @staticmethod
    def of(given: Values, known: Options, path: File | None = None) -> "Layers":
        spec = None if path is None else read_spec(Path(path))
        return Layers(chosen_course(spec.top if spec else {}, given), spec, given, known)

    @cached_property
    def _top(self) -> Values:
        top = self.spec.top if self.spec else {}
        unused = _WHO if _WHO & set(self.given) else set()
        return {name: v for name, v in top.items() if name in self.known and name not in unused}

    @cached_property
    def _defaults(self) -> Values:
        """The course's settings, but for those that the rest of the run leaves no room for."""
        later, values = {*self._top, *self.given}, self.course.values
        unused = {*_WHO} if _WHO & later else set()
        unused |= {"id-column", "name-column"} if "variants" in later else set()
        if self.spec and self.spec.exercises:
            unused.add("n")
        if isinstance(values.get("points"), list) and {"task", "parts"} & later:
            unused.add("points")
        kept = {name: v for name, v in values.items() if name in self.known and name not in unused}
        lenient = [name for name in options.LENIENT if name in kept]
        return kept | ({"lenient": lenient} if lenient else {})

    @cached_property
    def values(self) -> Values:
        layers = (self._defaults, self._top, self.given)
        lists = {
            name: [item for layer in layers for item in layer.get(name, ())] for name in _ADDING
        }
        return options.merged(*layers) | {name: items for name, items in lists.items() if items}

    @cached_property
    def _from_course(self) -> list[str]:
        later = {*self._top, *self.given} - {"letters", *_ADDING}
        tables = [table.values for table in self.spec.exercises] if self.spec else []
        return [
            name
            for name in self._defaults
            if name in self.values
            and name not in (*later, "lenient")
            and not (tables and all(name in table for table in tables) and name != "letters")
        ]

    def again(self) -> dict[str, Any]:
        """The options that give these values beside the same SPEC, with no lpgen.toml."""
        overridden = set(self._top) - {"letters", "lenient", "avoid"}
        names = {*self.given, *self._defaults.keys() - overridden} & set(self.values)
        values = {**self.values, "redraw": self.given.get("redraw")}
        return {name: values[name] for name in options.CLASS | options.SHEET if name in names}

    def notes(self) -> Iterator[str]:
        """Says that the course's file is used, and which exercises depend on it."""
        yield from self.course.notes
        if self.course.path:
            names = [name for name in self._from_course if OPTIONS[name].role == Role.MATHEMATICS]
            yield _using(self.course, names)
        yield from self.spec.notes if self.spec else ()

    def _spelled(self, text: str) -> str:
        in_spec = self.spec.settings_besides(self.given) if self.spec else set()
        return spelled(text, "toml", {*in_spec, *self._from_course})

    def note(self, text: str) -> Note:
        """A note that spells each option as it stands where the user would change it."""
        return Note(self._spelled(marked(text)))

    @contextmanager
    def explaining(self) -> Iterator[None]:
        """Spells the options of an error likewise, and says which of them the course has set."""
        try:
            yield
        except InputError as error:
            text = error.marked
            named = [name for name in self._from_course if spelled(text, "toml", [name]) != text]
            origin = f"\n{self.course.path} sets {_settings(self.course, named)}." if named else ""
            raise InputError(self._spelled(text) + origin) from None


def _settings(course: Course, names: list[str]) -> str:
    return ", ".join(f"{n} = {json.dumps(course.values[n], ensure_ascii=False)}" for n in names)


def _using(course: Course, mathematics: list[str]) -> str:
    sets = f" Of the mathematics, it sets {_settings(course, mathematics)}." if mathematics else ""
    return (
        f"Using the course's defaults in {course.path}.{sets} "
        f"{option_name('no-config', True)} leaves them out."
    )


def under_stored(
    key: Key, given: Values, known: Options, restyle: bool = True
) -> tuple[dict[str, Any], list[Note]]:
    """The `given` options over those that a course has for a finished key, and notes on that.

    The course gives the options of the run, and the files that the key names but does not hold.
    With `restyle`, it also gives the presentation that the key leaves open.
    """
    course = chosen_course(given)
    given = {name: value for name, value in given.items() if name not in options.CONFIG}
    if not course.values:
        return given, []
    plain = layout_values(Layout())
    layouts = [layout_values(exercise.layout) for exercise in key.papers[0].exercises]
    held = {*key.options, *options.LAYOUT}
    held |= {name for layout in layouts for name in layout if layout[name] != plain.get(name)}
    for notation in {layout["notation"] for layout in layouts} if "notation" in held else ():
        held |= {*options.meaningless(course.values, notation)}

    def applies(name: str) -> bool:
        if name in ASSETS and name in key.options:
            return name not in key.paths and Path(course.values[name]).name == key.options[name]
        return OPTIONS[name].role == Role.RUN or (restyle and name not in held)

    used = {name: v for name, v in course.values.items() if name in known and applies(name)}
    told = [*course.notes, f"Using {', '.join(used)} from {course.path}."] if used else []
    return options.merged(used, given), list(map(Note, told))
