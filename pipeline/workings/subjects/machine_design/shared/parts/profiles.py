"""The profiles of screw threads, in section along the axis."""

from __future__ import annotations

import math
from dataclasses import dataclass

from workings.authoring.plugin import THIN, Point, Sketch, arc, polar


@dataclass(frozen=True)
class Form:
    """The flanks' angles from the radius, and the depth as a share of the pitch."""

    rising: float
    falling: float
    depth: float
    rounded: bool = False

    def profile(self, pitch: float, turns: int) -> list[Point]:
        """From the middle of a root at the origin, with the crests upwards."""
        depth = self.depth * pitch
        up, down = (depth * math.tan(math.radians(angle)) for angle in (self.rising, self.falling))
        flat = (pitch - up - down) / 2
        corners = [(flat / 2, 0.0), (flat / 2 + up, depth), (1.5 * flat + up, depth), (pitch - flat / 2, 0.0)]
        points = [(0.0, 0.0), *((x + turn * pitch, y) for turn in range(turns) for x, y in corners), (turns * pitch, 0)]
        return _softened(points, flat / 2) if self.rounded else points


def _softened(points: list[Point], reach: float) -> list[Point]:
    """Each corner gives way to a curve that starts `reach` before it."""
    curve = points[:1]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        start, end = (_between(corner, other, reach / math.dist(corner, other)) for other in (before, after))
        curve += [_between(_between(start, corner, i / 5), _between(corner, end, i / 5), i / 5) for i in range(6)]
    return curve + points[-1:]


def _between(a: Point, b: Point, share: float) -> Point:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


class Metric(Form):
    """The ISO bolt thread, whose crest is a flat of an eighth of the pitch and whose root is an arc."""

    def profile(self, pitch: float, turns: int) -> list[Point]:
        radius, depth = pitch / (4 * math.sqrt(3)), self.depth * pitch
        half = [*arc((0, radius), radius, -90, -30), (7 * pitch / 16, depth)]
        one = half + [(pitch - x, y) for x, y in reversed(half)]
        return [(x + turn * pitch, y) for turn in range(turns) for x, y in one]


METRIC = Metric(30, 30, 0.6134)
SQUARE = Form(0, 0, 0.5)


def panel(form: Form, pitch: float = 11) -> Sketch:
    """Three turns in section, with the thread angle or, where the flanks are parallel, the pitch."""
    sketch, depth = Sketch(), form.depth * pitch
    sketch.shape([*form.profile(pitch, 3), (3 * pitch, -2.5), (0, -2.5)], None, hatch=45)
    sketch.line(form.profile(pitch, 3))
    corners = Form(form.rising, form.falling, form.depth).profile(pitch, 3)
    left, right, angle = corners[3], corners[6], form.rising + form.falling
    if angle:
        sketch.line([left, polar(3, 90 + form.falling, left)], THIN)
        sketch.line([right, polar(3, 90 - form.rising, right)], THIN)
        sketch.text(((left[0] + right[0]) / 2, depth + 0.6), f"{angle:g}°", 90, size=2.75)
    else:
        sketch.width(corners[2], right, "$p$", "above", 0.25)
    return sketch
