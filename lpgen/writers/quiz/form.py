"""The blanks of one question, with what each takes and is worth."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from lpgen.document.blocks import Strong, Text
from lpgen.document.phrases import Wording, sentences
from lpgen.fields.field import Blank, Field, Fields
from lpgen.fields.options import Option, word
from lpgen.fields.scores import points_of
from lpgen.immutable import immutable
from lpgen.writers.quiz import spellings
from lpgen.writers.quiz.markup import Markup, table
from lpgen.writers.quiz.stand_ins import Asked, asked

_NARROWEST = 8  # characters
# What blanks that do not apply keep of their points. The rest goes to the stated outcome.
_KEPT = Fraction(1, 10)
# The words for "no condition" are easy to guess, so their blanks count less than others.
_UNRESTRICTED = ("any", "none", "inf", "-inf")


class Gap(NamedTuple):
    """A blank as a site gets it. Its `width` in characters is the same on every paper."""

    accepted: tuple[str, ...]
    points: Fraction
    width: int


class Entry(NamedTuple):
    """A field that is asked, with a gap for each of its blanks."""

    field: Field[Any]
    asked: Asked
    gaps: tuple[Gap, ...]


@immutable
class Form:
    """With `repeats_outcome`, a blank that does not apply takes the outcome's word, not n/a.

    That is for a site whose blanks count equally, where n/a everywhere would earn most marks.
    """

    entries: tuple[Entry, ...]
    say: Wording
    repeats_outcome: bool

    @property
    def gaps(self) -> list[Gap]:
        return [gap for entry in self.entries for gap in entry.gaps]

    def html(self, markup: Markup, boxes: Sequence[str], styled: Callable[[Text], Text]) -> str:
        """`boxes` has the site's code for each gap."""

        def written(text: Text) -> str:
            return markup.text(styled(text))

        say, unused = self.say, iter(boxes)
        labels = {entry.field.name: entry.field.label for entry in self.entries}
        parts = [f"<h4>{written(say('quiz.answers'))}</h4><p>{written(self._rules())}</p>"]
        for field, own, _ in self.entries:
            notes = [own.note, *_choices(say, own.blanks)]
            if field.outcome in labels and not field.stand_in:
                notes.append(self._otherwise(labels[field.outcome]))
            lines = [written((Strong(field.label),)), written(sentences(*notes))]
            parts += [f"<p>{'<br>'.join(filter(None, lines))}</p>", _boxes(own, unused, written)]
        return "".join(parts)

    def _rules(self) -> Text:
        say, blanks = self.say, (b for entry in self.entries for b in entry.asked.blanks)
        if all(blank.options for blank in blanks):
            return say("quiz.final")
        example = say.language.decimal(Fraction(3, 4))
        return sentences(say("quiz.final"), say("quiz.numbers", decimal=example))

    def _otherwise(self, outcome: Text) -> Text:
        if self.repeats_outcome:
            return self.say("quiz.repeat_outcome", question=outcome)
        return self.say("quiz.not_applicable", word=word(self.say, "n/a").shown)


def _boxes(own: Asked, unused: Iterator[str], written: Callable[[Text], str]) -> str:
    boxes = [next(unused) for _ in own.blanks]
    if width := own.columns:
        rows = [boxes[k : k + width] for k in range(0, len(boxes), width)]
        return table(list(map(written, own.head)), rows, "c" * width)
    pairs = zip(own.blanks, boxes, strict=True)
    return "<p>" + "<br>".join(f"{written(b.label)} {box}".lstrip() for b, box in pairs) + "</p>"


def _choices(say: Wording, blanks: Sequence[Blank]) -> Iterator[Text]:
    """A sentence for each list of words that these blanks take."""
    for options in dict.fromkeys(blank.options for blank in blanks if blank.options):
        key = "options" if all(blank.options for blank in blanks) else "some_options"
        yield say(f"quiz.{key}", options=_listed(say, options))
    if words := tuple(dict.fromkeys(each for blank in blanks for each in blank.words)):
        yield say("quiz.words", options=_listed(say, words))


def _listed(say: Wording, options: Sequence[Option]) -> Text:
    typed = spellings.of_options(options)

    def shown(option: Option) -> Text:
        text = typed[option.written][0]
        if text.isdigit() and option.shown != (text,):
            return say("quiz.typed_for", text=text, option=option.shown)
        return say("quiz.typed", text=text)

    return say.series(map(shown, options))


def _accepted(blank: Blank, say: Wording) -> tuple[str, ...]:
    if isinstance(blank.right, str):
        return spellings.of_options(blank.options or blank.words)[blank.right]
    if blank.right is None:
        return word(say, "n/a").spellings[:1]
    return spellings.of_number(blank.right, say.language.settings.decimal_mark)


def _width(blanks: Sequence[Blank], say: Wording) -> int:
    """Enough for any of their answers, and for any word that they offer."""
    lists = {blank.options or blank.words for blank in blanks}
    offered = [each for options in lists for each in spellings.of_options(options).values()]
    texts = [*offered, *(_accepted(blank, say) for blank in blanks)]
    return max(_NARROWEST, *(len(text) for each in texts for text in each))


def _points(fields: Fields, chosen: Mapping[str, Asked], points: Fraction) -> dict[str, Fraction]:
    """The points of the chosen fields. As on paper, n/a earns little without the outcome."""
    shares = {f.name: share for f, share in zip(fields, points_of(fields, points), strict=True)}
    for field in fields:
        blanks = chosen[field.name].blanks if field.name in chosen else ()
        if blanks and blanks[0].right is None and field.outcome and field.outcome in chosen:
            shares[field.outcome] += shares[field.name] * (1 - _KEPT)
            shares[field.name] *= _KEPT
    return shares


def forms(papers: Sequence[tuple[Fields, Fraction]], repeats_outcome: bool) -> list[Form | None]:
    """A form for each paper's fields and points, or None if it can have no blank.

    A field that one paper cannot ask is asked on none, so that no form tells its outcome.
    """
    alike: dict[str, list[Field[Any]]] = {}
    for fields, _ in papers:
        for field in fields:
            alike.setdefault(field.name, []).append(field)
    found = [{f.name: asked(f, alike[f.name]) for f in fields} for fields, _ in papers]
    widths = {}
    for name, same in alike.items():
        if all(blanks := [own[name].blanks for own in found if name in own]):
            widths[name] = _width([blank for each in blanks for blank in each], same[0].say)
    return [
        _form(fields, points, {n: own[n] for n in own if n in widths}, widths, repeats_outcome)
        for (fields, points), own in zip(papers, found, strict=True)
    ]


def _form(
    fields: Fields,
    points: Fraction,
    chosen: Mapping[str, Asked],
    widths: Mapping[str, int],
    repeats_outcome: bool,
) -> Form | None:
    shares, entries = _points(fields, chosen, points), dict[str, Entry]()
    for field in (field for field in fields if field.name in chosen):
        own, outcome = chosen[field.name], entries.get(field.outcome or "")
        repeated = outcome.gaps[0].accepted[:1] if outcome and repeats_outcome else ()
        parts = [1 if blank.right in _UNRESTRICTED else 4 for blank in own.blanks]
        gaps = (
            Gap(
                repeated if repeated and blank.right is None else _accepted(blank, field.say),
                shares[field.name] * part / sum(parts),
                widths[field.name],
            )
            for blank, part in zip(own.blanks, parts, strict=True)
        )
        entries[field.name] = Entry(field, own, tuple(gaps))
    return Form(tuple(entries.values()), fields[0].say, repeats_outcome) if entries else None
