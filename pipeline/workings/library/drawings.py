"""The built-in drawings by name. Listing them loads neither them nor matplotlib."""

from __future__ import annotations

from functools import cache
from pathlib import Path

_FOLDER = Path(__file__).parent.parent / "figures" / "drawings"


@cache
def _files() -> dict[str, Path]:
    return {file.stem.replace("_", "-"): file for file in sorted(_FOLDER.glob("*/[a-z]*.py"))}


def drawing_names() -> list[str]:
    return list(_files())


def module_name(name: str) -> str:
    file = _files()[name]
    return f"workings.figures.drawings.{file.parent.name}.{file.stem}"


@cache
def caption(name: str) -> str:
    """The first line of a drawing's docstring is its caption."""
    with _files()[name].open(encoding="utf-8") as file:
        return file.readline().strip().removeprefix("r").strip('"')
