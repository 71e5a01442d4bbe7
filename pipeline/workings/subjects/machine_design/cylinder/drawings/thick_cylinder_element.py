"""Stresses in a thick cylinder."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Sketch, arc, arranged, polar

from . import thick_cylinder

_INNER, _OUTER = 12, 15


def draw(_: Data) -> Picture:
    stresses = thick_cylinder.stresses(Data.sample(thick_cylinder.SAMPLE))
    return arranged([(_half_ring(), "Half of a thin ring"), (stresses, "Distribution")], gap=5)


def _half_ring() -> Sketch:
    """Every stress is drawn as tensile."""
    sketch = Sketch()
    sketch.shape(arc((0, 0), _OUTER, 0, 180) + arc((0, 0), _INNER, 180, 0), fill=LIGHT)
    for angle in range(30, 180, 30):
        sketch.force(polar(_INNER, angle), angle + 180, r"$\sigma_r$" if angle == 90 else "", 4)
        sketch.force(polar(_OUTER, angle), angle, r"$\sigma_r + d\sigma_r$" if angle == 90 else "", 5)
    for side in (-1, 1):
        sketch.force((side * (_INNER + _OUTER) / 2, 0), 270, r"$\sigma_h$", 9)
    sketch.dot((0, 0), 0.4)
    sketch.width((0, 0), (_INNER, 0), "$r$", "below", 0, clear=-5)
    sketch.leader(polar(_OUTER, 45), "$dr$ thick", 50, 9)
    return sketch
