"""The splined shaft in its hub."""

from __future__ import annotations

import math
from functools import partial

from workings.authoring.plugin import THIN, Data, Picture, Point, Sample, Sketch, arc, box, rotated

from ...shared.parts.shafts import crossed_centre_lines, round_bar, side_by_side

SAMPLE: dict[str, Sample] = {"n": 6, "d": 28, "D": 36, "l": 44}
# A hub longer than this many diameters is drawn shortened.
_LONGEST = 1.6


def draw(data: Data) -> Picture:
    hub = 0.75 * data["D"]
    length = min(data["l"], _LONGEST * data["D"])
    scale = 20 / data["D"]
    return side_by_side(scale, partial(_across, data, hub), partial(_along, data, hub, length), gap=2)


def _profile(count: int, root: float, tip: float) -> list[Point]:
    """Straight-sided splines, as wide as the spaces at their roots. The first points upwards."""
    at_root = 90 / count
    at_tip = math.degrees(math.asin(root * math.sin(math.radians(at_root)) / tip))
    one = arc((0, 0), tip, 90 - at_tip, 90 + at_tip) + arc((0, 0), root, 90 + at_root, 90 + 3 * at_root)
    return [point for index in range(count) for point in rotated(one, 360 * index / count)]


def _across(data: Data, hub: float, sketch: Sketch) -> Sketch:
    tip = data["D"] / 2
    sketch.circle((0, 0), hub, fill=None, hatch=-45)
    sketch.shape(_profile(round(data["n"]), data["d"] / 2, tip), hatch=45, hatch_gap=1.1)
    crossed_centre_lines(sketch, hub)
    sketch.leader((0, tip), f"{data.label('n')} splines", 75, 8)
    return sketch


def _along(data: Data, hub: float, length: float, sketch: Sketch) -> Sketch:
    """A splined shaft is drawn at its major diameter, with thin lines at its roots."""
    root, tip = data["d"] / 2, data["D"] / 2
    left, right = -0.8 * tip, length + 0.4 * tip
    round_bar(sketch, left, right, 2 * tip, broken=(True, False))
    for side in (1, -1):
        sketch.line([(left + sketch.mm(2), side * root), (right, side * root)], THIN)
        sketch.shape(box(0, side * tip, length, side * hub), hatch=-45)
    shortened = " (not to scale)" if length < data["l"] else ""
    sketch.width((0, hub), (length, hub), data.label("l") + shortened, "above")
    sketch.height((right, -root), (right, root), data.diameter("d"), "right", 1.2)
    sketch.height((right, -tip), (right, tip), data.diameter("D"), "right", 2.3)
    sketch.leader((0, -(hub + tip) / 2), "Hub", 215, 4)
    return sketch
