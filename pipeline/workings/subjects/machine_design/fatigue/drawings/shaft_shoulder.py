"""The shoulder and its load; the stress is greatest at the fillet."""

from __future__ import annotations

import math

from workings.authoring.plugin import TEXT, Data, Sample, Sketch, arc, lettered, mirrored, polar

from ...shared.parts.shafts import round_bar

SAMPLE: dict[str, Sample] = {"D": 60, "d": 40, "r": 6, "M": 1}
_HALF, _LENGTH = 15, 36


def draw(data: Data) -> Sketch:
    sketch = Sketch()
    scale = 2 * _HALF / data.get("D", 1.5 * data["d"])
    small = data["d"] * scale / 2
    r = min(data.get("r", 0.12 * data["d"]) * scale, 14)
    # A fillet larger than the step meets the shoulder's edge before it has turned through a right angle.
    sweep = math.degrees(math.acos(max(0, 1 - (_HALF - small) / r)))
    centre = (r * math.sin(math.radians(sweep)), small + r)
    fillet = arc(centre, r, 270 - sweep, 270)
    round_bar(sketch, -_LENGTH, 0, 2 * _HALF, broken=(True, False))
    round_bar(sketch, centre[0], _LENGTH, 2 * small, broken=(False, True))
    # The fillet runs smoothly into the shaft, so no edge shows there.
    blend = [*fillet, (centre[0] + 1, small)]
    sketch.shape(blend + mirrored(blend, y=0), None)
    sketch.line([*mirrored(blend, y=0), *blend])
    sketch.centre_line((0, 0), (centre[0] + 1, 0), 0)
    if "D" in data:
        _diameter(sketch, -10, _HALF, data.label("D"))
    _diameter(sketch, 20, small, data.label("d"))
    if "r" in data:
        sketch.leader(polar(r, 270 - sweep / 2, centre), data.label("r"), 70, _HALF - small + 8)
    root = polar(r, 270 - sweep / 4, centre)
    sketch.leader((root[0], -root[1]), data.label("sigma_max"), -60, _HALF - small + 8)
    _load(sketch, data, small)
    return sketch


def _diameter(sketch: Sketch, x: float, radius: float, text: str) -> None:
    sketch.height((x, -radius), (x, radius), "", "left", 0, clear=x)
    if 2 * radius > lettered(text).width * TEXT + 3:
        sketch.text((x, 0), text, 180, upright=True, backed=True)
    else:
        sketch.leader((x, radius), text, 70, 7)


def _load(sketch: Sketch, data: Data, small: float) -> None:
    if "P" in data:
        sketch.force((-_LENGTH - 2, 0), 180, data.symbol("P"))
        sketch.force((_LENGTH + 2, 0), 0, data.label("P"))
    elif "M" in data:
        sketch.moment((-_LENGTH + 8, 0), 16, 225, 135, data.symbol("M"))
        sketch.moment((_LENGTH - 8, 0), 16, -45, 45, data.label("M"))
    elif "T" in data:
        sketch.moment((-_LENGTH + 9, 0), _HALF + 5, 125, -125, squash=0.25)
        sketch.moment((_LENGTH - 9, 0), small + 5, -125, 125, squash=0.25)
        sketch.label((_LENGTH + 3, 0), data.label("T"), 0)
