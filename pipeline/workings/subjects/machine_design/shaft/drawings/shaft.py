"""The shaft and its loads."""

from __future__ import annotations

from functools import partial

from workings.authoring.plugin import Data, Picture, Sample, Sketch

from ...shared.parts.shafts import round_bar, shaft_section, side_by_side, torque_ring

SAMPLE: dict[str, Sample] = {"d": 50, "d_i": 26, "T": 1, "M": 1, "F": 1}


def draw(data: Data) -> Picture:
    return side_by_side(13 / data["d"], partial(_side, data), partial(shaft_section, data), gap=3)


def _side(data: Data, sketch: Sketch) -> Sketch:
    d = data["d"]
    half = 1.4 * d
    round_bar(sketch, -half, half, d, bore=data.get("d_i", 0))
    if data.get("T", 0):
        torque_ring(sketch, -0.55 * half, d, downwards=True)
        torque_ring(sketch, 0.55 * half, d, downwards=False)
        sketch.label((0.55 * half, 0.8 * d), data.label("T"), 90)
    reach = half + 0.2 * d
    if data.get("M", 0):
        for centre, start, end in ((-half + 0.35 * d, 235, 125), (half - 0.35 * d, -55, 55)):
            sketch.moment((centre, 0), 0.85 * d, start, end)
        # The label starts at the arrow's tail, so a long one is centred further along.
        sketch.label((-half + (0.5 * d if data.shows("M") else -0.15 * d), -0.85 * d), data.label("M"), 270)
        reach = half + 0.6 * d
    if data.get("F", 0):
        # A column factor above 1 belongs to a shaft in compression.
        thrust = data["F"] < 0 or data.get("alpha", 1) > 1
        for side, outwards in ((-1, 180), (1, 0)):
            sketch.force((side * reach, 0), outwards + 180 * thrust, length=7, pushes=thrust)
        sketch.leader((-reach - 0.3 * d, 0), data.label("F"), 90, 12, end="dot")
    return sketch
