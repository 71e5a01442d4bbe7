"""Stresses on the wedge."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, THIN, Data, Sketch, polar

_ANGLE, _HYPOTENUSE = 35, 27


def draw(_: Data) -> Sketch:
    sketch = Sketch()
    base, height = polar(_HYPOTENUSE, 90 - _ANGLE)
    middle = (base / 2, height / 2)
    sketch.shape([(0, height), (0, 0), (base, 0)], fill=LIGHT)
    for point, letter, side in (((0, height), "A", 90), ((0, 0), "B", 225), ((base, 0), "C", 0)):
        sketch.label(point, letter, side)
    sketch.angle((0, height), 270, 270 + _ANGLE, r"$\theta$", 8)
    sketch.force((-2.6, height / 2), 180, r"$\sigma_x$", 7)
    sketch.force((base / 2, -2.6), 270, r"$\sigma_y$", 6)
    sketch.arrow((-1.5, height - 4), (-1.5, 3))
    sketch.arrow((base - 2, -1.5), (2.5, -1.5))
    sketch.label((-1.5, 5), r"$\tau_{xy}$", 180)
    sketch.label((base - 3, -1.5), r"$\tau_{xy}$", 290)
    along = polar(1.5, _ANGLE, middle)
    sketch.arrow(polar(-8, _ANGLE + 90, along), polar(8, _ANGLE + 90, along))
    sketch.label(polar(7, _ANGLE + 90, along), r"$\tau_n$", _ANGLE)
    start = polar(2.6, _ANGLE, middle)
    sketch.force(start, _ANGLE, r"$\sigma_n$", 11)
    sketch.line([start, polar(10, 0, start)], THIN)
    sketch.angle(start, 0, _ANGLE, r"$\theta$", 7)
    return sketch
