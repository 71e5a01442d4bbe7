"""The forces on half of a rim."""

from __future__ import annotations

from workings.authoring.plugin import DARK, LIGHT, THIN, Data, Point, Sketch, arc, polar

_MEAN, _HALF_THICKNESS = 24, 2.2


def _sector(start: float, end: float) -> list[Point]:
    return arc((0, 0), _MEAN + _HALF_THICKNESS, start, end) + arc((0, 0), _MEAN - _HALF_THICKNESS, end, start)


def draw(_: Data) -> Sketch:
    sketch = Sketch()
    sketch.shape(_sector(0, 180), fill=LIGHT)
    sketch.shape(_sector(42, 58), fill=DARK)
    sketch.centre_line((-_MEAN - 3, 0), (_MEAN + 3, 0))
    for angle in (42, 58):
        sketch.line([(0, 0), polar(_MEAN - _HALF_THICKNESS, angle)], THIN)
    sketch.angle((0, 0), 0, 42, r"$\theta$", 9)
    sketch.angle((0, 0), 42, 58, r"$\delta\theta$", 14)
    sketch.force(polar(_MEAN + _HALF_THICKNESS, 50), 50, r"$\delta F$", 10)
    sketch.arrow((0, 0), polar(_MEAN, 135), pen=THIN)
    sketch.label(polar(_MEAN / 2, 135), "$R$", 45)
    sketch.dot((0, 0))
    sketch.label((0, 0), "$O$", 270)
    for x in (-_MEAN, _MEAN):
        sketch.force((x, 0), 270, r"$\sigma_h A$", 9)
    return sketch
