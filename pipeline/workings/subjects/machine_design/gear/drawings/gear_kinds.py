"""The main kinds of gear: spur, helical, rack and pinion, bevel, and worm and wheel."""

from __future__ import annotations

import math

from workings.authoring.plugin import CENTRE, LIGHT, MEDIUM, WHITE, Data, Picture, Sketch, arranged

from ...shared.parts.shafts import round_bar
from ._cones import Cone, bevel_gear, pitch_cone
from ._helices import helical_gear
from ._teeth import Wheel, pitch_circle, rack_tooth
from .worm_pair import threaded_worm


def draw(data: Data) -> Picture:
    panels = [
        (_spur(), "Spur"),
        (_helical(), "Helical"),
        (_rack(), "Rack and pinion"),
        (_bevel(), "Bevel"),
        (_worm_and_wheel(), "Worm and wheel"),
    ]
    return arranged(panels, gap=3)


def _wheel(sketch: Sketch, wheel: Wheel, fill: float = WHITE) -> None:
    sketch.shape(wheel.outline(), MEDIUM, fill=fill)
    sketch.circle(wheel.centre, 2, MEDIUM)
    pitch_circle(sketch, wheel)
    sketch.centre_mark(wheel.centre, 2.5)


def _spur() -> Sketch:
    sketch = Sketch()
    _wheel(sketch, Wheel(24, 1, (0, -12), 90 + 90 / 24))
    _wheel(sketch, Wheel(15, 1, (0, 7.5), 270 + 90 / 15), LIGHT)
    return sketch


def _helical() -> Sketch:
    sketch = Sketch()
    helical_gear(sketch, 12.5, 5, 25, -12.5)
    helical_gear(sketch, 8, 5, -25, 8)
    return sketch


def _rack() -> Sketch:
    sketch = Sketch()
    teeth = [corner for index in range(-4, 4) for corner in rack_tooth((index + 0.5) * math.pi, 1)]
    end = 4 * math.pi
    sketch.shape([(-end, -5), (-end, -1.25), *teeth, (end, -1.25), (end, -5)], MEDIUM)
    _wheel(sketch, Wheel(20, 1, (0, 10), 270), LIGHT)
    sketch.line([(-end - 1, 0), (end + 1, 0)], CENTRE)
    sketch.arrow((-6, -7.5), (6, -7.5), both=True)
    return sketch


def _bevel() -> Sketch:
    sketch = Sketch()
    pinion, gear = Cone(180, 40, 15, 5, 0.9), Cone(270, 50, 15, 5, 0.9)
    bevel_gear(sketch, gear, -45)
    bevel_gear(sketch, pinion, 45)
    for cone in (gear, pinion):
        pitch_cone(sketch, cone)
    return sketch


def _worm_and_wheel() -> Sketch:
    sketch = Sketch()
    _wheel(sketch, Wheel(26, 1, (0, -18), 90))
    round_bar(sketch, -14, 14, 5)
    threaded_worm(sketch, 1, 5, 1)
    sketch.centre_line((-14, 0), (14, 0), 1.5)
    return sketch
