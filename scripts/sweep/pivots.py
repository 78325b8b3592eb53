"""Which numbers of pivots `simplex` can be asked for, by size and kind: the manual's table."""

from collections.abc import Iterator, Sequence
from itertools import groupby, product

from lpgen.generate.kinds import KINDS, SPECIAL_KINDS
from lpgen.limits import GENERATED_SIZES
from scripts.sweep.trying import Result
from scripts.trial.rounds import Request

_KINDS = [kind for kind in KINDS if kind not in SPECIAL_KINDS]
_COUNTS = range(1, 7)
_CELLS = list(product(GENERATED_SIZES, GENERATED_SIZES, _KINDS, _COUNTS))


def pivot_requests() -> list[Request]:
    return [
        Request("simplex", {"n": 1, "kind": kind, "vars": n, "constraints": m, "pivots": pivots})
        for n, m, kind, pivots in _CELLS
    ]


def _spans(counts: list[int]) -> str:
    runs = (
        [count for _, count in run] for _, run in groupby(enumerate(counts), lambda p: p[1] - p[0])
    )
    return ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs) or "none"


def table(results: Sequence[Result]) -> Iterator[str]:
    met = {cell for cell, result in zip(_CELLS, results, strict=True) if result.met}
    yield f"| size | {' | '.join(f'`{kind}`' for kind in _KINDS)} |"
    yield "| --- " * (1 + len(_KINDS)) + "|"
    for n, m in product(GENERATED_SIZES, repeat=2):
        cells = (_spans([p for p in _COUNTS if (n, m, kind, p) in met]) for kind in _KINDS)
        yield f"| {n}x{m} | {' | '.join(cells)} |"
