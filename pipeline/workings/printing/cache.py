"""Results kept by the hash of all that went into them. A damaged entry counts as absent."""

from __future__ import annotations

import shutil
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from workings.printing.files import digest, write_atomically

CACHE_FOLDER = ".workings-cache"
_DIGEST_LENGTH = 32


@dataclass(frozen=True)
class Cache:
    folder: Path

    def get(self, key: str) -> bytes | None:
        try:
            stored = (self.folder / key).read_bytes()
        except OSError:
            return None
        data = stored[_DIGEST_LENGTH:]
        return data if stored[:_DIGEST_LENGTH] == digest(key, data).encode() else None

    def put(self, key: str, data: bytes) -> None:
        _clear_way(self.folder / key, self.folder)
        write_atomically(self.folder / key, digest(key, data).encode() + data)

    def keep_only(self, keys: Iterable[str]) -> None:
        """Drop what the last build did not use, so that the cache does not grow with every edit."""
        wanted = set(keys)
        for path in self.folder.glob("*"):
            if path.name not in wanted:
                shutil.rmtree(path, ignore_errors=True) if path.is_dir() else path.unlink(missing_ok=True)


def _clear_way(file: Path, folder: Path) -> None:
    if folder.is_file():
        folder.unlink()
    if file.is_dir():
        shutil.rmtree(file)
