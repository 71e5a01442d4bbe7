"""The V-belt drive, and a belt in its groove."""

from __future__ import annotations

from workings.authoring.plugin import HEAVY, LIGHT, MEDIUM, THIN, Data, Picture, Sample, Sketch, arc, arranged, polar

from ...shared.parts.shafts import crossed_centre_lines, side_by_side
from ._belt import belt_drive
from ._groove import belt_in_groove, flank, groove_angle

SAMPLE: dict[str, Sample] = {"d_1": 200, "d_2": 500, "x": 800, "w": 17, "h": 11, "groove": 38, "theta": 158}
_WIDTH = 17


def draw(data: Data) -> Picture:
    if "d_1" in data and "d_2" in data:
        return side_by_side(1, lambda shrunk: _drive(data, 70 * shrunk.scale), lambda _: _section(data), gap=5)
    views = [_one_pulley(data), _section(data)] if "theta" in data else [_section(data)]
    return arranged([(view, "") for view in views], gap=5)


def _drive(data: Data, width: float) -> Sketch:
    name = "x_actual" if "x_actual" in data else "x"
    r_1, r_2, centres = data["d_1"] / 2, data["d_2"] / 2, data[name]
    sketch = Sketch.fitting(r_1 + centres + r_2, 2 * max(r_1, r_2), (width, 34))
    sides = (data.label("T_1"), data.label("T_2")) if "T_1" in data else ("Tight side", "Slack side")
    leaves = belt_drive(sketch, (r_1, r_2), centres, crossed=False, names=sides)
    sketch.width((0, -r_1), (centres, -r_2), data.label(name), "below", 1.5, clear=-max(r_1, r_2))
    centre, radius = ((0.0, 0.0), r_1) if r_1 <= r_2 else ((centres, 0.0), r_2)
    ends = (leaves, 360 - leaves) if r_1 <= r_2 else (-leaves, leaves)
    reach = radius + sketch.mm(3)
    for angle in ends:
        sketch.line([centre, polar(reach + sketch.mm(1.2), angle, centre)], THIN)
    sketch.angle(centre, *ends, "", reach * sketch.scale)
    sketch.label(polar(reach + sketch.mm(1), 115 if r_1 <= r_2 else 65, centre), data.label("theta"), 90)
    sketch.height((0, -r_1), (0, r_1), data.diameter("d_1"), "left", 1.1, clear=-r_1)
    sketch.height((centres, -r_2), (centres, r_2), data.diameter("d_2"), "right", 1.1, clear=centres + r_2)
    return sketch


def _one_pulley(data: Data) -> Sketch:
    sketch, radius, half = Sketch(), 12, data["theta"] / 2
    sketch.circle((0, 0), radius, MEDIUM, fill=LIGHT)
    sketch.circle((0, 0), 1.2)
    crossed_centre_lines(sketch, radius)
    sketch.line(arc((0, 0), radius, 180 - half, 180 + half), HEAVY)
    for name, sign in (("T_2", -1), ("T_1", 1)):
        leaves, way = polar(radius, 180 + sign * half), 180 + sign * (half + 90)
        sketch.line([(0, 0), polar(radius + 4.2, 180 + sign * half)], THIN)
        sketch.line([leaves, polar(8, way, leaves)], HEAVY)
        sketch.force(polar(8, way, leaves), way, data.label(name), 9)
    sketch.angle((0, 0), 180 - half, 180 + half, data.label("theta"), radius + 3)
    return sketch


def _section(data: Data) -> Sketch:
    sketch, groove = Sketch(), data.get("groove", 38)
    height = _WIDTH * data.get("h", 11) / data.get("w", 17)
    belt_in_groove(sketch, _WIDTH, height, groove)
    if "w" in data:
        sketch.width((-_WIDTH / 2, 0), (_WIDTH / 2, 0), data.label("w"), "above", 0.55)
        sketch.height(flank(_WIDTH, groove, height), (0.82 * _WIDTH, 0), data.label("h"), "right", 0.9)
    elif "A" in data:
        sketch.leader((2, -0.6 * height), data.label("A"), 270, 15, end="dot")
    groove_angle(sketch, _WIDTH, groove, data.label("groove"), 9 if "w" in data else 4)
    return sketch
