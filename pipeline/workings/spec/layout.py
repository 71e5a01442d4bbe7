"""Where a course's files are. This loads nothing heavy, so a build with nothing to do stays quick."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from pathlib import Path

from workings.errors import Place, SpecError

COURSE_FILES = ("course.yaml", "course.yml")
SPEC_SUFFIXES = (".yaml", ".yml")


def course_folders(path: Path) -> list[Path]:
    """The courses that a path stands for: none, if it is any other file."""
    if path.name in COURSE_FILES and os.path.lexists(path):
        return [path.parent]
    if course_file(path):
        return [path]
    return [folder for folder in contents(path) if course_file(folder)]


def course_file(folder: Path) -> Path | None:
    return next((folder / name for name in COURSE_FILES if os.path.lexists(folder / name)), None)


def home_of(file: Path) -> Path | None:
    """The course that a file is in."""
    real = Path(os.path.realpath(file))
    folders = (folder for folder in (*file.parents, *real.parents) if course_file(folder))
    return next((folder for folder in folders if folder.resolve() in real.parents), None)


def contents(folder: Path) -> list[Path]:
    """In name order, with 2 before 10, and without hidden files or editors' leavings."""
    try:
        shown = [path for path in folder.iterdir() if not path.name.startswith((".", "~", "#"))]
    except PermissionError:
        raise SpecError("this folder cannot be read. Check its permissions.", Place(str(folder))) from None
    except (OSError, ValueError):
        return []
    return sorted(shown, key=lambda path: re.sub(r"\d+", lambda run: run[0].zfill(12), path.name))


def files_under(folder: Path) -> list[Path]:
    """At any depth. A link to a folder is listed, not followed."""
    found = []
    for path in contents(folder):
        found += files_under(path) if not path.is_symlink() and path.is_dir() else [path]
    return found


def specs_among(paths: Iterable[Path]) -> list[Path]:
    return [path for path in paths if path.suffix.lower() in SPEC_SUFFIXES]


def inside(folder: Path, path: Path, place: Place) -> Path:
    """A file of the course. A spec may read nothing outside it, by `..` or by a link."""
    if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
        raise SpecError(f"`{path.name}` is outside the course's folder. Copy it into the course.", place)
    return path
