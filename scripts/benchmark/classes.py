"""A whole class, in time on the clock. The exam is exam.toml in this folder: five exercises."""

import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import median

import lpgen
from scripts.benchmark.commands import LPGEN, PDFLATEX, seconds, watched
from scripts.benchmark.search import Row

STUDENTS, SAMPLE, ROUNDS = 200, 20, 3


@contextmanager
def _folder() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as name:
        shutil.copy(Path(__file__).with_name("exam.toml"), name)
        yield Path(name)


def _exam(folder: Path, students: int, out: str, options: str) -> list[str]:
    """Writes a roster, and returns the command for its exam."""
    rows = "".join(f"s{k:04},Sample Student {k}\n" for k in range(students))
    (folder / "class.csv").write_text("Student ID,Name\n" + rows)
    command = f"exam exam.toml --roster class.csv --seed bench --out {out} {options}"
    return [*LPGEN, *command.split()]


def _one_run_each(folder: Path) -> float:
    """Seconds for the class, if each paper and each key had a pdflatex run of its own."""
    key, total = lpgen.make_exam(folder / "exam.toml", variants=SAMPLE, seed="bench"), 0.0
    for paper in key.papers:
        single = lpgen.write_documents(
            key, folder / f"single-{paper.id}", paper=paper.id, engine="none"
        ).folder
        total += sum(seconds([*PDFLATEX, tex], single) for tex in ("print.tex", "keys.tex"))
    return total * STUDENTS / SAMPLE


def _round() -> dict[str, float]:
    runs = {
        "latex": (STUDENTS, "latex", "--engine latex"),
        "late": (STUDENTS + 1, "latex", "--engine latex"),
        "typst": (STUDENTS, "typst", "--engine typst"),
        "edition 2": (STUDENTS, "fair", "--engine latex --edition 2"),
    }
    with _folder() as folder:
        times = {"bare": _one_run_each(folder)}
        return times | {name: seconds(_exam(folder, *run), folder) for name, run in runs.items()}


def _span(ratios: Sequence[float], places: int) -> str:
    return f"{min(ratios):.{places}f}x to {max(ratios):.{places}f}x"


def usual_class() -> Iterator[Row]:
    """Times are medians. Each ratio is taken within one round, and all rounds are shown."""
    rounds = [_round() for _ in range(ROUNDS)]
    usual = {name: f"{median(times[name] for times in rounds):.1f} s" for name in rounds[0]}
    yield (
        "200 students, LaTeX",
        usual["latex"],
        f"a pdflatex run for each paper and key: {usual['bare']}",
        _span([times["bare"] / times["latex"] for times in rounds], 1) + " faster",
        "at least 8x",
    )
    for name, work, target in (
        ("typst", "the same under Typst", 1.5),
        ("late", "the same again with one late student", 0.25),
        ("edition 2", "the same in edition 2", 1.25),
    ):
        ratios = _span([times[name] / times["latex"] for times in rounds], 2)
        yield work, usual[name], f"the first row: {usual['latex']}", ratios, f"at most {target}x"


def large_class() -> Iterator[Row]:
    for engine in ("latex", "typst"):
        with _folder() as folder:
            (small, _), (large, peak) = (
                watched(_exam(folder, students, str(students), f"--engine {engine}"), folder)
                for students in (STUDENTS, 10 * STUDENTS)
            )
        yield (
            f"2,000 students, {engine}",
            f"{large:.0f} s, {peak:.0f} MB",
            f"200 students: {small:.1f} s",
            f"{large / small:.1f}x",
            "at most 11x; 1 GB",
        )
