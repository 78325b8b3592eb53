"""The papers that an earlier run of an exam has drawn, which need no second search."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from lpgen.errors import InputError
from lpgen.exam.exercise import Exercise, Paper
from lpgen.exam.plan import Slot
from lpgen.exam.settings import Settings, layout_values
from lpgen.keyfile.writer import paper_json
from lpgen.language import ENGLISH
from lpgen.publish.folder.record import read_record
from lpgen.publish.rerun.earlier import KEY_FILE
from lpgen.publish.reuse import fingerprint
from lpgen.readers.key import read_key


class Drawing:
    """All that decides a paper's exercises, apart from the id that it is drawn by.

    The exam's `id` is not enough: it does not tell which of the `settings` give way.
    """

    def __init__(
        self,
        seed: str,
        id: str,
        settings: Sequence[Settings],
        slots: Sequence[Slot],
        redraw: Sequence[str],
    ) -> None:
        layouts = [layout_values(slot.layout) for slot in slots]
        own = Paper("", None, tuple(slot.own for slot in slots if slot.own))
        self._fingerprint = fingerprint(seed, id, settings, redraw, layouts, paper_json(own))

    def fingerprints(self, papers: Iterable[Paper]) -> tuple[str, ...]:
        """A hash of this drawing and each paper that it gave. The folder's record keeps them."""
        return tuple(fingerprint(self._fingerprint, paper_json(paper)) for paper in papers)

    def found_in(self, folder: Path) -> dict[str, tuple[Exercise, ...]]:
        """The exercises in the folder's key that this drawing gave, by the id of each paper."""
        with suppress(InputError, OSError):  # Writing to the folder will say what is wrong.
            entry = (read_record(folder) or {}).get(KEY_FILE)
            if entry and entry.contents:
                papers = read_key(folder / KEY_FILE).in_language(ENGLISH).papers
                marked = zip(papers, self.fingerprints(papers), strict=True)
                return {p.drawn_by: p.exercises for p, mark in marked if mark in entry.contents}
        return {}
