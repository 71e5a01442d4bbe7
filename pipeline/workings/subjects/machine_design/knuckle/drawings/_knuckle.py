"""The knuckle joint in section through its pin, whose centre is the origin."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import DARK, LIGHT, Data, Sample, Sketch, arc, box, mirrored

from ...shared.parts import rods

SIZES: dict[str, Sample] = {"D": 30, "D_1": 35, "a": 23, "b": 38, "d": 32, "d_0": 64, "d_1": 48}


@dataclass(frozen=True)
class Stations:
    """Places along the rods, from left to right; then heights along the pin."""

    left: float
    crotch: float
    shoulder: float
    right: float
    outer: float
    head: float


def stations(data: Data) -> Stations:
    rod, r_0, outer = data["D"], data["d_0"] / 2, data["b"] / 2 + data["a"]
    crotch = -r_0 - 0.05 * rod
    return Stations(crotch - outer - 1.6 * rod, crotch, r_0 + 1.1 * rod, r_0 + 2.1 * rod, outer, outer + 0.4 * rod)


def section(sketch: Sketch, data: Data, at: Stations) -> None:
    rod, end, inner, r, r_0, r_1 = (data[name] / 2 for name in ("D", "D_1", "b", "d", "d_0", "d_1"))
    step = at.crotch - at.outer - 1.2 * rod
    for root, tip in ((step, at.left), (at.shoulder, at.right)):
        rods.rod(sketch, root, tip, 2 * rod)
    sketch.shape(box(step, -end, at.crotch - at.outer / 2, end))
    sketch.shape(box(r_0, -end, at.shoulder, end))
    bow = [(x, y) for x, y in arc((at.crotch, 0), at.outer, 180, 90) if y > end] or [(at.crotch, at.outer)]
    neck = [(at.crotch - at.outer - 0.4 * rod, end), (bow[0][0] - 0.15 * rod, end)]
    fork = [*neck, *bow, (-r, at.outer), (-r, inner), *arc((at.crotch, 0), 0.6 * inner, 90, 180, inner)]
    rods.sectioned(sketch, fork, 45)
    for sign in (1, -1):
        sketch.shape(box(r, sign * inner, r_0, sign * at.outer), hatch=45)
    sketch.shape(box(-r_0, -inner, -r, inner), hatch=-45)
    rods.sectioned(sketch, [(r_0 + 1.1 * rod, end), (r_0 + 0.6 * rod, end), (r_0, inner), (r, inner)], -45)
    sketch.shape(box(-r_1, -at.head, r_1, -at.outer), hatch=-45, hatch_gap=1)
    pin = [(r_1, at.head), (r_1, at.outer), (r, at.outer), (r, -at.head - 0.2 * rod)]
    sketch.shape(pin + mirrored(pin, x=0), fill=LIGHT)
    middle, reach = -(at.outer + at.head) / 2, r_1 + 0.3 * rod
    taper_pin = [(-reach, middle + 0.16 * rod), (reach, middle + 0.1 * rod)]
    sketch.shape(taper_pin + mirrored(taper_pin, y=middle), fill=DARK)
    sketch.centre_line((at.left, 0), (at.right, 0), 1)
    sketch.centre_line((0, -at.head - 0.2 * rod), (0, at.head), 1.2)
    rods.pull(sketch, data, at.left, at.right)
