"""The protected flange coupling, in section and from the end."""

from __future__ import annotations

from workings.authoring.plugin import CENTRE, Data, Picture, Sample, Sketch, arc, mirrored, polar

from ...shared.parts.bolts import ACROSS_CORNERS, NUT, TIP, bolt, head_from_above
from ...shared.parts.shafts import crossed_centre_lines, key_seat, keyed_section, side_by_side
from ._parts import bolts, diameters, key_size, keys, shaft_ends

SAMPLE: dict[str, Sample] = {
    **{"d": 50, "D": 100, "L": 75, "w": 14, "t": 10},
    **{"t_f": 25, "D_1": 150, "D_2": 200, "t_p": 12.5, "n": 4, "d_bolt": 12},
}


def draw(data: Data) -> Picture:
    outer = _rim(data)[1]
    scale = min(22 / outer, 80 / (2 * data["L"] + 2 * outer))
    return side_by_side(scale, lambda sketch: along(data, sketch), lambda sketch: _end(data, sketch))


def _rim(data: Data) -> tuple[float, float]:
    """Its radii. It goes round the outside of the flange, which leaves room for a spanner."""
    return data["D_2"] / 2, data["D_2"] / 2 + data["t_p"]


def along(data: Data, sketch: Sketch) -> Sketch:
    d, hub, length, web, size = data["d"], data["D"] / 2, data["L"], data["t_f"], data["d_bolt"]
    inner, outer = _rim(data)
    circle, shroud = data["D_1"] / 2, web + (NUT + TIP + 0.15) * size
    top = key_seat(d, data["w"], data["t"])[1]
    spigot, depth = (top + hub) / 2, 0.3 * min(web, length)
    end = shaft_ends(data, sketch, max(length, shroud))
    outline = [(length, hub), (web, hub), (web, inner), (shroud, inner), (shroud, outer), (0, outer)]
    for way, bore in ((1, top), (-1, d / 2)):
        for side in (1, -1):
            sketch.line([(side * shroud, way * inner), (side * shroud, way * hub)])
            half = [(side * x, y) for x, y in [(length, bore), *outline]]
            half += [(0, spigot), (depth, spigot), (depth, bore)]
            sketch.shape(half if way > 0 else mirrored(half, y=0), hatch=-45 * side, hatch_gap=1.6)
    keys(data, sketch, length)
    for y in (circle, -circle)[: 2 - int(data["n"]) % 2]:
        bolt(sketch, (-web, y), 2 * web, size)
    sketch.centre_line((-shroud, -circle), (shroud, -circle))
    diameters(data, sketch, {"d": -end, "D": -length, "D_1": -shroud, "D_2": -shroud})
    sketch.width((0, -outer), (length, -hub), data.label("L"), "below")
    sketch.width((-web, inner), (0, outer), data.label("t_f"), "above", 0.8)
    sketch.height((shroud, inner), (shroud, outer), data.label("t_p"), "right", 0.7, clear=shroud)
    sketch.leader((depth, -(d / 2 + spigot) / 2), "Spigot", -35, 12)
    if data.is_symbolic:
        sketch.leader((length, (d / 2 + top) / 2), "Key", 40, 4)
        sketch.leader((0.85 * length, hub), "Hub", 50, 3)
        sketch.leader((-shroud, -outer), "Rim", 240, 4)
    return sketch


def _end(data: Data, sketch: Sketch) -> Sketch:
    circle, count = data["D_1"] / 2, int(data["n"])
    inner, outer = _rim(data)
    for radius in (outer, inner, data["D"] / 2):
        sketch.circle((0, 0), radius)
    keyed_section(sketch, data["d"], data["w"], data["t"], data.get("d_i", 0))
    places = [polar(circle, 90 + 360 * index / count) for index in range(count)]
    for place in places:
        head_from_above(sketch, place, data["d_bolt"])
    sketch.line(arc((0, 0), circle), CENTRE)
    crossed_centre_lines(sketch, outer)
    sketch.leader(polar(0.45 * ACROSS_CORNERS * data["d_bolt"], 60, places[0]), bolts(data), 65, 9)
    top = key_seat(data["d"], data["w"], data["t"])[1]
    sketch.leader((-data["w"] / 2, top), key_size(data), 108, (outer - top) * sketch.scale + 4)
    return sketch
