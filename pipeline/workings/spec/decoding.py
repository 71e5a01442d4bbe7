"""Bytes to text, however an editor or spreadsheet saved them."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from workings.errors import Place, SpecError

MOST_BYTES = 2 * 1024 * 1024
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def read_text(path: Path) -> str:
    """A file's text, with `\\n` for every kind of line end."""
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise SpecError(f"cannot read this file: {error.strerror}. Check its name.", place) from None
    if len(data) > MOST_BYTES:
        raise SpecError("the file passes the size limit of 2 MB. Split it into smaller files.", place)
    for encoding in _encodings(data):
        try:
            return re.sub(r"\r\n?", "\n", data.decode(encoding))
        except UnicodeError:
            continue
    raise SpecError("the file's encoding cannot be read. Save it as UTF-8.", place)


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    if data.count(0) > len(data) / 4:
        return ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252"]
