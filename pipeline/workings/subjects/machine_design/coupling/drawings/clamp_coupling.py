"""The clamp coupling, from the side and in section through a pair of bolts."""

from __future__ import annotations

import math

from workings.authoring.plugin import MEDIUM, Data, Pen, Picture, Sample, Sketch, arc, box, mirrored

from ...shared.parts.bolts import ACROSS_CORNERS, NUT, TIP, bolt
from ...shared.parts.shafts import crossed_centre_lines, key_dimensions, keyed_section, side_by_side
from ._parts import bolts, diameters, shaft_ends

SAMPLE: dict[str, Sample] = {"d": 50, "D": 113, "L": 175, "w": 14, "t": 10, "n": 4, "d_bolt": 12}


def draw(data: Data) -> Picture:
    scale = min(32 / data["D"], 82 / (data["L"] + data["D"]))
    return side_by_side(scale, lambda sketch: side(data, sketch), lambda sketch: _across(data, sketch))


def _bolt_seat(data: Data) -> tuple[float, float, float]:
    """The drawn bolt's size, its distance from the axis and its half grip, which keep its nut within the sleeve.

    A bolt too large for that is drawn at the largest size that fits, and its label says so.
    """
    d, radius = data["d"], data["D"] / 2
    size = min(data.get("d_bolt", d / 4), data["L"] / math.ceil(data["n"] / 2) / 2.6)
    while True:
        axis, lug = d / 2 + size, 0.85 * size
        nut = math.hypot(axis + ACROSS_CORNERS * size / 2, lug + NUT * size)
        if max(nut, math.hypot(axis + size / 2, lug + (NUT + TIP) * size)) <= radius:
            return size, axis, lug
        size *= 0.98


def side(data: Data, sketch: Sketch) -> Sketch:
    radius, half, pairs = data["D"] / 2, data["L"] / 2, math.ceil(data["n"] / 2)
    size, axis, lug = _bolt_seat(data)
    end = shaft_ends(data, sketch, half)
    sketch.shape(box(-half, 0, half, radius))
    sketch.shape(box(-half, -radius, half, 0))
    places = [half * ((2 * index + 1) / pairs - 1) for index in range(pairs)]
    crown = math.sqrt(radius**2 - (axis - size) ** 2)
    for x in places:
        bolt(sketch, (x, lug), 2 * lug, size, 270)
        for way in (1, -1):
            sketch.shape(box(x - 1.1 * size, 0, x + 1.1 * size, way * lug), Pen(0))
            sketch.shape(box(x - 1.1 * size, way * lug, x + 1.1 * size, way * crown), MEDIUM, fill=None)
        sketch.centre_line((x, -lug), (x, lug), 0)
    sketch.line([(-half, 0), (half, 0)])
    sketch.width((-half, -radius), (half, -radius), data.label("L"), "below")
    diameters(data, sketch, {"d": -end, "D": -half})
    shrunk = "\n(not to scale)" if size < 0.9 * data.get("d_bolt", size) and data.shows("d_bolt") else ""
    sketch.leader((places[-1], lug + 0.4 * size), bolts(data) + shrunk, 80, 12, end="dot")
    sketch.leader((-0.9 * half, radius), "Split sleeve", 100, 4)
    return sketch


def _across(data: Data, sketch: Sketch) -> Sketch:
    radius = data["D"] / 2
    size, axis, lug = _bolt_seat(data)
    wall = axis - size
    sketch.circle((0, 0), radius, MEDIUM)
    flank = arc((0, 0), radius, 0, math.degrees(math.asin(lug / radius)))
    quarter = [*flank, (wall, lug), *arc((0, 0), radius, math.degrees(math.acos(wall / radius)), 90)]
    upper = quarter + mirrored(quarter, x=0)
    sketch.shape(upper, hatch=-45, hatch_gap=1.9)
    sketch.shape(mirrored(upper, y=0), hatch=45, hatch_gap=2.2)
    keyed_section(sketch, data["d"], data["w"], data["t"], data.get("d_i", 0))
    for x in (-axis, axis):
        bolt(sketch, (x, lug), 2 * lug, size, 270)
    crossed_centre_lines(sketch, radius)
    key_dimensions(data, sketch)
    return sketch
