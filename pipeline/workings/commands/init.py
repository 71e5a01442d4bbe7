"""workings init"""

from __future__ import annotations

from pathlib import Path

import click

from workings.commands.messages import PATH


@click.command("init")
@click.argument("folder", type=PATH, metavar="DIR")
@click.option("--from", "shipped_course", metavar="COURSE", help="Copy a shipped course, such as machine-design.")
def command(folder: Path, shipped_course: str | None) -> None:
    """Start a small working course. Nothing is overwritten."""
    from workings.authoring.starting import start_course

    click.echo("\n".join(map(str, start_course(folder, shipped_course))))
    click.echo(f"\nNow go into {folder} and run `workings build`, or `make`.")
