"""Loads and shear stresses in the wire. The inside of the coil is on the left."""

from __future__ import annotations

from collections.abc import Callable

from workings.authoring.plugin import LIGHT, MEDIUM, THIN, Data, Picture, Sketch, arranged

from ._coil import wire

_RADIUS = 9.0
_TORSION, _DIRECT, _CURVATURE = 9.0, 2.5, 0.2


def draw(data: Data) -> Picture:
    return arranged(
        [
            (_free_body(), "Loads on the wire"),
            (_across(lambda x: -_TORSION * x, r"$\tau_1$"), "Torsion"),
            (_across(lambda x: _DIRECT, r"$\tau_2$"), "Direct shear"),
            (_across(lambda x: _DIRECT - _TORSION * x / (1 + _CURVATURE * x), r"$\tau$"), "Both, with\ncurvature"),
        ],
        gap=6,
        level=True,
    )


def _free_body() -> Sketch:
    sketch, arm, d = Sketch(), 13, 4.4
    sketch.shape(wire((arm, 10), (-arm, 15), d), fill=LIGHT)
    sketch.shape(wire((-arm, 5), (arm, 0), d), fill=LIGHT)
    sketch.shape(wire((-arm, 5), (arm, 10), d))
    sketch.shape(wire((-arm, 15), (0, 16.5), d))
    sketch.circle((arm, 0), d / 2, hatch=45)
    sketch.centre_line((0, -12), (0, 16))
    sketch.force((0, 16.5 + d / 2), 270, "$W$", 8, pushes=True)
    sketch.force((arm, -d / 2), 90, "", 7, pushes=True)
    sketch.label((arm, -8), "$W$", 0)
    sketch.moment((arm, 0), 5, 55, -55, "$T$")
    sketch.width((0, -9), (arm, -9), "$D/2$", "below", 0.9, clear=-9)
    return sketch


def _across(stress: Callable[[float], float], symbol: str) -> Sketch:
    """`stress` is of the distance from the wire's centre, from -1 at the inside of the coil to 1 at the outside."""
    sketch = Sketch()
    sketch.circle((0, 0), _RADIUS)
    sketch.line([(-_RADIUS, 0), (_RADIUS, 0)], THIN)
    sketch.line([(_RADIUS * step / 12, stress(step / 12)) for step in range(-12, 13)], MEDIUM)
    for x in (step / 3 for step in range(-3, 4)):
        if abs(stress(x)) > 1.5:
            sketch.arrow((_RADIUS * x, 0), (_RADIUS * x, stress(x)), pen=THIN)
    sketch.label((-_RADIUS, stress(-1)), symbol, 150)
    return sketch
