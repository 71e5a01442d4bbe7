"""The forces on an element of a V-belt, and the reactions in its groove."""

from __future__ import annotations

from workings.authoring.plugin import LIGHT, MEDIUM, THIN, Data, Picture, Sketch, arc, arranged, mirrored, polar

from ._groove import flank, groove_angle


def draw(_: Data) -> Picture:
    return arranged([(_element(), "An element of the belt"), (_section(), "Reactions of the groove")], gap=7)


def _element() -> Sketch:
    sketch, radius, half = Sketch(), 24, 20
    sketch.line(arc((0, 0), radius, 42, 138), MEDIUM)
    sketch.shape(arc((0, 0), radius, 90 - half, 90 + half) + arc((0, 0), radius + 3, 90 + half, 90 - half), fill=LIGHT)
    for sign, tension in ((1, r"$T + \delta T$"), (-1, "$T$")):
        angle = 90 + sign * half
        sketch.line([(0, 0), polar(radius, angle)], THIN)
        sketch.force(polar(radius + 1.5, angle), angle + sign * 90, tension, 14)
    sketch.dot((0, 0))
    sketch.label((0, 0), "$O$", 270)
    sketch.angle((0, 0), 90 - half, 90 + half, r"$\delta\theta$", 10)
    sketch.force((0, radius + 3), 90, "$R$", 11)
    sketch.force((1, radius + 5), 0, r"$2\mu R_N$", 11)
    return sketch


def _section() -> Sketch:
    sketch, width, height, groove = Sketch(), 22, 14, 38
    belt = [flank(width, groove, height), (width / 2, 0)]
    sketch.shape(belt + mirrored(belt, x=0), fill=LIGHT)
    side = [flank(width, groove, 19), (width / 2, 0), (17, 0)]
    sketch.line(mirrored(side, x=0) + side)
    x, y = flank(width, groove, height / 2)
    sketch.force((x, y), 180 - groove / 2, "$R_N$", 12, pushes=True)
    sketch.force((-x, y), groove / 2, "$R_N$", 12, pushes=True)
    sketch.arrow((0, -11), (0, 3), "$R$")
    groove_angle(sketch, width, groove, r"$\beta$", 8)
    return sketch
