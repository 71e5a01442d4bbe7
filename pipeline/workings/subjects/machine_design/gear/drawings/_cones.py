"""A bevel gear in section, on its pitch cone. The apex is at (0, 0)."""

from __future__ import annotations

import math
from dataclasses import dataclass

from workings.authoring.plugin import CENTRE, Point, Sketch, rotated


@dataclass(frozen=True)
class Cone:
    """`axis` is the direction from the apex to the hub, and `angle` the pitch angle. `module` is at the large end."""

    axis: float
    angle: float
    distance: float
    face: float
    module: float

    @property
    def radius(self) -> float:
        return self.distance * math.sin(math.radians(self.angle))

    def placed(self, along: float, across: float) -> Point:
        """A point so far along the axis from the apex, and so far anticlockwise of it."""
        return rotated([(along, across)], self.axis)[0]

    def _local(self, distance: float, modules: float) -> Point:
        height = modules * self.module * distance / self.distance
        return rotated([(distance, height)], self.angle)[0]

    def point(self, distance: float, side: int = 1, modules: float = 0) -> Point:
        """A point so far from the apex on the pitch cone, or so many of its modules outside. `side` is 1 or -1."""
        along, across = self._local(distance, modules)
        return self.placed(along, side * across)

    def tooth(self, side: int) -> list[Point]:
        small, large = self.distance - self.face, self.distance
        corners = ((small, -1.25), (small, 1), (large, 1), (large, -1.25))
        return [self.point(distance, side, modules) for distance, modules in corners]

    @property
    def back(self) -> float:
        """How far the end of the hub is from the apex."""
        return self._local(self.distance, -3)[0] + 3 * self.module

    def body(self, side: int, bore: float) -> list[Point]:
        """Half the section of the rim, web and hub, round a bore of this radius."""
        toe, heel = self._local(self.distance - self.face, -1.25), self._local(self.distance, -1.25)
        behind, front = self._local(self.distance, -3), self._local(self.distance - self.face, -2)
        hub = min(1.8 * bore, behind[1])
        corners = [(front[0], bore), front, toe, heel, behind, (behind[0], hub), (self.back, hub), (self.back, bore)]
        return [self.placed(along, side * max(across, bore)) for along, across in corners]


def bevel_gear(sketch: Sketch, cone: Cone, hatch: float) -> None:
    """Teeth are left clear in a section."""
    bore = min(0.3 * (cone.distance - cone.face) * math.sin(math.radians(cone.angle)), 0.16 * cone.distance)
    halves = [cone.body(side, bore) for side in (1, -1)]
    sketch.shape([halves[0][0], halves[0][-1], halves[1][-1], halves[1][0]])
    for side, half in zip((1, -1), halves, strict=True):
        sketch.shape(half, hatch=hatch, hatch_gap=1.2)
        sketch.shape(cone.tooth(side))


def pitch_cone(sketch: Sketch, cone: Cone) -> None:
    sketch.line([cone.point(cone.distance, 1), (0, 0), cone.point(cone.distance, -1)], CENTRE)
    sketch.centre_line((0, 0), cone.placed(cone.back, 0))
