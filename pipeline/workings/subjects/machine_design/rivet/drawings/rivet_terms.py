"""Terms of a riveted joint."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, Data, Sketch

from ._parts import plate, rivets_in_plan


def draw(_: Data) -> Sketch:
    d, pitch, back, margin = 6, 24, 17, 10.5
    rows, reach, bottom, top = (margin, margin + back), 2 * margin + back, -8, 1.5 * pitch + 8
    sketch = Sketch(0.62)
    sketch.shape(plate(sketch, 0, -12, bottom, top))
    sketch.shape(plate(sketch, 0, reach + 12, bottom, top))
    sketch.line([(reach, bottom), (reach, top)], HIDDEN)
    for x, first in zip(rows, (0, pitch / 2), strict=True):
        rivets_in_plan(sketch, [(x, first), (x, first + pitch)], d)
        sketch.centre_line((x, bottom), (x, top), 1.5)
    sketch.height((rows[1], pitch / 2), (rows[1], 1.5 * pitch), "Pitch $p$", "right")
    sketch.width((rows[0], top), (rows[1], top), "Back pitch $p_b$", "above")
    sketch.width((0, bottom), (rows[0], bottom), "Margin $m$", "below")
    sketch.distance((rows[0], 0), (rows[1], pitch / 2), "")
    sketch.leader((rows[0] + back / 2, pitch / 4), "Diagonal pitch $p_d$", -22, 20, end="dot")
    return sketch
