"""The files that a build or an export wrote in a folder, by their hashes. No other file is ever deleted."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from workings.output.files import digest, write_together
from workings.output.fingerprints import of_file

Hashes = dict[str, str]


def hashes_of(files: Mapping[str, bytes]) -> Hashes:
    return {name: digest(data) for name, data in files.items()}


def replace_own_files(folder: Path, files: Mapping[str, bytes], before: Hashes) -> None:
    """Write `files`, and remove those of `before` that are no longer made: all of this, or none."""
    outdated = [name for name in before if name not in files and _is_untouched(folder, name, before[name])]
    # Where letter case is ignored, an old name may be a new file's too, and is then still wanted.
    alike = {name.casefold(): folder / name for name in files}
    outdated = [name for name in outdated if not _is_same(folder / name, alike.get(name.casefold()))]
    write_together({folder / name: data for name, data in files.items()}, [folder / name for name in outdated])
    for name in outdated:
        with suppress(OSError):
            for parent in Path(name).parents[:-1]:
                (folder / parent).rmdir()


def _is_untouched(folder: Path, name: str, known: str) -> bool:
    """A file that someone has since changed is theirs."""
    file = folder / name
    return file.is_file() and file.resolve().is_relative_to(folder.resolve()) and of_file(file) == known


def _is_same(one: Path, other: Path | None) -> bool:
    return other is not None and other.exists() and one.samefile(other)
