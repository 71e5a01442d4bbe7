"""Where a subject keeps its files. Finding them imports none of them.

A subject is a package: a folder of `workings.subjects`, or one that the entry point group of that name points to.

    FAMILY/NAME.py, FAMILY/NAME.yaml    the procedure `FAMILY.NAME`
    FAMILY/drawings/NAME.py             a drawing
    FAMILY/tables/NAME.yaml             a table
    FAMILY/routines/NAME.py or .yaml    steps that a method can `include`

`drawings`, `tables` and `routines` may also stand in `shared` or at the top. A name that begins with `_` is private.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from workings.shipped_files import PACKAGE

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint

Kind = Literal["procedure", "drawing", "table", "routine"]
_NOT_FAMILIES = ("shared", "drawings", "tables", "routines", "tests")


def standard(name: str) -> str:
    return name.strip().lower().replace("_", "-")


@dataclass(frozen=True)
class Item:
    """The file of one procedure, drawing or table."""

    kind: Kind
    name: str
    file: Path
    subject: Subject

    @property
    def module(self) -> str:
        return ".".join([self.subject.package, *self.file.relative_to(self.subject.folder).with_suffix("").parts])


@dataclass(frozen=True)
class Subject:
    package: str
    folder: Path

    @cached_property
    def items(self) -> list[Item]:
        return [Item(kind, standard(name), file, self) for kind, name, file in self._files()]

    def _files(self) -> Iterator[tuple[Kind, str, Path]]:
        for folder in (self.folder, *filter(Path.is_dir, _public(self.folder))):
            if folder != self.folder and folder.name not in _NOT_FAMILIES:
                for file in _public(folder, ".py", ".yaml"):
                    yield "procedure", f"{folder.name}.{file.stem}", file
            for file in _public(folder / "drawings", ".py"):
                yield "drawing", file.stem, file
            for file in _public(folder / "tables", ".yaml"):
                yield "table", file.stem, file
            for file in _public(folder / "routines", ".py", ".yaml"):
                yield "routine", file.stem, file


def _public(folder: Path, *suffixes: str) -> list[Path]:
    found = [path for path in folder.iterdir() if path.name[0] not in "_."] if folder.is_dir() else []
    return sorted(path for path in found if not suffixes or path.suffix in suffixes)


@cache
def built_in() -> tuple[Subject, ...]:
    folders = filter(Path.is_dir, _public(PACKAGE / "subjects"))
    return tuple(Subject(f"workings.subjects.{folder.name}", folder) for folder in folders)


@dataclass(frozen=True)
class Installed:
    """What other packages register. `procedures` are those named one by one; `faults` tell of subjects not found."""

    subjects: tuple[Subject, ...]
    procedures: dict[str, EntryPoint]
    faults: tuple[str, ...]


def installed() -> Installed:
    """Reading every package's entry points is slow, so they are read again only when a folder on the path changes."""
    folders = [Path(entry) for entry in sys.path]
    return _installed(tuple((folder, folder.stat().st_mtime_ns) for folder in folders if folder.exists()))


@lru_cache(maxsize=1)
def _installed(_path: object) -> Installed:
    from importlib.metadata import entry_points

    points = entry_points()
    subjects, faults = [], []
    for package in sorted({point.value for point in points.select(group="workings.subjects")}):
        if folders := package_folders(package):
            subjects += [Subject(package, folder) for folder in folders]
        else:
            faults.append(f"The subject `{package}` is registered, but there is no package of that name.")
    procedures = {standard(point.name): point for point in points.select(group="workings.procedures")}
    return Installed(tuple(subjects), dict(sorted(procedures.items())), tuple(faults))


def package_folders(package: str) -> list[Path]:
    try:
        spec = find_spec(package)
    except Exception:  # Finding `a.b` runs `a`, which is another's code.
        return []
    places = spec.submodule_search_locations if spec else None
    return [Path(place) for place in dict.fromkeys(places or ()) if Path(place).is_dir()]


def source_paths() -> list[Path]:
    """The code and data of every subject and plug-in. An editable install changes these and keeps its version."""
    others = installed()
    paths = [subject.folder for subject in (*built_in(), *others.subjects)]
    for top in sorted({point.module.partition(".")[0] for point in others.procedures.values()}):
        if folders := package_folders(top):
            paths += folders
        elif (spec := find_spec(top)) and spec.origin:
            paths.append(Path(spec.origin))
    return paths
