"""A request under many seeds: it must be met for all of them, or be refused within ten seconds."""

import tempfile
from collections.abc import Iterator, Sequence
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from time import process_time
from typing import NamedTuple

import lpgen
from lpgen.tasks import TASKS, task_named
from scripts.trial.rounds import Request

PATIENCE = 10  # seconds of CPU time


class Result(NamedTuple):
    """How many seeds were met and refused; any others failed. Times are the slowest seed's."""

    request: Request
    seeds: int
    met: int
    refused: int
    refusal_time: float
    find_time: float

    @property
    def fault(self) -> str | None:
        if self.seeds not in (self.met, self.refused):
            return f"met for {self.met} and refused for {self.refused} of {self.seeds} seeds"
        if self.refusal_time > PATIENCE:
            return f"refused after {self.refusal_time:.1f} s"
        return None


def tried(request: Request, seeds: int) -> Result:
    finds, refusals = [], []
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(seeds):
            start = process_time()
            try:
                request._replace(options={**request.options, "seed": seed}).made(Path(folder))
            except lpgen.InputError:
                refusals.append(process_time() - start)
            except lpgen.RunError:
                continue
            else:
                finds.append(process_time() - start)
    slowest = (max(times, default=0.0) for times in (refusals, finds))
    return Result(request, seeds, len(finds), len(refusals), *slowest)


def results_of(requests: Sequence[Request], seeds: int, jobs: int | None) -> Iterator[Result]:
    """Each request has a process of its own, so that none gains from another's cached probes."""
    _ = lpgen.make_sheet, *map(task_named, TASKS)  # loaded once, before the forks
    with get_context("fork").Pool(jobs, maxtasksperchild=1) as pool:
        yield from pool.imap(partial(tried, seeds=seeds), requests)


def summary(results: Sequence[Result]) -> str:
    met, refused = (sum(getattr(r, how) == r.seeds for r in results) for how in ("met", "refused"))
    return (
        f"{len(results)} requests: {met} met for all {results[0].seeds} seeds, {refused} refused "
        f"for all, {sum(bool(r.fault) for r in results)} faults. Slowest refusal "
        f"{max(r.refusal_time for r in results):.1f} s, slowest that was met "
        f"{max(r.find_time for r in results):.1f} s."
    )
