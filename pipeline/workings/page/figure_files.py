"""Figures are named by their content, so two variants never share a file unless they look the same."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from pathlib import Path

from workings.engine.steps import Figure


@dataclass(frozen=True)
class DrawnFigure(Figure):
    """One that an earlier build drew, known by its file and not by its values."""

    stem: str = ""


def figure_stem(figure: Figure) -> str:
    if isinstance(figure, DrawnFigure):
        return figure.stem
    if figure.is_image:
        return "image-" + hashlib.sha256(Path(figure.name).read_bytes()).hexdigest()[:16]
    return f"{figure.name}-{hashlib.sha256(repr(figure).encode()).hexdigest()[:16]}"


def figure_file(figure: Figure, drawn_as: str) -> str:
    """An image keeps its own kind; a drawing is made as `drawn_as`."""
    suffix = Path(figure.name).suffix.lower().replace("jpeg", "jpg") if figure.is_image else f".{drawn_as}"
    return figure_stem(figure) + suffix
