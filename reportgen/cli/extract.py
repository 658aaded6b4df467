"""`reportgen extract`."""

from pathlib import Path

import click

from reportgen import api
from reportgen.cli.options import PATH
from reportgen.cli.outcome import reporting_failures


@click.command("extract")
@click.argument("book", type=PATH)
@click.option(
    "-o", "--output", type=PATH, help="A new or empty folder. Default: BOOK-input, beside BOOK."
)
def command(book: Path, output: Path | None) -> None:
    """Get a book's input files back. The main file is listed first."""
    with reporting_failures():
        paths = api.extract(book, output or book.parent / f"{book.stem}-input")
    for path in paths:
        click.echo(path)
