"""A basis that a sheet hands out as optimal."""

from lpgen.audit.claims import require
from lpgen.audit.run import Run
from lpgen.lp.model import LP


def optimal_run(lp: LP, basis: list[int]) -> Run:
    run = Run(lp, basis=basis)
    feasible = not run.tableau.with_sign(-1)
    require(feasible and max(run.reduced().values()) <= 0, "details.basis is not optimal")
    return run
