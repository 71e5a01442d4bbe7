"""The protected flange coupling, cut along the shafts and seen from the end."""

from __future__ import annotations

import math

from workings.authoring.plugin import CENTRE, Data, Picture, Sample, Sketch, arc, mirrored, polar

from ...shared.parts.bolts import ACROSS_CORNERS, NUT, TIP, bolt, head_from_above
from ...shared.parts.shafts import crossed_centre_lines, key_seat, keyed_section, side_by_side
from ._parts import bolts, diameters, keys, shaft_ends

SAMPLE: dict[str, Sample] = {
    **{"d": 50, "D": 100, "L": 75, "w": 14, "t": 10},
    **{"t_f": 25, "D_1": 150, "D_2": 200, "t_p": 12.5, "n": 4, "d_bolt": 12},
}


def draw(data: Data) -> Picture:
    radius, rim = data["D_2"] / 2, data["t_p"]
    # Where the nuts leave no room for the rim within the flange, it goes round the outside.
    has_room = data["D_1"] + ACROSS_CORNERS * data["d_bolt"] < 2 * (radius - rim)
    radii = (radius - rim, radius) if has_room else (radius, radius + rim)
    scale = min(27 / radii[1], 92 / (2 * data["L"] + 2 * radii[1]))
    return side_by_side(scale, lambda sketch: _along(data, sketch, *radii), lambda sketch: _end(data, sketch, *radii))


def _along(data: Data, sketch: Sketch, inner: float, outer: float) -> Sketch:
    d, hub, length, web, size = data["d"], data["D"] / 2, data["L"], data["t_f"], data["d_bolt"]
    circle, shroud = data["D_1"] / 2, web + (NUT + TIP + 0.15) * size
    top = key_seat(d, data["w"], data["t"])[1]
    end = shaft_ends(data, sketch, max(length, shroud))
    for side in (1, -1):
        sketch.line([(side * shroud, inner), (side * shroud, hub)])
        sketch.line([(side * shroud, -inner), (side * shroud, -hub)])
    outline = [(length, hub), (web, hub), (web, inner), (shroud, inner), (shroud, outer), (0, outer)]
    for half in ([(0, top), (length, top), *outline], mirrored([(0, d / 2), (length, d / 2), *outline], y=0)):
        sketch.shape(half, hatch=-45, hatch_gap=1.9)
        sketch.shape(mirrored(half, x=0), hatch=45, hatch_gap=1.9)
    keys(data, sketch, length)
    for y in (circle, -circle)[: 2 - int(data["n"]) % 2]:
        bolt(sketch, (-web, y), 2 * web, size)
    sketch.centre_line((-shroud, -circle), (shroud, -circle))
    diameters(data, sketch, {"d": -end, "D": -length, "D_1": -shroud, "D_2": -shroud})
    sketch.width((0, -outer), (length, -hub), data.label("L"), "below")
    sketch.width((-web, inner), (0, outer), data.label("t_f"), "above", 0.8)
    sketch.height((shroud, inner), (shroud, outer), data.label("t_p"), "right", 0.7, clear=shroud)
    if data.is_symbolic:
        sketch.leader((length, (d / 2 + top) / 2), "Key", 40, 4)
        sketch.leader((length, -(d / 2 + hub) / 2), "Hub", -30, 3)
        sketch.leader((web / 2, (circle + outer) / 2), "Flange", 70, 8, end="dot")
        sketch.leader((-shroud, -outer), "Rim", 240, 4)
    return sketch


def _end(data: Data, sketch: Sketch, inner: float, outer: float) -> Sketch:
    circle, count = data["D_1"] / 2, int(data["n"])
    for radius in (outer, inner, data["D"] / 2):
        sketch.circle((0, 0), radius)
    keyed_section(sketch, data["d"], data["w"], data["t"], data.get("d_i", 0))
    places = [polar(circle, 90 + 360 * index / count) for index in range(count)]
    for place in places:
        head_from_above(sketch, place, data["d_bolt"])
    sketch.line(arc((0, 0), circle), CENTRE)
    crossed_centre_lines(sketch, outer)
    sketch.leader(polar(0.45 * ACROSS_CORNERS * data["d_bolt"], 60, places[0]), bolts(data), 65, 7)
    if data.shows("w"):
        top = key_seat(data["d"], data["w"], data["t"])[1]
        reach = (outer - top) * sketch.scale * math.sqrt(2)
        sketch.leader((-data["w"] / 2, top), f"Key ${data['w']:g} \\times {data['t']:g}$", 112, reach)
    return sketch
