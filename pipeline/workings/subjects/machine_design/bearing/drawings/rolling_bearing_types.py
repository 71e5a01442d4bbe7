"""The main types of rolling-contact bearing, in section."""

from __future__ import annotations

import math

from workings.authoring.plugin import CENTRE, Data, Picture, Sketch, arc, arranged, box, polar, rotated

from ._races import balls, radial_bearing, ring, rollers

_BORE, _OUTSIDE, _PITCH = 6.0, 16.0, 11.0


def draw(data: Data) -> Picture:
    types = {
        "Deep-groove ball": _deep_groove,
        "Angular-contact": _angular_contact,
        "Self-aligning ball": _self_aligning,
        "Thrust ball": _thrust,
        "Cylindrical roller": _cylindrical,
        "Taper roller": _taper,
        "Needle": _needle,
    }
    panels = []
    for name, drawn in types.items():
        sketch = Sketch(0.9)
        drawn(sketch)
        sketch.centre_line((-6, 0), (6, 0))
        panels.append((sketch, name))
    return arranged(panels, 4, gap=5)


def _body(sketch: Sketch, half: float, outside: float = _OUTSIDE) -> None:
    sketch.shape(box(-half, -outside, half, outside))


def _deep_groove(sketch: Sketch) -> None:
    radial_bearing(sketch, _BORE, _OUTSIDE, 10)


def _cylindrical(sketch: Sketch) -> None:
    radial_bearing(sketch, _BORE, _OUTSIDE, 10, has_rollers=True)


def _angular_contact(sketch: Sketch) -> None:
    """Each ring has one high shoulder, and the line of contact runs between the two."""
    _body(sketch, 5)
    ring(sketch, [(-5, _BORE), (5, _BORE), (5, 10), (0, 10), (0, 8), (-5, 7.7)], -45)
    ring(sketch, [(-5, _OUTSIDE), (5, _OUTSIDE), (5, 14.3), (0, 14), (0, 12), (-5, 12)], 45)
    balls(sketch, (0, _PITCH), 3)
    sketch.line([polar(8, 125, (0, _PITCH)), polar(-9, 125, (0, _PITCH))], CENTRE)


def _self_aligning(sketch: Sketch) -> None:
    """The outer raceway is a sphere about the bearing's centre."""
    half, sphere, ball = 6, 14, 2.2
    reach = math.degrees(math.asin(half / sphere))
    _body(sketch, half)
    ring(sketch, box(-half, _BORE, half, 10.2), -45)
    ring(sketch, [*arc((0, 0), sphere, 90 - reach, 90 + reach), (-half, _OUTSIDE), (half, _OUTSIDE)], 45)
    for angle in (77, 103):
        balls(sketch, polar(sphere - ball, angle), ball)


def _thrust(sketch: Sketch) -> None:
    for left, bore, hatch in ((-5, _BORE + 1, -45), (1.8, _BORE + 1.6, 45)):
        sketch.shape(box(left, -_OUTSIDE, left + 3.2, _OUTSIDE))
        ring(sketch, box(left, bore, left + 3.2, _OUTSIDE), hatch)
    balls(sketch, (0, 11.7), 2.8)


def _taper(sketch: Sketch) -> None:
    """Both raceways and the rollers are cones with one apex on the axis."""
    apex, tilt, spread = (-42.0, 0.0), 14.7, 2.7

    def raceway(x: float, angle: float) -> tuple[float, float]:
        return x, (x - apex[0]) * math.tan(math.radians(angle))

    slope, near, far = math.tan(math.radians(spread)), 39.4, 46.4
    outline = [(near, -near * slope), (far, -far * slope), (far, far * slope), (near, near * slope)]
    roller = rotated([(apex[0] + x, y) for x, y in outline], tilt, apex)
    rib = polar(1.5, tilt + 90, roller[1])
    sketch.shape(box(-5.5, -_OUTSIDE, 3.8, _OUTSIDE))
    sketch.shape(box(-5.5, -_BORE, 6, _BORE))
    sketch.shape(box(3.8, -rib[1], 6, rib[1]), None)
    sketch.line([(6, -rib[1]), (6, rib[1])])
    ring(sketch, [(-5.5, _BORE), (6, _BORE), (6, rib[1]), rib, roller[1], raceway(-5.5, tilt - spread)], -45)
    ring(sketch, [(-5.5, _OUTSIDE), (3.8, _OUTSIDE), raceway(3.8, tilt + spread), raceway(-5.5, tilt + spread)], 45)
    rollers(sketch, roller)


def _needle(sketch: Sketch) -> None:
    _body(sketch, 7.5, 12)
    ring(sketch, box(-7.5, _BORE, 7.5, 8), -45)
    ring(sketch, box(-7.5, 8.6, 7.5, 12), 45)
    rollers(sketch, box(-5.7, 8, 5.7, 9.8))
