"""Build what a path holds. When nothing has changed, this finds so without loading the rest of the package."""

from __future__ import annotations

import re
from pathlib import Path
from typing import TYPE_CHECKING

from workings.output import fingerprints
from workings.output.cache import Cache
from workings.output.files import digest
from workings.output.receipts import Built, last_receipt, still_holds
from workings.output.tex import find_engine
from workings.spec.layout import course_folders

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from workings.output.press import Progress


def build_path(
    path: Path, out: Path, jobs: int | None = None, executor: Executor | None = None, progress: Progress | None = None
) -> Built:
    folders = course_folders(path)
    tools = digest(fingerprints.of_product(), fingerprints.of_engine(find_engine())) if folders else ""
    built, stale = dict[Path, Built](), dict[Path, str]()
    for folder in folders:
        name = folder.resolve().name
        sources = digest(tools, str(folder), fingerprints.of_folder(folder, [out.resolve()]))
        receipt = last_receipt(Cache(out, name))
        if still_holds(receipt, sources, out / name):
            built[folder] = receipt.built(out / name)
        else:
            stale[folder] = sources
    if stale or not folders:
        from workings.output.runs import print_courses

        built |= print_courses(stale or {path: ""}, tools, out, jobs, executor, progress)
    each = [built[folder] for folder in folders or [path]]
    files = [file for one in each for file in one.files]
    return Built(_schemes_last(files), [warning for one in each for warning in one.warnings])


def _schemes_last(files: list[Path]) -> list[Path]:
    """A program may take the other files by their places in the list. A scheme, unlike a paper, has no key."""

    def is_scheme(file: Path) -> bool:
        return bool(re.search(r"-scheme(-\d+)?$", file.stem)) and file.with_stem(f"{file.stem}-key") not in files

    return sorted(files, key=is_scheme)
