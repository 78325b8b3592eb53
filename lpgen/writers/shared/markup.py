"""Marks a string as markup, which a template prints as it is."""

from collections.abc import Callable
from functools import partial

from markupsafe import Markup

# Markup(text) without its checks, since it is called for every cell of every table.
marked: Callable[[str], Markup] = partial(str.__new__, Markup)
