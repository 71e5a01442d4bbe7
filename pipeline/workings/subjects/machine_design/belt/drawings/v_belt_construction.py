"""The parts of a V-belt, seen in the groove of its pulley."""

from __future__ import annotations

from workings.authoring.plugin import MEDIUM, THIN, Data, Sketch, mirrored

from ._groove import belt_in_groove, flank, groove_angle

_WIDTH, _HEIGHT, _GROOVE = 28, 18, 38


def draw(_: Data) -> Sketch:
    sketch = Sketch()
    belt_in_groove(sketch, _WIDTH, _HEIGHT, _GROOVE)
    inside = [flank(_WIDTH - 2.2, _GROOVE, depth) for depth in (_HEIGHT - 1.1, 1.1)]
    sketch.shape(inside + mirrored(inside, x=0), MEDIUM, fill=None)
    for depth in (3.4, 7.4):
        x, y = flank(_WIDTH - 2.2, _GROOVE, depth)
        sketch.line([(-x, y), (x, y)], THIN)
    sketch.width((-_WIDTH / 2, 0), (_WIDTH / 2, 0), "$w$", "above", 0.6)
    sketch.height(flank(-_WIDTH, -_GROOVE, _HEIGHT), (-0.82 * _WIDTH, 0), "$h$", "left", 0.7)
    groove_angle(sketch, _WIDTH, _GROOVE, r"$\beta$", 8)
    sketch.leader((11.5, -0.5), "Fabric cover", 22, 15, end="dot")
    sketch.leader((8.8, -5.4), "Cords", 5, 16)
    sketch.leader((4, -12), "Rubber", 3, 21, end="dot")
    sketch.leader((2, -21.5), "Clearance", 3, 23, end="dot")
    sketch.leader((16, -27), "Pulley", 350, 9, end="dot")
    return sketch
