"""workings paper"""

from __future__ import annotations

from pathlib import Path

import click

from workings.commands.messages import PATH, progress_bar, warn


@click.command("paper")
@click.argument("file", type=PATH)
@click.option("--sets", type=click.IntRange(1, 26), metavar="N", help="Write sets A, B, C…")
@click.option("--roster", type=PATH, metavar="LIST", help="Write a paper for each student in this CSV or .xlsx file.")
@click.option("--seed", type=int, help="Another seed gives other numbers. By default, the paper's own, or 0.")
@click.option("-o", "--out", type=PATH, help="The folder to write to.  [default: output/COURSE/papers/NAME]")
@click.option("--jobs", type=click.IntRange(min=1), help="How many workers. By default, one for each core.")
def command(
    file: Path, sets: int | None, roster: Path | None, seed: int | None, out: Path | None, jobs: int | None
) -> None:
    """Write a paper in sets, or for each student, with keys and answers.csv."""
    from workings.output.class_papers import Order, print_paper

    if sets and roster:
        raise click.UsageError("Use --sets or --roster, not both.")
    with progress_bar("Setting papers") as progress:
        built = print_paper(file, Order(sets, roster, seed), out, jobs, progress)
    for note in built.notes:
        click.echo(note, err=True)
    warn(built.warnings)
    click.echo("\n".join(map(str, built.files)))
