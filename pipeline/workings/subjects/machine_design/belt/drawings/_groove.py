"""A V-belt in the groove of its pulley, cut across. Sizes are in page millimetres, with the belt's top at y = 0."""

from __future__ import annotations

import math

from workings.authoring.plugin import LIGHT, THIN, Point, Sketch, break_line, mirrored


def flank(width: float, groove: float, depth: float) -> Point:
    """The point on the groove's right side at this depth below the belt's top."""
    return width / 2 - depth * math.tan(math.radians(groove / 2)), -depth


def belt_in_groove(sketch: Sketch, width: float, height: float, groove: float) -> None:
    """The belt bears on the sides alone, and clears the bottom."""
    floor = min(1.4 * height, 0.46 * width / math.tan(math.radians(groove / 2)))
    height = min(height, 0.8 * floor)
    edge, base = 0.82 * width, -floor - 0.22 * width
    side = [flank(width, groove, floor), (width / 2, 0), (edge, 0)]
    sketch.shape([*side, *break_line((edge, base), (-edge, base), 0.6), *mirrored(side, x=0)], hatch=45)
    belt = [flank(width, groove, height), (width / 2, 0)]
    sketch.shape(belt + mirrored(belt, x=0), fill=LIGHT)
    for index in range(-3, 4):
        sketch.circle((index * 0.105 * width, -0.3 * height), 0.028 * width, None, fill=0)


def groove_angle(sketch: Sketch, width: float, groove: float, text: str, rise: float) -> None:
    """The angle between the sides, which are carried `rise` above the belt."""
    apex = width / 2 / math.tan(math.radians(groove / 2))
    x, y = flank(width, groove, -rise - 1.2)
    for sign in (1, -1):
        sketch.line([(sign * width / 2, 0), (sign * x, y)], THIN)
    radius = (apex + rise) / math.cos(math.radians(groove / 2))
    sketch.angle((0, -apex), 90 - groove / 2, 90 + groove / 2, text, radius)
