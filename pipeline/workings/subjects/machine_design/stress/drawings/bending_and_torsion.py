"""Bending stress across a beam, and shear stress across a twisted shaft."""

from __future__ import annotations

from workings.authoring.plugin import CENTRE, Data, Picture, Sketch, arranged, polar

from ...shared.parts.shafts import crossed_centre_lines
from ...shared.parts.stresses import linear, stress_block

_HALF = 13


def draw(data: Data) -> Picture:
    return arranged([(_bending(), "Bending"), (_torsion(), "Torsion")], gap=10, level=True)


def _bending() -> Sketch:
    sketch, radius, centre = Sketch(), 95, (0, -95)
    top, neutral, bottom = ([polar(radius + y, angle, centre) for angle in range(78, 103)] for y in (_HALF, 0, -_HALF))
    sketch.shape(top + bottom[::-1])
    sketch.line(neutral, CENTRE)
    sketch.text((0, 0.3), "Neutral layer", 90)
    sketch.moment(polar(radius, 98, centre), 14, 150, 235, "$M$")
    sketch.moment(polar(radius, 82, centre), 14, 30, -55, "$M$")
    stress_block(sketch, 50, linear((-11, -_HALF), (11, _HALF)))
    sketch.centre_line((42, 0), (62, 0))
    sketch.text((55, _HALF), r"$\sigma_b$, tension", 90)
    sketch.text((45, -_HALF), r"$\sigma_b$, compression", 270)
    sketch.height((61, 0), (61, _HALF), "$y$", "right", 0.7, clear=61)
    return sketch


def _torsion() -> Sketch:
    sketch = Sketch()
    stress_block(sketch, 0, linear((-11, -_HALF), (11, _HALF)))
    sketch.circle((0, 0), _HALF, fill=None)
    crossed_centre_lines(sketch, _HALF)
    sketch.label((11, _HALF), r"$\tau$", 0)
    sketch.moment((0, 0), _HALF + 4, 170, 110, "$T$")
    sketch.height((0, -_HALF), (_HALF, 0), "$r$", "right")
    return sketch
