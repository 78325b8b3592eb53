"""Single exercises on one core, in CPU time."""

import gc
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

import lpgen
from lpgen.booklets.key import sheet_key
from lpgen.generate.distributions import LARGEST_A, LARGEST_B, LARGEST_C
from lpgen.generate.draft import Drafter
from lpgen.generate.goal import Goal, planned
from lpgen.generate.kinds import MAIN_KINDS
from lpgen.generate.order import Order
from lpgen.generate.search import first_miss, search
from lpgen.generate.stream import Stream
from lpgen.interpreter import rare_collections
from lpgen.writers.latex.dialect import Latex
from lpgen.writers.shared.source import Source
from lpgen.writers.style import Style

Row = tuple[str, str, str, str, str]
Timed = tuple[float, Sequence[lpgen.Exercise]]

EXERCISES, ROUNDS = 200, 5
FINDS, BLIND_SECONDS = 100, 20


@rare_collections
def _key_in_latex(key: lpgen.Key) -> str:
    """The worked key alone, with its plots and marks, by the steps of `write_documents`."""
    source, booklet = Source(Latex(), Style(), ""), sheet_key(key, key.paper())
    return source.head + source.booklet(booklet, source.body(booklet), "") + source.tail


def _made_and_keyed(seed: str, folder: Path) -> Timed:
    start = process_time()
    key = lpgen.make_sheet(seed=seed, n=EXERCISES, jobs=1)
    (folder / "key.tex").write_text(_key_in_latex(key), encoding="utf-8")
    return process_time() - start, key.paper().exercises


def _made_and_written(seed: str, folder: Path) -> Timed:
    start = process_time()
    key = lpgen.make_sheet(seed=seed, n=EXERCISES, jobs=1)
    lpgen.write_documents(key, folder, engine="none", jobs=1)
    return process_time() - start, key.paper().exercises


def _worked(seed: str, folder: Path) -> Timed:
    """Another process makes the exercises, so that no cache of this one has met them."""
    options = ["--seed", seed, "--n", str(EXERCISES), "--engine", "none", "--out", str(folder)]
    command = [sys.executable, "-m", "lpgen", "sheet", "--no-config", *options]
    subprocess.run(command, check=True, capture_output=True)
    exercises = lpgen.load_key(folder / "key.json").paper().exercises
    start = process_time()
    for exercise in exercises:
        lpgen.worked_solution(exercise)
    return process_time() - start, exercises


def _by_sage(exercises: Sequence[lpgen.Exercise]) -> float:
    """The time to solve their LPs and write the LaTeX of the steps."""
    import_module("sage.all__sagemath_polyhedra")
    sage = import_module("sage.numerical.interactive_simplex_method")
    data = [
        ([list(map(int, row.a)) for row in lp.rows], list(map(int, lp.b)), list(map(int, lp.c)))
        for lp in (exercise.required_lp for exercise in exercises)
    ]
    start = process_time()
    for a, b, c in data:
        str(sage.InteractiveLPProblemStandardForm(a, b, c).run_simplex_method())
    return process_time() - start


_WORKS = {
    "build, solve, prove and write the LaTeX of a medium exercise": _made_and_keyed,
    "the same with its sheet and key.json, through the API": _made_and_written,
    "`worked_solution` of one": _worked,
}


def _round(turn: int) -> Iterator[tuple[float, float]]:
    """Our time and Sage's for each work, on new exercises."""
    for work in _WORKS.values():
        with TemporaryDirectory() as folder:
            seconds, exercises = work(f"bench{work.__name__} {turn}", Path(folder))
        yield seconds, _by_sage(exercises)


def beside_sage() -> Iterator[Row]:
    """All take turns, after a round that warms them up."""
    list(_round(0))
    # A full collection would go through all of Sage's modules, at the cost of whoever runs then.
    gc.freeze()
    rounds = [list(_round(turn)) for turn in range(1, ROUNDS + 1)]
    gc.unfreeze()
    for name, pairs in zip(_WORKS, zip(*rounds, strict=True), strict=True):
        mine, other = (
            1000 * sum(times) / (EXERCISES * ROUNDS) for times in zip(*pairs, strict=True)
        )
        beside = f"Sage, which solves and writes LaTeX: {other:.2f} ms"
        yield name, f"{mine:.2f} ms", beside, f"{mine / other:.2f}x", "at most 1x"


def _uniform(goal: Goal, stream: Stream) -> Callable[[], list[int]]:
    """Any entries that the search could use, with the signs of b that the kind needs."""
    n = goal.order.n

    def draw() -> list[int]:
        data = []
        for sign in goal.signs:
            data.append(sign * stream.between(1, LARGEST_B))
            data += (stream.between(-LARGEST_A, LARGEST_A) for _ in range(n))
        return [*data, 0, *(-stream.between(1, LARGEST_C) for _ in range(n))]

    return draw


def _weighted(goal: Goal, stream: Stream) -> Callable[[], list[int]]:
    """The search's own taste for small entries, but nothing is planted or mended."""
    drafter = Drafter(goal, stream)
    return lambda: [v for i in range(goal.order.m + 1) for v in drafter.any_row(i)]


def _drawing(
    order: Order, source: Callable[[Goal, Stream], Callable[[], list[int]]], ours: float
) -> tuple[str, str]:
    """The time for a find, and its ratio to ours. If it finds none, both are lower bounds."""
    stream, finds, start = Stream("blind"), 0, process_time()
    while finds < FINDS and process_time() - start < BLIND_SECONDS:
        goal = planned(order, stream, 1)
        draw = source(goal, stream)
        finds += sum(first_miss(draw(), goal) is None for _ in range(50))
    each, over = (process_time() - start) / max(finds, 1), "" if finds else "over "
    return f"{over}{1000 * each:,.0f} ms", f"{over}{each / ours:,.0f}x"


def beside_blind_drawing() -> Iterator[Row]:
    for size, limit, target in ((4, 6, 30), (5, 12, 300)):
        for kind in MAIN_KINDS:
            order = Order(kind, size, size, size, limit)
            start = process_time()
            list(islice(search(order, Stream("bench")), FINDS))
            ours = (process_time() - start) / FINDS
            blind, weighted = _drawing(order, _uniform, ours), _drawing(order, _weighted, ours)
            yield (
                f"`{kind}`, {size}x{size}",
                f"{1000 * ours:.0f} ms",
                f"blind: {blind[0]} (weighted: {weighted[0]})",
                f"{blind[1]} ({weighted[1]}) faster",
                f"20x; about {target} ms",
            )
