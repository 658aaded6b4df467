"""`reportgen explain`."""

from pathlib import Path

import click

from reportgen import api
from reportgen.cli.options import PATH
from reportgen.cli.outcome import fail, language, reporting_failures
from reportgen.guidance.explanation import explain
from reportgen.messages import Refusal


@click.command("explain")
@click.argument("file", type=PATH)
@click.argument("value", metavar="ITEM.VALUE")
def command(file: Path, value: str) -> None:
    """Print how a value was derived, back to the inputs."""
    with reporting_failures():
        project = api.load(file)
    try:
        click.echo(explain(project, value, language()))
    except Refusal as refusal:
        fail(refusal.message)
