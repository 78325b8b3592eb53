import pikepdf
import pytest

from lpgen.publish.binding import bind
from lpgen.publish.places import Pages
from lpgen.writers.style import Style
from tests.writers import pages


def part(path, widths):
    """A PDF whose pages can be told apart by their widths."""
    with pikepdf.new() as pdf:
        for width in widths:
            pdf.add_blank_page(page_size=(width, 800))
        pdf.save(path)
    return path


@pytest.mark.parametrize(
    ("duplex", "widths", "starts"),
    [
        (False, [101, 102, 103, 104, 105, 201], [1, 4, 6]),
        (True, [101, 102, 103, 101, 104, 105, 201, 201], [1, 5, 7]),
    ],
)
def test_the_parts_are_bound_in_order_with_their_bookmarks(tmp_path, duplex, widths, starts):
    first = part(tmp_path / "first.pdf", range(101, 106))
    second = part(tmp_path / "second.pdf", [200, 201])
    parts = [
        Pages(first, range(3), "A"),
        Pages(first, range(3, 5), "B"),
        Pages(second, range(1, 2), "C"),
    ]
    places = bind(parts, tmp_path / "whole.pdf", Style("Title"), duplex)
    assert [(place.start + 1, len(place)) for place in places] == list(
        zip(starts, [3, 2, 1], strict=True)
    )
    with pikepdf.open(tmp_path / "whole.pdf") as whole:
        assert [page.mediabox[2] for page in whole.pages] == widths
        assert all(page.Parent.objgen == whole.Root.Pages.objgen for page in whole.pages)
        assert whole.get_warnings() == []
    assert pages.bookmarks(tmp_path / "whole.pdf") == list(zip("ABC", starts, strict=True))
