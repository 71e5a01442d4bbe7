"""The clamp coupling, from the side and cut across at a pair of bolts."""

from __future__ import annotations

import math

from workings.authoring.plugin import MEDIUM, Data, Picture, Sample, Sketch, arc, box, mirrored

from ...shared.parts.bolts import bolt
from ...shared.parts.shafts import crossed_centre_lines, key_dimensions, keyed_section, side_by_side
from ._parts import bolts, diameters, shaft_ends

SAMPLE: dict[str, Sample] = {"d": 50, "D": 113, "L": 175, "w": 14, "t": 10, "n": 4, "d_bolt": 12}


def draw(data: Data) -> Picture:
    d, outside, length = data["d"], data["D"], data["L"]
    pairs = math.ceil(data["n"] / 2)
    # A bolt too large for the sleeve is drawn at the largest size that fits, and its label says so.
    size = min(data.get("d_bolt", d / 4), length / pairs / 2.6, outside / 6.5)
    lug = 0.15 * outside
    scale = min(38 / outside, 90 / (length + outside))
    return side_by_side(
        scale, lambda sketch: _side(data, sketch, pairs, size, lug), lambda sketch: _across(data, sketch, size, lug)
    )


def _side(data: Data, sketch: Sketch, pairs: int, size: float, lug: float) -> Sketch:
    radius, half = data["D"] / 2, data["L"] / 2
    end = shaft_ends(data, sketch, half)
    places = [half * ((2 * index + 1) / pairs - 1) for index in range(pairs)]
    for x in places:
        bolt(sketch, (x, lug), 2 * lug, size, 270)
    pockets = [
        (x + side * 1.05 * size, y) for x in places for side, y in ((-1, radius), (-1, lug), (1, lug), (1, radius))
    ]
    upper = [(half, 0), (-half, 0), (-half, radius), *pockets, (half, radius)]
    sketch.shape(upper)
    sketch.shape(mirrored(upper, y=0))
    sketch.shape(box(-half, -radius, half, radius), MEDIUM, fill=None)
    for x in places:
        sketch.centre_line((x, -lug), (x, lug), 0)
    sketch.width((-half, -radius), (half, -radius), data.label("L"), "below")
    diameters(data, sketch, {"d": -end, "D": -half})
    shrunk = "\n(not to scale)" if size < 0.97 * data.get("d_bolt", size) else ""
    sketch.leader((places[-1], lug + 0.4 * size), bolts(data) + shrunk, 100, 11, end="dot")
    sketch.leader((-0.98 * half, radius), "Split sleeve", 70, 5)
    return sketch


def _across(data: Data, sketch: Sketch, size: float, lug: float) -> Sketch:
    d, radius = data["d"], data["D"] / 2
    axis = max(d / 2 + 0.75 * size, (d / 2 + radius) / 2 - 0.2 * size)
    wall, edge = min(axis - size, 0.8 * radius), max(axis + 0.95 * size, radius)
    sketch.circle((0, 0), radius, MEDIUM)
    crown = math.degrees(math.acos(wall / radius))
    flank = (
        arc((0, 0), radius, 0, math.degrees(math.asin(lug / radius))) if edge == radius else [(edge, 0), (edge, lug)]
    )
    quarter = [*flank, (wall, lug), *arc((0, 0), radius, crown, 90)]
    upper = quarter + mirrored(quarter, x=0)
    sketch.shape(upper, hatch=-45, hatch_gap=1.9)
    sketch.shape(mirrored(upper, y=0), hatch=45, hatch_gap=2.2)
    keyed_section(sketch, d, data["w"], data["t"], data.get("d_i", 0))
    for x in (-axis, axis):
        bolt(sketch, (x, lug), 2 * lug, size, 270)
    crossed_centre_lines(sketch, radius)
    key_dimensions(data, sketch)
    return sketch
