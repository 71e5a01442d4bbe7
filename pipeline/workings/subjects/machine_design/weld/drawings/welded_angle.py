"""The angle and its welds."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, MEDIUM, Data, Picture, Sample, Sketch, arranged, box

from ._parts import bead, fillet, plate, shown_leg, unscaled

SAMPLE: dict[str, Sample] = {"b": 100, "h": 65, "t": 10, "y": 34, "s": 8, "l_heel": 150, "l_toe": 77}


def draw(data: Data) -> Picture:
    b = data["b"]
    h, t = data.get("h", 0.6 * b), data.get("t", 0.09 * b)
    scale = min(32 / b, 22 / h)
    # Long welds are drawn short, in true proportion to each other, so that the section stays readable.
    shortened = min(1, 32 / scale / max(data["l_heel"], data["l_toe"]))
    views = [_side(data, Sketch(scale), t, shortened), _section(data, Sketch(scale), h, t)]
    return arranged([(view, "") for view in views], level=True, gap=5)


def _side(data: Data, sketch: Sketch, t: float, shortened: float) -> Sketch:
    b, y, leg = data["b"], data["y"], shown_leg(sketch, data.get("s", t), 4)
    heel, toe = data["l_heel"] * shortened, data["l_toe"] * shortened
    lap, margin = max(heel, toe) + sketch.mm(2), leg + sketch.mm(3)
    right = lap + sketch.mm(9)
    plate(sketch, lap, -sketch.mm(7), -margin, b + margin)
    plate(sketch, 0, right, 0, b)
    sketch.line([(0, t), (right, t)], MEDIUM)
    sketch.line([(lap, 0), (lap, b)], HIDDEN)
    bead(sketch, (0, b), (toe, b), leg)
    bead(sketch, (heel, 0), (0, 0), leg)
    sketch.centre_line((0, y), (right, y))
    sketch.width((0, b + leg), (toe, b + leg), data.label("l_toe"), "above", 0.75)
    sketch.width(
        (0, -leg), (heel, -leg), unscaled(data.label("l_heel"), shortened < 1 and not data.is_symbolic), "below", 1
    )
    sketch.force((right + sketch.mm(2), y), 0, data.label("P"), 7)
    return sketch


def _section(data: Data, sketch: Sketch, h: float, t: float) -> Sketch:
    b, y, leg = data["b"], data["y"], shown_leg(sketch, data.get("s", t), 4)
    margin, backing = leg + sketch.mm(3), sketch.mm(2.5)
    sketch.shape(box(-backing, -margin, 0, b + margin), hatch=-45)
    sketch.shape([(0, 0), (h, 0), (h, t), (t, t), (t, b), (0, b)], hatch=45, hatch_gap=1)
    fillet(sketch, (0, b), min(leg, max(t, sketch.mm(1.2))), leg)
    fillet(sketch, (0, 0), leg, -leg)
    centroid = (b * t + (h - t) * (h + t)) / (2 * (b + h - t)), y
    sketch.dot(centroid, 0.5)
    sketch.label(centroid, "$G$", 60)
    sketch.height((h, 0), centroid, data.label("y"), "right", 0.8)
    sketch.height((h, 0), (t, b), data.label("b"), "right", 2.1)
    if "h" in data:
        sketch.width((0, 0), (h, 0), data.label("h"), "below", 1)
    if "s" in data:
        sketch.leader((leg / 3, b + leg / 2), data.label("s"), 50, 6)
    if "t" in data:
        sketch.leader((t, 0.85 * b), data.label("t"), 60, 3)
    return sketch
