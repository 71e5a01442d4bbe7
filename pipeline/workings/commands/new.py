"""workings new"""

from __future__ import annotations

import click


@click.command("new")
@click.argument("name", metavar="PROCEDURE")
def command(name: str) -> None:
    """Print a commented spec that solves as it is."""
    from workings.authoring.samples import sample_spec
    from workings.library.finder import procedure

    # As bytes, so that `> file` is UTF-8 on Windows too.
    click.echo(sample_spec(procedure(name)).encode(), nl=False)
