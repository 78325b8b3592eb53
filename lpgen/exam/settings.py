"""The settings of an exercise: those that shape its mathematics, and those that only present it."""

from dataclasses import dataclass, field, fields
from fractions import Fraction
from typing import Any

from lpgen.document.notation import Notation
from lpgen.document.notation.letters import Letters, refuse_confusing
from lpgen.errors import InputError, option_name
from lpgen.exam import stored
from lpgen.exam.options import OPTIONS, Values, meaningless, value_of
from lpgen.immutable import immutable
from lpgen.lp.model import Sense
from lpgen.solver.rules import Method

_POINTS_OF_A_PART = 5  # by default, since fewer would split into quarter marks
_POINTS_OF_SIX_STATEMENTS = 12


@immutable
class Settings:
    """What an exercise is drawn by. None and () leave the choice to the task and difficulty."""

    task: tuple[str, ...] = ("simplex",)
    kind: tuple[str, ...] = ()
    difficulty: str = "medium"
    vars: int | None = None
    constraints: int | None = None
    pivots: int | None = None
    max_denominator: int | None = None
    form: str | None = None
    sense: Sense | None = None
    method: Method = field(default_factory=Method)
    variant: tuple[str, ...] = ()
    parts: tuple[str, ...] = ()  # in place of `task`
    edition: int = 1
    lenient: tuple[str, ...] = ()  # the options that give way to a task which cannot use them
    standard_form: str | None = None


@dataclass(frozen=True)
class Layout:
    """How an exercise is presented. `space` is None where the sheet or exam decides."""

    points: Fraction = Fraction(10)
    notation: Notation = field(default_factory=Notation)
    space: str | None = None
    title: str = ""
    instructions: str = ""
    part_points: tuple[Fraction, ...] = ()  # they add up to `points`

    def check_points(self, parts: int) -> None:
        """Refuses a list of points that does not have one number for each of so many parts."""
        if len(self.part_points) not in (0, parts):
            remedy = "for each part, or their sum" if parts else "such as 10 or 2.5"
            raise InputError(
                f"{option_name('points')} lists {len(self.part_points)} numbers, but the exercise "
                f"has {parts or 'no'} parts. Give one number, {remedy}."
            )


def _arguments(cls: Any, values: Values, *, but: tuple[str, ...] = ()) -> dict[str, Any]:
    """The value of each field of a dataclass that has an option of its name."""
    names = {f.name: f.name.replace("_", "-") for f in fields(cls) if f.name not in but}
    found = {key: value_of(name, values) for key, name in names.items() if name in OPTIONS}
    return {key: stored.to_attribute(value) for key, value in found.items() if value is not None}


def method_from(values: Values) -> Method:
    return Method(**_arguments(Method, values))


def settings_from(values: Values) -> Settings:
    if "task" in values and "parts" in values:
        raise InputError(
            f"Give either {option_name('task')}, or {option_name('parts')} for several tasks on "
            "one LP."
        )
    return Settings(**_arguments(Settings, values), method=method_from(values))


def _usual_points(values: Values, parts: int) -> int:
    """More than the option's default, where that would not share out well."""
    if list(values.get("task", ())) == ["true-false"] and values.get("difficulty") == "hard":
        return _POINTS_OF_SIX_STATEMENTS
    return max(int(value_of("points", {})), _POINTS_OF_A_PART * parts)


def layout_from(values: Values, method: Method, own: Values | None = None) -> Layout:
    """The layout that the options give.

    An exercise has a title and instructions only among its `own` values.
    """
    # The language is that of a whole key, which gives it to its exercises.
    arguments = _arguments(Notation, values, but=("name", "language"))
    notation = Notation(value_of("notation", values), **arguments)
    if method.rule == "first" and (notation.name == "tableau" or notation.columns == "index"):
        setting = (
            option_name("notation", "tableau")
            if notation.name == "tableau"
            else option_name("columns", "index")
        )
        raise InputError(
            f"{option_name('rule', 'first')} takes the leftmost variable of a dictionary, but "
            f"{setting} puts the columns in the order of their indices. Use "
            f"{option_name('rule', 'bland')}, or leave out {setting}."
        )
    for name in meaningless(values, notation.name):
        raise InputError(
            f"{option_name(name)} means nothing with {option_name('notation', notation.name)}. "
            f"Leave it out, or use {option_name('notation', 'tableau')}."
        )
    refuse_confusing(Letters(**dict(notation.letters)))
    own = own or {}
    parts = () if "text" in own else values.get("parts", ())
    given = values.get(
        "points", _usual_points({} if own.keys() & {"text", "file"} else values, len(parts))
    )
    listed = tuple(Fraction(str(item)) for item in given) if isinstance(given, list) else ()
    points = sum(listed, Fraction(0)) if listed else Fraction(str(given))
    texts = own.get("title", ""), own.get("instructions", "")
    return Layout(points, notation, values.get("space"), *texts, part_points=listed)


def plain_number(points: Fraction) -> int | float:
    return int(points) if points.denominator == 1 else float(points)


def layout_values(layout: Layout) -> dict[str, Any]:
    """The options that give this layout again."""
    return {
        "points": list(map(plain_number, layout.part_points)) or plain_number(layout.points),
        "notation": layout.notation.name,
        **stored.record(layout.notation, stored.NOTATION),
        **stored.record(layout, stored.LAYOUT),
    }


def settings_values(settings: Settings) -> dict[str, Any]:
    """The options that give these settings again."""
    values = stored.record(settings, stored.SETTINGS) | stored.record(
        settings.method, stored.METHOD
    )
    return {name: value for name, value in values.items() if value != []}
