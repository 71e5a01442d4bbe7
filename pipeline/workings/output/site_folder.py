"""Put a site's files in a folder that may hold other things, and touch none of those."""

from __future__ import annotations

import json
import secrets
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from workings.errors import SpecError
from workings.output.files import digest, write_atomically

# The files that the last export wrote, with their hashes.
LIST = ".workings-export.json"


def write_folder(folder: Path, files: Mapping[str, bytes], list_name: str = LIST) -> None:
    """All are written out before any is moved into place, and pages move last, so none links to a missing file."""
    listing = folder / list_name
    before, now = _listed(listing), {name: digest(data) for name, data in sorted(files.items())}
    try:
        changed = [name for name in now if _hash(folder / name) != now[name]]
        for name in changed:
            _require_free(folder, name, is_ours=name in before)
        folder.mkdir(parents=True, exist_ok=True)
        with _staging(folder) as staging:
            staged = {name: staging / str(index) for index, name in enumerate(changed)}
            for name, file in staged.items():
                file.write_bytes(files[name])
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
            # Should the run be killed now, the next still knows every file for its own.
            _list(listing, now | before)
            for name in sorted(changed, key=lambda name: name.endswith(".html")):
                staged[name].replace(folder / name)
        for name in before.keys() - now.keys():
            _remove(folder, name, before[name])
    except OSError as error:
        raise SpecError(f"cannot write to {folder}: {error.strerror}. Choose another -o.") from None
    _list(listing, now)


@contextmanager
def _staging(folder: Path) -> Iterator[Path]:
    """Not from `tempfile`, whose folders are the owner's alone: on Windows a file keeps such rights when moved out."""
    staging = folder / f".{secrets.token_hex(6)}.partial"
    staging.mkdir()
    try:
        yield staging
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _listed(listing: Path) -> dict[str, str]:
    try:
        found = json.loads(listing.read_bytes())
    except (OSError, ValueError):
        return {}
    return found if isinstance(found, dict) else {}


def _list(listing: Path, hashes: Mapping[str, str]) -> None:
    write_atomically(listing, json.dumps(hashes, indent=0, sort_keys=True).encode())


def _hash(file: Path) -> str | None:
    return digest(file.read_bytes()) if file.is_file() else None


def _require_free(folder: Path, name: str, is_ours: bool) -> None:
    path = folder / name
    if path.is_dir() or (path.exists() and not is_ours):
        raise SpecError(f"{path} was not written by an export, so it is not replaced. Move it, or choose another -o.")


def _remove(folder: Path, name: str, known: str) -> None:
    """A file that someone has since changed is theirs."""
    file = folder / name
    if not file.resolve().is_relative_to(folder.resolve()) or _hash(file) != known:
        return
    file.unlink()
    with suppress(OSError):
        for parent in Path(name).parents[:-1]:
            (folder / parent).rmdir()
