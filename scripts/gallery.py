"""Rebuilds the pictures of the README and of docs/reference/exercises/gallery.md.

python -m scripts.gallery
"""

import tempfile
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

import pypdfium2
from PIL import Image, ImageOps

import lpgen
from lpgen.api.starter.books import books
from lpgen.exam.options import PROBLEM
from lpgen.tasks import TASKS

PICTURES = Path(__file__).resolve().parent.parent / "docs" / "pictures"
SCALE, GAP = 1.0, 8  # pixels a point, and between pages
BOOK_LP = "min 2x1 + 3x2; x1 + x2 >= 4; x1 <= 3; x1, x2 >= 0"
NOTATIONS = ("dictionary", "vanderbei", "tableau", "matrix")


def pages(pdf: Path) -> list[Image.Image]:
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        return [page.render(scale=SCALE).to_pil().convert("L") for page in document]


def save(image: Image.Image, name: str) -> None:
    greys = image.point(lambda grey: round(grey / 51) * 51).quantize(6)
    greys.save(PICTURES / f"{name}.png", optimize=True, bits=4)


def picture(name: str, key_pages: slice, with_sheet: bool = True, **options: Any) -> None:
    with tempfile.TemporaryDirectory() as folder:
        out = lpgen.write_documents(lpgen.make_sheet(seed="gallery", **options), folder).folder
        shown = pages(out / "sheet.pdf")[: int(with_sheet)] + pages(out / "key.pdf")[key_pages]
    framed = [ImageOps.expand(page, 1, 170) for page in shown]
    width, height = framed[0].size
    whole = Image.new("L", (len(framed) * (width + GAP) - GAP, height), 255)
    for place, page in enumerate(framed):
        whole.paste(page, (place * (width + GAP), 0))
    save(whole, name)


def book_picture(name: str, settings: Mapping[str, Any]) -> None:
    """The first worked page of BOOK_LP, without its margins."""
    shown = {option: value for option, value in settings.items() if option not in PROBLEM}
    with tempfile.TemporaryDirectory() as folder:
        out = lpgen.write_documents(lpgen.solve(lpgen.parse_lp(BOOK_LP), **shown), folder).folder
        page = pages(out / "key.pdf")[0]
    save(ImageOps.expand(page.crop(ImageOps.invert(page).getbbox()), GAP, 255), f"book-{name}")


def main() -> None:
    PICTURES.mkdir(exist_ok=True)
    picture("sheet-and-key", slice(0, 2), n=10, course="Optimisation I")
    for task in TASKS:
        picture(task, slice(1, 3), n=1, task=task)
    for notation in NOTATIONS:
        picture(
            notation,
            slice(1, 3),
            False,
            n=1,
            kind="phase1",
            vars=2,
            constraints=2,
            notation=notation,
        )
    for name, book in books().items():
        book_picture(name, book.settings)


if __name__ == "__main__":
    main()
