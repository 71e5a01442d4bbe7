"""Put a site's files in a folder that may hold other things, and touch none of those."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from pathlib import Path

from workings.errors import SpecError
from workings.output.files import write_atomically
from workings.output.fingerprints import of_file
from workings.output.own_files import Hashes, hashes_of, replace_own_files

# The files that the last export wrote, with their hashes.
LIST = ".workings-export.json"


def write_folder(folder: Path, files: Mapping[str, bytes], list_name: str = LIST) -> None:
    """Pages move into place last, so that none links to a missing file."""
    before, now = _listed(folder / list_name), hashes_of(files)
    for name in files:
        if of_file(folder / name) != now[name]:
            _require_free(folder, name, is_ours=name in before)
    # The list goes first: should the run be killed, the next still knows every file for its own.
    pages_last = sorted(files.items(), key=lambda file: file[0].endswith(".html"))
    replace_own_files(folder, {list_name: _list(now | before), **dict(pages_last)}, before)
    write_atomically(folder / list_name, _list(now))


def _listed(listing: Path) -> Hashes:
    try:
        found = json.loads(listing.read_bytes())
    except (OSError, ValueError):
        return {}
    return found if isinstance(found, dict) else {}


def _list(hashes: Hashes) -> bytes:
    return json.dumps(hashes, indent=0, sort_keys=True).encode()


def _require_free(folder: Path, name: str, is_ours: bool) -> None:
    path = folder / name
    if os.path.isdir(path) or (os.path.exists(path) and not is_ours):  # noqa: PTH110, PTH112 (these raise nothing)
        raise SpecError(f"{path} was not written by an export, so it is not replaced. Move it, or choose another -o.")
