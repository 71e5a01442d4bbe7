"""The spur gears in mesh, and the forces on a tooth of the pinion."""

from __future__ import annotations

import math
from functools import partial

from workings.authoring.plugin import LIGHT, THIN, WHITE, Data, Picture, Sample, Sketch, arranged, polar

from ._pair import end_view, teeth_title, wheels, within_the_page
from ._teeth import pitch_circle

SAMPLE: dict[str, Sample] = {"z_p": 18, "z_g": 40, "d_p": 90, "d_g": 200, "phi": 20}
_MODULE_ON_PAGE = 3.3


def draw(data: Data) -> Picture:
    return within_the_page(partial(_views, data))


def _views(data: Data, shrunk: float) -> Picture:
    return arranged([(end_view(data, shrunk), teeth_title(data)), (_mesh(data), "Forces on the pinion")], gap=5)


def _mesh(data: Data) -> Sketch:
    pinion, gear = wheels(data)
    sketch, phi = Sketch(_MODULE_ON_PAGE / pinion.module), pinion.pressure_angle
    for wheel, fill in ((gear, WHITE), (pinion, LIGHT)):
        sketch.shape(wheel.rim(-1, 1, 1), fill=fill)
    for wheel in (gear, pinion):
        pitch_circle(sketch, wheel, wheel.facing - 1.7 * wheel.pitch_angle, wheel.facing + 1.7 * wheel.pitch_angle)
    reach = 27
    sketch.line([polar(sketch.mm(-12), 90 + phi), (0, 0)], THIN)
    sketch.force((0, 0), 90, data.label("P_t"), reach)
    sketch.arrow((0, 0), polar(sketch.mm(reach) / math.cos(math.radians(phi)), 90 + phi))
    sketch.force((0, 0), 180, data.label("P_r"), 15)
    sketch.angle((0, 0), 90, 90 + phi, "", 22)
    sketch.label(polar(sketch.mm(22), 90), data.label("phi"), 0)
    sketch.dot((0, 0))
    if "m" in data:
        sketch.leader(gear.tooth(1)[-3], data.label("m"), 300, 7)
    return sketch
