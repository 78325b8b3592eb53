"""The command line. It holds no logic, and loads the rest of lpgen only once a command runs."""

import click

from lpgen.cli.commands import Commands
from lpgen.cli.console import Program
from lpgen.version import __version__


@click.group(
    cls=Program,
    commands=Commands(),
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, prog_name="lpgen", message="%(prog)s %(version)s")
def main() -> None:
    """Linear programming problem sheets and exams, with proved answer keys.

    \b
    Examples:
      lpgen sheet --n 10
      lpgen sheet --task mixed --n 12 --notation tableau
      lpgen solve mine.lp
      lpgen init && lpgen exam exam.toml --roster class.csv

    `lpgen COMMAND --help` lists a command's options.
    """
