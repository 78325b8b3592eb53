"""Running the Typst compiler, which is a Python library."""

import os
import re
from functools import cache
from pathlib import Path
from typing import Any

from lpgen.writers.shared.engine import Engine, EngineError
from lpgen.writers.typst.dialect import Typst
from lpgen.writers.typst.packages import package_folders

# Typst keeps all that it has laid out for this many runs. Empty ones make it let go.
_REMEMBERED = 11


class TypstCompiler(Engine):
    program = "Typst"
    dialect = Typst
    # Its memory grows with the source. A run of this size takes about 150 MB.
    max_source = 300_000
    max_jobs = 5

    def run(self, source: str, folder: Path, system_fonts: bool) -> bytes:
        return run_typst(source, folder, system_fonts)

    def limit_threads(self, count: int) -> None:
        os.environ.setdefault("RAYON_NUM_THREADS", str(count))

    def needs_system_fonts(self, characters: str) -> bool:
        return bool(without_glyph(characters, system_fonts=False))

    def unprintable(self, characters: str) -> str:
        return without_glyph(without_glyph(characters, system_fonts=False), system_fonts=True)

    def unprintable_warning(self, listed: str) -> str:
        return (
            f"no installed font has {listed}, so a box is printed instead. "
            "Install a font for that script, such as Noto."
        )


@cache
def _fonts(system: bool) -> Any:
    import typst

    return typst.Fonts(include_system_fonts=system)


def run_typst(source: str, folder: Path, system_fonts: bool, ppi: int | None = None) -> bytes:
    """A PDF, or with `ppi` a PNG of its one page."""
    import typst

    installed, downloaded = package_folders()
    try:
        content: bytes = typst.compile(  # type: ignore[call-overload]
            source.encode(),
            root=str(folder),
            font_paths=_fonts(system_fonts),
            package_path=str(installed),
            package_cache_path=str(downloaded),
            pdf_tags=False,
            format="png" if ppi else "pdf",
            ppi=ppi,
        )
    except typst.TypstError as error:
        place = re.search(r"^ *(\d+) │", error.diagnostic, re.MULTILINE)
        line = source.split("\n")[int(place[1]) - 1] if place else ""
        shown = f"\n    {line.strip()[:200]}" if line else ""
        raise EngineError(f"Typst failed: {error.message[:400]}{shown}", line) from None
    for _ in range(_REMEMBERED):
        typst.compile(b"", font_paths=_fonts(system_fonts))
    return content


def without_glyph(characters: str, system_fonts: bool) -> str:
    """The characters that Typst would print as a box. It reports them only for PDF/A."""
    import typst

    if not characters:
        return ""
    try:
        source = "".join(f'#par("\\u{{{ord(character):x}}}")' for character in characters)
        fonts = _fonts(system_fonts)
        typst.compile(source.encode(), font_paths=fonts, pdf_standards=["a-2b"], timestamp=0)
    except typst.TypstError:
        if len(characters) == 1:
            return characters
        halves = characters[: len(characters) // 2], characters[len(characters) // 2 :]
        return "".join(without_glyph(half, system_fonts) for half in halves)
    return ""
