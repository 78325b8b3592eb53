"""A sheet or an exam with all its answers: what key.json holds."""

import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from lpgen.digits import unlimited_digits
from lpgen.errors import InputError, option_name, some_of, suggestion
from lpgen.exam.exercise import Paper
from lpgen.exam.options import Values
from lpgen.keyfile import FORMAT
from lpgen.keyfile.writer import key_json
from lpgen.language import ENGLISH, Language
from lpgen.version import __version__


def _words(name: str) -> list[str]:
    """Equal for `Roe, Ann` and `ann roe`."""
    return sorted(unicodedata.normalize("NFKC", name).casefold().replace(",", " ").split())


@dataclass(frozen=True)
class Key:
    """`options` are those that the user named, and `settings` those of each exercise of an exam.

    Not stored in key.json: the `notes` for the user, the `paths` of the logo and templates, and
    `draw`, which gives one more paper its exercises. Of the `language` it holds only the code.
    Nor is `again` stored: the options that make it anew beside its SPEC, with no lpgen.toml; nor
    `drawn`, the fingerprints by which a later run knows the papers that it need not draw again.
    """

    id: str
    seed: str | None
    purpose: Literal["sheet", "exam"]
    papers: tuple[Paper, ...]
    options: Values = field(default_factory=dict)
    version: str = __version__
    notes: tuple[str, ...] = field(default=(), compare=False)
    paths: Mapping[str, Path] = field(default_factory=dict, compare=False)
    settings: Mapping[str, Values] = field(default_factory=dict, compare=False)
    draw: Callable[[Paper], Paper] | None = field(default=None, compare=False, repr=False)
    language: Language = ENGLISH
    redrawn_from: str | None = None
    again: Values = field(default_factory=dict, compare=False, repr=False)
    drawn: tuple[str, ...] = field(default=(), compare=False, repr=False)

    @property
    def first_id(self) -> str:
        """The ID before any exercise was redrawn, which names the folder."""
        return self.redrawn_from or self.id

    def in_language(self, language: Language) -> "Key":
        """The key with this language, which each of its exercises then has too."""
        papers = (
            replace(p, exercises=tuple(e.in_language(language) for e in p.exercises))
            for p in self.papers
        )
        return replace(self, papers=tuple(papers), language=language)

    @property
    def edition(self) -> int:
        """The way in which its exercises were drawn."""
        return int(self.options.get("edition", 1))

    def paper(self, id: str | int | None = None) -> Paper:
        """The paper with this id, or else drawn as it, or of this name or code. One needs none."""
        if id is None and len(self.papers) == 1:
            return self.papers[0]
        ids = {paper.id: paper for paper in self.papers}
        some = ", ".join(list(ids)[:5]) + (", ..." if len(ids) > 5 else "")
        if id is None:
            raise InputError(
                f"This key has {len(ids)} papers. Choose one with {option_name('paper')}: {some}"
            )
        known = {paper.drawn_by: paper for paper in self.papers} | ids
        if str(id) in known:
            return known[str(id)]
        named = [p for p in self.papers if p.name and _words(p.name) == _words(str(id))]
        if len(named) > 1:
            raise InputError(
                f"{len(named)} students are called '{id}'. Choose one by id with "
                f"{option_name('paper')}: {some_of([paper.id for paper in named])}"
            )
        named = named or [p for p in self.papers if p.code == str(id).upper()]
        if not named:
            close = suggestion(str(id), [*ids, *(p.name for p in self.papers if p.name)])
            raise InputError(f"This key has no paper '{id}'.{close} Its papers are: {some}")
        return named[0]

    @unlimited_digits
    def to_json(self) -> str:
        """The text of key.json."""
        head = {
            "format": FORMAT,
            "version": self.version,
            "id": self.id,
            "seed": self.seed,
            "purpose": self.purpose,
            "options": self.options,
        } | ({"settings": self.settings} if self.settings else {})
        if self.redrawn_from:
            head["redrawn_from"] = self.redrawn_from
        if self.language.code != ENGLISH.code:
            head["language"] = self.language.code
        return key_json(head, self.papers)
