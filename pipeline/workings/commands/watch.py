"""workings watch"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import click

from workings.commands import build
from workings.errors import Place, SpecError, no_traceback


@click.command("watch", params=build.command.params)
@click.pass_context
def command(context: click.Context, /, path: Path, out: Path, **options: object) -> None:
    """Build, and build again on every save, until Ctrl+C."""
    from workings.authoring.watching import saves

    with suppress(KeyboardInterrupt):
        for _ in saves(path, out):
            try:
                with no_traceback(Place(str(path))):
                    context.invoke(build.command, path=path, out=out, **options)
            except SpecError as error:
                click.echo(str(error), err=True)
            click.echo("Watching for changes. Ctrl+C stops.", err=True)
