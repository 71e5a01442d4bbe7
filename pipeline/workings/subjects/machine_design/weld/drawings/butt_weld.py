"""A single-V butt weld in tension: section and plan."""

from __future__ import annotations

from workings.authoring.plugin import MEDIUM, Data, Picture, Sample, Sketch, arc, arranged, break_line, mirrored

from ._parts import WELD, bead, plate, pull_apart

SAMPLE: dict[str, Sample] = {"t": 12, "l": 70}


def draw(data: Data) -> Picture:
    return arranged([(_section(data), "Section, enlarged"), (_plan(data), "Plan")], level=True, gap=6)


def _section(data: Data) -> Sketch:
    sketch, half, root, mouth, reach = Sketch(), 4.5, 0.7, 5, 21
    for side in (-1, 1):
        wave = break_line((side * reach, -half), (side * reach, half), 0.8)
        sketch.shape([(side * mouth, half), (side * root, -half), *wave], hatch=45 * side)
    flank = [(-mouth, half), (-root, -half)]
    sketch.shape(flank + mirrored(flank, x=0) + arc((0, half), mouth, 0, 180, 1.3), MEDIUM, fill=WELD)
    sketch.height((reach, -half), (reach, half), data.label("t"), "right", 0.8)
    sketch.leader((1, half + 1.2), "Reinforcement", 110, 7)
    return sketch


def _plan(data: Data) -> Sketch:
    sketch, half, reach = Sketch(), 14, 19
    for side in (-1, 1):
        plate(sketch, 0, side * reach, -half, half)
    bead(sketch, (0, -half), (0, half), 3.6, centred=True)
    sketch.height((0, -half), (0, half), data.label("l"), "left", 0, clear=-8)
    pull_apart(sketch, (-reach, 0), (reach, 0), data.label("P"))
    return sketch
