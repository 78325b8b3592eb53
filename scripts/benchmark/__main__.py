"""Measures each piece of work beside its yardstick, and prints a table in Markdown.

    python -m scripts.benchmark [PART ...]

It needs Linux, pdflatex and the `bench` extra, and a machine that is otherwise idle.
"""

import compileall
import sys

import lpgen
from scripts.benchmark import classes, commands, marking, search

PARTS = {
    "exercise": search.beside_sage,
    "search": search.beside_blind_drawing,
    "sheet": commands.sheet,
    "class": classes.usual_class,
    "large": classes.large_class,
    "grade": marking.large_class,
    "help": commands.help_text,
}


def main(names: list[str]) -> None:
    if unknown := set(names) - set(PARTS):
        sys.exit(f"No part {', '.join(unknown)}. The parts are: {', '.join(PARTS)}.")
    # As pip does when it installs a wheel.
    compileall.compile_dir(lpgen.__path__[0], quiet=1)
    print("| work | lpgen | beside | ratio | target |\n| --- | --- | --- | --- | --- |")
    for name in names or PARTS:
        for row in PARTS[name]():
            print("|", " | ".join(row), "|", flush=True)


main(sys.argv[1:])
