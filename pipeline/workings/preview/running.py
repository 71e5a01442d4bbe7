"""Watch a course and serve its preview, until stopped."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from threading import Event, Thread

from workings.authoring.watching import saves
from workings.preview.pages import Preview
from workings.preview.server import listening


def run_preview(path: Path, port: int | None, on_ready: Callable[[str], object], stop: Event | None = None) -> None:
    """`on_ready` is called with the address, once the course is solved and no save can be missed."""
    preview = Preview(path)
    with listening(preview, port) as server:
        serving = Thread(target=server.serve_forever, daemon=True)
        try:
            for saved in saves(path, Path("output"), stop):
                preview.refresh(saved)
                if not serving.is_alive():
                    _draw_once(preview)
                    serving.start()
                    on_ready(server.url)
        finally:
            if serving.is_alive():
                server.shutdown()


def _draw_once(preview: Preview) -> None:
    """The first figure loads matplotlib, and the first save should not wait for that."""
    for name, live in preview.courses.items():
        drawn = [question for question, one in live.questions.items() if one.good and one.good.figures]
        if drawn:
            preview.page((name, drawn[-1]))
            return
