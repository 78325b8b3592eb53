"""What the writer of an export format gives back."""

from collections.abc import Callable, Mapping

from lpgen.immutable import immutable


@immutable
class Export:
    """The result of a writer's `export(key, style)`, which gets the key without its seed.

    `files` has, for each name (relative, with `/`), the function that makes its content. These
    run in worker processes, so they must be picklable. `notes` are for the user.
    """

    files: Mapping[str, Callable[[], bytes]]
    notes: tuple[str, ...] = ()
