"""workings build"""

from __future__ import annotations

from pathlib import Path

import click

from workings.commands.messages import PATH, default_path, progress_bar, warn


@click.command("build")
@click.argument("path", type=PATH, default=default_path)
@click.option("-o", "--out", type=PATH, default="output", show_default=True, help="The folder to write to.")
@click.option("--jobs", type=click.IntRange(min=1), help="How many workers. By default, one for each core.")
def command(path: Path, out: Path, jobs: int | None) -> None:
    """Write a course's booklet, questions, answer key and papers, or one file's PDF."""
    from workings.output.courses import build_path

    with progress_bar("Building") as progress:
        built = build_path(path, out, jobs, progress=progress)
    warn(built.warnings)
    click.echo("\n".join(map(str, built.files)))
