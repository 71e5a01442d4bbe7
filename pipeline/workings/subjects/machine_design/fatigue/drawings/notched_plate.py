"""The plate and its load."""

from __future__ import annotations

import math

from workings.authoring.plugin import Data, Point, Sample, Sketch, arc, break_line, mirrored, polar

from ._notched import HALF, LENGTH, across

SAMPLE: dict[str, Sample] = {"shape": "plate-notch", "b": 60, "r": 8, "t": 8, "P": 1}


def draw(data: Data) -> Sketch:
    sketch, is_notched = Sketch(), data.choice("shape") == "plate-notch"
    scale = 2 * HALF / (data["b"] if "b" in data else 1.5 * data["d"])
    r = min(max(data["r"] * scale, 0.7), 12) if "r" in data else 2.5
    neck = HALF - r if is_notched else min(data["d"] * scale / 2, HALF - 0.7)
    sweep = 90 if is_notched else math.degrees(math.acos(max(0, 1 - (HALF - neck) / r)))
    centre = (0 if is_notched else r * math.sin(math.radians(sweep)) - 4, neck + r)
    curve = arc(centre, r, 270 - sweep, 360 if is_notched else 270)
    edge: list[Point] = [(curve[0][0], HALF), *curve]
    right = HALF if is_notched else neck
    ends = break_line((LENGTH, right), (LENGTH, -right), 1), break_line((-LENGTH, -HALF), (-LENGTH, HALF), 1)
    sketch.shape([*edge, *ends[0], *mirrored(edge, y=0), *ends[1]])
    sketch.centre_line((-LENGTH, 0), (LENGTH, 0), 0)
    if "b" in data:
        across(sketch, -17, HALF, data.label("b"))
    if not is_notched:
        across(sketch, 16, neck, data.label("d"))
    if "r" in data:
        sketch.leader(polar(r, 270 - sweep / 3, centre), data.label("r"), 70, HALF - neck + 5)
    root = polar(r, 270 if is_notched else 270 - sweep / 4, centre)
    sketch.leader((root[0], -root[1]), data.label("sigma_max"), -80, HALF - neck + 5)
    sketch.leader((-11, HALF - 3), f"Thickness {data.label('t')}", 110, 7, end="dot")
    sketch.force((-LENGTH, 0), 180, data.symbol("P"), 8)
    sketch.force((LENGTH, 0), 0, data.symbol("P"), 8)
    return sketch
