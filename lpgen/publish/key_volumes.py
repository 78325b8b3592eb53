"""The volumes that a sheet or an exam is printed as."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from lpgen.booklets.key import grader_page, sheet_key, student_key
from lpgen.booklets.paper import exam_paper, sheet
from lpgen.booklets.solutions import solutions
from lpgen.document.blocks import Booklet
from lpgen.exam.exercise import Paper
from lpgen.keyfile.key import Key
from lpgen.keyfile.writer import paper_json
from lpgen.publish.reuse import fingerprint
from lpgen.publish.volume import CHUNK, Identity, Volume
from lpgen.writers.shared.filenames import file_names
from lpgen.writers.style import Style


def volumes_of(key: Key, style: Style) -> list[Volume]:
    """The questions, the key, and the solutions if they are asked for."""
    bare = replace(key, papers=(), draw=None, drawn=())  # each booklet gets only its own paper
    worked = replace(style, compact=key.options.get("detail") == "compact")
    if key.purpose == "sheet":
        volumes = [
            Volume("sheet", [partial(sheet, bare, key.paper())]),
            Volume("key", [partial(sheet_key, bare, key.paper())], style=worked),
            Volume("solutions", [partial(solutions, bare, key.paper())], style=worked),
        ]
    else:
        volumes = _of_exam(bare, key.papers, replace(style, two_column=False), worked)
    return volumes if key.options.get("solutions") else volumes[:-1]


def _of_exam(bare: Key, papers: Sequence[Paper], asked: Style, worked: Style) -> list[Volume]:
    names = file_names(paper.id for paper in papers)
    head = fingerprint(bare.to_json(), bare.language.own)
    identities = {p.id: Identity(fingerprint(head, paper_json(p)), names[p.id]) for p in papers}

    def to_hand_out(
        stem: str, build: Callable[[Key, Paper, str], Booklet], folder: str, style: Style
    ) -> Volume:
        present = [paper for paper in papers if not paper.left]
        booklets = [partial(build, bare, paper, names[paper.id]) for paper in present]
        own = [identities[paper.id] for paper in present]
        return Volume(stem, booklets, folder, duplex=True, style=style, identities=own)

    overview = partial(grader_page, bare, papers[0], len(papers))
    of_overview = Identity(fingerprint(identities[papers[0].id], len(papers)))
    keys = Volume(
        "keys",
        [overview, *(partial(student_key, bare, paper, names[paper.id]) for paper in papers)],
        "keys",
        style=worked,
        identities=[of_overview, *identities.values()],
    )
    return [
        # A paper is half the work of a key, and each start of an engine costs ten of them.
        replace(to_hand_out("print", exam_paper, "papers", asked), chunk=2 * CHUNK),
        keys,
        to_hand_out("solutions", solutions, "solutions", worked),
    ]
