"""What commands say on standard error."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from workings.errors import SpecError
from workings.spec.layout import course_file

PATH = click.Path(path_type=Path)


def default_path() -> Path:
    """The course in this folder, or else the `specs` folder."""
    return Path("specs") if not course_file(Path()) and Path("specs").is_dir() else Path()


def warn(warnings: Iterable[SpecError]) -> None:
    for line in dict.fromkeys(str(SpecError(f"warning: {one.message}", one.place)) for one in warnings):
        click.echo(line, err=True)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None] | None]:
    """On a terminal only, and only once there is work to report."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    # With no refresh thread, workers can be forked safely while it shows.
    with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task(title, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total, refresh=True)
