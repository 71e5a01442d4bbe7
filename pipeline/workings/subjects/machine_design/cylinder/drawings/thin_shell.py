"""Stresses in the shell."""

from __future__ import annotations

import math

from workings.authoring.plugin import THIN, Data, Picture, Sample, Sketch, arc, arranged, mirrored, polar

SAMPLE: dict[str, Sample] = {"D": 600, "t": 30, "pressure": 1}
_RADIUS, _BARREL = 14, 15


def draw(data: Data) -> Picture:
    wall = min(max(2 * _RADIUS * data["t"] / data["D"], 1.6), 5)
    if data.choice("shape", "cylinder") == "sphere":
        return arranged([(_half_ring(data, wall), "Half of the sphere")])
    return arranged([(_half_ring(data, wall), "Longitudinal cut"), (_end(data, wall), "Transverse cut")], gap=5)


def _half_ring(data: Data, wall: float) -> Sketch:
    sketch, outer = Sketch(), _RADIUS + wall
    sketch.shape(arc((0, 0), outer, 0, 180) + arc((0, 0), _RADIUS, 180, 0), hatch=45, hatch_gap=0.9)
    for angle in range(18, 180, 24):
        sketch.force(polar(_RADIUS, angle), angle, "", 4, pushes=True)
    sketch.centre_line((-outer, 0), (outer, 0))
    sketch.text((0, 4), "$p_i$")
    for side in (-1, 1):
        sketch.force((side * (_RADIUS + wall / 2), 0), 270, data.symbol("sigma_h"), 9)
    sketch.width((-_RADIUS, 0), (_RADIUS, 0), data.diameter("D"), "below", 0, clear=-6)
    sketch.leader(polar(outer, 75), data.label("t"), 70, 5)
    return sketch


def _end(data: Data, wall: float) -> Sketch:
    """One end of the cylinder, in section. The cut is at x = 0."""
    sketch, outer, dish = Sketch(), _RADIUS + wall, 0.45 * _RADIUS
    upper = [*arc((-_BARREL, 0), dish + wall, 180, 90, outer), (0, outer), (0, _RADIUS)]
    upper += arc((-_BARREL, 0), dish, 90, 180, _RADIUS)
    sketch.shape(upper[:-1] + mirrored(upper, y=0), hatch=45, hatch_gap=0.9)
    sketch.line([(0, -_RADIUS), (0, _RADIUS)], THIN)
    sketch.centre_line((-_BARREL - dish - wall, 0), (0, 0))
    for share in (-0.75, -0.45, -0.15, 0.15, 0.45, 0.75):
        sketch.force((-_BARREL - dish * math.sqrt(1 - share**2), share * _RADIUS), 180, "", 5.5, pushes=True)
    sketch.text((-9, 4), "$p_i$")
    for side in (-1, 1):
        sketch.force((0, side * (_RADIUS + wall / 2)), 0, data.symbol("sigma_l"), 7)
    return sketch
