"""The marine flange coupling, with its tapered bolts in section."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, THIN, Data, Pen, Sample, Sketch, box, mirrored

from ...shared.parts.bolts import NUT, TIP, hexagon, shank
from ._parts import bolts, diameters, shaft_ends

SAMPLE: dict[str, Sample] = {"d": 300, "t_f": 100, "D_1": 480, "D_2": 660, "n": 8, "d_bolt": 56}


def draw(data: Data) -> Sketch:
    d, web, outer, circle, size = data["d"], data["t_f"], data["D_2"] / 2, data["D_1"] / 2, data["d_bolt"]
    sketch = Sketch(19 / outer)
    tip = web + (NUT + TIP) * size
    end = shaft_ends(data, sketch, tip)
    # Flange and shaft are one forging, so the section is broken out round the bolts alone.
    floor, fillet = (d / 2 + circle - size / 2) / 2 - 0.1 * d, min(0.05 * d, (circle - size - d / 2) / 2)
    for side in (1, -1):
        half = [(0.0, outer), (side * web, outer), (side * web, d / 2 + fillet), (side * (web + abs(fillet)), d / 2)]
        sketch.shape(half + mirrored(half, y=0), Pen(0))
        for way in (1, -1):
            sketch.shape(box(0, way * floor, side * web, way * outer), THIN, hatch=45 * side, hatch_gap=1.5)
        sketch.line([*half[::-1], *mirrored(half, y=0)[::-1]])
    for y in (circle, -circle)[: 2 - int(data["n"]) % 2]:
        shank(sketch, (web, y), tip - web, 0.85 * size, 0, tip - web)
        taper = [(-web, y + 0.57 * size), (web, y + 0.43 * size)]
        sketch.shape(taper + mirrored(taper, y=y))
        hexagon(sketch, (web, y), 0.85 * size, 0, NUT)
    if "d_i" in data:
        for y in (data["d_i"] / 2, -data["d_i"] / 2):
            sketch.line([(-web - abs(fillet), y), (web + abs(fillet), y)], HIDDEN)
    for y in (circle, 0, -circle):
        sketch.centre_line((-web if y else -tip, y), (tip, y))
    diameters(data, sketch, {"d": -end, "D_1": -web, "D_2": -web})
    sketch.width((-web, -outer), (0, -outer), data.label("t_f"), "below")
    sketch.leader((web + 0.4 * size, circle + 0.75 * size), bolts(data), 55, 6)
    return sketch
