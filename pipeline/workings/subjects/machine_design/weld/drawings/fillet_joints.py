"""Lap joints with transverse, parallel and combined fillet welds."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, arranged

from .fillet_welds import drawn

_JOINTS = {"Single transverse": (0, 1), "Double parallel": (2, 0), "Combined": (2, 1)}


def draw(_: Data) -> Picture:
    panels = []
    for title, (sides, ends) in _JOINTS.items():
        data = Data.sample({"parallel": sides, "transverse": ends, "b": 60, "l": 60, "s": 7})
        panels.append((drawn(data, (24, 18), in_full=False), title))
    return arranged(panels, 3, 3, level=True)
