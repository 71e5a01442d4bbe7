"""The normal section of a helical gear's pitch cylinder, and its formative spur gear."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    DASH_DOT,
    HEAVY,
    LIGHT,
    MEDIUM,
    THIN,
    Data,
    Picture,
    Sketch,
    arc,
    arranged,
    box,
    polar,
)

from ._teeth import Wheel, pitch_circle
from .helical_pair import tooth_helix

_RADIUS, _HELIX_ANGLE = 15, 35
_SEMI_MAJOR = _RADIUS / math.cos(math.radians(_HELIX_ANGLE))


def draw(data: Data) -> Picture:
    return arranged([(_cylinder(), "Pitch cylinder"), (_section(), "Normal section $XX$")], gap=5)


def _cylinder() -> Sketch:
    sketch, half = Sketch(), 14
    sketch.shape(box(-half, -_RADIUS, half, _RADIUS))
    sketch.centre_line((-half, 0), (half + 7, 0))
    sketch.line(tooth_helix(_RADIUS, half, _HELIX_ANGLE, 0), HEAVY)
    sketch.line([(0, 0), polar(half + 9, _HELIX_ANGLE)], THIN)
    sketch.angle((0, 0), 0, _HELIX_ANGLE, r"$\psi$", half + 7)
    ends = [polar(side * (_SEMI_MAJOR + 5), 90 + _HELIX_ANGLE) for side in (1, -1)]
    sketch.line(ends, DASH_DOT)
    for end, towards in zip(ends, (90, 270), strict=True):
        sketch.label(end, "$X$", towards)
    sketch.dot((0, 0), 0.8)
    sketch.label((0, -0.8), "$P$", 260)
    sketch.height((-half, -_RADIUS), (-half, _RADIUS), "Ø$d$", "left")
    sketch.leader(polar(-9, _HELIX_ANGLE), "Tooth", 275, 14)
    return sketch


def _section() -> Sketch:
    sketch, radius, teeth = Sketch(), _SEMI_MAJOR**2 / _RADIUS, 26
    wheel = Wheel(teeth, 2 * radius / teeth, (0, _RADIUS - radius), 90)
    sketch.shape(arc((0, 0), _SEMI_MAJOR, y_radius=_RADIUS), fill=LIGHT)
    sketch.line([point for index in range(-3, 4) for point in wheel.tooth(index)], MEDIUM)
    pitch_circle(sketch, wheel)
    sketch.dot((0, _RADIUS), 0.8)
    sketch.label((0, _RADIUS + wheel.module), "$P$", 90)
    sketch.distance((0, 0), (_SEMI_MAJOR, 0), "$a$")
    sketch.distance((0, 0), (0, _RADIUS), "$c$")
    sketch.centre_line((-_SEMI_MAJOR, 0), (0, 0), 0)
    sketch.centre_line((0, -_RADIUS), (0, 0), 0)
    sketch.dot(wheel.centre)
    sketch.arrow(wheel.centre, polar(radius, 225, wheel.centre), pen=THIN)
    sketch.label(polar(0.72 * radius, 225, wheel.centre), "$r'$", 315)
    sketch.leader(arc((0, 0), _SEMI_MAJOR, -60, 0, _RADIUS)[0], "Ellipse", 250, 5)
    sketch.leader(polar(radius, 25, wheel.centre), "Formative\nspur gear", 65, 13)
    return sketch
