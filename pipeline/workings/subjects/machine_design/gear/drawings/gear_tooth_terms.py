"""The circles, heights and pitch of a spur gear's teeth."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, LIGHT, THIN, Data, Sketch, arc, polar

from ._large_teeth import LargeWheel, piece_of_rim
from ._teeth import pitch_circle


def draw(data: Data) -> Sketch:
    sketch, wheel = Sketch(7.5), LargeWheel(22, 1, facing=90)
    piece_of_rim(sketch, wheel, -1, 1, LIGHT, 0.9)
    pitch_circle(sketch, wheel, 60, 119)
    for radius in (wheel.tip, wheel.root):
        sketch.line(arc((0, 0), radius, 60, 119), THIN)
    sketch.line(arc((0, 0), wheel.base, 66, 119), HIDDEN)
    circles = {"Addendum": wheel.tip, "Pitch": wheel.radius, "Base": wheel.base, "Dedendum": wheel.root}
    for name, radius in circles.items():
        sketch.text(polar(radius, 119.4), f"{name} circle", 180)
    for radius, name in ((wheel.tip, "Addendum"), (wheel.root, "Dedendum")):
        sketch.distance(polar(wheel.radius, 61), polar(radius, 61), "")
        sketch.leader(polar((radius + wheel.radius) / 2, 61), name, 335, 6, end="dot")
    _circular_pitch(sketch, wheel)
    sketch.leader(wheel.flank(wheel.radius + 0.6, -1), "Face", 95, 10)
    sketch.leader(wheel.flank(wheel.radius - 0.4, -1), "Flank", 235, 17)
    return sketch


def _circular_pitch(sketch: Sketch, wheel: LargeWheel) -> None:
    start = wheel.facing - wheel.pitch_angle / 4
    end, reach = start + wheel.pitch_angle, wheel.tip + sketch.mm(4)
    for angle in (start, end):
        sketch.line([polar(wheel.radius, angle), polar(reach + sketch.mm(1.3), angle)], THIN)
        sketch.dot(polar(wheel.radius, angle))
    sketch.angle((0, 0), start, end, "", reach * sketch.scale)
    sketch.text(polar(reach + sketch.mm(1), (start + end) / 2), "Circular pitch", 90)
