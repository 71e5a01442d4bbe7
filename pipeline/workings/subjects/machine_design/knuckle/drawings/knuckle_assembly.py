"""A knuckle joint, in section through its pin."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from . import _knuckle


def draw(_: Data) -> Sketch:
    data, sketch = Data.sample(_knuckle.SIZES), Sketch(0.32)
    at, r_0, r_1 = _knuckle.stations(data), data["d_0"] / 2, data["d_1"] / 2
    _knuckle.section(sketch, data, at)
    collar = -(at.outer + at.head) / 2
    sketch.leader((at.crotch - at.outer * 0.6, at.outer * 0.8), "Fork (double eye)", 130, 6)
    sketch.leader((r_1, at.head - 4), "Knuckle pin", 10, 9)
    sketch.leader((r_0 + 3, 10), "Single eye", 45, 11, end="dot")
    sketch.leader((-r_1, collar - 4), "Collar", -160, 8)
    sketch.leader((r_1 + 4.5, collar), "Taper pin", -10, 8)
    return sketch
