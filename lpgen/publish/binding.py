"""Taking a PDF of many booklets apart, and binding the parts of a volume together."""

import io
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import pikepdf

from lpgen.publish.places import Pages
from lpgen.writers.shared.characters import one_line
from lpgen.writers.shared.engine import EngineError
from lpgen.writers.style import Style


def _page_ranges(pdf: pikepdf.Pdf, marks: Sequence[str]) -> list[range]:
    """The pages from each of these bookmarks to the next."""
    found = dict(_bookmarks(pdf))
    if not all(mark in found for mark in marks[1:]):
        raise EngineError("The booklet template must put `bookmark` into the PDF's outline.")
    starts = [0, *(found[mark] for mark in marks[1:])]
    return list(map(range, starts, [*starts[1:], len(pdf.pages)]))


def _bookmarks(pdf: pikepdf.Pdf) -> Iterator[tuple[str, int]]:
    """Each bookmark that points to a page, with that page's number."""
    numbers = {page.obj.objgen: number for number, page in enumerate(pdf.pages)}
    for item in _entries(pdf.open_outline().root):
        # A teacher's template may add bookmarks of any kind.
        with suppress(LookupError, AttributeError, AssertionError):
            yield item.title, numbers[_target(pdf, item).objgen]


def _entries(items: Sequence[pikepdf.OutlineItem]) -> Iterator[pikepdf.OutlineItem]:
    for item in items:
        yield item
        yield from _entries(item.children)


def _target(pdf: pikepdf.Pdf, item: pikepdf.OutlineItem) -> pikepdf.Object:
    place = item.action.D if item.action is not None else item.destination
    if isinstance(place, pikepdf.String):
        place = pikepdf.NameTree(pdf.Root.Names.Dests)[str(place)]
    assert isinstance(place, pikepdf.Object)
    return (place.D if isinstance(place, pikepdf.Dictionary) else place)[0]


def split(
    content: bytes, marks: Sequence[str], paths: Sequence[Path | None], style: Style
) -> list[range]:
    """Writes the booklet at each mark to its path, if it has one, and returns the pages of all."""
    with pikepdf.open(io.BytesIO(content), inherit_page_attributes=True) as whole:
        ranges = _page_ranges(whole, marks)
        pages = list(whole.pages)
        for numbers, path in zip(ranges, paths, strict=True):
            if path:
                with pikepdf.new() as part:
                    _set_pages(part, [part.copy_foreign(pages[number].obj) for number in numbers])
                    _save(part, path, style)
        return ranges


def bind(parts: Sequence[Pages], path: Path, style: Style, duplex: bool) -> list[range]:
    """One PDF of all parts, with a bookmark for each that has one. Returns where each lies."""
    with pikepdf.new() as whole:
        copies = {}
        for source in dict.fromkeys(part.pdf for part in parts):
            copies.update(_copied([part for part in parts if part.pdf == source], whole))
        leaves: list[pikepdf.Object] = []
        entries, places = [], []
        for part in parts:
            bookmark, pages = copies[part]
            places.append(range(len(leaves), len(leaves) + len(pages)))
            leaves += pages
            if duplex and len(pages) % 2:
                leaves.append(_blank_page(whole, pages[0]))
            if bookmark:
                place = pikepdf.Array([pages[0], pikepdf.Name.Fit])
                entries.append(pikepdf.OutlineItem(one_line(bookmark), place))
        _set_pages(whole, leaves)
        if entries:
            with whole.open_outline() as outline:
                outline.root.extend(entries)
        _save(whole, path, style)
    return places


def _copied(
    parts: Sequence[Pages], whole: pikepdf.Pdf
) -> dict[Pages, tuple[str, list[pikepdf.Object]]]:
    """The bookmark and the pages of each part of one PDF, copied into `whole`."""
    content = io.BytesIO(parts[0].pdf.read_bytes())
    with pikepdf.open(content, inherit_page_attributes=True) as source:
        pages = list(source.pages)
        titles = {}
        if any(part.bookmark is None for part in parts):
            titles = {number: title for title, number in _bookmarks(source)}
        return {
            part: (
                part.bookmark or titles.get(part.numbers.start, ""),
                [whole.copy_foreign(pages[number].obj) for number in part.numbers],
            )
            for part in parts
        }


def _blank_page(pdf: pikepdf.Pdf, like: pikepdf.Object) -> pikepdf.Object:
    page = pikepdf.Dictionary(
        Type=pikepdf.Name.Page,
        MediaBox=like.MediaBox,
        Contents=pdf.make_stream(b""),
        Resources=pikepdf.Dictionary(),
    )
    return pdf.make_indirect(page)


def _set_pages(pdf: pikepdf.Pdf, pages: Sequence[pikepdf.Object]) -> None:
    """Sets all pages at once: `pdf.pages` goes through the whole list for each that it adds."""
    tree = pdf.Root.Pages
    for page in pages:
        page.Parent = tree
    tree.Kids, tree.Count = pikepdf.Array(pages), len(pages)


def _save(pdf: pikepdf.Pdf, path: Path, style: Style) -> None:
    pdf.docinfo["/Keywords"] = "lpgen"
    pdf.Root.Lang = pikepdf.String(style.language)
    if style.title:
        pdf.docinfo["/Title"] = one_line(style.title)
    # If a write fails while pikepdf saves, as on a full disk, it aborts the whole process.
    content = io.BytesIO()
    pdf.save(content, deterministic_id=True, min_version="1.7")
    path.write_bytes(content.getbuffer())
