"""The log of a trial: a line of JSON for each round. As a command, it sums logs up.

python -m scripts.trial.log first.log second.log
"""

import json
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import click

_COUNTED_BY = ("edition", "purpose", "language", "notation", "phase1", "standard_form")


class Round(NamedTuple):
    """`tasks` counts its exercises by task or chain, and `seconds` is the CPU time of each step."""

    seed: str
    number: int
    check: str
    settings: dict[str, str]
    tasks: dict[str, int]
    refusal: str | None
    faults: list[str]
    seconds: dict[str, float]

    @property
    def exercises(self) -> int:
        return sum(self.tasks.values())


def counted_settings(values: dict[str, object]) -> dict[str, str]:
    return {name: str(values.get(name, "default")) for name in _COUNTED_BY}


def append(path: Path, round: Round) -> None:
    with path.open("a", encoding="utf-8") as log:
        log.write(json.dumps(round._asdict()) + "\n")


def read(paths: Sequence[Path]) -> list[Round]:
    """Of a round that was run again, the last run counts."""
    lines = (line for path in paths for line in path.read_text("utf-8").splitlines())
    rounds = (Round(**json.loads(line)) for line in lines)
    return list({(r.check, r.seed, r.number): r for r in rounds}.values())


def _listed(counts: Counter[str]) -> str:
    return ", ".join(f"{name} {count:,}" for name, count in counts.most_common())


def summary(rounds: Sequence[Round]) -> Iterator[str]:
    for check in sorted({r.check for r in rounds}):
        own = [r for r in rounds if r.check == check]
        yield (
            f"{check}: {sum(r.exercises for r in own):,} exercises in {len(own):,} rounds, "
            f"{sum(len(r.faults) for r in own)} faults, "
            f"{sum(bool(r.refusal) for r in own)} requests refused, "
            f"{sum(sum(r.seconds.values()) for r in own) / 60:.1f} minutes of CPU."
        )
        for name in _COUNTED_BY:
            counts = sum((Counter({r.settings[name]: r.exercises}) for r in own), Counter[str]())
            yield f"  {name}: {_listed(counts)}"
        yield f"  task: {_listed(sum((Counter(r.tasks) for r in own), Counter[str]()))}"
        if faulty := [f"{r.number} of {r.seed}" for r in own if r.faults]:
            yield f"  rounds with faults: {', '.join(faulty)}"


@click.command(help=__doc__)
@click.argument("logs", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
def main(logs: Sequence[Path]) -> None:
    rounds = read(logs)
    click.echo("\n".join(summary(rounds)))
    sys.exit(any(r.faults for r in rounds))


if __name__ == "__main__":
    main()
