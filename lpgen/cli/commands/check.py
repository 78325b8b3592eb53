"""lpgen check."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import click

from lpgen.cli.console import tell, terminal
from lpgen.cli.course import for_stored
from lpgen.cli.options import takes
from lpgen.cli.stored_key import stored_key
from lpgen.exam.options import CONFIG, COVER

if TYPE_CHECKING:
    from lpgen.keyfile.key import Key

_LANGUAGE = {
    "language": COVER["language"]._replace(
        help="The language of the verdict, or a file of your own sentences.", otherwise="the key's"
    )
}


def _by_name(pairs: tuple[str, ...]) -> dict[str, str]:
    answers: dict[str, str] = {}
    for pair in pairs:
        name, sign, value = (piece.strip() for piece in pair.partition("="))
        if not sign:
            raise click.BadParameter(f"write '{pair}' as NAME=VALUE, such as value=3/4.")
        if name in answers:
            raise click.BadParameter(f"{name} is given twice.")
        answers[name] = value
    return answers


def _language(stored: "Key", settings: dict[str, Any]) -> str | None:
    """The one that is given, or else the course's file of sentences if the key was made with it."""
    first = stored.options.get("language", stored.language.code)
    if settings["language"] is None and first != stored.language.code:
        from lpgen.api.writing import missing_assets

        settings = for_stored(stored, settings, _LANGUAGE)
        if "language" not in settings:
            tell(missing_assets(replace(stored, options={"language": first})))
    return settings.get("language")


@click.command(short_help="Judge a student's answer.")
@click.argument("key_json", metavar="KEY.json")
@click.option("--paper", metavar="ID", help="The student's id or name, or the variant.")
@click.option("--exercise", metavar="K", help="Its number or name, if the paper has several.")
@click.option("--status", metavar="optimal|unbounded|infeasible", help="The outcome of the LP.")
@click.option(
    "--value", metavar="NUMBER", help="The optimal value, such as 3/4, or a story's profit."
)
@click.option("--x", metavar="NUMBERS", help='An optimal point, such as "1, 3/2, 0".')
@click.option("--y", metavar="NUMBERS", help="The shadow prices, one for each constraint.")
@click.option("--ray", metavar="NUMBERS", help="A direction of unbounded improvement.")
@click.option("--farkas", metavar="NUMBERS", help="Multipliers that prove infeasibility.")
@click.option("--path", metavar="PIVOTS", help='Entering/leaving, such as "x1/x4, x2/x3".')
@click.option(
    "--field",
    "fields",
    metavar="NAME=VALUE",
    multiple=True,
    callback=lambda _context, _option, pairs: _by_name(pairs),
    help="Any final answer that the exercise asks for. Repeatable.",
)
@takes(_LANGUAGE, CONFIG)
def check(key_json: str, paper: str | None, exercise: str | None, **values: Any) -> None:
    """Judge an answer by mathematics: one that differs from the key may be right too.

    The exit status is 0 if every part given is right, and 1 if one is wrong. A --field is
    judged for the question on the sheet, and every other part for the LP as posed.

    \b
    Examples:
      lpgen check key.json --exercise 3 --value 27/2 --x "1, 3/2, 0"
      lpgen check key.json --paper 007 --exercise 1 --path "x1/x4, x2/x3"
      lpgen check key.json --exercise 2 --field "b1=[2, 8]" --field worthwhile=no
    """
    from lpgen.api.grading import check_answer

    stored = stored_key(key_json)
    chosen = stored.paper(paper).exercise(exercise)
    settings = {name: values.pop(name) for name in ("language", "config", "no_config")}
    verdict = check_answer(chosen, **values, language=_language(stored, settings))
    click.echo(verdict.report(**terminal()), nl=False)
    if not verdict.right:
        raise click.exceptions.Exit(1)
