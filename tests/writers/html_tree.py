"""Reads HTML back with the standard library's parser, and insists that it is well-formed."""

from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

ARITIES = dict.fromkeys(("mfrac", "msub", "msup", "munder", "mover", "mroot"), 2)
ARITIES |= {"msubsup": 3, "munderover": 3}


class Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tree, self.open = TreeBuilder(), []

    def handle_starttag(self, tag, attributes):
        self.tree.start(tag, dict(attributes))
        self.open.append(tag)
        if tag in ("meta", "br", "wbr", "img", "input", "link"):
            self.handle_endtag(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag
        self.tree.end(tag)

    def handle_data(self, data):
        self.tree.data(data)


def parsed(code):
    """The tree of well-formed HTML."""
    reader = Reader()
    reader.feed(code)
    assert not reader.open
    root = reader.tree.close()
    assert [e.tag for e in root.iter() if len(e) != ARITIES.get(e.tag, len(e))] == []
    return root
