"""A limit on the number of pivots, for runs that would take too long."""

from collections.abc import Callable
from dataclasses import dataclass

from lpgen.errors import RunError, option_name
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.trace import Pivot, Stage


@dataclass
class PivotLimit:
    """A guide that counts the pivots, and tells `progress` of each."""

    limit: int
    progress: Callable[[int], None] | None = None
    count: int = 0

    def __call__(self, stage: Stage, dictionary: Dictionary, pivot: Pivot) -> None:
        self.count += 1
        if self.count > self.limit:
            raise RunError(
                f"Stopped at the limit of {self.limit:,} pivots. Another rule may need far fewer: "
                f"try {option_name('rule', 'greatest')} or {option_name('rule', 'bland')}. Or "
                f"raise the limit with {option_name('max-pivots')}."
            )
        if self.progress:
            self.progress(1)
