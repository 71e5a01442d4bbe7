"""Haigh's region of safety is an ellipse, drawn here for a Poisson's ratio of 0.3."""

from __future__ import annotations

from workings.drawing import Sketch
from workings.drawing.data import Data
from workings.figures.drawings.stress._regions import one_region


def draw(data: Data) -> Sketch:
    return one_region("haigh", r"0.62\,")
