"""The files that `lpgen init` writes: an exam.toml or an lpgen.toml, and the templates."""

import re
from collections.abc import Iterable
from pathlib import Path

from lpgen.api.editable import write_editable
from lpgen.api.keywords import File
from lpgen.api.starter.books import book_named, course_text
from lpgen.errors import InputError, option_name
from lpgen.exam.options import COURSE_FILE
from lpgen.exam.seeds import fresh_seed


def _without(text: str, names: Iterable[str]) -> str:
    """These settings at the top become comments, since they would override the course's."""
    top, start, exercises = text.partition("\n[[exercise]]")
    for name in names:
        top = re.sub(rf"(?m)^{name} = .*", f"# {name} is the course's, from {COURSE_FILE}.", top)
    return top + start + exercises


def write_starter(path: Path, force: bool = False, config: File | None = None) -> None:
    """Writes a commented exam.toml with a fresh seed."""
    if path.name == COURSE_FILE:
        raise InputError(
            f"{COURSE_FILE} holds a course's defaults, and no exam. Add "
            f"{option_name('course', True)} to write those, or name another file."
        )
    text = Path(__file__).with_name("exam.toml").read_text(encoding="utf-8")
    if config is not None:
        from lpgen.readers.course import read_course

        text = _without(text, read_course(Path(config)).values)
    advice = (
        ", and its seed may be that of an exam. Name another file, as in `lpgen init resit.toml`"
    )
    write_editable(path, text.replace("SEED", fresh_seed()), force, advice)


def init(
    file: File | None = None,
    *,
    course: bool = False,
    book: str | None = None,
    templates: File | None = None,
    force: bool = False,
    config: File | None = None,
) -> tuple[Path, ...]:
    """Writes an exam.toml, or with `course` or `book` an lpgen.toml, and returns what it wrote.

    With `templates`, the built-in ones are first copied into that folder. An exam leaves to
    the course in `config` what that sets.
    """
    is_course = course or book is not None
    chosen = None if book is None else book_named(book)
    path = Path(file or (COURSE_FILE if is_course else "exam.toml"))
    copied: tuple[Path, ...] = ()
    if templates is not None:
        from lpgen.writers.shared.templates import copy_templates

        copied = tuple(copy_templates(Path(templates), force))
        # Asking for the templates must never cost an exam its seed, or a course its settings.
        if file is None and chosen is None and path.exists():
            return copied
    if is_course:
        advice = ", and may hold your course's settings. Edit it, name another file"
        write_editable(path, course_text(chosen), force, advice)
    else:
        write_starter(path, force, config)
    return (*copied, path)
