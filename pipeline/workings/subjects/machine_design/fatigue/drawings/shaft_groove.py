"""The grooved shaft."""

from __future__ import annotations

import math

from workings.authoring.plugin import Data, Sample, Sketch, arc, mirrored, polar

from ...shared.parts.shafts import round_bar
from ._notched import HALF, LENGTH, across, load

SAMPLE: dict[str, Sample] = {"D": 50, "d": 38, "r": 6, "M": 1}


def draw(data: Data) -> Sketch:
    sketch, d = Sketch(), data["d"]
    outside = data.get("D", d + 2 * data.get("r", 0.12 * d))
    root = min(HALF * d / outside, HALF - 0.8)
    r = min(max(data.get("r", (outside - d) / 2) * 2 * HALF / outside, 0.8), 9)
    sweep = math.degrees(math.acos(max(0, 1 - (HALF - root) / r)))
    lip = r * math.sin(math.radians(sweep))
    groove = [(-lip, HALF), *arc((0, root + r), r, 270 - sweep, 270 + sweep), (lip, HALF)]
    round_bar(sketch, -LENGTH, -lip, 2 * HALF, broken=(True, False))
    round_bar(sketch, lip, LENGTH, 2 * HALF, broken=(False, True))
    sketch.shape(groove + mirrored(groove, y=0))
    sketch.centre_line((-lip, 0), (lip, 0), 0)
    if "D" in data:
        across(sketch, -max(lip + 2, 8), HALF, data.diameter("D"))
    across(sketch, max(lip + 2, 8), root, data.diameter("d"), measured_at=0)
    if "r" in data:
        sketch.leader(polar(r, 270 - sweep / 3, (0, root + r)), data.label("r"), 70, HALF - root + 5)
    sketch.leader((0, -root), data.label("sigma_max"), -85, HALF - root + 6)
    load(sketch, data, HALF)
    return sketch
