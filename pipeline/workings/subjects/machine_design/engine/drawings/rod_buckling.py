"""Buckling of a connecting rod in its two planes, and its section."""

from __future__ import annotations

import math

from workings.authoring.plugin import HEAVY, LIGHT, Data, Picture, Sketch, arranged, box

from ._rod import shank_section

_LENGTH, _SWAY = 44, 4


def draw(data: Data) -> Picture:
    planes = [
        (_rod(is_hinged=True), "In the plane of motion, about XX: $L_e = l$"),
        (_rod(is_hinged=False), "Perpendicular to it, about YY: $L_e = l/2$"),
    ]
    section = shank_section(4, "$t$", "$4t$", "$5t$")
    section.text((0, 2.7), "Y", 90)
    section.text((0, -2.7), "Y", 315)
    return arranged([(arranged(planes, 1, gap=3), ""), (section, "")], gap=5)


def _rod(*, is_hinged: bool) -> Sketch:
    sketch, power = Sketch(), 1 if is_hinged else 2
    sketch.line([(_LENGTH * step / 40, _SWAY * math.sin(math.pi * step / 40) ** power) for step in range(41)], HEAVY)
    for x, radius, way in ((0, 4, 1), (_LENGTH, 2.8, -1)):
        if is_hinged:
            sketch.circle((x, 0), radius, fill=LIGHT)
            sketch.circle((x, 0), 0.6 * radius)
        else:
            sketch.shape(box(x - 0.6 * radius, -5.5, x + 0.6 * radius, 5.5))
            sketch.shape(box(x - radius, -3.5, x + radius, 3.5), fill=LIGHT)
        sketch.force((x - way * radius, 0), 90 - 90 * way, "$P$", 7, pushes=True)
    sketch.centre_line((0, 0), (_LENGTH, 0), 0)
    return sketch
