"""The belt drive, with the driving pulley on the left."""

from __future__ import annotations

from workings.authoring.plugin import HEAVY, LIGHT, MEDIUM, THIN, Data, Point, Sample, Sketch, arc, polar

from ...shared.parts.shafts import crossed_centre_lines
from ._belt import belt_drive

SAMPLE: dict[str, Sample] = {"d_1": 300, "d_2": 600, "x": 1400}


def draw(data: Data) -> Sketch:
    if "x" not in data:
        return _driving_pulley(data)
    r_1, r_2, centres = data["d_1"] / 2, data["d_2"] / 2, data["x"]
    crossed = data.choice("drive") == "crossed"
    sketch = Sketch.fitting(r_1 + centres + r_2, 2 * max(r_1, r_2), (72, 32))
    leaves = belt_drive(sketch, (r_1, r_2), centres, crossed=crossed, names=_sides(data))
    sketch.width((0, -r_1), (centres, -r_2), data.label("x"), "below", 1.5, clear=-max(r_1, r_2))
    if r_1 <= r_2 or crossed:
        _contact(data, sketch, (0, 0), r_1, (leaves, 360 - leaves), 115)
    else:
        _contact(data, sketch, (centres, 0), r_2, (-leaves, leaves), 65)
    sketch.height((0, -r_1), (0, r_1), data.diameter("d_1"), "left", 1.3, clear=-r_1)
    sketch.height((centres, -r_2), (centres, r_2), data.diameter("d_2"), "right", 1.3, clear=centres + r_2)
    return sketch


def _sides(data: Data) -> tuple[str, str]:
    return (data.label("T_1"), data.label("T_2")) if "T_1" in data or data.is_symbolic else ("Tight side", "Slack side")


def _contact(data: Data, sketch: Sketch, centre: Point, radius: float, ends: Point, corner: float) -> None:
    reach = radius + sketch.mm(3.5)
    for angle in ends:
        sketch.line([centre, polar(reach + sketch.mm(1.2), angle, centre)], THIN)
    sketch.angle(centre, *ends, "", reach * sketch.scale)
    sketch.label(polar(reach + sketch.mm(1), corner, centre), data.label("theta"), 90)


def _driving_pulley(data: Data) -> Sketch:
    """With no centre distance, only the driving pulley and the two sides of the belt can be drawn."""
    radius, theta = data["d_1"] / 2, data.get("theta", 180)
    is_larger = data.get("d_2", 2 * radius) < 2 * radius and data.choice("drive") != "crossed"
    leaves = theta / 2 if is_larger else 180 - theta / 2
    sketch = Sketch(11 / radius)
    sketch.circle((0, 0), radius, MEDIUM, fill=LIGHT)
    sketch.circle((0, 0), sketch.mm(1.2))
    crossed_centre_lines(sketch, radius)
    sketch.line(arc((0, 0), radius, leaves, 360 - leaves), HEAVY)
    sketch.moment((0, 0), 0.68 * radius, 170, 100)
    for name, side in zip(_sides(data), (-1, 1), strict=True):
        start, direction = polar(radius, side * leaves), side * (leaves - 90)
        end = polar(sketch.mm(8), direction, start)
        sketch.line([start, end], HEAVY)
        sketch.force(end, direction, name, 8)
    if "theta" in data and not is_larger:
        _contact(data, sketch, (0, 0), radius, (leaves, 360 - leaves), 115)
    sketch.height((0, -radius), (0, radius), data.diameter("d_1"), "left", 1.3, clear=-radius)
    return sketch
