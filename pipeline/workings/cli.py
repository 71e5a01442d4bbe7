"""The command line: arguments in, messages out."""

from __future__ import annotations

import gc
import io
import sys
from importlib import import_module
from typing import Any

import click

from workings.errors import SpecError

COMMANDS = ("init", "new", "list", "solve", "check", "build", "watch", "preview", "paper", "export", "schema")


class _Commands(click.Group):
    """Each is `command` in its own file under `commands/`, loaded only when it is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"workings.commands.{cmd_name}").command if cmd_name in COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except SpecError as error:
            click.echo(str(error), err=True)
            ctx.exit(1)


@click.group(cls=_Commands)
@click.version_option(package_name="workings")
def main() -> None:
    """Exam-style worked solutions, booklets, papers and answer keys from YAML."""
    # A build makes many small records and few cycles, so frequent collections only cost time.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe or an old terminal may have no σ; a stand-in is better than a crash.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
