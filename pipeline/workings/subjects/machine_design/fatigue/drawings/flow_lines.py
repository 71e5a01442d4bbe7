"""Lines of force are evenly spaced in a plain bar, but crowd together at a notch."""

from __future__ import annotations

import math

from workings.authoring.plugin import THIN, Data, Picture, Sketch, arc, arranged, mirrored

_LENGTH, _HALF = 15, 10


def draw(data: Data) -> Picture:
    return arranged([(_bar(0), "Plain bar"), (_bar(3.4), "Notched bar")], gap=2, level=True)


def _bar(notch: float) -> Sketch:
    sketch = Sketch()
    edge = [(-_LENGTH, _HALF), *arc((0, _HALF), notch, 180, 360), (_LENGTH, _HALF)]
    sketch.shape(edge + mirrored(edge, y=0))
    for index in range(-5, 6):
        share = abs(index) / 5.6
        at_notch = (_HALF - notch - 0.25) * (1 - (1 - share) ** 1.35)
        dip = share * _HALF - at_notch if notch else 0
        xs = [_LENGTH * step / 30 for step in range(-30, 31)]
        heights = [share * _HALF - dip * math.exp(-((x / (8.5 - 4 * share)) ** 2)) for x in xs]
        sketch.line([(x, math.copysign(y, index)) for x, y in zip(xs, heights, strict=True)], THIN)
    for side in (0, 180):
        sketch.force((_LENGTH * (-1 if side else 1), 0), side, "$P$", 5)
    if notch:
        sketch.leader((0, _HALF - notch), "Maximum stress", 110, 7)
    return sketch
