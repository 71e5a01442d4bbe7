"""Rankine's region of safety is a square."""

from __future__ import annotations

from workings.drawing import Sketch
from workings.drawing.data import Data
from workings.figures.drawings.stress._regions import one_region


def draw(data: Data) -> Sketch:
    return one_region("rankine", "")
