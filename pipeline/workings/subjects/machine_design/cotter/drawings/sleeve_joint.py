"""Sleeve and cotter joint."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Sample, Sketch, box

from ...shared.parts import rods
from ...shared.parts.shafts import crossed_centre_lines, side_by_side

SAMPLE: dict[str, Sample] = {"d": 30, "d_1": 68, "d_2": 38, "t": 10, "a": 26, "b": 36, "c": 28}


def draw(data: Data) -> Picture:
    top = data["d_1"] / 2 + 0.6 * data["d"]
    tip = data["a"] + data["b"] + data["c"] + 1.7 * data["d"]
    scale = min(19 / top, 104 / (2 * tip + data["d_1"]))
    return side_by_side(scale, lambda sketch: _along(sketch, data, top), lambda sketch: _across(sketch, data, top))


def _along(sketch: Sketch, data: Data, top: float) -> Sketch:
    """The rods meet at x = 0. Each cotter bears on its rod at the inner edge, and on the sleeve at the outer."""
    r, r_1, r_2 = (data[name] / 2 for name in ("d", "d_1", "d_2"))
    gap = min(0.25 * r, data["a"] / 2, data["c"] / 2)
    inner = gap / 2 + data["a"]
    outer = inner + data["b"]
    end = outer + data["c"]
    neck, tip = end + 0.3 * r + abs(r_2 - r), end + 3.2 * r
    sketch.shape(box(-end, -r_1, end, r_1))
    for side in (1, -1):
        sketch.shape(box(-inner + gap, side * r_2, inner - gap, side * r_1), hatch=45)
        rods.rod(sketch, side * neck, side * tip, 2 * r)
        sketch.shape(box(side * gap / 2, -r_2, side * inner, r_2), hatch=-45)
        shoulder = [(neck + 0.5 * r, r), (neck, r), (end + 0.3 * r, r_2), (outer + gap, r_2)]
        rods.sectioned(sketch, [(side * x, y) for x, y in shoulder], -45)
        for sign in (1, -1):
            bearing = [(side * (outer + sign * rods.TAPER * y), sign * y) for y in (r_2, r_1)]
            sketch.shape([*bearing, (side * end, sign * r_1), (side * end, sign * r_2)], hatch=45)
        rods.wedge(sketch, side * inner, side * outer, 2 * top)
    sketch.centre_line((-tip, 0), (tip, 0), 1)
    rods.pull(sketch, data, -tip, tip)
    sketch.width((-outer, 0), (-inner, 0), data.label("b"), "below", 0.8, clear=-top)
    sketch.width((gap / 2, -r_2), (inner, -r_2), data.label("a"), "below", 0.8, clear=-top)
    sketch.width((outer, r_1), (end, r_1), data.label("c"), "above", 0.6, clear=top)
    x = -tip + 0.9 * r
    sketch.height((x, -r), (x, r), "", level=0, clear=x)
    sketch.leader((x, -r), data.diameter("d"), -100, 7, end="dot")
    if data.is_symbolic:
        sketch.leader((0, r_1), "Sleeve", 90, 8)
        sketch.leader((-(inner + outer) / 2, (r_1 + top) / 2), "Cotter", 150, 10, end="dot")
        sketch.leader((end + 0.3 * r, -r_2), "Enlarged end", -80, 9)
    return sketch


def _across(sketch: Sketch, data: Data, top: float) -> Sketch:
    r_1, r_2, half = (data[name] / 2 for name in ("d_1", "d_2", "t"))
    sketch.circle((0, 0), r_1, hatch=45)
    sketch.circle((0, 0), r_2, hatch=-45)
    sketch.shape(box(-half, -top, half, top), fill=LIGHT)
    crossed_centre_lines(sketch, r_1)
    sketch.width((-half, top), (half, top), data.label("t"), "above", 0.6)
    sketch.width((-r_1, 0), (r_1, 0), data.diameter("d_1"), "below", 0.8, clear=-top)
    sketch.height((0, -r_2), (0, r_2), data.diameter("d_2"), "right", 0.7)
    return sketch
