"""The force on a helical tooth, and its tangential, radial and axial components."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    HEAVY,
    HIDDEN,
    LIGHT,
    MEDIUM,
    OUTLINE,
    THIN,
    Data,
    Picture,
    Point,
    Sketch,
    arranged,
    polar,
)

from ._resolving import resolved

_HELIX_ANGLE, _PRESSURE_ANGLE, _FORCE = 32, 25, 46
_RADIUS, _HALF_FACE = 15, 13
_TURN, _TILT = math.radians(-20), math.radians(35)


def draw(data: Data) -> Picture:
    normal, pitch = Sketch(), Sketch()
    resolved(normal, _PRESSURE_ANGLE, 30, ("$P_n$", r"$P_n\cos\phi_n$", "$P_r$", r"$\phi_n$"))
    resolved(pitch, _HELIX_ANGLE, 27, (r"$P_n\cos\phi_n$", "$P_t$", "$P_a$", r"$\psi$"))
    panels = [(_on_the_gear(), "On the pitch cylinder"), (normal, "Normal plane"), (pitch, "Tangent plane")]
    return arranged(panels, gap=6)


def _seen(tangential: float, axial: float, radial: float) -> Point:
    """Where a point appears on the page. It is measured from the point of contact, on top of the cylinder."""
    across = tangential * math.cos(_TURN) - axial * math.sin(_TURN)
    away = tangential * math.sin(_TURN) + axial * math.cos(_TURN)
    return across, away * math.sin(_TILT) + radial * math.cos(_TILT)


def _on_cylinder(angle: float, axial: float, radius: float = _RADIUS) -> Point:
    tangential, radial = polar(radius, angle)
    return _seen(tangential, axial, radial - _RADIUS)


def _cylinder(sketch: Sketch) -> None:
    edge = round(math.degrees(math.atan(math.sin(_TURN) / math.tan(_TILT))))
    far = [_on_cylinder(angle, _HALF_FACE) for angle in range(edge, edge + 181, 5)]
    sketch.shape([_on_cylinder(edge, -_HALF_FACE), *far, _on_cylinder(edge + 180, -_HALF_FACE)], MEDIUM)
    twist = math.degrees(math.tan(math.radians(_HELIX_ANGLE)) / _RADIUS)
    for middle in range(-50, 200, 20):
        helix = [(middle + axial * twist, axial) for axial in range(-_HALF_FACE, _HALF_FACE + 1)]
        seen = [_on_cylinder(angle, axial) for angle, axial in helix if edge <= angle <= edge + 180]
        if len(seen) > 1:
            sketch.line(seen, OUTLINE if middle == 90 else THIN)
    for radius in (_RADIUS, 3):
        sketch.shape([_on_cylinder(angle, -_HALF_FACE, radius) for angle in range(0, 360, 5)], MEDIUM)
    sketch.centre_line(_seen(0, -_HALF_FACE, -_RADIUS), _seen(0, -_HALF_FACE - 12, -_RADIUS), 1)
    sketch.leader(_on_cylinder(90 + 8 * twist, 8), "Tooth", 140, 10)


def _on_the_gear() -> Sketch:
    sketch = Sketch()
    _cylinder(sketch)
    level, radial = polar(_FORCE, _PRESSURE_ANGLE)
    tangential, axial = polar(level, _HELIX_ANGLE)
    plan = [(0.0, 0.0), (tangential, 0.0), (tangential, axial), (0.0, axial)]
    floor, roof = ([_seen(*corner, height) for corner in plan] for height in (0, radial))
    sketch.shape(floor, None)
    sketch.shape([floor[0], floor[2], roof[2]], None, fill=LIGHT)
    sketch.shape(roof, THIN, fill=None)
    sketch.line(floor[1:], THIN)
    for low, high in zip(floor[1:], roof[1:], strict=True):
        sketch.line([low, high], THIN)
    sketch.line([floor[0], floor[2]], HIDDEN)
    for start, name, towards in ((floor[1], "$P_t$", 300), (floor[3], "$P_a$", 60), (roof[0], "$P_r$", 150)):
        sketch.arrow(start, (0.06 * start[0], 0.06 * start[1]), pen=OUTLINE)
        sketch.label(start, name, towards)
    sketch.arrow(roof[2], (0, 0), pen=HEAVY)
    sketch.label(roof[2], "$P_n$", 30)
    ways = [math.degrees(math.atan2(y, x)) for x, y in (floor[1], floor[2], roof[2])]
    sketch.angle((0, 0), ways[0], ways[1], r"$\psi$", 21)
    sketch.angle((0, 0), ways[1], ways[2], r"$\phi_n$", 24)
    return sketch
