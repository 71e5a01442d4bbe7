"""A socket and spigot cotter joint, in section."""

from __future__ import annotations

from workings.authoring.plugin import Data, Sketch

from ...shared.parts import rods
from . import _socket


def draw(_: Data) -> Sketch:
    data, sketch = Data.sample(_socket.SIZES), Sketch(0.42)
    at, edge, r_2 = _socket.stations(data), data["b"] / 2, data["d_2"] / 2
    _socket.section(sketch, data, at)
    sketch.leader((at.socket_back + 4, data["d_1"] / 2), "Socket", 120)
    sketch.leader((at.spigot_end + 10, -r_2 / 2), "Spigot", -120, 15, end="dot")
    sketch.leader((-edge / 2, 46), "Cotter", 160, 9, end="dot")
    sketch.leader((edge + rods.TAPER * 46, 46), "Tapered edge", 30, 6)
    sketch.leader((at.face, data["d_4"] / 2 - 4), "Socket collar", 25, 8)
    sketch.leader((at.collar_back - 5, -data["d_3"] / 2), "Spigot collar", -50)
    sketch.leader((-edge - at.clearance / 2, -r_2 - 4), "Clearance", -115, 14, end="dot")
    return sketch
