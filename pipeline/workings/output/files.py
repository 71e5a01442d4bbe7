"""Write files so that a reader, or a build that is killed, never sees half of one."""

from __future__ import annotations

import hashlib
import secrets
from pathlib import Path

from workings.errors import SpecError


def digest(*parts: bytes | str) -> str:
    found = hashlib.sha256()
    for part in parts:
        data = part.encode(errors="surrogatepass") if isinstance(part, str) else part
        found.update(len(data).to_bytes(8) + data)
    return found.hexdigest()[:32]


def write_atomically(path: Path, data: bytes) -> None:
    """A file that already holds these bytes is left alone."""
    beside = path.with_name(f".{secrets.token_hex(6)}.partial")
    try:
        if path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data:
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            beside.write_bytes(data)
            beside.replace(path)
        finally:
            beside.unlink(missing_ok=True)
    except OSError as error:
        raise SpecError(f"cannot write {path}: {error.strerror}. If it is open in a viewer, close it.") from None
