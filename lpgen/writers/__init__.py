"""The writers: a module or package for each format of lpgen.formats, and for spreadsheets.

quiz/ has what Moodle and Canvas share, and shared/ what all do.
"""

from importlib import import_module
from types import ModuleType

from lpgen.formats import FORMATS


def load_writer(name: str) -> ModuleType:
    """Imports the writer of a registered format."""
    return import_module(f"{__name__}.{FORMATS[name].name}")
