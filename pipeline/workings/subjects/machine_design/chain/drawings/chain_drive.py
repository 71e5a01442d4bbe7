"""The chain drive, and its links."""

from __future__ import annotations

import math

from workings.authoring.plugin import LIGHT, MEDIUM, THIN, Data, Picture, Point, Sample, Sketch, arranged, polar

from ...shared.parts.shafts import crossed_centre_lines, side_by_side
from ._links import links, sprocket

SAMPLE: dict[str, Sample] = {"p": 25.4, "z_1": 15, "z_2": 33, "D_1": 122.2, "D_2": 267.2, "x_actual": 500, "P_t": 1}


def draw(data: Data) -> Picture:
    if "D_2" in data:
        return side_by_side(1, lambda shrunk: _drive(data, 80 * shrunk.scale), lambda _: _links(data), gap=5)
    return arranged([(_driver(data), ""), (_links(data), "")], gap=5)


def _wheel(sketch: Sketch, centre: Point, radius: float, teeth: float, seat: float) -> None:
    sketch.shape(sprocket(centre, radius, round(teeth), seat), THIN, fill=LIGHT)
    sketch.circle(centre, min(sketch.mm(1.3), radius / 3))
    crossed_centre_lines(sketch, radius, centre)


def _wrapped(centre: Point, radius: float, teeth: float, start: float, sweep: float) -> list[Point]:
    step = 360 / teeth
    return [polar(radius, start + index * step, centre) for index in range(math.floor(sweep / step) + 1)]


def _run(start: Point, end: Point, pitch: float) -> list[Point]:
    """The rollers between two others."""
    count = max(1, round(math.dist(start, end) / pitch))
    shares = (index / count for index in range(1, count))
    return [(start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])) for share in shares]


def _chain(sketch: Sketch, rollers: list[Point], pitch: float) -> None:
    sketch.line(rollers)
    # Rollers too small to tell apart would print as a smear.
    if pitch * sketch.scale > 0.9:
        for roller in rollers:
            sketch.circle(roller, 0.3 * pitch, THIN if pitch * sketch.scale < 2.5 else MEDIUM)


def _drive(data: Data, width: float) -> Sketch:
    r_1, r_2, centres, pitch = data["D_1"] / 2, data["D_2"] / 2, data["x_actual"], data["p"]
    sketch = Sketch.fitting(r_1 + centres + r_2, 2 * max(r_1, r_2), (width, 36))
    leaves = math.degrees(math.acos((r_1 - r_2) / centres))
    _wheel(sketch, (0, 0), r_1, data["z_1"], leaves)
    _wheel(sketch, (centres, 0), r_2, data["z_2"], -leaves)
    first = _wrapped((0, 0), r_1, data["z_1"], leaves, 360 - 2 * leaves)
    second = _wrapped((centres, 0), r_2, data["z_2"], -leaves, 2 * leaves)
    lower, upper = _run(first[-1], second[0], pitch), _run(second[-1], first[0], pitch)
    _chain(sketch, [*first, *lower, *second, *upper, first[0]], pitch)
    # A chain is run with its tight side on top, so the driver turns anticlockwise.
    for x, radius in ((0, r_1), (centres, r_2)):
        if radius * sketch.scale > 7:
            sketch.moment((x, 0), 0.62 * radius, 100, 170)
    tight = polar((r_1 + r_2) / 2 + pitch / 2, leaves, (centres / 2, 0))
    sketch.label(tight, data.label("P_t") if "P_t" in data else "Tight side", leaves)
    sketch.label((0, r_1 + sketch.mm(2.5)), data.label("z_1"), 100)
    sketch.label((centres, r_2 + sketch.mm(2.5)), data.label("z_2"), 80)
    sketch.width((0, -r_1), (centres, -r_2), data.label("x_actual"), "below", 1.2, clear=-max(r_1, r_2))
    sketch.height((0, -r_1), (0, r_1), data.diameter("D_1"), "left", 0.9, clear=-r_1)
    sketch.height((centres, -r_2), (centres, r_2), data.diameter("D_2"), "right", 1.2, clear=centres + r_2)
    return sketch


def _driver(data: Data) -> Sketch:
    radius, pitch = data["D_1"] / 2, data["p"]
    sketch = Sketch(15 / radius)
    _wheel(sketch, (0, 0), radius, data["z_1"], 90)
    wrapped = _wrapped((0, 0), radius, data["z_1"], 90, 180)
    along = [pitch * index for index in range(1, math.ceil(1.3 * radius / pitch) + 1)]
    upper, lower = [(x, radius) for x in reversed(along)], [(wrapped[-1][0] + x, -radius) for x in along]
    _chain(sketch, [*upper, *wrapped, *lower], pitch)
    sketch.moment((0, 0), 0.55 * radius, 95, 185)
    sketch.force((upper[0][0] + 0.4 * pitch, radius), 0, data.label("P_t"), 8)
    sketch.label((radius + sketch.mm(2.5), 0), data.label("z_1"), 0)
    sketch.height((0, -radius), (0, radius), data.diameter("D_1"), "left", 1, clear=-radius)
    return sketch


def _links(data: Data) -> Sketch:
    sketch = Sketch()
    links(sketch, [(6.0 * index, 0) for index in range(4)])
    sketch.width((6, 0), (12, 0), "", "above", 0.6)
    sketch.label((9, 7.5), data.label("p"), 90)
    return sketch
