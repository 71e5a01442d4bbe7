"""A pair of bevel gears in section, with their pitch cones and the pinion's back cone."""

from __future__ import annotations

import math

from workings.authoring.plugin import HIDDEN, SMALL_TEXT, Data, Sketch

from ._cones import Cone, bevel_gear, pitch_cone

_PITCH_ANGLE, _DISTANCE, _FACE, _MODULE = 35, 34, 11, 1.6


def draw(data: Data) -> Sketch:
    sketch = Sketch()
    pinion = Cone(180, _PITCH_ANGLE, _DISTANCE, _FACE, _MODULE)
    gear = Cone(270, 90 - _PITCH_ANGLE, _DISTANCE, _FACE, _MODULE)
    bevel_gear(sketch, gear, -45)
    bevel_gear(sketch, pinion, 45)
    for cone in (gear, pinion):
        pitch_cone(sketch, cone)
    top, contact, far = pinion.point(_DISTANCE, -1), pinion.point(_DISTANCE, 1), gear.point(_DISTANCE, 1)
    behind = pinion.placed(_DISTANCE / math.cos(math.radians(_PITCH_ANGLE)), 0)
    sketch.line([top, behind, contact], HIDDEN)
    sketch.centre_line(behind, pinion.placed(pinion.back, 0), 1.5)
    sketch.dot((0, 0))
    sketch.height(contact, top, "Ø$d_p$", "left", clear=behind[0] + 1)
    sketch.width(contact, far, "Ø$d_g$", "below")
    sketch.distance(top, pinion.point(_DISTANCE - _FACE, -1), "Face width $b$", 6)
    sketch.distance((0, 0), far, "Cone\ndistance $L$", 7)
    sketch.angle((0, 0), 180 - _PITCH_ANGLE, 180, r"$\gamma$", 12)
    sketch.angle((0, 0), 270, 360 - _PITCH_ANGLE, "", 8)
    sketch.text((0.4, -10.6), r"$90^{\circ} - \gamma$", 0, size=SMALL_TEXT)
    sketch.leader((0, 0), "Apex", 70, 10, end="dot")
    sketch.leader(pinion.point(8, -1), "Pitch cone", 65, 12)
    sketch.leader(((top[0] + behind[0]) / 2, top[1] / 2), "Back cone", 110, 15)
    sketch.leader(pinion.placed(pinion.back - 2, 5.5), "Pinion", 240, 21, end="dot")
    sketch.leader(gear.placed(gear.back - 2, 7.5), "Gear", 355, 22, end="dot")
    return sketch
