"""Two involute teeth in contact, with their common normal and the velocities of the point of contact."""

from __future__ import annotations

import math

from workings.authoring.plugin import HIDDEN, LIGHT, MEDIUM, THIN, WHITE, Data, Point, Sketch, polar

from ._large_teeth import LargeWheel, piece_of_rim
from ._teeth import pitch_circle

_MODULE, _PRESSURE_ANGLE = 8.5, 25
_NORMAL = _PRESSURE_ANGLE - 90
# Along the common normal: from the pitch point to the contact, and the velocity that both teeth share.
_PAST_PITCH_POINT, _SHARED_VELOCITY = 9.5, 31
_CONTACT = polar(_PAST_PITCH_POINT, _NORMAL)
_SHARED = polar(_SHARED_VELOCITY, _NORMAL, _CONTACT)


def draw(data: Data) -> Sketch:
    sketch = Sketch()
    driver, driven = _wheel(9, -1), _wheel(12, 1)
    piece_of_rim(sketch, driver, 0, 0, LIGHT, 0.5)
    piece_of_rim(sketch, driven, 0, 0, WHITE, 0.5)
    pitch_circle(sketch, driver, -32, 36)
    pitch_circle(sketch, driven, 154, 207)
    sketch.centre_line(driver.centre, driven.centre)
    sketch.line([polar(-24, _NORMAL), polar(5, _NORMAL, _SHARED)], MEDIUM)
    sketch.label(polar(-24, _NORMAL), "Common normal", 120)
    for wheel, centre, foot, towards in ((driver, "$O_1$", "$M$", 158), (driven, "$O_2$", "$N$", 68)):
        sketch.line([_foot(wheel), wheel.centre, _CONTACT], THIN)
        sketch.dot(_foot(wheel))
        sketch.text(polar(4.4, towards, _foot(wheel)), foot)
        _named(sketch, wheel.centre, centre, 270)
    _velocity(sketch, driver, "$v_1$", r"$\alpha$", 26)
    _velocity(sketch, driven, "$v_2$", r"$\beta$", 18)
    sketch.moment(driver.centre, 8, 170, 70, r"$\omega_1$")
    sketch.moment(driven.centre, 8, 10, 110, r"$\omega_2$")
    _named(sketch, (0, 0), "$P$", 45)
    _named(sketch, _CONTACT, "$K$", 45)
    sketch.leader(polar(driven.radius, 160, driven.centre), "Pitch circle", 15, 7)
    return sketch


def _wheel(teeth: int, side: int) -> LargeWheel:
    """On the left (-1) or the right (1) of the pitch point, and turned until its flank reaches the contact."""
    radius = teeth * _MODULE / 2
    turned = math.degrees(_PAST_PITCH_POINT / (radius * math.cos(math.radians(_PRESSURE_ANGLE))))
    facing = 90 + 90 * side + 90 / teeth + side * turned
    return LargeWheel(teeth, _MODULE, (side * radius, 0), facing, _PRESSURE_ANGLE)


def _foot(wheel: LargeWheel) -> Point:
    """Of the perpendicular from the wheel's centre to the common normal."""
    return polar(wheel.centre[0] * math.sin(math.radians(_PRESSURE_ANGLE)), _NORMAL)


def _velocity(sketch: Sketch, wheel: LargeWheel, name: str, angle_name: str, radius: float) -> None:
    """It is perpendicular to the radius, and both wheels' have the same component along the normal."""
    lean = math.acos(wheel.base / math.dist(wheel.centre, _CONTACT))
    heading = _NORMAL - math.degrees(lean)
    tip = polar(_SHARED_VELOCITY / math.cos(lean), heading, _CONTACT)
    sketch.arrow(_CONTACT, tip, name)
    sketch.line([tip, _SHARED], HIDDEN)
    sketch.angle(_CONTACT, heading, _NORMAL, "", radius)
    sketch.text(polar(radius + 2.4, heading + 7, _CONTACT), angle_name)


def _named(sketch: Sketch, point: Point, name: str, towards: float) -> None:
    sketch.dot(point)
    sketch.label(point, name, towards)
