"""Prints, as Markdown, the spread of hand work and the best tell for each task in both editions.

    python -m scripts.fairness --task simplex --papers 400

With --write, the table replaces the one in docs/reference/exercises/fair-papers.md.
"""

import re
import tempfile
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from pathlib import Path

import click

import lpgen
from lpgen.exam.exercise import Exercise
from lpgen.exam.fairness.matching import told_by_sign
from lpgen.generate.figures import Figures, converted_figures, printed_figures
from lpgen.generate.kinds import SPECIAL_KINDS
from lpgen.tasks import TASKS, task_named

MANUAL = Path(__file__).parent.parent / "docs/reference/exercises/fair-papers.md"
HEAD = (
    "| task | kinds | hand work, edition 1 | edition 2 | best tell, edition 1 | edition 2 |\n"
    "| --- | --- | --- | --- | --- | --- |\n"
)
_PAIRS = (("phase1", "infeasible"), ("feasible", "unbounded"))


def kind_lists(task: str) -> list[tuple[str, ...]]:
    """The usual pairs that a task takes, and all its kinds that agree in the sign of b."""
    kinds = [kind for kind in task_named(task).kinds if kind not in SPECIAL_KINDS]
    pairs = [pair for pair in _PAIRS if set(pair) <= set(kinds)]
    groups = [tuple(group) for group in reversed(told_by_sign(kinds)) if len(group) > 1]
    lists = [*pairs, *(group for group in groups if group not in pairs)]
    return lists or [tuple(kinds[:1])]


def exercises(task: str, kinds: Sequence[str], seed: str, **options: int) -> list[Exercise]:
    """One exercise on all papers of an exam. `options` are those of `make_exam`."""
    with tempfile.TemporaryDirectory() as folder:
        spec = Path(folder) / "exam.toml"
        listed = f"kind = {list(kinds)}\n" if kinds else ""
        spec.write_text(f'[[exercise]]\ntask = "{task}"\n{listed}', encoding="utf-8")
        key = lpgen.make_exam(spec, seed=seed, **options)  # type: ignore[arg-type]
    return [paper.exercises[0] for paper in key.papers]


def advantage(values: Sequence[int], outcomes: Sequence[Hashable]) -> float:
    """By how many points the best threshold on the values beats guessing the commonest outcome."""
    total, below = Counter(outcomes), Counter[Hashable]()
    best = commonest = max(total.values())
    for value in sorted(set(values)):
        below.update(o for v, o in zip(values, outcomes, strict=True) if v == value)
        best = max(best, max(below.values()) + max((total - below).values(), default=0))
    return 100 * (best - commonest) / len(outcomes)


def best_tell(papers: Sequence[Exercise], outcomes: Sequence[Hashable]) -> tuple[float, str]:
    """The greatest advantage of any figure, as printed or converted, and that figure."""
    return max(
        (advantage(values, outcomes), name.replace("_", " "))
        for figures in (converted_figures, printed_figures)
        for name, values in zip(
            Figures._fields,
            zip(*(figures(e.required_lp) for e in papers), strict=True),
            strict=True,
        )
    )


def _hidden(papers: Sequence[Exercise]) -> Iterator[list[Hashable]]:
    """What a student might want to guess: the kind, the status, and the verdict of slackness."""
    yield [exercise.kind for exercise in papers]
    yield [exercise.required_answer.status for exercise in papers]
    if papers[0].task == "slackness":
        yield [exercise.details["optimal"] for exercise in papers]


def _measured(papers: Sequence[Exercise]) -> tuple[str, str]:
    work = [exercise.restored("a paper").hand_work() for exercise in papers]
    varied = [o for o in _hidden(papers) if len(set(o)) > 1] if papers[0].lp else []
    points, figure = max((best_tell(papers, outcomes) for outcomes in varied), default=(0, ""))
    figure = re.sub(r"\ba$", "A", figure)
    return f"{min(work)} to {max(work)}", f"+{points:.0f}, {figure}" if figure else "–"


def row(task: str, kinds: Sequence[str], seed: str, papers: int, jobs: int) -> str:
    cells = []
    for edition in (1, 2):
        try:
            drawn = exercises(task, kinds, seed, edition=edition, variants=papers, jobs=jobs)
            cells.append(_measured(drawn))
        except lpgen.InputError:
            cells.append(("refused", "–"))
    work, tells = zip(*cells, strict=True)
    return "| " + " | ".join([f"`{task}`", ", ".join(kinds) or "–", *work, *tells]) + " |\n"


@click.command(help=__doc__)
@click.option("--task", "tasks", multiple=True, type=click.Choice(TASKS), help="By default, all.")
@click.option("--papers", default=400, show_default=True)
@click.option("--seed", default="fairness", show_default=True)
@click.option("--jobs", default=1, show_default=True)
@click.option("--write", is_flag=True, help="Replace these tasks' rows in the manual.")
def main(tasks: Sequence[str], papers: int, seed: str, jobs: int, write: bool) -> None:
    click.echo(HEAD, nl=False)
    rows: dict[str, str] = {}
    for task in tasks or TASKS:
        rows[task] = ""
        for kinds in kind_lists(task):
            click.echo(line := row(task, kinds, seed, papers, jobs), nl=False)
            rows[task] += line
    if write:
        before, after = MANUAL.read_text(encoding="utf-8").split(HEAD)
        old, rest = after.split("\n\n", 1)
        kept = {t: "".join(re.findall(rf"(?m)^\| `{t}` .*\n", old + "\n")) for t in TASKS}
        MANUAL.write_text(before + HEAD + "".join((kept | rows).values()) + "\n" + rest, "utf-8")


if __name__ == "__main__":
    main()
