"""The key in its shaft and hub: cross-section, and section along the shaft."""

from __future__ import annotations

from workings.figures.data import Data, Sample
from workings.figures.drawings.shafts._parts import crossed_centre_lines, key_seat, notched_circle, round_bar
from workings.figures.kit import DARK, THIN, Picture, Sketch, arc, arranged, box

SAMPLE: dict[str, Sample] = {"d": 48, "w": 13, "t": 9, "l": 70}


def draw(data: Data) -> Picture:
    d, t, length = data["d"], data["t"], data["l"]
    hub = max(0.9 * d, d / 2 + t)
    scale = min(22 / hub, 112 / (2 * hub + length + d))
    return arranged(
        [(_across(data, hub, Sketch(scale)), ""), (_along(data, hub, Sketch(scale)), "")], gap=6, level=True
    )


def _across(data: Data, hub: float, sketch: Sketch) -> Sketch:
    d, w = data["d"], data["w"]
    bottom, top = key_seat(d, w, data["t"])
    sketch.shape(arc((0, 0), hub), hatch=-45, hatch_gap=1.9, holes=[notched_circle(d / 2, w, top)])
    sketch.shape(notched_circle(d / 2, w, bottom), hatch=45, hatch_gap=1.3)
    sketch.shape(box(-w / 2, bottom, w / 2, top), fill=DARK)
    crossed_centre_lines(sketch, hub)
    sketch.width((-w / 2, top), (w / 2, top), data.label("w"), "above")
    sketch.height((-w / 2, bottom), (-w / 2, top), data.label("t"), "left", 0.6)
    sketch.width((-d / 2, 0), (d / 2, 0), data.label("d"), "below", 1.1)
    return sketch


def _along(data: Data, hub: float, sketch: Sketch) -> Sketch:
    d, length = data["d"], data["l"]
    bottom, top = key_seat(d, data["w"], data["t"])
    stub = max(d / 2, sketch.mm(7))
    round_bar(sketch, -stub, length + stub, d)
    # A shaft is not sectioned, but for a patch broken out round the key.
    floor, lip = max(bottom - 0.12 * d, 0.04 * d), 0.4 * stub
    patch = [
        (-lip, d / 2),
        (-0.8 * lip, (floor + bottom) / 2),
        (0, floor),
        (length, floor),
        (length + 0.8 * lip, (floor + bottom) / 2),
        (length + lip, d / 2),
    ]
    sketch.shape(patch, THIN, hatch=45, hatch_gap=1.3)
    sketch.line([(-lip, d / 2), (length + lip, d / 2)])
    sketch.shape(box(0, top, length, hub), hatch=-45, hatch_gap=1.9)
    sketch.shape(box(0, -hub, length, -d / 2), hatch=-45, hatch_gap=1.9)
    sketch.shape(box(0, bottom, length, top), fill=DARK)
    sketch.width((0, hub), (length, hub), data.label("l"), "above")
    sketch.leader((length, (d / 2 + top) / 2), "Key", 35, 6)
    sketch.leader((length, -(hub + d / 2) / 2), "Hub", -25, 5)
    return sketch
