"""The helical gears in mesh, and the forces on a tooth of the pinion."""

from __future__ import annotations

import math
from functools import partial

from workings.authoring.plugin import CENTRE, HEAVY, THIN, Data, Picture, Point, Sample, Sketch, arranged, box, polar

from ...shared.parts.shafts import round_bar
from ._pair import end_view, teeth_title, within_the_page

SAMPLE: dict[str, Sample] = {"z_p": 18, "z_g": 40, "d_p": 90, "d_g": 200, "phi": 20, "psi": 25, "b": 50}
_MOST_TEETH = 36


def draw(data: Data) -> Picture:
    return within_the_page(partial(_views, data))


def _views(data: Data, shrunk: float) -> Picture:
    pair = end_view(data, shrunk)
    if "P_r" in data or data.is_symbolic:
        pair.force((0, 0), 180, "", 7)
        pair.leader((pair.mm(-2), 0), data.label("P_r"), 105, 20, end="dot")
    return arranged([(pair, teeth_title(data)), (_pinion(data), "Forces on the pinion")], gap=4)


def _pinion(data: Data) -> Sketch:
    """Its pitch cylinder, seen from the gear."""
    radius, psi = data["d_p"] / 2, data["psi"]
    half = data.get("b", radius) / 2
    sketch = Sketch.fitting(2 * half, 2 * radius, within=(24, 32))
    end = half + sketch.mm(5)
    round_bar(sketch, -end, end, 0.6 * radius)
    sketch.shape(box(-half, -radius, half, radius))
    teeth = min(round(data.get("z_p", 20)), _MOST_TEETH)
    for index in range(-teeth, teeth + 1):
        if len(helix := tooth_helix(radius, half, psi, math.tau * index / teeth)) > 1:
            sketch.line(helix, THIN if index else HEAVY)
    far = end + sketch.mm(7)
    sketch.line([(-half, 0), (far + sketch.mm(2), 0)], CENTRE)
    sketch.line([(0, 0), polar(far + sketch.mm(2), psi)], THIN)
    sketch.angle((0, 0), 0, psi, data.label("psi"), far * sketch.scale)
    sketch.force((0, 0), 90, data.label("P_t"), radius * sketch.scale + 6)
    sketch.force((0, 0), 180, "", end * sketch.scale + 7)
    sketch.label((-end - sketch.mm(5), sketch.mm(0.8)), data.label("P_a"), 120)
    sketch.dot((0, 0))
    if "b" in data:
        sketch.width((-half, -radius), (half, -radius), data.label("b"), "below")
    return sketch


def tooth_helix(radius: float, half: float, psi: float, at_middle: float) -> list[Point]:
    """The part of a tooth's helix that faces the viewer."""
    places = [half * (step / 20 - 1) for step in range(41)]
    angles = [at_middle + x * math.tan(math.radians(psi)) / radius for x in places]
    return [(x, radius * math.sin(angle)) for x, angle in zip(places, angles, strict=True) if abs(angle) <= math.pi / 2]
