"""Knuckle joint, in section through the pin, and its single eye."""

from __future__ import annotations

import math

from workings.authoring.plugin import LIGHT, Data, Picture, Sketch, arc, break_line

from ...shared.parts.shafts import side_by_side
from . import _knuckle

SAMPLE = _knuckle.SIZES


def draw(data: Data) -> Picture:
    at = _knuckle.stations(data)
    scale = min(24 / max(at.head, data["d_0"] / 2), 96 / (at.right - at.left + data["d_0"] + data["D"] / 2))
    return side_by_side(scale, lambda sketch: _section(sketch, data, at), lambda sketch: _eye(sketch, data))


def _section(sketch: Sketch, data: Data, at: _knuckle.Stations) -> Sketch:
    _knuckle.section(sketch, data, at)
    rod, inner, r, r_0, r_1 = (data[name] / 2 for name in ("D", "b", "d", "d_0", "d_1"))
    sketch.width((-r_1, at.head), (r_1, at.head), data.diameter("d_1"), "above", 0.8)
    sketch.width((-r, -at.head), (r, -at.head), data.diameter("d"), "below", 1)
    beyond = at.right + sketch.mm(9)
    for name, bottom, top in (("a", inner, at.outer), ("b", -inner, inner), ("a", -at.outer, -inner)):
        sketch.height((r_0, bottom), (r_0, top), data.label(name), "right", clear=beyond)
    x = at.left + 1.1 * rod
    sketch.height((x, -rod), (x, rod), "", level=0, clear=x)
    sketch.label((x, data["D_1"] / 2), data.diameter("D"), 100)
    if data.is_symbolic:
        sketch.leader((at.crotch - at.outer * 0.6, -at.outer * 0.8), "Fork", -140, 6)
        sketch.leader((-r_1, (at.outer + at.head) / 2), "Pin", 150, 6)
    return sketch


def _eye(sketch: Sketch, data: Data) -> Sketch:
    r, r_0 = data["d"] / 2, data["d_0"] / 2
    end, tip = min(data["D_1"] / 2, r_0), r_0 + data["D"] / 2
    half = math.degrees(math.asin(end / r_0))
    sketch.shape(arc((0, 0), r_0, half, 360 - half) + break_line((tip, -end), (tip, end), sketch.mm(0.8)))
    sketch.circle((0, 0), r, fill=LIGHT)
    sketch.centre_mark((0, 0), r_0)
    sketch.width((-r_0, 0), (r_0, 0), data.diameter("d_0"), "above", 0.8)
    sketch.height((tip, -end), (tip, end), data.diameter("D_1"), "right", 0.8)
    sketch.text((0, -r_0 - sketch.mm(2)), "Eye", -90)
    return sketch
