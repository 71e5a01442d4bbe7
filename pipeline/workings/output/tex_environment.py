"""What TeX is told, and kept from: a user's own TeX settings are for their own documents."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_SETTINGS = {
    "SOURCE_DATE_EPOCH": "0",
    "FORCE_SOURCE_DATE": "1",
    "openin_any": "p",
    "openout_any": "p",
    "shell_escape": "f",
    "max_print_line": "2000",
    **dict.fromkeys(("MKTEXTFM", "MKTEXPK", "MKTEXMF", "MKTEXTEX"), "0"),
}
# Each may also be set for one program, as in `openin_any_pdflatex`, which would win over ours.
_OVERRIDES = (*(name.upper() for name in _SETTINGS), "TEXINPUTS", "TEXMFOUTPUT", "TEXMF_OUTPUT_DIRECTORY")
_TO_START_A_PROGRAM = ("PATH", "SYSTEMROOT", "WINDIR", "TEMP", "TMP", "TMPDIR", "LD_LIBRARY_PATH")
_LINK = "texlive"


def for_the_systems_tex() -> dict[str, str]:
    """It keeps the settings by which it finds its own files."""
    return {name: value for name, value in os.environ.items() if not name.upper().startswith(_OVERRIDES)} | _SETTINGS


@contextmanager
def for_the_embedded_tex(program: Path, folder: Path) -> Iterator[dict[str, str]]:
    """It sees its own two trees and nothing else, for a run in `folder`."""
    with _plainly_named(program.parents[2], folder) as root:
        trees = f"{{!!{root}/texmf-var,!!{root}/texmf-dist}}"
        kept = {name: value for name, value in os.environ.items() if name.upper() in _TO_START_A_PROGRAM}
        own = {"TEXMFCNF": f"{root}/texmf-dist/web2c", "TEXMFROOT": root, "TEXMF": trees, "TEXMFDBS": trees}
        # On Windows, TeX would read its own folder's name in one encoding and open it in another.
        yield kept | own | _SETTINGS | {"MKTEXFMT": "0", "command_line_encoding": "none"}


@contextmanager
def _plainly_named(root: Path, folder: Path) -> Iterator[str]:
    """TeX's search paths give a meaning to , ; : $ { } and !, so a folder with an odd name is reached by a link."""
    link = folder / _LINK
    if re.fullmatch(r"([A-Za-z]:)?(/[\w .+@()-]+)+", root.as_posix(), re.ASCII) or not _linked(link, root):
        yield root.as_posix()
        return
    try:
        yield f"./{_LINK}"
    finally:
        link.unlink()


def _linked(link: Path, target: Path) -> bool:
    with suppress(OSError):
        if sys.platform == "win32":
            import _winapi

            # Unlike a symbolic link, a junction needs no special rights.
            _winapi.CreateJunction(str(target), str(link))
        else:
            link.symlink_to(target)
        return True
    return False
