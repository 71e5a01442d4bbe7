"""A tooth as a cantilever: the load at its tip, and Lewis's parabola touching its fillets."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    DASHED,
    HIDDEN,
    LIGHT,
    MEDIUM,
    THIN,
    Data,
    Picture,
    Point,
    Sketch,
    arranged,
    box,
    moved,
    polar,
)

from ._large_teeth import LargeWheel, piece_of_rim


def draw(data: Data) -> Picture:
    return arranged([(_tooth(), "The tooth and its parabola"), (_cantilever(), "The cantilever")], gap=5)


def _tooth() -> Sketch:
    sketch, wheel = Sketch(12.5), LargeWheel(24, 1, facing=90)
    piece_of_rim(sketch, wheel, 0, 0, depth=0.35)
    corner = wheel.flank(wheel.tip)
    # The load is normal to the involute, and so lies along a tangent to the base circle.
    slope = math.degrees(math.acos(wheel.base / wheel.tip)) - wheel.half_angle(wheel.tip)
    vertex = (0, corner[1] + corner[0] * math.tan(math.radians(slope)))
    below = [point for point in wheel.profile(0, -1) if point[1] < vertex[1]]
    half, level = min(below, key=lambda point: point[0] ** 2 / (vertex[1] - point[1]))
    parabola = [(half * step / 20, vertex[1] - (vertex[1] - level) * (step / 20) ** 2) for step in range(-20, 21)]
    sketch.shape(parabola, None, fill=LIGHT)
    sketch.line(parabola, DASHED)
    sketch.line([(-half, level), (half, level)], MEDIUM)
    sketch.centre_line((0, wheel.root - 0.35), (0, wheel.tip), 1.5)
    sketch.force(corner, -slope, "$P_n$", 13, pushes=True)
    sketch.line([corner, vertex], THIN)
    sketch.force(vertex, 0, "", 15)
    sketch.label((sketch.mm(13), vertex[1]), "$P_t$", 90)
    sketch.force(vertex, 270, "$P_r$", 15 * math.tan(math.radians(slope)))
    sketch.dot(vertex)
    sketch.leader(vertex, "$A$", 55, 8, end="dot")
    for point, name, towards in (((-half, level), "$B$", 160), ((half, level), "$C$", 30)):
        sketch.dot(point)
        sketch.label(point, name, towards)
    sketch.width((-half, level), (half, level), "$t$", "below", clear=wheel.root - 0.35)
    sketch.height((half, level), (sketch.mm(15), vertex[1]), "$h$", clear=1.3)
    sketch.leader(parabola[6], "Parabola", 170, 8)
    return sketch


def _cantilever() -> Sketch:
    sketch = Sketch()
    thickness, height, back = 12, 20, polar(15, 35)

    def behind(point: Point) -> Point:
        return moved([point], *back)[0]

    top_left, top_right, foot = (0, height), (thickness, height), (thickness, 0)
    sketch.shape([top_left, top_right, behind(top_right), behind(top_left)])
    sketch.shape([foot, top_right, behind(top_right), behind(foot)], fill=LIGHT)
    sketch.shape(box(0, 0, thickness, height))
    sketch.line([(0, 0), back, behind(foot)], HIDDEN)
    sketch.line([back, behind(top_left)], HIDDEN)
    sketch.ground((-3, 0), (thickness + 3, 0))
    sketch.force((back[0] / 2, height + back[1] / 2), 0, "$P_t$", 13, pushes=True)
    sketch.width((0, -2), (thickness, -2), "$t$", "below", clear=-1)
    sketch.height((0, 0), top_left, "$h$", "left", clear=0)
    sketch.distance(foot, behind(foot), "$b$", -6)
    return sketch
