"""lpgen tasks."""

import click

from lpgen.cli.options import write_rows


@click.command(short_help="List the tasks, and the kinds of LP.")
def tasks() -> None:
    """Print a line on each value of --task and of --kind, and the variants.

    \b
    Examples:
      lpgen tasks
    """
    from lpgen.api.listing import list_kinds, list_tasks, list_variants

    formatter = click.HelpFormatter(width=120)  # wide enough to keep each on one line
    with formatter.section("Tasks (--task), or what the student is asked to do"):
        write_rows(formatter, list_tasks().items())
    with formatter.section("Variants (--variant), or the ways in which a task asks"):
        write_rows(formatter, [(task, ", ".join(names)) for task, names in list_variants().items()])
    with formatter.section("Kinds (--kind), or how the LP turns out"):
        write_rows(formatter, list_kinds().items())
    click.echo(formatter.getvalue(), nl=False)
