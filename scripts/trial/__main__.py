"""A long trial: sheets and exams under random settings are drawn, stored and audited.

\b
python -m scripts.trial keys --exercises 200000 --log keys.log --checker 'other-checker -'
python -m scripts.trial engines --exercises 2000 --log engines.log
python -m scripts.trial exports --exercises 2000 --log exports.log

`engines` also typesets each key with both engines, and `exports` writes it in every format and
reads that back. A run goes on where its log ends, after it has tried the rounds with faults again.
For several processes, give each a seed and a log of its own.
"""

import shlex
import sys
from itertools import count
from pathlib import Path

import click

from scripts.trial import log
from scripts.trial.rounds import request_of
from scripts.trial.running import SIZES, run_round


@click.command(help=__doc__)
@click.argument("check", type=click.Choice(list(SIZES)))
@click.option("--exercises", default=1, help="Stop after the round that reaches so many.")
@click.option("--seed", default="trial", show_default=True)
@click.option("--from", "first", default=0, help="The number of the first round.")
@click.option("--log", "path", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--checker", help="A command that reads a key.json, and takes --max-denominator.")
def main(
    check: str, exercises: int, seed: str, first: int, path: Path | None, checker: str | None
) -> None:
    logged = log.read([path]) if path and path.exists() else []
    passed = {r.number: r for r in logged if (r.check, r.seed) == (check, seed) and not r.faults}
    rounds, done = [], 0
    for number in count(first):
        if not (round := passed.get(number)):
            request = request_of(f"{seed}-{check}", number, SIZES[check])
            round = run_round(seed, number, check, request, checker)
            if path:
                log.append(path, round)
            if round.faults:
                again = [check, "--seed", seed, "--from", str(number)]
                again += ["--checker", checker] if checker else []
                click.echo(f"python -m scripts.trial {shlex.join(again)}\n{request.command()}")
                click.echo("".join(f"  {fault}\n" for fault in round.faults))
        rounds.append(round)
        done += round.exercises or bool(round.faults)
        if done >= exercises:
            break
    click.echo("\n".join(log.summary(rounds)))
    sys.exit(any(round.faults for round in rounds))


if __name__ == "__main__":
    main()
