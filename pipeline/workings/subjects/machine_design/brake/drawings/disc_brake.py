"""Disc brake and its calliper."""

from __future__ import annotations

from workings.authoring.plugin import DARK, HIDDEN, THIN, Data, Picture, Sample, Sketch, arc, arranged, polar

from . import _calliper, _parts
from ._parts import within

SAMPLE: dict[str, Sample] = {"R_o": 150, "R_i": 95, "theta": 70}
_DISC, _PAD = 20.0, 19.0


def draw(data: Data) -> Picture:
    face = Sketch()
    _parts.drum(face, _DISC)
    low = _round_pad(face, data) if data.choice("pad") == "round" else _annular_pad(face, data)
    middle = (low + _PAD) / 2
    face.circle((0, 0), middle, HIDDEN, fill=None)
    face.arrow((0, 0), polar(middle, -70), pen=THIN)
    face.leader(polar(middle, -70), data.label("R_f"), -70, _DISC + 4 - middle, end="dot")

    side = _calliper.section(_DISC, low, _PAD)
    for sign in (1, -1):
        side.force((sign * 6, middle), 90 + 90 * sign, length=7, pushes=True)
    side.text((0, _DISC + 4.5), data.label("P"), 90)
    side.text((0, -_DISC - 1), f"{data.label('pads')} pads" if data.shows("pads") else "Disc", -90)
    return arranged([(face, ""), (side, "")], gap=2, level=True)


def _annular_pad(sketch: Sketch, data: Data) -> float:
    inner, half = within(6, _PAD * data["R_i"] / data["R_o"], _PAD - 3), within(6, data["theta"] / 2, 180)
    start, end = 90 - half, 90 + half
    sketch.shape(arc((0, 0), _PAD, start, end) + arc((0, 0), inner, end, start), fill=DARK)
    sketch.line([polar(_DISC + 5, start), (0, 0), polar(_DISC + 5, end)], THIN)
    sketch.angle((0, 0), start, end, data.label("theta"), _DISC + 3.5)
    sketch.height((0, 0), (0, inner), data.label("R_i"), "left", 0.8, clear=-_DISC)
    sketch.height((0, 0), (0, _PAD), data.label("R_o"), "left", 1.8, clear=-_DISC)
    return inner


def _round_pad(sketch: Sketch, data: Data) -> float:
    ratio = within(0.14, data["R"] / data["e"], 0.5)
    centre = (0, _PAD / (1 + ratio))
    radius = _PAD - centre[1]
    sketch.circle(centre, radius, fill=DARK)
    sketch.centre_mark(centre, radius)
    sketch.leader(polar(radius, 120, centre), data.label("R"), 120, 7)
    sketch.height((0, 0), centre, data.label("e"), "left", 0.8, clear=-_DISC)
    return centre[1] - radius
