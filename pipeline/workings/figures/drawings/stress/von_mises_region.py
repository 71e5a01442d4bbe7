"""The von Mises region of safety is an ellipse."""

from __future__ import annotations

from workings.figures.data import Data
from workings.figures.drawings.stress._regions import one_region
from workings.figures.kit import Sketch


def draw(data: Data) -> Sketch:
    return one_region("von_mises", r"0.577\,")
