"""The profiles of screw threads, in section along the axis."""

from __future__ import annotations

import math
from dataclasses import dataclass

from workings.authoring.plugin import Point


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


METRIC = Form(30, 30, 0.613)
SQUARE = Form(0, 0, 0.5)
