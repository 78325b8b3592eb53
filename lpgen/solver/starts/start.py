"""What the solver, the search and the key ask of a way to start."""

from abc import ABC, abstractmethod
from fractions import Fraction
from typing import ClassVar

from lpgen.lp.model import fraction
from lpgen.lp.standard import StandardForm
from lpgen.solver.dictionary import Dictionary
from lpgen.solver.rules import Method
from lpgen.solver.trace import Pivot, Stage, Stop


class Start(ABC):
    """A phase I method. Its `name` is its value of --phase1, and the stage of its pivots."""

    name: ClassVar[Stage]
    # Each row without a feasible slack gets an artificial variable, so equalities stay whole.
    keeps_equalities: ClassVar[bool] = False
    # Whether its pivots are those of the dual simplex method.
    pivots_dually: ClassVar[bool] = False
    # The pivots that only bring a helper variable into the basis.
    setup_pivots: ClassVar[int] = 0
    # Whether the multipliers that prove an LP infeasible can all be integers.
    whole_multipliers: ClassVar[bool] = True

    @property
    def fewest_pivots(self) -> int:
        """The fewest pivots to a feasible dictionary."""
        return self.setup_pivots + 1

    def helpers(self, form: StandardForm) -> list[int]:
        """The variables that it adds, which must all become 0."""
        return []

    def costs(self, form: StandardForm) -> dict[int, Fraction]:
        """The objective that it maximises."""
        return dict.fromkeys(self.helpers(form), fraction(-1, 1))

    @abstractmethod
    def first_dictionary(self, form: StandardForm) -> Dictionary:
        """The dictionary before any pivot, with this start's objective."""

    @abstractmethod
    def choose(self, current: Dictionary, method: Method, cycled: bool) -> Pivot | Stop:
        """The next pivot, or how the phase ends. `cycled` says that a basis has come back."""
