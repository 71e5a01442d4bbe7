"""Write files so that a reader, or a build that is killed, never sees half of one, and a failure changes none."""

from __future__ import annotations

import errno
import hashlib
import secrets
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from workings.errors import SpecError

_FULL = "Free some space on the disk, or choose another -o."
_FILE_IN_THE_WAY = "A file has the name of one of its folders. Move that, or choose another -o."
_FIXES = {
    errno.ENOSPC: f"The disk is full. {_FULL}",
    errno.EDQUOT: _FULL,
    errno.EISDIR: "A folder has its name. Move that, or choose another -o.",
    errno.ENOTDIR: _FILE_IN_THE_WAY,
    errno.EEXIST: _FILE_IN_THE_WAY,
    errno.ENAMETOOLONG: "Choose a shorter -o.",
}


def digest(*parts: bytes | str) -> str:
    found = hashlib.sha256()
    for part in parts:
        data = part.encode(errors="surrogatepass") if isinstance(part, str) else part
        found.update(len(data).to_bytes(8) + data)
    return found.hexdigest()[:32]


def write_atomically(path: Path, data: bytes) -> None:
    write_together({path: data})


def write_together(files: Mapping[Path, bytes], removed: Iterable[Path] = ()) -> None:
    """All of the files change, in this order, or none does. One that already holds its bytes is left alone."""
    staged: dict[Path, Path | None] = {}
    copies: dict[Path, Path] = {}
    done: list[Path] = []
    path, is_replacing = Path(), False
    try:
        for path, data in files.items():
            if not _holds(path, data):
                path.parent.mkdir(parents=True, exist_ok=True)
                staged[path] = beside = _beside(path)
                beside.write_bytes(data)
        staged |= dict.fromkeys(removed)
        # A lone file needs no copy to go back to.
        for path in staged if len(staged) > 1 else ():
            is_replacing = True
            if path.is_file() or path.is_symlink():
                copies[path] = _beside(path)
                shutil.copy2(path, copies[path], follow_symlinks=False)
        for path, new in staged.items():
            is_replacing = True
            if new:
                new.replace(path)
            else:
                path.unlink()
            done.append(path)
    except BaseException as error:
        mixed = _put_back(done, copies) if len(staged) > 1 else []
        if not isinstance(error, OSError):
            raise
        outcome = " No file was changed." if len(files) > 1 else ""
        if mixed:
            outcome = f" {', '.join(map(str, mixed))} could not be put back. Run this again before use."
        raise SpecError(f"cannot write {path}: {_cause(error, is_replacing)}{outcome}") from None
    finally:
        for leftover in filter(None, (*staged.values(), *copies.values())):
            with suppress(OSError):
                leftover.unlink()


def sweep(paths: Iterable[Path]) -> None:
    """Remove what a killed run left beside these files. Only for a caller that holds their lock."""
    wanted = {path.with_name(_prefix(path)) for path in paths}
    for folder in {path.parent for path in wanted}:
        for leftover in folder.glob(".*.partial"):
            if leftover.with_name(leftover.name[: len(_prefix(leftover))]) in wanted:
                with suppress(OSError):
                    leftover.unlink()


def _holds(path: Path, data: bytes) -> bool:
    with suppress(OSError):
        return path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data
    return False


def _prefix(path: Path) -> str:
    return f".{digest(path.name)[:8]}"


def _beside(path: Path) -> Path:
    """In the file's own folder, so that it has that folder's rights and moves in one step."""
    return path.with_name(f"{_prefix(path)}{secrets.token_hex(4)}.partial")


def _put_back(done: list[Path], copies: Mapping[Path, Path]) -> list[Path]:
    """Return those that could not be."""
    failed = []
    for path in reversed(done):
        try:
            if path in copies:
                copies[path].replace(path)
            else:
                path.unlink()
        except OSError:
            failed.append(path)
    return failed


def _cause(error: OSError, is_replacing: bool) -> str:
    fix = _FIXES.get(error.errno or 0, "Choose another -o.")
    if isinstance(error, PermissionError) or error.errno == errno.EBUSY:
        held = "If it is open in a viewer or a spreadsheet, close it; if it is read-only, allow writing."
        fix = held if is_replacing else "Its folder may not be written to. Choose another -o."
    return f"{error.strerror or error}. {fix}"
