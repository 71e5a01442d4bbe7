"""The parts of a trunk piston."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ._piston import Piston, draw_piston


def draw(data: Data) -> Sketch:
    sketch, piston = Sketch(38), Piston()
    draw_piston(sketch, piston)
    sketch.leader((0.2, 0), "Head or crown", 60, 5)
    sketch.leader((0.5, -piston.top_land / 2), "Top land", 20, 5)
    sketch.leader((0.5, piston.groove(0) - piston.axial / 2), "Compression\nrings", 340, 5)
    sketch.leader((-0.5, piston.belt + piston.axial / 2), "Oil ring", 190, 5)
    sketch.leader((-0.5, piston.groove(1) + piston.land / 2), "Barrel", 150, 5)
    sketch.leader((0.45, piston.pin_axis + 0.05), "Piston pin", 15, 7)
    sketch.leader((-0.3, piston.pin_axis - 0.18), "Boss", 195, 13, end="dot")
    sketch.leader((0.5, piston.bottom + 0.1), "Skirt", 10, 5)
    return sketch
