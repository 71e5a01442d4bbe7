"""A plane through the root of a fillet, at an angle to its vertical leg."""

from __future__ import annotations

import math

from workings.authoring.plugin import HEAVY, HIDDEN, LIGHT, THIN, Data, Picture, Point, Sketch, arranged, polar

from .fillet_section import lapped_plates

_LEG = 27.0
# From the base; the angle of the working is from the other leg.
_SLOPE = 30


def draw(_: Data) -> Picture:
    return arranged(
        [(_parallel(), "Parallel weld ($P$ along the weld)"), (_transverse(), "Transverse weld")], level=True
    )


def _cut() -> tuple[Sketch, Point]:
    """The fillet with its plane, and where the plane meets the face."""
    sketch = lapped_plates(_LEG)
    sketch.shape([(0, 0), (_LEG, 0), (0, _LEG)], fill=LIGHT + 0.06)
    face = polar(_LEG / sum(polar(1, _SLOPE)), _SLOPE)
    sketch.line([(0, 0), face], HEAVY)
    sketch.angle((0, 0), _SLOPE, 90, r"$\theta$", 5.5)
    sketch.width((0, 0), (_LEG, 0), "$s$", "below")
    return sketch, face


def _parallel() -> Sketch:
    sketch, face = _cut()
    sketch.line([face, (0, face[1])], HIDDEN)
    sketch.label((face[0] * 0.7, face[1] * 0.7), r"$t_\theta$", -45)
    sketch.angle((0, _LEG), -90, -45, r"$45^\circ$", 7.5)
    return sketch


def _transverse() -> Sketch:
    sketch, face = _cut()
    load = 20
    tip, shear = polar(load, 0, face), polar(load * math.cos(math.radians(_SLOPE)), _SLOPE, face)
    sketch.arrow(face, tip, "$P$")
    sketch.arrow(face, shear, r"$P\,\sin\theta$")
    sketch.line([shear, tip], THIN)
    return sketch
