"""The templates and sample courses: inside the package in a wheel, and beside it in a checkout."""

from __future__ import annotations

from pathlib import Path

PACKAGE = Path(__file__).parent


def shipped(folder: str) -> Path:
    packaged = PACKAGE / "shipped" / folder
    return packaged if packaged.is_dir() else PACKAGE.parent.parent / folder
