"""Whether an image that a spec names is one that TeX and a browser can show, and its bytes the right way up."""

from __future__ import annotations

import io
import logging
import struct
import warnings
from functools import lru_cache
from pathlib import Path

KINDS = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG", ".pdf": "PDF"}
MOST_MEGABYTES = 20
MOST_MEGAPIXELS = 50
_SIGNATURES = {"PNG": b"\x89PNG", "JPEG": b"\xff\xd8", "PDF": b"%PDF"}
_ORIENTATION, _TURNED, _ON_ITS_SIDE = 0x0112, range(2, 9), range(5, 9)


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


def upright_bytes(path: Path) -> bytes:
    """A camera saves a picture as its sensor lay, with a note of the turn, of which TeX and Word take no notice."""
    from PIL import Image, ImageOps

    data, kind = path.read_bytes(), KINDS[path.suffix.lower()]
    if kind == "PDF":
        return data
    with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data)) as picture:
        try:
            turn = picture.getexif().get(_ORIENTATION)
        except (SyntaxError, ValueError, struct.error):  # A damaged note is no reason to refuse a sound picture.
            return data
        if turn not in _TURNED:
            return data
        kept = {name: picture.info[name] for name in ("dpi", "icc_profile", "transparency") if name in picture.info}
        if "dpi" in kept and turn in _ON_ITS_SIDE:
            kept["dpi"] = kept["dpi"][::-1]
        # The camera's other notes are left behind, as Pillow cannot write some of them back.
        bare, upright = picture.copy(), io.BytesIO()
        bare.info = {}
        bare.getexif()[_ORIENTATION] = turn
        ImageOps.exif_transpose(bare, in_place=True)
        bare.save(upright, kind, quality=92, **kept)
    return upright.getvalue()
