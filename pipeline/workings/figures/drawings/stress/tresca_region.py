"""Tresca's region of safety is a hexagon."""

from __future__ import annotations

from workings.drawing import Sketch
from workings.drawing.data import Data
from workings.figures.drawings.stress._regions import one_region


def draw(data: Data) -> Sketch:
    return one_region("tresca", r"0.5\,")
