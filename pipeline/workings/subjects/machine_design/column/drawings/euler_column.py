"""A buckled column with hinged ends."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ._strut import SHAPES, strut

_HEIGHT, _SWAY, _SHARE = 42, 9, 0.42


def draw(data: Data) -> Sketch:
    sketch = Sketch()
    strut(sketch, "hinged", _HEIGHT, _SWAY, "$P$")
    point = (_SWAY * SHAPES["hinged"](_SHARE), _SHARE * _HEIGHT)
    sketch.dot(point)
    sketch.distance((0, point[1]), point, "$y$")
    sketch.height((0, 0), (0, point[1]), "$x$", "left", 1, clear=-1)
    sketch.height((0, 0), (0, _HEIGHT), "$l$", "left", 2, clear=-1)
    return sketch
