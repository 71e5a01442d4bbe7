"""A belt round two pulleys."""

from __future__ import annotations

import math

from workings.authoring.plugin import HEAVY, LIGHT, MEDIUM, Point, Sketch, arc, heading

from ...shared.parts.shafts import crossed_centre_lines


def belt_drive(sketch: Sketch, radii: Point, centres: float, *, crossed: bool, names: tuple[str, str]) -> float:
    """The driver is at the origin and turns clockwise. `names` go on the tight and slack sides.

    Return the direction, from the driver's centre, of the point where the belt leaves its top.
    """
    r_1, r_2 = radii
    leaves = math.degrees(math.acos((r_1 + r_2 if crossed else r_1 - r_2) / centres))
    first = arc((0, 0), r_1, leaves, 360 - leaves)
    second = arc((centres, 0), r_2, *((180 - leaves, leaves - 180) if crossed else (-leaves, leaves)))
    for x, radius in ((0, r_1), (centres, r_2)):
        sketch.circle((x, 0), radius, MEDIUM, fill=LIGHT)
        sketch.circle((x, 0), min(sketch.mm(1.2), radius / 3))
        crossed_centre_lines(sketch, radius, (x, 0))
    sketch.line([*first, *second, first[0]], HEAVY)
    for x, radius, way in ((0, r_1, 1), (centres, r_2, -1 if crossed else 1)):
        if radius * sketch.scale > 7:
            middle = 135 if x == 0 else 45
            sketch.moment((x, 0), 0.68 * radius, middle + 35 * way, middle - 35 * way)
    # The driver draws the belt in at its bottom, so that side is the tight one.
    for name, near, far in ((names[0], first[-1], second[0]), (names[1], first[0], second[-1])):
        share = (0.8 if r_2 >= r_1 else 0.2) if crossed else 0.5
        point = (near[0] + share * (far[0] - near[0]), near[1] + share * (far[1] - near[1]))
        slope = heading(near, far)
        sketch.label(point, name, slope + (90 if point[1] > 0 else -90))
    return leaves
