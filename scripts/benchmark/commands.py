"""Whole processes, in time on the clock."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median

from scripts.benchmark.search import Row

LPGEN = [sys.executable, "-m", "lpgen"]
PDFLATEX = ["pdflatex", "-interaction=batchmode", "-halt-on-error"]


def seconds(command: list[str], folder: Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


def _megabytes(pid: int) -> float:
    """What a process and all its descendants hold, with shared pages counted once."""
    total = 0.0
    with suppress(OSError, IndexError):
        total += (
            int(Path(f"/proc/{pid}/smaps_rollup").read_text().split("Pss:")[1].split()[0]) / 1024
        )
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            total += sum(_megabytes(int(child)) for child in children.read_text().split())
    return total


def watched(command: list[str], folder: Path) -> tuple[float, float]:
    """Seconds, and the peak of memory."""
    start, peak = time.perf_counter(), 0.0
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as run:
        while run.poll() is None:
            peak = max(peak, _megabytes(run.pid))
            with suppress(subprocess.TimeoutExpired):
                run.wait(0.5)
    if run.returncode:
        sys.exit(f"{' '.join(command)} failed.")
    return time.perf_counter() - start, peak


def sheet() -> Iterator[Row]:
    times: dict[str, list[float]] = {"latex": [], "typst": [], "bare": []}
    for seed in range(11):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            for engine in ("latex", "typst"):
                command = f"sheet --n 10 --seed {seed} --engine {engine} --out {engine}"
                times[engine].append(seconds([*LPGEN, *command.split()], folder))
            times["bare"].append(
                sum(seconds([*PDFLATEX, tex], folder / "latex") for tex in ("sheet.tex", "key.tex"))
            )
    latex, typst, bare = map(median, times.values())
    yield (
        "`lpgen sheet --n 10`, LaTeX",
        f"{latex:.2f} s",
        f"bare pdflatex: {bare:.2f} s",
        f"{latex / bare:.2f}x",
        "at most 1.25x",
    )
    yield "`lpgen sheet --n 10`, Typst", f"{typst:.2f} s", "", "", "about 2 s"


def help_text() -> Iterator[Row]:
    pairs = [
        (
            seconds([*LPGEN, "--help"], Path()),
            seconds([sys.executable, "-c", "import click"], Path()),
        )
        for _ in range(31)
    ]
    ours, bare = (1000 * median(times) for times in zip(*pairs, strict=True))
    yield (
        "`lpgen --help`",
        f"{ours:.0f} ms",
        f"`import click`: {bare:.0f} ms",
        f"{ours / bare:.2f}x",
        "at most 2x",
    )
