"""Haigh's region of safety is an ellipse, drawn here for a Poisson's ratio of 0.3."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ._regions import one_region


def draw(data: Data) -> Sketch:
    return one_region("haigh", r"0.62\,")
