"""Results kept by the hash of all that went into them. A damaged entry counts as absent."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from workings.errors import SpecError
from workings.output.files import digest, write_atomically

CACHE_FOLDER = ".workings-cache"
_DIGEST_LENGTH = 32
_ENTRY = re.compile(rf"[a-z]+-[0-9a-f]{{{_DIGEST_LENGTH}}}|\.[0-9a-f]+\.partial")


class Cache:
    """That of one course, paper or file, under the output folder."""

    def __init__(self, out: Path, owner: str) -> None:
        self.folder = out / CACHE_FOLDER / owner
        self.used: set[str] = set()

    def get(self, key: str) -> bytes | None:
        self.used.add(key)
        try:
            stored = (self.folder / key).read_bytes()
        except OSError:
            return None
        data = stored[_DIGEST_LENGTH:]
        return data if stored[:_DIGEST_LENGTH] == digest(key, data).encode() else None

    def put(self, key: str, data: bytes) -> None:
        self.used.add(key)
        if (self.folder / key).is_dir():
            shutil.rmtree(self.folder / key)
        write_atomically(self.folder / key, digest(key, data).encode() + data)

    def drop_unused(self) -> None:
        """So that the cache does not grow with every edit."""
        for path in self.folder.iterdir():
            if path.name not in self.used and _ENTRY.fullmatch(path.name) and path.is_file():
                path.unlink()

    @contextmanager
    def locked(self) -> Iterator[None]:
        """A second build of the same thing waits for the first. A killed build's lock goes with it."""
        from filelock import FileLock

        try:
            for folder in (self.folder.parent, self.folder):
                if folder.is_file():
                    folder.unlink()
            self.folder.mkdir(parents=True, exist_ok=True)
            if (self.folder / "lock").is_dir():
                shutil.rmtree(self.folder / "lock")
            lock = FileLock(self.folder / "lock")
            lock.acquire()
        except OSError as error:
            out = self.folder.parent.parent
            raise SpecError(f"cannot write to the folder {out}: {error.strerror}. Choose another with -o.") from None
        try:
            yield
        finally:
            lock.release()
