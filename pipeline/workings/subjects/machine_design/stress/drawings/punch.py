"""Punching the plate, and the blank."""

from __future__ import annotations

from workings.authoring.plugin import DARK, HEAVY, LIGHT, Data, Picture, Sample, Sketch, arc, arranged, box, break_line

SAMPLE: dict[str, Sample] = {"d": 40, "t": 8, "P": 1}


def draw(data: Data) -> Picture:
    scale = min(17 / data["d"], 8 / data["t"])
    r, t = max(data["d"] * scale / 2, 2), max(data["t"] * scale, 1.2)
    return arranged([(_press(data, r, t), ""), (_blank(r, t), "")], gap=2, level=True)


def _press(data: Data, r: float, t: float) -> Sketch:
    sketch, edge, head = Sketch(), r + 13, t + 10
    for side in (-1, 1):
        die = [(r, 0), (r, -3), (r + 1.5, -8), (edge - 3, -8), (edge - 3, 0)]
        sketch.shape([(side * x, y) for x, y in die], hatch=-45, hatch_gap=2)
    ends = [*break_line((edge, 0), (edge, t), t / 12), *break_line((-edge, t), (-edge, 0), t / 12)]
    sketch.shape(ends, hatch=45, hatch_gap=1.1)
    sketch.shape(box(-r, t, r, head), fill=LIGHT)
    for x in (-r, r):
        sketch.line([(x, 0), (x, t)], HEAVY)
    sketch.centre_line((0, -8), (0, head), 0)
    sketch.force((0, head), 270, data.label("P"), 7, pushes=True)
    sketch.width((-r, -3), (r, -3), data.diameter("d"), "below", 1.1)
    sketch.height((-edge, 0), (-edge, t), data.label("t"), "left")
    sketch.leader((-r, head - 4), "Punch", 150, 5)
    sketch.leader((edge - 6, t), "Plate", 60, 4)
    sketch.leader((edge - 5, -8), "Die", -60, 4)
    return sketch


def _blank(r: float, t: float) -> Sketch:
    sketch = Sketch()
    sketch.shape([*arc((0, 0), r, 180, 360, r / 3), (r, t), (-r, t)], fill=DARK)
    sketch.shape(arc((0, t), r, y_radius=r / 3))
    sketch.leader((0, t / 2 - r / 3), "Sheared area\n$\\pi d t$", 270, 7 + t / 2, end="dot")
    return sketch
