"""The fillet weld in torsion."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, Sample, Sketch, arranged, box, break_line

from ...shared.parts.shafts import round_bar
from ._parts import bead, fillet, ring_bead, shown_leg

SAMPLE: dict[str, Sample] = {"shape": "circle", "d": 50, "s": 7}


def draw(data: Data) -> Picture:
    is_long = data.choice("shape", "circle" if "d" in data else "long") == "long"
    views = (_plate_end, _plate_plan) if is_long else (_shaft_side, _shaft_end)
    scale = 44 / data["l"] if is_long else 18 / data["d"]
    return arranged([(view(data, Sketch(scale)), "") for view in views], level=True, gap=6)


def _shaft_side(data: Data, sketch: Sketch) -> Sketch:
    r, leg, length = data["d"] / 2, shown_leg(sketch, data["s"]), sketch.mm(19)
    round_bar(sketch, 0, length, 2 * r, broken=(False, True))
    reach = r + leg + sketch.mm(3)
    sketch.shape(box(-sketch.mm(4), -reach, 0, reach), hatch=45)
    for side in (-1, 1):
        fillet(sketch, (0, side * r), leg, side * leg)
    sketch.leader((leg / 2, r + leg / 2), data.label("s"), 45, 7)
    sketch.height((length, -r), (length, r), data.diameter("d"), "right", 0.8)
    return sketch


def _shaft_end(data: Data, sketch: Sketch) -> Sketch:
    r, leg = data["d"] / 2, shown_leg(sketch, data["s"])
    ring_bead(sketch, r, leg)
    sketch.moment((0, 0), r + leg + sketch.mm(4), 135, 45, data.label("T"))
    return sketch


def _plate_end(data: Data, sketch: Sketch) -> Sketch:
    half, leg, foot, top = sketch.mm(2), shown_leg(sketch, data["s"], 4), -sketch.mm(6), sketch.mm(12)
    sketch.shape(box(-sketch.mm(9), foot - sketch.mm(4), sketch.mm(9), foot), hatch=45)
    sketch.shape([(half, foot), (-half, foot), *break_line((-half, top), (half, top), sketch.mm(0.5))], hatch=-45)
    for side in (-1, 1):
        fillet(sketch, (side * half, foot), side * leg, leg)
    sketch.leader((-half - leg / 2, foot + leg / 2), data.label("s"), 125, 7)
    return sketch


def _plate_plan(data: Data, sketch: Sketch) -> Sketch:
    end, half, leg = data["l"] / 2, sketch.mm(2), shown_leg(sketch, data["s"], 4)
    sketch.shape(box(-end - sketch.mm(4), -sketch.mm(9), end + sketch.mm(4), sketch.mm(9)))
    sketch.shape(box(-end, -half, end, half), hatch=-45)
    bead(sketch, (-end, half), (end, half), leg)
    bead(sketch, (end, -half), (-end, -half), leg)
    sketch.dot((0, 0))
    sketch.moment((0, 0), sketch.mm(14), 130, 50, data.label("T"))
    sketch.width((-end, -half - leg), (end, -half - leg), data.label("l"), "below")
    return sketch
