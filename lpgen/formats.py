"""The registry of output formats. The writer of each is the module lpgen.writers.NAME.

It imports no writer, so that options and help can list the formats at no cost.
"""

from typing import NamedTuple


class Format(NamedTuple):
    """An output format. Its templates, if it has any, are templates/NAME/*SUFFIX.

    The writer of one that `makes_pdfs` has an `ENGINE`, and the name is a choice of --engine.
    The writer of one that `exports` has a function `export`, and the name is a choice of --to.
    `unused` are the options of the presentation for which it has no place.
    """

    name: str
    title: str
    suffix: str
    makes_pdfs: bool = False
    exports: bool = False
    unused: tuple[str, ...] = ()


_ON_PAPER = ("space", "instructions", "solutions")
_NOT_IN_QUIZ = (*_ON_PAPER, "course", "date", "logo", "page-size", "two-column", "font-size")
_NOT_IN_PRACTICE = (*_ON_PAPER, "points")

FORMATS = {
    entry.name: entry
    for entry in (
        Format("latex", "LaTeX", ".tex", makes_pdfs=True),
        Format("typst", "Typst", ".typ", makes_pdfs=True),
        Format("text", "text", ".txt"),
        Format("html", "HTML", ".html", exports=True),
        Format("moodle", "Moodle XML", ".xml", exports=True, unused=_NOT_IN_QUIZ),
        Format("canvas", "Canvas QTI", ".zip", exports=True, unused=_NOT_IN_QUIZ),
        Format("practice", "practice page", ".html", exports=True, unused=_NOT_IN_PRACTICE),
    )
}

AUTO, NO_PDFS = "auto", "none"
# In the order in which AUTO tries them.
ENGINES = tuple(name for name, entry in FORMATS.items() if entry.makes_pdfs)
ENGINE_CHOICES = (AUTO, *ENGINES, NO_PDFS)
EXPORTS = tuple(name for name, entry in FORMATS.items() if entry.exports)
# The source that is written for teachers to edit, whichever engine makes the PDFs.
EDITABLE = FORMATS[ENGINES[0]]
# The engine that is installed with lpgen, and so is recommended when the first one fails.
BUNDLED = FORMATS[ENGINES[1]]
