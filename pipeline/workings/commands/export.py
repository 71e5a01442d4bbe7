"""workings export"""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from workings.commands.messages import PATH, default_path, warn

if TYPE_CHECKING:
    from workings.output.export_contents import Numbers
    from workings.output.receipts import Built

_MOST_VARIANTS = 500


@click.group("export")
def command() -> None:
    """Write a file, a paper, a course or a folder of courses as a site, Moodle XML or a Word document."""


def _source(default_out: str, kind: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    path = click.argument("path", type=PATH, default=default_path)
    out = click.option("-o", "--out", type=PATH, default=default_out, show_default=True, help=f"The {kind} to write.")
    return lambda function: path(out(function))


def _which_edition(function: Callable[..., None]) -> Callable[..., None]:
    for option in (
        click.option("--roll", help="For a paper: the variant of the student with this roll number."),
        click.option("--set", "set_name", help="For a paper: the variant in this set."),
        click.option("--seed", type=int, help="The variant with this seed, in place of the written numbers."),
        click.option("--key", is_flag=True, help="The answer key, with marks beside the working."),
    ):
        function = option(function)
    return function


def _numbers(seed: int | None, set_name: str | None, roll: str | None) -> Numbers:
    from workings.output.export_contents import Numbers

    if set_name and roll:
        raise click.UsageError("Use --set or --roll, not both.")
    return Numbers(seed, (set_name or "").strip().upper(), (roll or "").strip())


def _report(built: Built) -> None:
    warn(built.warnings)
    for file in built.files:
        click.echo(file)


@command.command()
@_source("output/site", "folder")
@_which_edition
def html(path: Path, out: Path, key: bool, seed: int | None, set_name: str | None, roll: str | None) -> None:
    """A static site that works offline and on a phone."""
    from workings.output.exports import export_html

    _report(export_html(path, out, _numbers(seed, set_name, roll), key))


@command.command()
@_source("output/moodle.xml", ".xml file, or the folder of files under 2 MB,")
@click.option("--variants", type=click.IntRange(1, _MOST_VARIANTS), metavar="N", help="N variants of each problem.")
@click.option("--seed", type=int, help="Another seed gives other variants.")
def moodle(path: Path, out: Path, variants: int | None, seed: int | None) -> None:
    """A question bank in Moodle XML."""
    from workings.output.exports import export_moodle

    _report(export_moodle(path, out, variants, seed))


@command.command()
@_source("output/workings.docx", ".docx file")
@_which_edition
@click.option("--scheme", is_flag=True, help="For a paper: its scheme of valuation.")
def docx(
    path: Path, out: Path, key: bool, scheme: bool, seed: int | None, set_name: str | None, roll: str | None
) -> None:
    """A document to edit in Word."""
    from workings.output.exports import export_docx, export_scheme

    if key and scheme:
        raise click.UsageError("Use --key or --scheme, not both.")
    numbers = _numbers(seed, set_name, roll)
    _report(export_scheme(path, out, numbers) if scheme else export_docx(path, out, numbers, key))
