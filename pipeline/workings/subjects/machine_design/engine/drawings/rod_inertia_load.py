"""The transverse inertia load on a connecting rod that is perpendicular to the crank."""

from __future__ import annotations

import math

from workings.authoring.plugin import CENTRE, HEAVY, LIGHT, MEDIUM, THIN, WHITE, Data, Sketch, box, polar

_CRANK, _ROD, _LOAD = 13, 50, 12


def draw(data: Data) -> Sketch:
    sketch, slope = Sketch(), math.degrees(math.atan2(_CRANK, _ROD))
    piston, shaft = (0, 0), (math.hypot(_CRANK, _ROD), 0)
    pin = polar(_ROD, slope)
    sketch.circle(shaft, _CRANK, CENTRE, fill=None)
    sketch.shape(box(-5, -4, 4, 4), fill=LIGHT)
    sketch.ground((-7, -4.5), (8, -4.5))
    sketch.centre_line(piston, shaft)
    for step in range(2, 9):
        foot = polar(_ROD * step / 8, slope)
        sketch.arrow(foot, polar(_LOAD * step / 8, slope + 90, foot), pen=THIN)
    peak = polar(_LOAD, slope + 90, pin)
    sketch.line([piston, peak], MEDIUM)
    sketch.line([piston, pin, shaft], HEAVY)
    for joint in (piston, pin, shaft):
        sketch.dot(joint, 1, WHITE)
    sketch.label(peak, r"$m_1\omega^2 r/l$ per unit length", 120)
    sketch.force((-5, 0), 0, "$P$", 7, pushes=True)
    sketch.label(polar(0.6 * _ROD, slope), "$l$", 285)
    sketch.label(polar(_CRANK / 2, slope + 90, shaft), "$r$", 15)
    sketch.moment(shaft, _CRANK + 3, 60, 15, r"$\omega$")
    return sketch
