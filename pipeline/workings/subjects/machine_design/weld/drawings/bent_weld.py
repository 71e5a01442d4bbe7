"""The cantilever and its welds."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, Sketch, arranged, box

from ._parts import bead, fillet, ring_bead, shown_leg, unscaled

SAMPLE: dict[str, Sample] = {"shape": "two-vertical", "h": 80, "e": 150, "s": 7}


def draw(data: Data) -> Picture:
    shape = data.choice("shape", "circle" if "d" in data else "rectangle" if "b" in data else "two-vertical")
    depth = data["d" if shape == "circle" else "h"]
    width = {"circle": depth, "two-vertical": depth / 7}.get(shape) or data["b"]
    # A very long arm is drawn short, or the welds would be too small to see.
    arm = min(data["e"], 4.5 * max(depth, width))
    scale = min(24 / depth, 24 / width, 44 / max(arm, depth))
    leg = shown_leg(Sketch(scale), data["s"], 4)
    side = _side(data, Sketch(scale), shape, depth / 2, arm, leg)
    end = _end(data, Sketch(scale), shape, width / 2, depth / 2, leg)
    return arranged([(side, ""), (end, "")], level=True, gap=8)


def _side(data: Data, sketch: Sketch, shape: str, half: float, arm: float, leg: float) -> Sketch:
    length, wall = max(arm, sketch.mm(10)) + sketch.mm(4), half + leg + sketch.mm(4)
    sketch.shape(box(0, -half, length, half))
    sketch.ground((0, wall), (0, -wall), 3)
    if shape != "two-horizontal":
        bead(sketch, (0, half), (0, -half), leg)
    if shape != "two-vertical":
        for side in (-1, 1):
            fillet(sketch, (0, side * half), leg, side * leg)
    sketch.centre_line((0, 0), (length, 0))
    sketch.force((arm, half), 270, data.label("P"), 8, pushes=True)
    if arm:
        sketch.width((0, -wall), (arm, -half), unscaled(data.label("e"), arm < data["e"]), "below", 0.7)
    return sketch


def _end(data: Data, sketch: Sketch, shape: str, x: float, y: float, leg: float) -> Sketch:
    if shape == "circle":
        ring_bead(sketch, x, leg)
        sketch.width((-x, 0), (x, 0), data.diameter("d"), "below", 1, clear=-y - leg)
        sketch.leader((0.707 * (x + leg), 0.707 * (x + leg)), data.label("s"), 50, 6)
        return sketch
    corner = leg * (shape == "rectangle")
    if shape != "two-vertical":
        bead(sketch, (-x - corner, y), (x + corner, y), leg)
        bead(sketch, (x + corner, -y), (-x - corner, -y), leg)
        sketch.width((-x, -y - leg), (x, -y - leg), data.label("b"), "below", 1, clear=-y - leg)
    if shape != "two-horizontal":
        bead(sketch, (-x, -y), (-x, y), leg)
        bead(sketch, (x, y), (x, -y), leg)
    sketch.shape(box(-x, -y, x, y), hatch=45)
    edge = x + leg * (shape != "two-horizontal")
    sketch.height((edge, -y), (edge, y), data.label("h"), "right", 1, clear=edge)
    sketch.leader((-x - leg / 2, y) if shape == "two-vertical" else (0, y + leg), data.label("s"), 70, 6)
    return sketch
