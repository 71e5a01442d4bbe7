"""The primary and secondary shears that an offset load puts on the points of a group of rivets, bolts or welds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from workings.authoring.plugin import HIDDEN, MEDIUM, THIN, Pen, Point, Sketch, polar

from .offset_loads import Load


@dataclass(frozen=True)
class Shears:
    primary: Point
    secondary: Point

    @property
    def total(self) -> Point:
        return self.primary[0] + self.secondary[0], self.primary[1] + self.secondary[1]

    @property
    def directions(self) -> list[float]:
        return [math.degrees(math.atan2(y, x)) for x, y in (self.primary, self.secondary)]

    def scaled(self, scale: float) -> Shears:
        return Shears(*((x * scale, y * scale) for x, y in (self.primary, self.secondary)))


def under_unit_load(points: Sequence[Point], load: Load, amount: float, polar_moment: float) -> list[Shears]:
    """`amount` is what shares the load: the number of fasteners, or the length of weld."""
    (gx, gy), primary = load.centroid, polar(1 / amount, load.direction)
    rate = load.turning * math.dist(load.centroid, load.true_point) / polar_moment
    return [Shears(primary, (rate * (y - gy), rate * (gx - x))) for x, y in points]


def under_unit_couple(points: Sequence[Point], centroid: Point) -> list[Shears]:
    """Clockwise, and in proportion to the radius."""
    return [Shears((0, 0), (y - centroid[1], centroid[0] - x)) for x, y in points]


def mark_angle(sketch: Sketch, at: Point, shears: Shears, radius: float = 8) -> None:
    """θ between the two shears, unless they are in line or one is nil. `radius` is on the page."""
    start, end = shears.directions
    sweep = math.remainder(end - start, 360)
    shorter = min(math.hypot(*shears.primary), math.hypot(*shears.secondary)) * sketch.scale
    if not (5 < abs(sweep) < 175 and shorter > 0.05):
        return
    radius *= 0.6 if abs(sweep) > 60 else 1
    for direction in (start, end):
        sketch.line([at, polar(sketch.mm(radius + 1), direction, at)], THIN)
    sketch.angle(at, start, start + sweep, "", radius)
    # The resultant divides the angle, so the letter goes in the wider part.
    resultant = math.remainder(math.degrees(math.atan2(shears.total[1], shears.total[0])) - start, 360)
    middle = start + (resultant / 2 if abs(resultant) > abs(sweep) / 2 else (resultant + sweep) / 2)
    sketch.label(polar(sketch.mm(radius - 0.6), middle, at), r"$\theta$", middle)


def worst_of(shears: Sequence[Shears]) -> list[int]:
    sizes = [math.hypot(*one.total) for one in shears]
    greatest = max(sizes)
    return [index for index, size in enumerate(sizes) if size > greatest * (1 - 1e-6)]


def longest(shears: Sequence[Shears]) -> float:
    return max(math.hypot(*force) for one in shears for force in (one.primary, one.secondary, one.total))


def draw(sketch: Sketch, at: Point, shears: Shears, labels: Sequence[str] | None, resultant: Pen | None) -> bool:
    """The two arrows and, with a pen for it, their resultant. Return whether there is a secondary shear to see."""
    first, second, total = ((at[0] + x, at[1] + y) for x, y in (shears.primary, shears.secondary, shears.total))
    labels = labels or ("", "", "")
    sketch.arrow(at, first, labels[0], MEDIUM)
    if math.hypot(*shears.secondary) <= sketch.mm(0.05):
        return False
    sketch.arrow(at, second, labels[1], MEDIUM)
    if resultant:
        sketch.line([first, total, second], HIDDEN)
        sketch.arrow(at, total, labels[2], resultant)
    return True
