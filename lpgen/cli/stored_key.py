"""Opening the KEY.json of a command."""

import gc
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from lpgen.keyfile.key import Key


def stored_key(path: str) -> "Key":
    """The key lives until the command ends, so the garbage collector is kept away from it.

    For a large class, going through its objects takes nearly as long as reading them.
    """
    from lpgen.api.grading import load_key

    click.get_current_context().call_on_close(gc.unfreeze)
    gc.disable()
    try:
        return load_key(path)
    finally:
        gc.freeze()
        gc.enable()
