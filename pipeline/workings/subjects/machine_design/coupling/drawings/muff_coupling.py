"""The muff coupling, in longitudinal section and cross-section."""

from __future__ import annotations

from functools import partial

from workings.authoring.plugin import Data, Picture, Sample, Sketch

from ...shared.parts.shafts import hub_along, key_dimensions, key_seat, keyed_hub, side_by_side
from ._parts import diameters, keys, shaft_ends

SAMPLE: dict[str, Sample] = {"d": 50, "D": 113, "L": 175, "w": 14, "t": 10}


def draw(data: Data) -> Picture:
    scale = min(26 / data["D"], 66 / (data["L"] + data["D"]))
    return side_by_side(scale, partial(along, data), partial(_across, data))


def along(data: Data, sketch: Sketch) -> Sketch:
    d, outside, half = data["d"], data["D"], data["L"] / 2
    top = key_seat(d, data["w"], data["t"])[1]
    end = shaft_ends(data, sketch, half)
    hub_along(sketch, -half, half, d, outside, top)
    keys(data, sketch, half)
    sketch.width((-half, -outside / 2), (half, -outside / 2), data.label("L"), "below")
    sketch.width((-half, outside / 2), (0, top), data.label("l"), "above")
    diameters(data, sketch, {"d": -end, "D": -half})
    sketch.leader((0.3 * half, (d / 2 + top) / 2), "Key", 75, 12, end="dot")
    sketch.leader((0.8 * half, outside / 2), "Sleeve", 60, 4)
    return sketch


def _across(data: Data, sketch: Sketch) -> Sketch:
    keyed_hub(sketch, data["d"], data["D"], data["w"], data["t"], data.get("d_i", 0))
    key_dimensions(data, sketch)
    return sketch
