"""The stepped shaft."""

from __future__ import annotations

import math

from workings.authoring.plugin import Data, Sample, Sketch, arc, mirrored, polar

from ...shared.parts.shafts import round_bar
from ._notched import HALF, LENGTH, across, load

SAMPLE: dict[str, Sample] = {"D": 60, "d": 40, "r": 6, "M": 1}


def draw(data: Data) -> Sketch:
    sketch = Sketch()
    scale = 2 * HALF / data.get("D", 1.5 * data["d"])
    small = data["d"] * scale / 2
    r = min(data.get("r", 0.12 * data["d"]) * scale, 10)
    # A fillet larger than the step meets the shoulder's edge before it has turned through a right angle.
    sweep = math.degrees(math.acos(max(0, 1 - (HALF - small) / r)))
    centre = (r * math.sin(math.radians(sweep)), small + r)
    fillet = arc(centre, r, 270 - sweep, 270)
    round_bar(sketch, -LENGTH, 0, 2 * HALF, broken=(True, False))
    round_bar(sketch, centre[0], LENGTH, 2 * small, broken=(False, True))
    # The fillet runs smoothly into the shaft, so no edge shows there.
    blend = [*fillet, (centre[0] + 1, small)]
    sketch.shape(blend + mirrored(blend, y=0), None)
    sketch.line([*mirrored(blend, y=0), *blend])
    sketch.centre_line((0, 0), (centre[0] + 1, 0), 0)
    if "D" in data:
        across(sketch, -8, HALF, data.diameter("D"))
    across(sketch, 14, small, data.diameter("d"))
    if "r" in data:
        sketch.leader(polar(r, 270 - sweep / 2, centre), data.label("r"), 70, HALF - small + 5)
    root = polar(r, 270 - sweep / 4, centre)
    sketch.leader((root[0], -root[1]), data.label("sigma_max"), -75, HALF - small + 5)
    load(sketch, data, small)
    return sketch
