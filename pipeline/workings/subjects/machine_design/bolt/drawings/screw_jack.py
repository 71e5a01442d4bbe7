"""The screw jack, and one turn of its thread unrolled into an inclined plane."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Sample, Sketch, arranged, box, mirrored, polar, rotated

from ...shared.parts.profiles import SQUARE

SAMPLE: dict[str, Sample] = {"d": 50, "p": 8}

# The slope is drawn steeper than any jack's, so that it can be seen.
_SLOPE = 20


def draw(data: Data) -> Picture:
    return arranged([(_jack(data), ""), (_plane(data), "")], gap=8)


def _jack(data: Data) -> Sketch:
    sketch, r, top = Sketch(), 6.0, 34.0
    pitch = 2 * r * min(max(data["p"] / data["d"], 0.15), 0.3)
    turns, core = round(28 / pitch), r - pitch / 2
    sketch.ground((-21, 0), (21, 0))
    for sign in (1, -1):
        body = [(core, 22), (11, 22), (15, 2.5), (19, 2.5), (19, 0), (12, 0), (9, 13), (core, 13)]
        sketch.shape([(sign * x, y) for x, y in body], hatch=45, hatch_gap=1.2)
    right = [(core + out, top - along) for along, out in SQUARE.profile(pitch, turns)]
    sketch.shape(right + [(x - core - r, y) for x, y in reversed(right)], fill=LIGHT)
    sketch.shape(box(-7, top, 7, top + 6), fill=LIGHT)
    sketch.shape(box(-10, top + 2, 32, top + 4))
    cup = [(5.0, top + 6), (8.0, top + 10)]
    sketch.shape(cup + mirrored(cup, x=0))
    sketch.centre_line((0, 3), (0, top + 9), 1)
    sketch.force((0, top + 10), -90, data.label("W"), 8, pushes=True)
    sketch.width((-r, top - turns * pitch), (r, top - turns * pitch), data.diameter("d"), "below", 1.3)
    sketch.leader((-r, 28), "Screw", 170, 8)
    sketch.leader((-11.5, 19), "Nut", 175, 5)
    sketch.leader((26, top + 2), "Lever", -70, 5)
    return sketch


def _plane(data: Data) -> Sketch:
    sketch, summit = Sketch(), polar(52, _SLOPE)
    sketch.shape([(0, 0), (summit[0], 0), summit])
    sketch.shape(rotated(box(27, 0, 37, 6), _SLOPE), fill=LIGHT)
    above, behind, under, ahead = rotated([(32, 6), (27, 3.5), (32, 0), (37, 1.2)], _SLOPE)
    sketch.force(above, -90, data.symbol("W"), pushes=True)
    sketch.force(behind, 0, data.label("P"), pushes=True)
    sketch.force(under, 90 + _SLOPE, "$R_N$", 7.5, pushes=True)
    sketch.force(ahead, 180 + _SLOPE, r"$\mu R_N$", 9, pushes=True)
    sketch.angle((0, 0), 0, _SLOPE, data.label("alpha"), 12)
    sketch.width((0, 0), (summit[0], 0), r"$\pi d_m$", "below")
    sketch.height((summit[0], 0), summit, data.label("p"))
    return sketch
