"""Tresca's region of safety is a hexagon."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ._regions import one_region


def draw(data: Data) -> Sketch:
    return one_region("tresca", r"0.5\,")
