"""workings preview"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import click

from workings.commands.messages import PATH, default_path


@click.command("preview")
@click.argument("path", type=PATH, default=default_path)
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="By default 8765, or any that is free.")
@click.option("--no-open", is_flag=True, help="Do not open a browser.")
def command(path: Path, port: int | None, no_open: bool) -> None:
    """Show the course in a browser, and each question again as it is saved, until Ctrl+C."""
    import webbrowser
    from threading import Thread

    from workings.preview.running import run_preview

    def ready(address: str) -> None:
        click.echo(f"The preview is at {address} (Ctrl+C stops it).")
        if not no_open:
            # A browser in the terminal would not return until it was closed.
            Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    with suppress(KeyboardInterrupt):
        run_preview(path, port, ready)
