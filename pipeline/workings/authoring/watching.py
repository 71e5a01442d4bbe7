"""Wait for a course's files to be saved."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from threading import Event

from watchfiles import watch

from workings.errors import Place, SpecError
from workings.spec.layout import home_of

_READ = (".yaml", ".yml", ".csv", ".xlsx", ".css", ".js", ".j2", ".png", ".jpg", ".jpeg", ".pdf", "")
_FIRST_WAIT_MS = 50


def saves(path: Path, out: Path, stop: Event | None = None) -> Iterator[set[Path]]:
    """Yield once as soon as watching has begun, so that no save is missed, and then the files of each change."""
    if not path.exists():
        raise SpecError("there is no such file or folder. Check its name.", Place(str(path)))
    root, out = (path if path.is_dir() else home_of(path) or path.parent).resolve(), out.resolve()
    changes = watch(
        root,
        watch_filter=lambda _, name: matters(Path(name), root, out),
        stop_event=stop,
        rust_timeout=_FIRST_WAIT_MS,
        yield_on_timeout=True,
        ignore_permission_denied=True,
    )
    for index, changed in enumerate(changes):
        if changed or index == 0:
            yield {Path(name) for _, name in changed}


def matters(file: Path, root: Path, out: Path) -> bool:
    """Whether a build could read this file. What a build writes must not start another."""
    if file.suffix.lower() not in _READ or not file.is_relative_to(root):
        return False
    if any(part.startswith((".", "~", "#")) for part in file.relative_to(root).parts):
        return False
    if root.is_relative_to(out):
        return file.suffix.lower() not in (".pdf", "") and "tex" not in file.relative_to(out).parts
    return not (file.is_relative_to(out) or out.is_relative_to(file))
