"""A sprocket in the two positions that give the maximum and minimum speeds of its chain."""

from __future__ import annotations

import math

from workings.authoring.plugin import CENTRE, HEAVY, LIGHT, MEDIUM, THIN, Data, Picture, Sketch, arranged, polar

_RADIUS, _TEETH = 15, 6


def draw(_: Data) -> Picture:
    fastest = _position(0, "$v_{max}$", "$D/2$")
    slowest = _position(180 / _TEETH, "$v_{min}$", r"$(D/2)\cos(\alpha/2)$")
    return arranged([(fastest, "A roller at the top"), (slowest, "Half a pitch later")], gap=6, level=True)


def _position(turned: float, speed: str, arm: str) -> Sketch:
    sketch, step = Sketch(), 360 / _TEETH
    corners = [polar(_RADIUS, 90 - turned + index * step) for index in range(_TEETH)]
    pitch, level = math.dist(corners[0], corners[1]), corners[0][1]
    sketch.shape(corners, THIN, fill=LIGHT)
    sketch.circle((0, 0), _RADIUS, CENTRE, fill=None)
    rollers = [(corners[0][0] + pitch, level), *corners[:4]]
    sketch.line(rollers, HEAVY)
    for corner in corners[:2]:
        sketch.line([(0, 0), corner], THIN)
    sketch.angle((0, 0), 90 - turned, 90 - turned + step, r"$\alpha$", 6)
    for roller in rollers:
        sketch.circle(roller, 1.5, MEDIUM)
    sketch.dot((0, 0))
    sketch.moment((0, 0), 6, 215, 325)
    sketch.label((0, -6), "$N$", 270)
    sketch.arrow((rollers[0][0], level + 4), (rollers[0][0] - 11, level + 4))
    sketch.label((rollers[0][0] - 5, level + 4.5), speed, 90)
    edge = rollers[0][0] + 5
    sketch.height((0, 0), (rollers[0][0] + 1.5, level), "", "right", 0, clear=edge)
    sketch.label((edge, level / 2), arm, 0)
    return sketch
