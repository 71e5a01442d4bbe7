"""Haigh's region of safety is an ellipse, drawn here for a Poisson's ratio of 0.3."""

from __future__ import annotations

from workings.figures.data import Data
from workings.figures.drawings.stress._regions import one_region
from workings.figures.kit import Sketch


def draw(data: Data) -> Sketch:
    return one_region("haigh", r"0.62\,")
