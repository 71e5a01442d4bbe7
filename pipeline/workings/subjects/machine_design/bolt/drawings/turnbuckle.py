"""The turnbuckle, in section."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sample, Sketch, mirrored

from ...shared.parts import bolts, rods

SAMPLE: dict[str, Sample] = {"d": 30, "l": 36, "D": 42, "D_1": 38, "D_2": 52, "L": 180}


def draw(data: Data) -> Sketch:
    d, nut, inner = data["d"], data["l"], data["L"] / 2
    boss, bore, outside, end = data["D"] / 2, data["D_1"] / 2, data["D_2"] / 2, inner + nut
    tail = end + 1.5 * d
    sketch = Sketch.fitting(2 * tail, 2 * max(outside, boss), within=(115, 26))
    sketch.shape([(-inner, -d / 2), (inner, -d / 2), (inner, d / 2), (-inner, d / 2)])
    cone = min(max(bore - d / 2, outside - boss), inner / 3)
    outer = [(end, d / 2), (end, boss), (inner + 0.3 * nut, boss), (inner - cone / 3, outside)]
    within = [(inner - cone, bore), (inner, d / 2)]
    wall = outer + mirrored(outer, x=0) + mirrored(within, x=0) + within
    sketch.shape(outer + mirrored(outer, x=0) + [(-x, -y) for x, y in outer] + [(x, -y) for x, y in reversed(outer)])
    for sign in (1, -1):
        sketch.shape([(x, sign * y) for x, y in wall], hatch=45, hatch_gap=1.1)
    for sign in (1, -1):
        start, reach = end + 0.5 * d, nut + 1.3 * d
        rods.rod(sketch, sign * start, sign * tail, d)
        bolts.shank(sketch, (sign * start, 0), reach, d, 90 + 90 * sign, reach)
    sketch.centre_line((-tail, 0), (tail, 0), 1)
    rods.pull(sketch, data, -tail, tail)
    top = max(outside, boss)
    sketch.width((-inner, d / 2), (inner, d / 2), data.label("L"), "above", 0.7, clear=top)
    sketch.width((inner, d / 2), (end, boss), data.label("l"), "above", 0.7, clear=top)
    for x, radius, name in ((-0.35 * inner, bore, "D_1"), (0.35 * inner, outside, "D_2"), (-end + nut / 3, boss, "D")):
        sketch.height((x, -radius), (x, radius), "", level=0, clear=x)
        sketch.leader((x, -radius), data.diameter(name), -90, 4 + (top - radius) * sketch.scale, end="dot")
    size = data.choice("size") if data.shows("size") else "Thread $d$"
    sketch.leader((-end - 0.25 * d, d / 2), f"{size}, right-hand", 90, 8 + (top - d / 2) * sketch.scale)
    sketch.leader((end + 0.25 * d, -d / 2), f"{size}, left-hand", -90, 4 + (top - d / 2) * sketch.scale)
    if data.is_symbolic:
        sketch.leader((0.7 * inner, -outside), "Coupler", -90, 8)
        sketch.leader((-inner - 0.6 * nut, boss), "Coupler nut", 50, 12)
    return sketch
