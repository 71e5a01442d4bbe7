"""Clearance, transition and interference fits in the two systems."""

from __future__ import annotations

from workings.authoring.plugin import SMALL_TEXT, Data, Picture, Sketch, arranged

from ._zones import HOLE, SHAFT, named_zone, zero_line, zone


def draw(_: Data) -> Picture:
    holes, shafts = Sketch(), Sketch()
    zone(holes, 0, 37, (0, 5), HOLE)
    holes.text((6, 5), "Hole H", 90, size=SMALL_TEXT)
    for left, deviations in ((2, (-7, -3)), (14, (3, 7)), (26, (7, 11))):
        named_zone(holes, left, deviations, SHAFT, "Shaft")
    zone(shafts, 0, 37, (-4, 0), SHAFT)
    shafts.text((6, -4), "Shaft h", 270, size=SMALL_TEXT)
    for left, deviations in ((2, (3, 8)), (14, (-7, -2)), (26, (-11, -6))):
        named_zone(shafts, left, deviations, HOLE, "Hole")
    for sketch in (holes, shafts):
        zero_line(sketch, -2, 39, "0")
    return arranged([(holes, "Hole basis"), (shafts, "Shaft basis")], gap=6, level=True)
