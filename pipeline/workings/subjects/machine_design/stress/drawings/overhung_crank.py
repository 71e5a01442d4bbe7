"""An overhung crank, from the side and from the end."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Sketch, arc, arranged, box

from ...shared.parts.shafts import crossed_centre_lines, round_bar

_RADIUS, _OVERHANG = 22, 30


def draw(data: Data) -> Picture:
    return arranged([(_side(), ""), (_end(), "")], level=True)


def _side() -> Sketch:
    sketch = Sketch()
    round_bar(sketch, -22, 18, 8, broken=(True, False))
    for side in (1, -1):
        sketch.shape(box(-5, 4 * side, 5, 8 * side), hatch=45)
    sketch.shape(box(18, -7, 24, _RADIUS + 5), fill=LIGHT)
    sketch.shape(box(24, _RADIUS - 2.5, 36, _RADIUS + 2.5))
    sketch.centre_line((18, _RADIUS), (36, _RADIUS))
    sketch.centre_line((0, -8), (0, 8), 1)
    sketch.dot((_OVERHANG, _RADIUS))
    sketch.width((0, -8), (_OVERHANG, _RADIUS), "$l$", "below")
    sketch.height((-14, -4), (-14, 4), "Ø$d$", "left", 1.8, clear=-17)
    sketch.leader((-3, 8), "Bearing", 115)
    return sketch


def _end() -> Sketch:
    sketch = Sketch()
    sketch.shape(arc((0, 0), 7, 175, 365) + arc((0, _RADIUS), 5, 5, 175), fill=LIGHT)
    sketch.circle((0, 0), 4)
    sketch.circle((0, _RADIUS), 2.5)
    crossed_centre_lines(sketch, 7)
    sketch.centre_line((0, 9), (0, _RADIUS + 5))
    sketch.force((0, _RADIUS), 0, "$F$", 16)
    sketch.height((0, 0), (0, _RADIUS), "$r$", "left")
    return sketch
