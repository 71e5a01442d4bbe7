"""Multi-plate clutch in section, with six pairs of friction surfaces."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from . import _plates
from ._plates import OUTER


def draw(data: Data) -> Sketch:
    sketch, inner = Sketch(1.25), 9.0
    *plates, end = _plates.section(sketch, 6, inner)
    for sign in (1, -1):
        sketch.force((end, sign * 13), 180, "$W$" if sign > 0 else "", 9, pushes=True)
    sketch.leader((plates[1], OUTER + 1), "Driving plate", 60, 8, end="dot")
    sketch.leader((plates[4], 6), "Driven plate", 8, 13, end="dot")
    sketch.leader((end - 1.5, -10), "Pressure plate", 12, 11, end="dot")
    sketch.leader((0.5, -13), "Lining", -150, 9, end="dot")
    sketch.leader((-3, 15), "Housing", 150, 5)
    sketch.leader((-6, -2.2), "Driving\nshaft", -130, 5)
    sketch.label((end + 11.5, 0), "Driven shaft", 0)
    return sketch
