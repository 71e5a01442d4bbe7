"""The developed pitch surface of a helical gear, beside a single and a double helical gear."""

from __future__ import annotations

import math

from workings.authoring.plugin import LIGHT, MEDIUM, THIN, Data, Picture, Point, Sketch, arranged, box, polar

from ._helices import helical_gear

_HELIX_ANGLE, _PITCH, _FACE = 28, 15, 36


def draw(data: Data) -> Picture:
    single, double = Sketch(), Sketch()
    helical_gear(single, 16, 6, _HELIX_ANGLE)
    helical_gear(double, 16, 9, 35, is_double=True)
    return arranged([(_developed(), "Developed pitch surface"), (single, "Helical"), (double, "Herringbone")], gap=6)


def _developed() -> Sketch:
    """The axis is horizontal, as in the views of the gears."""
    sketch = Sketch()
    slope, top = math.tan(math.radians(_HELIX_ANGLE)), 2.9 * _PITCH
    for index in range(-1, 3):
        low, high = index * _PITCH, (index + 0.5) * _PITCH
        corners = [(0.0, low), *_edge(low, slope, top), *_edge(high, slope, top)[::-1], (0.0, high)]
        sketch.shape([(x, min(max(y, 0), top)) for x, y in corners], MEDIUM, fill=LIGHT)
    sketch.shape(box(0, 0, _FACE, top), fill=None)
    sketch.width((0, 0), (_FACE, 0), "$b$", "below")
    sketch.height((0, _PITCH), (0, 2 * _PITCH), "$p_t$", "left")
    start = (22, _PITCH + 22 * slope)
    across = _PITCH * math.cos(math.radians(_HELIX_ANGLE))
    end = polar(across, 90 + _HELIX_ANGLE, start)
    sketch.distance(start, end, "")
    sketch.text(polar(0.72 * across, 90 + _HELIX_ANGLE, start), "$p_n$", _HELIX_ANGLE)
    sketch.distance((0, _PITCH), (_PITCH / slope, _PITCH), "")
    sketch.text((11.5, _PITCH), "$p_a$", 90)
    vertex = (_FACE, _FACE * slope)
    sketch.centre_line(vertex, polar(15, 0, vertex), 0)
    sketch.line([vertex, polar(15, _HELIX_ANGLE, vertex)], THIN)
    sketch.angle(vertex, 0, _HELIX_ANGLE, r"$\psi$", 12.5)
    sketch.text(polar(9, 0, vertex), "Parallel\nto the axis", 270)
    sketch.leader((_FACE - 3, 1.25 * _PITCH + (_FACE - 3) * slope), "Tooth", 20, 7, end="dot")
    return sketch


def _edge(start: float, slope: float, top: float) -> list[Point]:
    """A side of a tooth, with a corner where it leaves the surface."""
    places = sorted({0, _FACE, *(min(max((level - start) / slope, 0), _FACE) for level in (0, top))})
    return [(x, start + x * slope) for x in places]
