"""Tries requests with several seeds. Each must be met for all, or be refused within ten seconds.

\b
python -m scripts.sweep pivots --seeds 20
python -m scripts.sweep tasks chains big-m equations exams --sample 150 --seeds 10

`pivots` tries every size, kind and number of pivots of `simplex`, and prints the manual's table.
Of each other group, a sample is tried.
"""

import sys
from collections.abc import Sequence

import click

from scripts.sweep.pivots import pivot_requests, table
from scripts.sweep.samples import GROUPS, sample
from scripts.sweep.trying import results_of, summary


@click.command(help=__doc__)
@click.argument("groups", nargs=-1, required=True, type=click.Choice(["pivots", *GROUPS]))
@click.option("--seeds", default=20, show_default=True, type=click.IntRange(1))
@click.option("--sample", "size", default=150, show_default=True, type=click.IntRange(1))
@click.option("--jobs", type=click.IntRange(1), help="By default, one for each core.")
@click.option("--slower-than", default=5.0, show_default=True, help="List such requests too.")
def main(
    groups: Sequence[str], seeds: int, size: int, jobs: int | None, slower_than: float
) -> None:
    faults = 0
    for group in groups:
        results = []
        requests = pivot_requests() if group == "pivots" else sample(group, size)
        for result in results_of(requests, seeds, jobs):
            results.append(result)
            faults += bool(result.fault)
            if result.fault:
                click.echo(f"Fault: {result.fault}: {result.request.command()}")
            elif (time := max(result.refusal_time, result.find_time)) > slower_than:
                how = "Met" if result.met else "Refused"
                click.echo(f"{how} in {time:.1f} s: {result.request.command()}")
        if group == "pivots":
            click.echo("\n".join(table(results)))
        click.echo(f"{group}: {summary(results)}")
    sys.exit(bool(faults))


if __name__ == "__main__":
    main()
