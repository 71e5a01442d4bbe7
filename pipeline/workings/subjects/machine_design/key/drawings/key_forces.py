"""The forces on a sunk key, and the faces on which it shears and crushes."""

from __future__ import annotations

from workings.authoring.plugin import DARK, DASHED, LIGHT, Data, Picture, Point, Sketch, arranged, box, moved

from ...shared.parts.shafts import crossed_centre_lines, key_seat, keyed_section

_SHAFT, _WIDTH, _THICKNESS = 32, 9, 7
# The enlarged key, and how its length runs back into the page.
_W, _T, _BACK = 22, 16, (24, 14)


def draw(_: Data) -> Picture:
    return arranged([(_in_the_shaft(), "The key in its shaft"), (_key_alone(), "The key alone")], gap=8)


def _in_the_shaft() -> Sketch:
    sketch, radius = Sketch(), _SHAFT / 2
    keyed_section(sketch, _SHAFT, _WIDTH, _THICKNESS)
    crossed_centre_lines(sketch, radius)
    top = key_seat(_SHAFT, _WIDTH, _THICKNESS)[1]
    sketch.force((_WIDTH / 2, top - _THICKNESS / 4), 180, "$F$", 10, pushes=True)
    sketch.moment((0, 0), radius + 4, 200, 135, "$T$")
    sketch.width((-radius, 0), (radius, 0), "Ø$d$", "below")
    return sketch


def _key_alone() -> Sketch:
    sketch = Sketch()

    def receding(a: Point, b: Point) -> list[Point]:
        return [a, b, *moved([b, a], *_BACK)]

    sketch.shape(box(0, 0, _W, _T))
    sketch.shape(receding((0, _T), (_W, _T)))
    sketch.shape(receding((_W, 0), (_W, _T / 2)))
    sketch.shape(receding((_W, _T / 2), (_W, _T)), fill=LIGHT)
    sketch.line([(0, _T / 2), (_W, _T / 2)], DASHED)
    middle = (_W + _BACK[0] / 2, 0.75 * _T + _BACK[1] / 2)
    sketch.force(middle, 180, "$F$", 20, pushes=True)
    sketch.force((0, _T / 4), 0, "$F$", 11, pushes=True)
    sketch.dot(middle, 0.4, DARK)
    sketch.leader((_W + 0.85 * _BACK[0], 0.8 * _T + 0.85 * _BACK[1]), "Crushing area", 80, 8, end="dot")
    sketch.leader((0.25 * _W, _T / 2), "Shear plane", 120, 17)
    sketch.width((0, 0), (_W, 0), "$w$", "below", 0.9)
    sketch.distance((_W, 0), (_W + _BACK[0], _BACK[1]), "$l$", -5)
    sketch.height((0, 0), (0, _T), "$t$", "left", 3)
    return sketch
