"""From options to a Key: a sheet, an exam, or a teacher's LP. Nothing is written here."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal, Unpack

from lpgen.api.avoiding import avoided_by, own_repeats, record
from lpgen.api.keywords import ExamOptions, File, Progress, SheetOptions, SolveOptions, counter
from lpgen.api.layers import ASSETS, Layers
from lpgen.digits import unlimited_digits
from lpgen.errors import InputError, Note, marked, option_name
from lpgen.exam import options
from lpgen.exam.exercise import Paper
from lpgen.exam.identity import changed_id, drawn_id, own_id
from lpgen.exam.options import Values, options_of, value_of
from lpgen.exam.papers import (
    check_count,
    generate_papers,
    twins,
    with_distinct_seeds,
)
from lpgen.exam.plan import Entry, lenient_notes, plan, usual_count
from lpgen.exam.replacing import Replacer, redrawn_names
from lpgen.exam.seeds import edition_of, fresh_seed, is_guessable, typo_warnings
from lpgen.exam.settings import layout_from, settings_from, settings_values
from lpgen.keyfile.key import Key
from lpgen.language import ENGLISH
from lpgen.lp.model import LP
from lpgen.lp.records import Misshapen, lp_from, lp_record
from lpgen.readers.spec import entries

# The folder that an exam will be written to, given its ID before any redraw.
Folder = Callable[[str], Path]


def is_built_in(name: str, values: Values) -> bool:
    """Whether the option names something that comes with lpgen, and so no file."""
    return values[name] in options.OPTIONS[name].type.built_in()


def with_options(key: Key, values: Values) -> Key:
    """The key with these options too. It stores the name of a teacher's file, but no path."""
    given = [name for name in ASSETS if name in values]
    paths = {name: Path(values[name]) for name in given if not is_built_in(name, values)}
    file_names = {name: path.resolve().name or "." for name, path in paths.items()}
    named = options.merged(key.options, values, file_names)
    stored = {name: named[name] for name in options.SHEET if name in named and name != "seed"}
    kept = {name: path for name, path in key.paths.items() if name not in given}
    language, notes = key.language, key.notes
    if "language" in values:
        from lpgen.readers.language import read_language

        language, remarks = read_language(values["language"])
        notes += tuple(map(Note, remarks))
    key = replace(key, options=stored, paths=kept | paths, notes=notes)
    return key if language == key.language == ENGLISH else key.in_language(language)


def _seeded(values: Values) -> dict[str, Any]:
    """The options with a seed, and with the edition unless it is 1."""
    seed = values.get("seed") or fresh_seed(values.get("edition", 2))
    edition = edition_of(seed, values.get("edition"))
    others = {name: value for name, value in values.items() if name != "edition"}
    return others | {"seed": seed} | ({"edition": edition} if edition > 1 else {})


def _drawn(
    purpose: Literal["sheet", "exam"],
    values: Values,
    entries: Sequence[Entry],
    blanks: Sequence[Paper],
    progress: Progress | None,
    folder: Folder | None,
) -> Key:
    seed = values["seed"]
    count = sum(entry.count for entry in entries)
    check_count(len(blanks), count)
    slots, planned = plan(seed, entries, for_class=purpose == "exam")
    given_way = lenient_notes(entries)
    notes = [*typo_warnings(seed), *given_way, *planned]
    redraw, avoided = redrawn_names(values.get("redraw", ()), slots), avoided_by(values, notes)
    replacer = Replacer(seed, slots, redraw, set().union(*avoided.values()))
    first_id = changed_id(drawn_id(purpose, seed, entries), "avoid", avoided)
    drawing, known = None, {}
    if purpose == "exam" and not avoided:  # Only a search tells which of the avoided LPs it meets.
        from lpgen.publish.rerun.drawn import Drawing

        drawing = Drawing(seed, first_id, [entry.settings for entry in entries], slots, redraw)
        known = drawing.found_in(folder(first_id)) if folder else {}
    missing = [blank for blank in blanks if blank.drawn_by not in known]
    advance = counter(progress, "Drawing", count * len(missing))
    new = map(replacer.replaced, generate_papers(seed, slots, missing, values.get("jobs"), advance))
    papers = tuple(
        replace(blank, exercises=known[blank.drawn_by]) if blank.drawn_by in known else next(new)
        for blank in blanks
    )
    notes += own_repeats(papers[0], replacer.avoided)
    key = Key(
        changed_id(first_id, "redraw", redraw),
        seed,
        purpose,
        papers,
        notes=tuple(map(Note, notes)),
        settings=_settings(entries) if purpose == "exam" or "n" not in values else {},
        draw=replacer.draw,
        redrawn_from=first_id if redraw else None,
        drawn=drawing.fingerprints(papers) if drawing else (),
    )
    lists = {
        "redraw": redraw,
        "avoid": [],
        "avoided": list(record(avoided, replacer.met)),
        "lenient": values["lenient"] if given_way else [],
    }
    return with_options(key, {name: v for name, v in {**values, **lists}.items() if v != []})


def _settings(entries: Sequence[Entry]) -> dict[str, Values]:
    """Each drawn exercise's options of the mathematics, so that a later run can name a change."""
    found: dict[str, Values] = {}
    first = 0
    for entry in entries:
        if not entry.own:
            found |= dict.fromkeys(entry.names(first), settings_values(entry.settings))
        first += entry.count
    return found


def _made(
    purpose: Literal["sheet", "exam"],
    layers: Layers,
    notes: list[str],
    progress: Progress | None,
    folder: Folder | None = None,
) -> Key:
    """The key, with the notes so far before its own."""
    with layers.explaining():
        if "redraw" in layers.values and "seed" not in layers.values:
            raise InputError(
                f"{option_name('redraw')} keeps the other exercises, so it needs their "
                f"{option_name('seed')}. Add it to the command that the first run printed."
            )
        values = _seeded(layers.values)
        if layers.spec and (layers.spec.exercises or purpose == "exam"):
            listed = list(entries(layers.spec, values, notes))
        else:
            shape = settings_from(values)
            values.setdefault("n", usual_count(shape, value_of("n", {})))
            listed = [Entry(shape, layout_from(values, shape.method), values["n"])]
        blanks = _blank_papers(values, notes) if purpose == "exam" else [Paper("1", None, ())]
        key = _drawn(purpose, values, listed, blanks, progress, folder)
    if layers.spec and "seed" not in layers.values:
        notes.append(
            f"{layers.spec.path} has no seed, so the next run would give other "
            f'{"papers" if purpose == "exam" else "exercises"}. Add the line: seed = "{key.seed}"'
        )
    if purpose == "exam":
        notes += _exam_advice(values, listed)
    notes += (*map(marked, key.notes), *(twins(key.papers) if purpose == "exam" else ()))
    return replace(key, notes=tuple(map(layers.note, notes)), again=_again(key, layers))


def _again(key: Key, layers: Layers) -> dict[str, Any]:
    """`avoid` stays beside `avoided`, since a late paper or a redraw needs the whole key."""
    unused = {"lenient"} - set(key.options)
    count = {} if layers.spec or key.purpose == "exam" else {"n": key.options["n"]}
    named = {name: value for name, value in layers.again().items() if name not in unused}
    return {"seed": key.seed, **count, **named, "avoided": key.options.get("avoided", [])}


@unlimited_digits
def make_sheet(
    spec: File | None = None, *, progress: Progress | None = None, **settings: Unpack[SheetOptions]
) -> Key:
    """The exercises of a problem sheet, with their proved answers.

    The options replace those at the top of `spec`, a file in the format of exam.toml.
    """
    known = options_of(SheetOptions)
    layers = Layers.of(options.checked(settings, known), known, spec)
    notes = list(layers.notes())
    top = layers.spec.top if layers.spec else {}
    if unused := [name for name in options.CLASS if name in top]:
        notes.append(
            f"A sheet is the same for all, so it does not use {', '.join(unused)}. If {spec} is "
            "an exam, do not hand this sheet out: it may give exercises away."
        )
    return _made("sheet", layers, notes, progress)


def _blank_papers(values: Values, notes: list[str]) -> list[Paper]:
    """A paper with no exercises yet for each student or variant."""
    if ("roster" in values) == ("variants" in values):
        raise InputError(
            f"Give either {option_name('roster', metavar='FILE')}, for a paper for each student, "
            f"or {option_name('variants', metavar='N')}."
        )
    if "variants" in values:
        return [Paper(str(number), None, ()) for number in range(1, values["variants"] + 1)]
    from lpgen.readers.roster import read_roster

    roster = read_roster(Path(values["roster"]), values.get("id-column"), values.get("name-column"))
    notes += roster.notes
    return with_distinct_seeds(
        [Paper(s.id, s.name, (), drawn_as=s.drawn_as) for s in roster.students]
    )


def _exam_advice(values: Values, listed: Sequence[Entry]) -> Iterator[str]:
    if is_guessable(values["seed"]):
        yield (
            "Warning: the seed could be guessed, and students can install lpgen too. "
            "Use a long random one, such as `lpgen init` writes."
        )
    if "edition" not in values and not all(entry.own for entry in listed):
        yield (
            "This exam is of edition 1. If it is not handed out yet, the line edition = 2 gives "
            "other and fairer papers: like hand work for all, and no outcome that can be guessed."
        )


def make_exam(
    spec: File, *, progress: Progress | None = None, **settings: Unpack[ExamOptions]
) -> Key:
    """A paper for each student or variant. The options replace those at the top of `spec`."""
    return exam_for(None, spec, progress, settings)


@unlimited_digits
def exam_for(folder: Folder | None, spec: File, progress: Progress | None, settings: Values) -> Key:
    """As `make_exam`, but papers that an earlier run has left in the folder are not drawn again."""
    known = options_of(ExamOptions)
    layers = Layers.of(options.checked(settings, known), known, spec)
    return _made("exam", layers, list(layers.notes()), progress, folder)


def _exact(lp: LP) -> LP:
    """The LP in tuples and fractions, since a caller may have used lists or decimals."""
    try:
        return lp_from(lp_record(lp))
    except (Misshapen, AttributeError, TypeError) as error:
        raise InputError(f"That is not a well-formed LP: {error}.") from None


@unlimited_digits
def solve(lp: LP, *, progress: Progress | None = None, **settings: Unpack[SolveOptions]) -> Key:
    """A teacher's LP with its proved answer, as a sheet of one exercise."""
    from lpgen.exam.own import own_exercise, refuse_idle_sense, takes_sense

    known = options_of(SolveOptions)
    # What a course asks is meant for generated LPs.
    of_course = {name: option for name, option in known.items() if name not in options.QUESTION}
    layers = Layers.of(options.checked(settings, known), of_course)
    refuse_idle_sense(layers.given, layers.values)
    if not takes_sense(layers.values):
        layers = replace(layers, known={n: o for n, o in of_course.items() if n != "sense"})
    values, notes = layers.values, tuple(map(layers.note, layers.notes()))
    advance = counter(progress, "Pivoting", value_of("max-pivots", values))
    with layers.explaining():
        exercise = own_exercise(_exact(lp), values, advance)
    name = own_id(exercise)
    return with_options(
        Key(name, None, "sheet", (Paper("1", None, (exercise,)),), notes=notes), values
    )
