"""Bell crank lever and its forces (lengths not to scale)."""

from __future__ import annotations

import math

from workings.authoring.plugin import MEDIUM, Data, Picture, Sample, Sketch, polar

from . import _lever

SAMPLE: dict[str, Sample] = {
    **{"W": 5000, "P": 2000, "l_w": 160, "l_p": 400, "angle": 90},
    **{"d": 22, "d_w": 20, "d_p": 14, "D": 44, "t": 18, "h": 54},
}
_BOSS, _LONGEST, _SHORTEST, _HIGHEST = 6.0, 58.0, 28.0, 36.0


def draw(data: Data) -> Picture:
    return _lever.with_section(_lever_with_forces(data), data)


def _lever_with_forces(data: Data) -> Sketch:
    """The longer arm lies level. Each force is perpendicular to its arm, and turns it away from the other arm."""
    sketch, angle = Sketch(), data["angle"]
    level, raised = sorted([("l_p", "P", "d_p"), ("l_w", "W", "d_w")], key=lambda names: -data[names[0]])
    ratio = data[raised[0]] / data[level[0]]
    long = min(_LONGEST, _HIGHEST / ratio)
    arms = [(level, 0.0, long, -1), (raised, angle, max(_SHORTEST, ratio * long), 1)]
    # Parts that the problem does not size are drawn in the usual proportions.
    has_pins = "D" in data
    boss = data.get("D", data.get("h", 1))
    scale = 2 * _BOSS / boss
    depth = _lever.within(5, scale * data.get("h", boss), 1.75 * _BOSS)
    for _, direction, length, _ in arms:
        _lever.arm(sketch, (0, 0), direction, length, (depth, 4))
    _lever.eye(sketch, (0, 0), _BOSS, _lever.within(1.5, scale * data.get("d", boss / 2) / 2, _BOSS - 1.5))
    if cut := _lever.section_distance(data, scale, _BOSS + 4):
        e, label = cut
        sketch.line([(e, -depth / 2 - 0.5), (e, depth / 2 + 0.5)], MEDIUM)
        sketch.width((0, -_BOSS), (e, -depth / 2), label, "below", 0, clear=-10.5)
    resultant = (0.0, 0.0)
    for (arm, force, pin), direction, length, turn in arms:
        tip, radius = polar(length, direction), _lever.within(1.3, scale * data.get(pin, boss / 3) / 2, 3)
        _lever.eye(sketch, tip, max(2 * radius, 3), radius)
        sketch.centre_line((0, 0), tip, 0)
        sketch.force(tip, direction + 90 * turn, data.label(force), 17)
        sketch.distance((0, 0), tip, data.label(arm), turn * (15 if cut and direction == 0 else 11.5))
        if has_pins:
            sketch.leader(polar(radius, direction, tip), data.diameter(pin), direction - 40 * turn, 7)
        resultant = polar(data[force], direction + 90 * turn, resultant)
    reaction = math.degrees(math.atan2(-resultant[1], -resultant[0]))
    sketch.force((0, 0), reaction, data.label("R"), 20, pushes=True)
    fulcrum = f"{data.diameter('d')}\nBoss {data.diameter('D')}"
    # An acute angle leaves no room between the arms.
    side = 35 if angle >= 75 else -140
    if has_pins:
        sketch.leader(polar(_BOSS, side), f"Pin {fulcrum}", side, 13)
    if angle != 90 or data.is_symbolic:
        sketch.angle((0, 0), 0, angle, r"$\theta$" if data.is_symbolic else data.label("angle"), 11)
    return sketch
