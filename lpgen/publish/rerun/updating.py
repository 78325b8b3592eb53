"""What becomes of the key in a folder when another run writes there.

Its papers may have been handed out, so none of them changes or goes unless the user says so.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from lpgen.errors import InputError, option_name, some_of
from lpgen.exam.exercise import Exercise, Paper
from lpgen.exam.papers import twins, unused_id
from lpgen.immutable import immutable
from lpgen.keyfile.key import Key
from lpgen.publish.rerun.differences import differences, reworded
from lpgen.publish.rerun.matching import Matching, match, same_name
from lpgen.publish.rerun.redrawn import only_redrawn
from lpgen.tasks import TEXT


@immutable
class Consent:
    """What the user allows a run to change, by the options of these names."""

    force: bool = False
    keep_papers: bool = False
    drop_left: bool = False


class Update(NamedTuple):
    """The key to write. If it is not `complete`, the old one holds something that it lacks."""

    key: Key
    complete: bool
    notes: tuple[str, ...] = ()


def updated(old: Key, new: Key, folder: Path, consent: Consent) -> Update:
    """`new` with the papers of `old` that must stay, or a refusal that says what would change."""
    if names := only_redrawn(old, new):
        note = f"Redrawn: exercise {some_of(names)}. The others stay, and the ID was {old.id}."
        return Update(new, complete=False, notes=(note,))
    if (old.id, old.seed) != (new.id, new.seed):
        if not consent.force:
            raise InputError(_other_key(old, new, folder))
        return Update(new, complete=False)
    found = match(old.papers, new.papers)
    notes = list(_same_problems(old, new))
    complete = not (found.moved or found.unclear)
    if found.unclear or (found.moved and not consent.keep_papers):
        if not consent.force:
            raise InputError(_other_ids(found, folder))
        others = found.unclear if consent.keep_papers else found.moved + found.unclear
        notes.append(f"Warning: these students get other papers: {_listed(others)}.")
        found = found if consent.keep_papers else match(old.papers, new.papers, by_name=False)

    absent = _absent(old, new, found)
    dropped = _dropped(absent, new, consent)
    left = [paper for paper in absent if paper not in dropped]
    if changed := _changed(new, found, left, consent):
        if not consent.force:
            raise InputError(_other_problems(old, changed, folder))
        return Update(new, complete=False)

    papers = [_laid_out_like(new.papers[0], p) for p in (*_present(new, found, left), *left)]
    renamed = list(_renamed(new, found))
    notes += [*_notes(found, left, dropped), *renamed]
    if any(paper.drawn_as for paper in papers):
        notes += [note for note in twins(papers) if note not in twins(new.papers)]
    texts = reworded(old, new)
    notes += (f"{line} The old key.json is moved into {folder / 'replaced'}." for line in texts)
    complete = complete and not dropped and not renamed and not texts
    return Update(replace(new, papers=tuple(papers)), complete, tuple(notes))


def _absent(old: Key, new: Key, found: Matching) -> list[Paper]:
    """The papers of those who have left. An id that is now somebody else's gets a number."""
    matched = {paper.id for paper in found.earlier.values()}
    in_use = {paper.id for paper in new.papers}
    taken = in_use | {paper.id for paper in old.papers}
    return [
        replace(
            paper.with_id(unused_id(paper.id, taken)) if paper.id in in_use else paper, left=True
        )
        for paper in old.papers
        if paper.id not in matched
    ]


def _dropped(absent: Sequence[Paper], new: Key, consent: Consent) -> list[Paper]:
    """The absent papers that go. Numbered ones beside a roster are a trial: --force drops them."""
    if consent.drop_left:
        return list(absent)
    has_roster = any(paper.name for paper in new.papers)
    return [paper for paper in absent if consent.force and has_roster and paper.name is None]


def _changed(new: Key, found: Matching, left: Sequence[Paper], consent: Consent) -> list[Paper]:
    """The papers on which the two keys cannot both be right. A stored key is never redrawn."""
    taken = {paper.drawn_by for paper in (*found.earlier.values(), *left)}

    def conflicts(paper: Paper) -> bool:
        old = found.earlier.get(paper.id)
        if old is None:
            return new.draw is None and paper.drawn_by in taken
        if old.drawn_by != paper.drawn_by:
            return new.draw is None and not consent.keep_papers
        return _problems(old) != _problems(paper)

    return list(filter(conflicts, new.papers))


def _problems(paper: Paper) -> list[object]:
    """What must stay the same on a paper. A teacher's own words may be mended."""
    return [TEXT if e.task == TEXT else (e.task, e.content) for e in paper.exercises]


def _present(new: Key, found: Matching, left: Sequence[Paper]) -> Iterator[Paper]:
    """The class's papers. A known student keeps the old one, and a new one gets nobody else's."""
    taken = {paper.drawn_by for paper in (*found.earlier.values(), *left)}
    reserved = taken | {paper.drawn_by for paper in new.papers}
    for paper in new.papers:
        old = found.earlier.get(paper.id)
        if old and old.drawn_by != paper.drawn_by:
            yield replace(old.with_id(paper.id), name=paper.name, left=paper.left)
        elif not old and paper.drawn_by in taken and new.draw:
            yield new.draw(replace(paper, drawn_as=unused_id(paper.id, reserved)))
        else:
            yield paper


def _laid_out_like(model: Paper, paper: Paper) -> Paper:
    def laid_out(exercise: Exercise, like: Exercise) -> Exercise:
        return like if exercise.task == like.task == TEXT else exercise.with_layout(like.layout)

    return replace(paper, exercises=tuple(map(laid_out, paper.exercises, model.exercises)))


def _listed(papers: Sequence[Paper]) -> str:
    return some_of([paper.owner for paper in papers])


def _id_changes(found: Matching) -> list[str]:
    return [f"{p.name}: {found.earlier[p.id].id} is now {p.id}" for p in found.moved]


def _force(folder: Path) -> str:
    return f"{option_name('force', True)}, which moves the old key.json into {folder / 'replaced'}"


def _other_key(old: Key, new: Key, folder: Path) -> str:
    lines = [f"{folder} holds {old.purpose} {old.id}, and this is {new.purpose} {new.id}."]
    if found := differences(old, new):
        lines.append("  " + some_of(found, "\n  "))
    if old.purpose == "exam":
        lines.append(f"These papers may have been handed out: {_listed(old.papers)}.")
    undo = "Undo the change, choose" if found else "Choose"
    return "\n".join([*lines, f"{undo} another {option_name('out')}, or add {_force(folder)}."])


def _other_ids(found: Matching, folder: Path) -> str:
    lines = _id_changes(found)
    lines += [f"{paper.owner}: several students have this name" for paper in found.unclear]
    remedy = (
        f"{option_name('keep-papers', True)} cannot tell students of one name apart, so give them "
        "their old ids."
        if found.unclear
        else f"Mend the roster, or add {option_name('keep-papers', True)}, so that each keeps the "
        "paper under the new id."
    )
    return (
        f"These students have a paper in {folder}, and would get another, because their ids have "
        "changed:\n  " + some_of(lines, "\n  ") + f"\n{remedy} To give them other papers, add "
        f"{_force(folder)}."
    )


def _other_problems(old: Key, changed: Sequence[Paper], folder: Path) -> str:
    return (
        f"{folder} holds {old.purpose} {old.id} too, but with other problems for "
        f"{_listed(changed)}. Choose another {option_name('out')}, or add {_force(folder)}."
    )


def _same_problems(old: Key, new: Key) -> Iterator[str]:
    changed = [name for name in ("title", "date") if old.options.get(name) != new.options.get(name)]
    if changed and new.seed is not None:
        yield (
            f"Another {' and '.join(changed)}, but the problems are the same as before. For other "
            f"problems, as in a resit, give another seed and another {option_name('out')}."
        )


def _renamed(new: Key, found: Matching) -> Iterator[str]:
    names = [
        f"{paper.id} was {old.name} and is now {paper.name or 'without a name'}"
        for paper in new.papers
        if (old := found.earlier.get(paper.id))
        and old.name not in (None, old.id)
        and not same_name(old, paper)
    ]
    if names:
        yield f"The same paper, under another name: {some_of(names, '; ')}."


def _notes(found: Matching, left: Sequence[Paper], dropped: Sequence[Paper]) -> Iterator[str]:
    if found.moved:
        yield (
            f"The same paper, under another id: {some_of(_id_changes(found), '; ')}. Keep this "
            "folder's key.json: without it, the seed gives another paper for a new id."
        )
    if left:
        yield (
            "No longer in the class, so kept in key.json and keys/ but not printed: "
            f"{some_of([paper.id for paper in left])}. {option_name('drop-left', True)} removes "
            "them."
        )
    if dropped:
        yield f"No longer in the class, and dropped: {some_of([paper.id for paper in dropped])}."
