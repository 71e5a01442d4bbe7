"""Whether an image that a spec names is one that TeX and a browser can show."""

from __future__ import annotations

import logging
import warnings
from functools import lru_cache
from pathlib import Path

KINDS = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG", ".pdf": "PDF"}
MOST_MEGABYTES = 20
MOST_MEGAPIXELS = 50
_SIGNATURES = {"PNG": b"\x89PNG", "JPEG": b"\xff\xd8", "PDF": b"%PDF"}


def fault_in(path: Path) -> str | None:
    """The end of a sentence that starts with the image's name."""
    status = path.stat()
    if status.st_size > MOST_MEGABYTES * 2**20:
        return f"passes the size limit of {MOST_MEGABYTES} MB. Save it smaller."
    return _fault_in(path.resolve(), KINDS[path.suffix.lower()], status.st_size, status.st_mtime_ns)


@lru_cache(maxsize=256)
def _fault_in(path: Path, kind: str, *_version: int) -> str | None:
    try:
        with path.open("rb") as file:
            if not file.read(4).startswith(_SIGNATURES[kind]):
                return f"is not really a {kind} file. Save it again as one."
    except OSError as error:
        return f"cannot be read: {error.strerror}. Check its permissions."
    try:
        return _in_pdf(path) if kind == "PDF" else _in_bitmap(path, kind)
    except Exception:  # Decoders raise errors of every kind on damaged data.
        return "is damaged, or was cut short. Save or copy it again."


def _in_bitmap(path: Path, kind: str) -> str | None:
    from PIL import Image

    too_large = f"passes the limit of {MOST_MEGAPIXELS} million pixels. Save it smaller."
    try:
        with warnings.catch_warnings(action="ignore"):
            with Image.open(path, formats=[kind]) as picture:
                if picture.width * picture.height > MOST_MEGAPIXELS * 10**6:
                    return too_large
                picture.verify()
            with Image.open(path, formats=[kind]) as picture:
                picture.load()
    except Image.DecompressionBombError:
        return too_large
    return None


def _in_pdf(path: Path) -> str | None:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.ERROR)
    reader = PdfReader(path, strict=True)
    if reader.is_encrypted:
        return "is locked. Save it again without a password."
    box = reader.pages[0].mediabox
    return None if box.width > 0 and box.height > 0 else "has an empty page. Save it again."
