"""The socket and spigot joint in section along its rods. The middle of the cotter is the origin."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import Data, Sample, Sketch, box

from ...shared.parts import rods

SIZES: dict[str, Sample] = {
    **{"d": 30, "d_1": 54, "d_2": 37, "d_3": 48, "d_4": 72},
    **{"a": 23, "b": 44, "c": 23, "t": 10, "t_1": 14, "l": 110},
}


@dataclass(frozen=True)
class Stations:
    """Places along the axis, from left to right."""

    left: float
    socket_back: float
    spigot_end: float
    face: float
    collar_back: float
    right: float
    clearance: float


def stations(data: Data) -> Stations:
    d, b = data["d"], data["b"]
    clearance, spigot_end, face = 0.12 * d, -b / 2 - data["a"], b / 2 + data["c"]
    back = spigot_end - clearance - 0.45 * d
    return Stations(
        back - 1.35 * d, back, spigot_end, face, face + data["t_1"], face + data["t_1"] + 1.1 * d, clearance
    )


def section(sketch: Sketch, data: Data, at: Stations) -> None:
    r, r_1, r_2, r_3, r_4 = (data[name] / 2 for name in ("d", "d_1", "d_2", "d_3", "d_4"))
    edge, floor, neck = data["b"] / 2, at.spigot_end - at.clearance, at.socket_back - 0.6 * r
    rods.rod(sketch, neck, at.left, 2 * r)
    rods.rod(sketch, at.collar_back, at.right, 2 * r)
    body = [(neck - 0.3 * r, r), (neck, r), (at.socket_back, r_1), (-edge - at.clearance, r_1)]
    rods.sectioned(sketch, [*body, (-edge - at.clearance, r_2), (floor, r_2)], 45)
    for sign in (1, -1):
        # The metal behind the slot, and the collar that the slot cuts through.
        beyond = [
            (-edge - at.clearance, r_2),
            (-edge - at.clearance, r_1),
            (0, r_1),
            (0, r_4),
            (edge, r_4),
            (edge, r_2),
        ]
        sketch.shape((x, sign * y) for x, y in beyond)
        bearing = [(edge + sign * rods.TAPER * y, sign * y) for y in (r_2, r_4)]
        sketch.shape([*bearing, (at.face, sign * r_4), (at.face, sign * r_2)], hatch=45)
    sketch.shape(box(-edge, -r_2, at.face, r_2))
    sketch.shape(box(at.spigot_end, -r_2, -edge, r_2), hatch=-45)
    collar = [(at.collar_back + 0.4 * r, r), (at.collar_back, r), (at.collar_back, r_3), (at.face, r_3), (at.face, r_2)]
    rods.sectioned(sketch, [*collar, (min(edge + 1.4 * at.clearance, (edge + at.face) / 2), r_2)], -45)
    rods.wedge(sketch, -edge, edge, data["l"])
    sketch.centre_line((at.left, 0), (at.right, 0), 1)
    rods.pull(sketch, data, at.left, at.right)
