"""Socket and spigot cotter joint."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, Data, Picture, Sketch, arc, box

from ...shared.parts.shafts import crossed_centre_lines, side_by_side
from . import _socket

SAMPLE = _socket.SIZES


def draw(data: Data) -> Picture:
    at = _socket.stations(data)
    scale = min(45 / max(data["l"], data["d_4"]), 106 / (at.right - at.left + data["d_4"]))
    return side_by_side(scale, lambda sketch: _along(sketch, data, at), lambda sketch: _across(sketch, data))


def _along(sketch: Sketch, data: Data, at: _socket.Stations) -> Sketch:
    _socket.section(sketch, data, at)
    r, r_1, r_2, r_3, r_4 = (data[name] / 2 for name in ("d", "d_1", "d_2", "d_3", "d_4"))
    edge, top = data["b"] / 2, max(data["l"] / 2, r_4)
    sketch.width((at.spigot_end, r_2), (-edge, r_2), data.label("a"), "above", 0.8, clear=top)
    sketch.width((edge, r_4), (at.face, r_4), data.label("c"), "above", 0.8, clear=top)
    sketch.width((-edge, 0), (edge, 0), data.label("b"), "below", 0.9, clear=-top)
    sketch.width((at.face, -r_3), (at.collar_back, -r_3), data.label("t_1"), "below", 0.9, clear=-top)
    x = at.left + 1.1 * r
    sketch.height((x, -r), (x, r), "", level=0, clear=x)
    sketch.label((x, r), data.diameter("d"), 100)
    sketch.height((at.collar_back, -r_3), (at.collar_back, r_3), "", level=0, clear=at.collar_back + 1.1 * r)
    sketch.label((at.collar_back + 1.1 * r, r_3 + sketch.mm(0.5)), data.diameter("d_3"), 60)
    if data.is_symbolic:
        sketch.leader((at.socket_back, -r_1), "Socket", -110, 6)
        sketch.text((0, (r_4 + top) / 2), "Cotter")
        sketch.leader((at.collar_back + 0.5 * r, -r), "Spigot", -60, 10)
    return sketch


def _across(sketch: Sketch, data: Data) -> Sketch:
    r_1, r_2, r_4, half, top = (data[name] / 2 for name in ("d_1", "d_2", "d_4", "t", "l"))
    sketch.circle((0, 0), r_4)
    sketch.shape(arc((0, 0), r_1), hatch=45)
    sketch.circle((0, 0), r_2, hatch=-45)
    sketch.shape(box(-half, -top, half, top), fill=LIGHT)
    crossed_centre_lines(sketch, r_4)
    sketch.width((-half, top), (half, top), data.label("t"), "above", 0.8)
    sketch.height((half, -top), (half, top), data.label("l"), "right", 0.9)
    bottom = -max(top, r_4)
    sketch.height((0, -r_2), (0, r_2), data.diameter("d_2"), "left", 0.4)
    for name, level in (("d_1", 0.9), ("d_4", 1.8)):
        sketch.width((-data[name] / 2, 0), (data[name] / 2, 0), data.diameter(name), "below", level, clear=bottom)
    return sketch
