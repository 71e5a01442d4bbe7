"""The key in its shaft and hub."""

from __future__ import annotations

from functools import partial

from workings.authoring.plugin import DARK, Data, Picture, Sample, Sketch, box

from ...shared.parts.shafts import broken_out, hub_along, key_dimensions, key_seat, keyed_hub, round_bar, side_by_side

SAMPLE: dict[str, Sample] = {"d": 48, "w": 13, "t": 9, "l": 70}


def draw(data: Data) -> Picture:
    d, t, length = data["d"], data["t"], data["l"]
    hub = max(0.9 * d, d / 2 + t)
    scale = min(15 / hub, 60 / (2 * hub + length + d))
    return side_by_side(scale, partial(_across, data, hub), partial(_along, data, hub), gap=3)


def _across(data: Data, hub: float, sketch: Sketch) -> Sketch:
    d = data["d"]
    keyed_hub(sketch, d, 2 * hub, data["w"], data["t"])
    key_dimensions(data, sketch)
    sketch.width((-d / 2, 0), (d / 2, 0), data.diameter("d"), "below", 1.1)
    return sketch


def _along(data: Data, hub: float, sketch: Sketch) -> Sketch:
    d, length = data["d"], data["l"]
    bottom, top = key_seat(d, data["w"], data["t"])
    stub = max(d / 2, sketch.mm(6))
    round_bar(sketch, -stub, length + stub, d)
    broken_out(sketch, 0, length, d, bottom, (0.4 * stub, 0.4 * stub))
    hub_along(sketch, 0, length, d, 2 * hub, top)
    sketch.shape(box(0, bottom, length, top), fill=DARK)
    sketch.width((0, hub), (length, hub), data.label("l"), "above")
    sketch.leader((length, (d / 2 + top) / 2), "Key", 60, 6)
    sketch.leader((length, -(hub + d / 2) / 2), "Hub", -45, 4)
    return sketch
