"""Each exercise as a pool of questions, with one variant for each paper."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from lpgen.booklets import online
from lpgen.booklets.common import Posed, label_of, posed, title_of, wording
from lpgen.exam.exercise import Exercise
from lpgen.immutable import immutable
from lpgen.keyfile.key import Key
from lpgen.writers.quiz.form import Form, forms
from lpgen.writers.quiz.markup import Markup
from lpgen.writers.shared.characters import one_line
from lpgen.writers.shared.filenames import file_names

_LONGEST_TITLE = 120  # both sites cut names at 255 characters


@immutable
class Variant:
    """One question. Without a `form` it is an essay. `name` has its id, and no student's."""

    name: str
    item: Posed
    form: Form | None

    def statement(self, markup: Markup) -> str:
        return markup.blocks(online.question(self.item))

    def ending(self, markup: Markup, boxes: Sequence[str]) -> str:
        """The form, with the site's code for each of its gaps, and then the variant's id."""
        form = self.form.html(markup, boxes, self.item.styled_text) if self.form else ""
        return f"{form}<p><small>{markup.text((self.name,))}</small></p>"


class Pool(NamedTuple):
    name: str
    points: Fraction
    variants: tuple[Variant, ...]


def quiz_title(key: Key) -> str:
    title = one_line(title_of(key))[:_LONGEST_TITLE]
    return wording(key).plain("quiz.title", label=label_of(key), title=title)


def file_stem(key: Key, site: str) -> str:
    """The export's file name. A single paper's has its code, so it replaces no whole export."""
    if key.purpose == "sheet" or len(key.papers) > 1:
        return site
    id = key.papers[0].code
    return f"{site}-{file_names([id])[id]}"


def _pool_name(key: Key, exercise: Exercise) -> str:
    say, title = wording(key), one_line(exercise.layout.title or "")[:_LONGEST_TITLE]
    number = one_line(exercise.name)[: _LONGEST_TITLE // 2]
    return say.plain("booklet.titled" if title else "booklet.exercise", number=number, title=title)


def pools_of(key: Key, repeats_outcome: bool = False) -> list[Pool]:
    """A pool for each exercise. On a sheet those of one task share a form, as papers do."""
    say, is_sheet = wording(key), key.purpose == "sheet"
    alike: dict[object, list[tuple[str, Posed]]] = {}
    variants: dict[str, list[Variant]] = {}
    for paper in (paper for paper in key.papers if not paper.left):
        id = paper.code
        for item in posed(paper):
            exercise = item.exercise
            gaps = {"label": label_of(key), "exercise": one_line(exercise.name), "id": id}
            name = say.plain(f"quiz.variant.{key.purpose}", **gaps)
            tasks = tuple(part.task for part in (exercise, *exercise.parts))
            alike.setdefault(tasks if is_sheet else exercise.name, []).append((name, item))
            variants.setdefault(exercise.name, [])
    for members in alike.values():
        papers = [(i.task.fields(i.view), i.exercise.layout.points) for _, i in members]
        for (name, item), form in zip(members, forms(papers, repeats_outcome), strict=True):
            variants[item.exercise.name].append(Variant(name, item, form))
    firsts = ((own[0].item.exercise, tuple(own)) for own in variants.values())
    return [Pool(_pool_name(key, first), first.layout.points, own) for first, own in firsts]


def notes_on(key: Key, pools: Sequence[Pool]) -> Iterator[str]:
    """How to find a variant's paper, and what a lecturer might expect to be marked and is not."""
    if coded := next((p for p in key.papers if p.name is not None and not p.left), None):
        yield (
            "Each variant has a code in place of a student's id. To find its paper, give the code "
            f"as the paper, as in `lpgen key key.json --paper {coded.code}`."
        )
    left_out: dict[str, list[str]] = {}
    for pool in pools:
        missing: dict[str, None] = {}
        for variant in pool.variants:
            item, entries = variant.item, variant.form.entries if variant.form else ()
            kept = {entry.field.name for entry in entries}
            fields = item.task.fields(item.view)
            missing |= {f.name: None for f in fields if f.applies and f.name not in kept}
        if missing:
            left_out.setdefault(", ".join(missing), []).append(pool.variants[0].item.exercise.name)
    for names, exercises in left_out.items():
        yield (
            f"{_exercises(exercises)}: there is no blank for {names}, "
            "since more than one answer can be right."
        )
    if essays := [p.variants[0].item.exercise.name for p in pools if not p.variants[0].form]:
        yield f"{_exercises(essays)}: a person must mark the answers, which are essays."


def _exercises(names: Sequence[str]) -> str:
    return f"Exercise{'s' * (len(names) > 1)} {', '.join(names)}"
