"""The bevel gears in section, with their pitch cones and the forces on the pinion."""

from __future__ import annotations

import math
from functools import partial

from workings.authoring.plugin import WHITE, Data, Picture, Sample, Sketch, arranged

from ._cones import Cone, bevel_gear, pitch_cone
from ._pair import within_the_page

SAMPLE: dict[str, Sample] = {"z_p": 20, "d_p": 100, "d_g": 180, "gamma": 29.05, "L": 103, "b": 32}


def draw(data: Data) -> Picture:
    return within_the_page(partial(_views, data))


def _views(data: Data, shrunk: float) -> Picture:
    distance, gamma = data["L"], data["gamma"]
    face, module = data.get("b", distance / 3), data["d_p"] / max(10, data.get("z_p", 20))
    pinion, gear = Cone(180, gamma, distance, face, module), Cone(270, 90 - gamma, distance, face, module)
    panels = [(_section(data, pinion, gear, shrunk), "Section through both axes")]
    if "P_t" in data or data.is_symbolic:
        panels.append((_forces(data, pinion), "Forces on the pinion"))
    return arranged(panels, gap=4)


def _section(data: Data, pinion: Cone, gear: Cone, shrunk: float) -> Sketch:
    sketch = Sketch.fitting(pinion.back + gear.radius, pinion.radius + gear.back, within=(78 * shrunk, 38 * shrunk))
    bevel_gear(sketch, gear, -45)
    bevel_gear(sketch, pinion, 45)
    for cone in (gear, pinion):
        pitch_cone(sketch, cone)
    sketch.dot((0, 0))
    top, contact = pinion.point(pinion.distance, -1), pinion.point(pinion.distance, 1)
    far = gear.point(gear.distance, 1)
    sketch.height(contact, top, data.diameter("d_p"), "left")
    sketch.width(contact, far, data.diameter("d_g") if "d_g" in data else "", "below")
    rise = pinion.module * sketch.scale + 4
    if "b" in data:
        sketch.distance(top, pinion.point(pinion.distance - pinion.face, -1), data.label("b"), rise)
    sketch.distance((0, 0), far, data.label("L"), rise + 1)
    inner = 0.7 * (pinion.distance - pinion.face) * sketch.scale
    sketch.angle((0, 0), 180 - pinion.angle, 180, "", inner)
    sketch.leader(pinion.point(sketch.mm(inner), -1), data.label("gamma"), 40, 7, end="dot")
    return sketch


def _forces(data: Data, pinion: Cone) -> Sketch:
    """The pitch cone alone. The force acts at the mean radius where that is found, and else at the large end."""
    sketch = Sketch.fitting(pinion.distance * math.cos(math.radians(pinion.angle)), 2 * pinion.radius, within=(26, 26))
    small, large = pinion.distance - pinion.face, pinion.distance
    sketch.shape([pinion.point(small, 1), pinion.point(large, 1), pinion.point(large, -1), pinion.point(small, -1)])
    pitch_cone(sketch, pinion)
    on = pinion.point((small + large) / 2 if "r_m" in data else large, 1)
    sketch.force(on, 90, data.label("P_r"), 9, pushes=True)
    sketch.force(on, 180, data.label("P_a"), 10, pushes=True)
    sketch.dot(on, 1.3, WHITE)
    sketch.dot(on, 0.4)
    sketch.leader(on, data.label("P_t") + ",\nout of the page", 100, 2 * pinion.radius * sketch.scale + 3, end="dot")
    return sketch
