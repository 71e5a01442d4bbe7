"""The three types of fit, on the hole basis."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sketch, arranged

from ._zones import HOLE, SHAFT, named_zone, zero_line

_SHAFTS = {"Clearance": (-9, -3), "Transition": (4, 10), "Interference": (10, 16)}


def draw(_: Data) -> Picture:
    panels = []
    for name, shaft in _SHAFTS.items():
        sketch = Sketch()
        zero_line(sketch, -2, 22, "0")
        named_zone(sketch, 0, (0, 7), HOLE, "Hole")
        named_zone(sketch, 11, shaft, SHAFT, "Shaft")
        panels.append((sketch, name))
    return arranged(panels, gap=5, level=True)
