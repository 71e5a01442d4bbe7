"""A bevel pinion's back cone, its formative spur gear, and the forces on its tooth."""

from __future__ import annotations

import math

from workings.authoring.plugin import HIDDEN, LIGHT, MEDIUM, THIN, Data, Picture, Sketch, arranged, polar

from ._cones import Cone, bevel_gear, pitch_cone
from ._large_teeth import LargeWheel, piece_of_rim
from ._teeth import pitch_circle

_PINION = Cone(axis=0, angle=30, distance=36, face=12, module=1.8)


def draw(data: Data) -> Picture:
    return arranged([(_developed(), "Back cone and formative gear"), (_forces(), "Forces on the pinion")], gap=6)


def _developed() -> Sketch:
    sketch, cone = Sketch(), _PINION
    top, bottom = cone.point(cone.distance, 1), cone.point(cone.distance, -1)
    apex = cone.placed(cone.distance / math.cos(math.radians(cone.angle)), 0)
    bevel_gear(sketch, cone, 45)
    pitch_cone(sketch, cone)
    sketch.line([top, apex, bottom], HIDDEN)
    sketch.height(bottom, top, "Ø$d_p$", "left", clear=2)
    sketch.angle((0, 0), 0, cone.angle, r"$\gamma$", 12)
    sketch.distance((0, 0), bottom, "$L$", -6)
    sketch.distance(cone.point(cone.distance - cone.face), top, "$b$", 5)
    sketch.leader(((bottom[0] + apex[0]) / 2, bottom[1] / 2), "Back cone", 320, 8)
    # The formative gear is seen along the back cone's normal, so it is projected along the pitch cone.
    radius, shift = math.dist(top, apex), 27
    teeth = round(2 * radius / cone.module)
    wheel = LargeWheel(teeth, 2 * radius / teeth, polar(shift, cone.angle, apex), cone.angle + 90)
    piece_of_rim(sketch, wheel, -2, 2, LIGHT, 1.2)
    pitch_circle(sketch, wheel, cone.angle + 42, cone.angle + 138)
    pitch_point = polar(shift, cone.angle, top)
    sketch.line([top, pitch_point], THIN)
    sketch.line([apex, wheel.centre], THIN)
    sketch.arrow(wheel.centre, pitch_point, pen=THIN)
    sketch.label(polar(0.4 * radius, wheel.facing, wheel.centre), "$r'$", cone.angle)
    for point in ((0, 0), apex, wheel.centre):
        sketch.dot(point)
    return sketch


def _forces() -> Sketch:
    """The tangential force is perpendicular to this plane."""
    sketch, cone = Sketch(0.8), _PINION
    small, large = cone.distance - cone.face, cone.distance
    corners = [cone.point(small, 1), cone.point(large, 1), cone.point(large, -1), cone.point(small, -1)]
    sketch.shape(corners, MEDIUM, fill=LIGHT)
    pitch_cone(sketch, cone)
    on, size = cone.point((small + large) / 2), 21
    radial, axial = polar(size, cone.angle)
    sketch.force(on, cone.angle - 90, r"$P_t\tan\phi$", size, pushes=True)
    sketch.force(on, 270, "$P_r$", radial, pushes=True)
    sketch.force(on, 0, "$P_a$", axial, pushes=True)
    start = polar(sketch.mm(size), cone.angle + 90, on)
    sketch.line([(start[0], on[1]), start, (on[0], start[1])], HIDDEN)
    sketch.angle(on, 90, 90 + cone.angle, r"$\gamma$", 11)
    sketch.angle((0, 0), 0, cone.angle, r"$\gamma$", 11)
    sketch.height((cone.back, 0), on, "$r_m$", clear=cone.back - 2)
    return sketch
