"""Elementary ring on a friction surface, and the pressure across the lining."""

from __future__ import annotations

from collections.abc import Callable

from workings.authoring.plugin import DARK, MEDIUM, THIN, Data, Picture, Sketch, arc, arranged, box, polar

from . import _plates
from ._plates import OUTER

_INNER, _RING = 8.0, 12.0


def draw(data: Data) -> Picture:
    panels = [
        (_ring(data), "Friction surface"),
        (_pressure(lambda _: 6, "$p$"), "Uniform pressure"),
        (_pressure(lambda radius: 10 * _INNER / radius, "$p_{max}$"), "Uniform wear"),
    ]
    return arranged(panels, gap=5, level=True)


def _ring(data: Data) -> Sketch:
    sketch = Sketch()
    _plates.face(sketch, _INNER)
    sketch.shape(arc((0, 0), _RING + 1.3)[:-1], THIN, fill=DARK, holes=[arc((0, 0), _RING)[:-1]])
    sketch.arrow((0, 0), polar(_RING, 30), pen=THIN)
    sketch.text(polar(4.6, 60), "$r$")
    sketch.leader(polar(_RING + 1.3, 130), "$dr$", 130, 8)
    sketch.height((0, -_INNER), (0, _INNER), data.diameter("d"), level=0.8)
    sketch.height((0, -OUTER), (0, OUTER), data.diameter("D"), level=1.9)
    return sketch


def _pressure(intensity: Callable[[float], float], label: str) -> Sketch:
    sketch = Sketch()
    radii = [_INNER + (OUTER - _INNER) * step / 12 for step in range(13)]
    sketch.shape(box(-3, -OUTER, -1.2, OUTER), hatch=45)
    for sign in (1, -1):
        sketch.shape(box(-1.2, sign * _INNER, 0, sign * OUTER), fill=DARK)
        sketch.line([(intensity(radius), sign * radius) for radius in radii], MEDIUM)
        for radius in radii[::4]:
            sketch.arrow((intensity(radius), sign * radius), (0, sign * radius), pen=THIN)
    sketch.centre_line((-4, 0), (8, 0))
    sketch.label((intensity(_INNER), _INNER), label, 0)
    return sketch
