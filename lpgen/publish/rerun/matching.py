"""Which papers of two runs of an exam belong to the same student."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple

from lpgen.exam.exercise import Paper

# None says that a paper has no such mark.
_Mark = Callable[[Paper], Hashable | None]


class Matching(NamedTuple):
    """`earlier` has the old paper of each new id, and `moved` lists those found by name alone.

    `unclear` are new papers that share their name with old ones, but not one to one.
    """

    earlier: dict[str, Paper]
    moved: list[Paper]
    unclear: list[Paper]


def match(old: Sequence[Paper], new: Sequence[Paper], by_name: bool = True) -> Matching:
    """Pairs old and new papers: by id and name first, then by name alone, and by id last."""
    earlier: dict[str, Paper] = {}

    def groups(old_mark: _Mark, new_mark: _Mark) -> Iterator[tuple[list[Paper], list[Paper]]]:
        found: dict[Hashable, tuple[list[Paper], list[Paper]]] = defaultdict(lambda: ([], []))
        taken = {paper.id for paper in earlier.values()}
        for paper in old:
            if paper.id not in taken:
                found[old_mark(paper)][0].append(paper)
        for paper in new:
            if paper.id not in earlier:
                found[new_mark(paper)][1].append(paper)
        return (group for mark, group in found.items() if mark is not None and all(group))

    def pair(old_mark: _Mark, new_mark: _Mark | None = None) -> list[Paper]:
        pairs = [(a, b) for a, b in groups(old_mark, new_mark or old_mark) if len(a) == len(b) == 1]
        earlier.update((b[0].id, a[0]) for a, b in pairs)
        return [b[0] for _, b in pairs]

    pair(lambda paper: (paper.id, _name(paper)))
    pair(lambda paper: (paper.drawn_by, _name(paper)))
    moved, unclear = [], []
    if by_name:
        moved += pair(lambda paper: paper.name and (_plain(paper.id), _name(paper)))
        moved += pair(_name)
        unclear += [paper for _, papers in groups(_name, _name) for paper in papers]
    pair(lambda paper: paper.id)
    pair(lambda paper: paper.id, lambda paper: paper.drawn_as)
    if by_name:
        moved += pair(lambda paper: paper.name and _plain(paper.id))
    return Matching(earlier, moved, unclear)


def same_name(first: Paper, second: Paper) -> bool:
    return _name(first) == _name(second)


def _name(paper: Paper) -> tuple[str, ...] | None:
    """The name without what exports differ in: case, accents, commas and the order of words."""
    if paper.name is None:
        return None
    letters = unicodedata.normalize("NFKD", paper.name).casefold()
    words = re.split(r"[\s,.#-]+", re.sub("[\u0300-\u036f]", "", letters))
    return tuple(sorted(_plain(word) for word in words if word)) or (paper.name,)


def _plain(id: str) -> str:
    """An id as a spreadsheet may leave it."""
    return id.casefold().lstrip("#").lstrip("0")
