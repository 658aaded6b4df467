"""Arguments and options that several commands share."""

from pathlib import Path

import click

PATH = click.Path(path_type=Path)

book_output = click.option(
    "-o",
    "--output",
    type=PATH,
    help="A .pdf, .html or .md file. Default: FILE with the extension .pdf.",
)
attaching = click.option(
    "--no-attach", is_flag=True, help="Do not embed the input files and the results."
)
