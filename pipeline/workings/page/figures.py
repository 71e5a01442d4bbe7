"""The figures of a question."""

from __future__ import annotations

from workings.engine.steps import Figure, Text
from workings.library.finder import caption
from workings.page.parts import Drawing
from workings.prose.reader import read_line


def drawing(figure: Figure, marks: float = 0) -> Drawing:
    if figure.caption:
        return Drawing(figure, read_line(figure.caption), marks)
    uncaptioned = figure.is_image or figure.name in ("plot", "sketch")
    return Drawing(figure, () if uncaptioned else read_line(Text(caption(figure.name))), marks)
