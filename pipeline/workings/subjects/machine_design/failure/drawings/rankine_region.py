"""Rankine's region of safety is a square."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ._regions import one_region


def draw(data: Data) -> Sketch:
    return one_region("rankine", "")
