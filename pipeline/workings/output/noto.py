"""The scripts that XeLaTeX sets for us, and the system's Noto fonts for them."""

from __future__ import annotations

import os
import unicodedata
from dataclasses import dataclass
from functools import cache
from pathlib import Path


@dataclass(frozen=True)
class Script:
    """`name` is Unicode's and fontspec's. `font` is what follows NotoSerif or NotoSans in a file's name."""

    name: str
    font: str
    codes: range


SCRIPTS = (
    *(
        Script(name, name, range(0x900 + 0x80 * index, 0x980 + 0x80 * index))
        for index, name in enumerate(
            "Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala".split()
        )
    ),
    Script("Ol Chiki", "OlChiki", range(0x1C50, 0x1C80)),
    Script("Meetei Mayek", "MeeteiMayek", range(0xABC0, 0xAC00)),
    Script("Cyrillic", "", range(0x400, 0x530)),
)


@dataclass(frozen=True)
class Faces:
    regular: Path
    bold: Path


def script_of(character: str) -> Script | None:
    return next((script for script in SCRIPTS if ord(character) in script.codes), None)


def font_folders() -> tuple[Path, ...]:
    """Those of Linux, macOS and Windows, unless WORKINGS_FONTS names one."""
    if named := os.environ.get("WORKINGS_FONTS"):
        return (Path(named),)
    usual = (
        "/usr/share/fonts /usr/local/share/fonts ~/.local/share/fonts ~/.fonts /Library/Fonts ~/Library/Fonts "
        "%WINDIR%/Fonts %LOCALAPPDATA%/Microsoft/Windows/Fonts"
    )
    return tuple(Path(os.path.expandvars(os.path.expanduser(one))) for one in usual.split())  # noqa: PTH111


def faces(script: Script, style: str) -> Faces | None:
    """`style` is Serif or Sans. Either stands in for the other, and the regular face for a missing bold."""
    files = _files(font_folders())
    for family in (f"Noto{one}{script.font}" for one in (style, "Serif", "Sans")):
        if regular := files.get(f"{family}-Regular"):
            return Faces(regular, files.get(f"{family}-Bold", regular))
    return None


def has_glyph(font: Path, character: str) -> bool:
    """A letter may be made of its parts."""
    codes = _codes(font)
    return ord(character) in codes or all(ord(part) in codes for part in unicodedata.normalize("NFD", character))


@cache
def _files(folders: tuple[Path, ...]) -> dict[str, Path]:
    found = (file for folder in reversed(folders) for file in sorted(folder.rglob("Noto*.[ot]tf")))
    return {file.stem: file for file in found}


@cache
def _codes(font: Path) -> frozenset[int]:
    from matplotlib.ft2font import FT2Font

    try:
        return frozenset(FT2Font(str(font)).get_charmap())
    except (OSError, RuntimeError):
        return frozenset()
