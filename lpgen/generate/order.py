"""What a caller asks of the generator."""

from dataclasses import field

from lpgen.generate.band import Band
from lpgen.generate.figures import Figures
from lpgen.immutable import immutable
from lpgen.lp.certificate import Status
from lpgen.lp.model import Sense
from lpgen.solver.rules import Method
from lpgen.solver.starts import start_of
from lpgen.solver.starts.start import Start


@immutable
class Order:
    """An LP of a kind, with n variables and m constraints as posed, and `pivots` over both phases.

    `dual_feasible` orders a start for the dual simplex method: all costs are negative in the
    maximised form, and every pivot is a dual one. The kind is then `phase1` if it is to end
    optimal, or else `infeasible`.

    `band` and `like` are aims of edition 2: hand work in that band, and figures like those. A
    search may miss them or ignore them, so the caller checks what it gets. `rivals` are the kinds
    that its LPs should look like, since other papers of the exercise have them.
    """

    kind: str
    n: int
    m: int
    pivots: int
    max_denominator: int
    method: Method = field(default_factory=Method)
    sense: Sense = "max"
    form: str = "standard"
    dual_feasible: bool = False
    edition: int = 1
    rivals: tuple[str, ...] = ()
    band: Band | None = None
    like: Figures | None = None
    standard_form: str = "inequalities"

    @property
    def start(self) -> Start:
        return start_of(self.method)

    @property
    def outcome(self) -> Status:
        """How the kind ends. Only `cycling` may also end otherwise, unbounded."""
        if self.kind in ("unbounded", "phase1-unbounded"):
            return "unbounded"
        return "infeasible" if self.kind in ("infeasible", "both-infeasible") else "optimal"
