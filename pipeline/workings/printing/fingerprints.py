"""Hashes of what a build depends on besides its specs."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from pathlib import Path

from workings.printing.files import digest
from workings.shipped_files import PACKAGE, shipped


def files_under(folder: Path, skipped: Path | None = None) -> Iterator[Path]:
    for parent, folders, files in os.walk(folder):
        folders[:] = sorted(
            n for n in folders if n != "__pycache__" and n[0] != "." and Path(parent, n).resolve() != skipped
        )
        yield from (Path(parent, name) for name in sorted(files) if name[0] != ".")


def of_folder(folder: Path, skipped: Path | None = None) -> str:
    """By content, since an edit need not change a file's size or time."""
    return digest(
        *(part for file in files_under(folder, skipped) for part in (str(file.relative_to(folder)), _content(file)))
    )


def _content(file: Path) -> bytes:
    try:
        return file.read_bytes() if file.is_file() else b""
    except OSError:
        return b""


def of_libraries() -> str:
    """Installing, upgrading or removing a package renames a folder here."""
    folders = [Path(entry) for entry in sys.path if entry.endswith("-packages")]
    return digest(sys.version, *sorted(path.name for folder in folders for path in folder.glob("*.dist-info")))


def of_drawing_code() -> str:
    return digest(of_libraries(), *(of_folder(PACKAGE / part) for part in ("figures", "notation", "engine")))


def of_product() -> str:
    return digest(of_libraries(), of_folder(PACKAGE), of_folder(shipped("templates")))


def of_engine(engine: Path) -> str:
    program = engine.resolve()
    return digest(str(engine), str(program), str(program.stat().st_mtime_ns), program.read_bytes())
