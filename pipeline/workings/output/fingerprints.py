"""Hashes of what a build depends on. They go by content, since an edit need not change a file's size or time."""

from __future__ import annotations

import os
import sys
from collections.abc import Collection
from pathlib import Path

from workings.library.subjects import source_paths
from workings.output.cache import CACHE_FOLDER
from workings.output.files import digest
from workings.shipped_files import PACKAGE, shipped


def of_file(file: Path) -> str:
    try:
        return digest(file.read_bytes()) if file.is_file() else ""
    except OSError:
        return ""


def of_folder(folder: Path, skipped: Collection[Path] = ()) -> str:
    """Hidden folders, virtual environments, `skipped` and other builds' output hold nothing that a build reads."""
    parts = []
    for parent, folders, files in os.walk(folder):
        is_foreign = "pyvenv.cfg" in files or CACHE_FOLDER in folders or (skipped and Path(parent).resolve() in skipped)
        if is_foreign and parent != str(folder):
            folders.clear()
            continue
        folders[:] = sorted(name for name in folders if name != "__pycache__" and name[0] != ".")
        links = [name for name in (*folders, *files) if Path(parent, name).is_symlink()]
        parts += [f"{name} -> {Path(parent, name).resolve()}" for name in sorted(links)]
        inner = parent.removeprefix(str(folder))
        parts += [f"{inner}/{name} {of_file(Path(parent, name))}" for name in sorted(files)]
    return digest(*parts)


def of_libraries() -> str:
    """Installing, upgrading or removing a package renames a folder on the path."""
    found = [path.name for entry in sys.path if entry for path in Path(entry).glob("*.dist-info")]
    return digest(sys.version, *sorted(found))


def _of_paths(*paths: Path) -> str:
    return digest(of_libraries(), *(of_folder(path) if path.is_dir() else of_file(path) for path in paths))


def of_drawing_code() -> str:
    return _of_paths(*(PACKAGE / part for part in ("drawing", "library", "notation", "engine")), *source_paths())


def of_product() -> str:
    return _of_paths(PACKAGE, shipped("templates"), *(path for path in source_paths() if PACKAGE not in path.parents))


def of_engine(engine: Path) -> str:
    """A system TeX's packages change without its program; its file lists change with them."""
    program = engine.resolve()
    lists = [Path("/var/lib/texmf/ls-R"), *(folder / "texmf-dist/ls-R" for folder in program.parents[:3])]
    return digest(str(engine), of_file(program), *(str(file.stat().st_mtime_ns) for file in lists if file.exists()))
