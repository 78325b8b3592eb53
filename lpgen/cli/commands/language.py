"""lpgen language."""

from pathlib import Path

import click

from lpgen.cli.console import typed_command


@click.command(short_help="List the languages, or write a file of sentences to change.")
@click.argument("file", required=False)
@click.option("--base", metavar="CODE", default="en", help="The language to start from.")
@click.option("--force", is_flag=True, help="Overwrite a file that is there.")
def language(file: str | None, base: str, force: bool) -> None:
    """List the built-in languages. With FILE, write all sentences there, for you to change.

    \b
    Examples:
      lpgen language
      lpgen language mine.toml && lpgen sheet --language mine.toml
    """
    from lpgen.api.languages import language_names, write_language

    if file is None:
        for code, name in language_names().items():
            click.echo(f"{code}  {name}")
        return
    write_language(Path(file), base, force)
    click.echo(f"Wrote {file}. Try it with: {typed_command(['sheet'], {'language': file})}")
