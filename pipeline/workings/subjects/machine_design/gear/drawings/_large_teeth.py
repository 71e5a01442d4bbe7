"""Involute teeth for a diagram that shows only a few, at a large scale."""

from __future__ import annotations

import math
from dataclasses import dataclass

from workings.authoring.plugin import THIN, WHITE, Point, Sketch, polar

from ._teeth import Wheel


@dataclass(frozen=True)
class LargeWheel(Wheel):
    """Its fillets are smooth, and each tooth is thinner than half the pitch by `thinned` modules."""

    thinned: float = 0

    def half_angle(self, radius: float) -> float:
        return super().half_angle(radius) - math.degrees(self.thinned * self.module / 2 / self.radius)

    def flank(self, radius: float, index: int = 0, side: int = 1) -> Point:
        """A point on a tooth's profile. `side` is 1 for the anticlockwise one, and -1 for the other."""
        return polar(radius, self.facing + index * self.pitch_angle + side * self.half_angle(radius), self.centre)

    def profile(self, index: int, side: int) -> list[Point]:
        """From the root to the tip."""
        fillet = 0.35 * self.module
        start = self.root + fillet
        foot = self.facing + index * self.pitch_angle + side * self.half_angle(start)
        spread = side * math.degrees(fillet / self.root)
        quarter = [polar(1, 9 * step) for step in range(10)]
        points = [polar(start - fillet * cos, foot + spread * (1 - sin), self.centre) for cos, sin in quarter]
        return points + [self.flank(start + (self.tip - start) * step / 24, index, side) for step in range(25)]

    def tooth(self, index: int = 0) -> list[Point]:
        return self.profile(index, -1) + self.profile(index, 1)[::-1]


def piece_of_rim(sketch: Sketch, wheel: Wheel, first: int, last: int, fill: float = WHITE, depth: float = 0.8) -> None:
    """The teeth are in outline, and the edges where the rim is broken off are thin."""
    rim = wheel.rim(first, last, depth)
    sketch.shape(rim, THIN, fill=fill)
    sketch.line(rim[: (last - first + 1) * len(wheel.tooth()) + 2])
