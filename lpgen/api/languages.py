"""The built-in languages, and the file of sentences that `lpgen language` writes."""

from pathlib import Path

from lpgen.api.editable import write_editable
from lpgen.errors import InputError, option_name
from lpgen.language import Language
from lpgen.language.catalogue import codes, files
from lpgen.readers.language.file import FORMAT

_HEAD = """\
# Your own sentences, for lpgen. Change what you like, and delete the rest: whatever
# is missing comes from `base`. For a new language, change [language] too.
# The manual's page "Languages" explains how entries are written.

format = {format}
base = "{base}"
"""


def language_names() -> dict[str, str]:
    """The name of each built-in language, by its code."""
    return {code: Language(code).settings.name for code in codes()}


def write_language(path: Path, base: str = "en", force: bool = False) -> None:
    """Writes the whole catalogue of a built-in language as one file, for a teacher to change."""
    if base not in codes():
        raise InputError(
            f"{option_name('base')} cannot be '{base}'. Choose one of {', '.join(codes())}."
        )
    parts = [_HEAD.format(format=FORMAT, base=base), *(f.read_text("utf-8") for f in files(base))]
    write_editable(path, "\n".join(parts), force, ". Name another file")
