"""The von Mises region of safety is an ellipse."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ._regions import one_region


def draw(data: Data) -> Sketch:
    return one_region("von_mises", r"0.577\,")
