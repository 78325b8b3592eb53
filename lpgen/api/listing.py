"""The tasks, variants and kinds that can be asked for."""

from lpgen.generate.kinds import KIND_SUMMARIES
from lpgen.tasks import MIXED, SUMMARIES, task_named


def list_tasks() -> dict[str, str]:
    """Each value of the option `task`, with what the student is asked to do."""
    mixed = (
        f"these {len(MIXED)} in a shuffled order: {', '.join(t for t in SUMMARIES if t in MIXED)}"
    )
    return SUMMARIES | {"mixed": mixed, "all": "every task above, in the order of a course"}


def list_variants() -> dict[str, tuple[str, ...]]:
    """The values of the option `variant`, for each task that has some."""
    return {task: names for task in SUMMARIES if (names := task_named(task).variant_names())}


def list_kinds() -> dict[str, str]:
    """Each value of the option `kind`, with how such an LP turns out."""
    return dict(KIND_SUMMARIES)
