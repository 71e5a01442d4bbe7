"""Involute teeth: a whole wheel, a piece of its rim, and a rack."""

from __future__ import annotations

import math
from dataclasses import dataclass

from workings.authoring.plugin import CENTRE, Point, Sketch, arc, polar

# Half the thickness of a tooth at its tip is never drawn less than this share of the pitch.
_NARROWEST_TIP = 0.03


@dataclass(frozen=True)
class Wheel:
    """`facing` is the direction of the middle of tooth 0. The addendum and dedendum are in modules."""

    teeth: int
    module: float
    centre: Point = (0, 0)
    facing: float = 0
    pressure_angle: float = 20
    addendum: float = 1
    dedendum: float = 1.25

    @property
    def radius(self) -> float:
        return self.teeth * self.module / 2

    @property
    def base(self) -> float:
        return self.radius * math.cos(math.radians(self.pressure_angle))

    @property
    def tip(self) -> float:
        return self.radius + self.addendum * self.module

    @property
    def root(self) -> float:
        return max(self.radius - self.dedendum * self.module, 0.2 * self.radius)

    @property
    def pitch_angle(self) -> float:
        return 360 / self.teeth

    def half_angle(self, radius: float) -> float:
        """Half the angle that a tooth covers at this radius. Below the base circle the flank is radial."""
        at_radius = math.acos(min(1, self.base / radius))
        unwound = _involute(math.radians(self.pressure_angle)) - _involute(at_radius)
        return max(self.pitch_angle / 4 + math.degrees(unwound), _NARROWEST_TIP * self.pitch_angle)

    def tooth(self, index: int = 0) -> list[Point]:
        """One tooth, anticlockwise from root to root, with a small fillet on each side."""
        middle, fillet = self.facing + index * self.pitch_angle, 0.25 * self.module
        radii = [self.root + fillet + (self.tip - self.root - fillet) * step / 8 for step in range(9)]
        foot, spread = self.half_angle(radii[0]), math.degrees(fillet / self.root)
        flank = [(self.root, min(foot + spread, self.pitch_angle / 2)), (self.root + 0.3 * fillet, foot + 0.3 * spread)]
        flank += [(radius, self.half_angle(radius)) for radius in radii]
        rising = [polar(radius, middle - half, self.centre) for radius, half in flank]
        return rising + [polar(radius, middle + half, self.centre) for radius, half in reversed(flank)]

    def outline(self) -> list[Point]:
        return [point for index in range(self.teeth) for point in self.tooth(index)]

    def rim(self, first: int, last: int, depth: float = 1.2) -> list[Point]:
        """The teeth from `first` to `last`, on a piece of rim that is `depth` modules deep."""
        start, end = (self.facing + index * self.pitch_angle for index in (first - 0.5, last + 0.5))
        teeth = [point for index in range(first, last + 1) for point in self.tooth(index)]
        inside = arc(self.centre, max(self.root - depth * self.module, 0), end, start)
        return [polar(self.root, start, self.centre), *teeth, polar(self.root, end, self.centre), *inside]


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


def in_mesh(
    z_p: int, z_g: int, module: float, pressure_angle: float = 20, *, is_stub: bool = False
) -> tuple[Wheel, Wheel]:
    """A pinion on the left that turns clockwise, and its gear. Their teeth 0 touch at the pitch point, (0, 0)."""
    heights = (0.8, 1.0) if is_stub else (1.0, 1.25)
    return (
        Wheel(z_p, module, (-z_p * module / 2, 0), 90 / z_p, pressure_angle, *heights),
        Wheel(z_g, module, (z_g * module / 2, 0), 180 + 90 / z_g, pressure_angle, *heights),
    )


def pitch_circle(sketch: Sketch, wheel: Wheel, start: float = 0, end: float = 360) -> None:
    sketch.line(arc(wheel.centre, wheel.radius, start, end), CENTRE)


def rack_tooth(middle: float, module: float, pressure_angle: float = 20) -> list[Point]:
    """The corners of a straight-sided tooth that points up from the pitch line y = 0, from left to right."""
    lean, half = math.tan(math.radians(pressure_angle)), math.pi * module / 4
    heights = (-1.25 * module, module)
    left = [(middle - half + height * lean, height) for height in heights]
    return left + [(middle + half - height * lean, height) for height in reversed(heights)]
