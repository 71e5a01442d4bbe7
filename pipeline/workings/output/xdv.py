"""Vet XeTeX's output before its PDF driver sees it. The driver would open any file that a `\\special` names."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

_DRAWS_OR_LINKS = re.compile(
    r"(color|background|papersize|dvipdfmx:config [Cz])\b|x:(gsave|grestore|[be]?scale|rotate)\b"
    r"|pdf: ?(literal|code|[be]?content|[be]trans|[bes]color|[be]?ann|dest|out|outline|docinfo|docview|pagesize|put|obj"
    r"|stream|close|names|(no)?link|m(in|aj)orversion|[beu]xobj)\b"
)
_IMAGE = re.compile(r"pdf:(?:image|epdf) [\w\s.-]*\((?:\./)?figures/([^()\\]+)\)\s*")
_SPECIAL, _FONT, _POSTAMBLE, _NATIVE_FONT, _GLYPHS, _TEXT_AND_GLYPHS = 239, 243, 248, 252, 253, 254
# The bytes that follow each code of a fixed length.
_LENGTHS = {first + extra: extra + 1 for first in (128, 133, 143, 148, 153, 157, 162, 167, 235) for extra in range(4)}
_LENGTHS |= {132: 8, 137: 8, 139: 44}


def refused_special(xdv: bytes, figures: Collection[str]) -> str | None:
    """The first that does more than draw, link, or include one of `figures`."""
    for special in _specials(xdv):
        image = _IMAGE.fullmatch(special)
        if not (_DRAWS_OR_LINKS.match(special) or (image and image[1] in figures)):
            return special
    return None


def _specials(xdv: bytes) -> Iterator[str]:
    def number(start: int, size: int) -> int:
        return int.from_bytes(xdv[start : start + size])

    at = 15 + xdv[14]
    while (code := xdv[at]) != _POSTAMBLE:
        at += 1
        if _SPECIAL <= code < _FONT:
            start = at + code - _SPECIAL + 1
            at = start + number(at, start - at)
            yield xdv[start:at].decode("latin-1").strip()
        elif _FONT <= code < _FONT + 4:
            at += code - _FONT + 13
            at += 2 + xdv[at] + xdv[at + 1]
        elif code == _NATIVE_FONT:
            # Colour, width, slant and weight each add four bytes.
            at += 15 + xdv[at + 10] + 4 * (number(at + 8, 2) & 0x7200).bit_count()
        elif code in (_GLYPHS, _TEXT_AND_GLYPHS):
            at += 2 + 2 * number(at, 2) if code == _TEXT_AND_GLYPHS else 0
            at += 6 + 10 * number(at + 4, 2)
        else:
            at += _LENGTHS.get(code, 0)
