"""Ways to inspect what was typeset, for tests and for long trial runs."""

import re
import shutil
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path

import pikepdf
import pypdfium2

MM = 72 / 25.4


def compiled_alone(tex):
    """The log and the PDF from one run of pdflatex on a copy of the file in an empty folder."""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(shutil.copy(tex, Path(folder) / "alone.tex"))
        command = ["pdflatex", "-no-shell-escape", "-interaction=batchmode", "-halt-on-error"]
        run = subprocess.run([*command, copy.name], cwd=folder, capture_output=True, timeout=900)
        log = copy.with_suffix(".log").read_text(errors="replace")
        assert run.returncode == 0, log[-1500:]
        return log, copy.with_suffix(".pdf").read_bytes()


def complaints(log):
    """The lines of a LaTeX log about overfull boxes, lost characters and further runs."""
    return re.findall(r"^(?:Overfull|Missing character|.*Rerun).*", log, re.MULTILINE)


def overfull_boxes(tex):
    """What pdflatex complains of when it compiles the file alone."""
    return complaints(compiled_alone(tex)[0])


def ink_in_margin(pdf, two_column=False):
    """(page number, side) wherever a PDF, given as a path or as bytes, has ink in a margin."""
    found, (clear, foot) = [], (15.3, 19) if two_column else (21.3, 21)
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        for number, page in enumerate(document, 1):
            image = page.render(scale=1, grayscale=True).to_pil().convert("L")
            width, height = image.size
            strips = {
                "left": (0, 0, clear * MM, height),
                "right": (width - clear * MM, 0, width, height),
                "top": (0, 0, width, 8 * MM),
                "above the footer": (0, height - foot * MM, width, height - (foot - 4) * MM),
                "bottom": (0, height - 6 * MM, width, height),
            }
            for side, strip in strips.items():
                if image.crop(strip).getextrema()[0] < 240:
                    found.append((number, side))
    return found


def page_texts(pdf):
    """The text of each page, with single spaces between its words."""
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def bookmarks(pdf):
    """Each bookmark with the number of its page."""
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        return [(mark.get_title(), mark.get_dest().get_index() + 1) for mark in document.get_toc()]


def metadata(pdf):
    with pikepdf.open(pdf) as document:
        return {key[1:]: str(value) for key, value in document.docinfo.items()}


def contents(folder):
    """Everything under a folder, hidden or not: a file's bytes, or None for a folder."""
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() if path.is_file() else None
        for path in folder.rglob("*")
    }
