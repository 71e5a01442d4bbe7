"""A journal in its bush, seen from the end, with the clearance much enlarged. Sizes are on the page."""

from __future__ import annotations

import math
from dataclasses import dataclass

from workings.authoring.plugin import LIGHT, MEDIUM, THIN, Point, Sketch, arc, polar


@dataclass(frozen=True)
class Film:
    """The journal turns clockwise. Its centre lies towards `heading` from the bush's, by `epsilon` of the gap."""

    bore: float
    gap: float
    wall: float
    epsilon: float = 0
    heading: float = 270

    @property
    def radius(self) -> float:
        return self.bore - self.gap

    @property
    def outside(self) -> float:
        return self.bore + self.wall

    @property
    def centre(self) -> Point:
        return polar(self.epsilon * self.gap, self.heading)

    def in_oil(self, angle: float) -> Point:
        """The middle of the film in this direction."""
        thickness = self.gap * (1 - self.epsilon * math.cos(math.radians(angle - self.heading)))
        return polar(self.bore - thickness / 2, angle)


def running_heading(epsilon: float) -> float:
    """The attitude angle of a short bearing, which is near enough to draw any by."""
    return 270 - math.degrees(math.atan2(math.pi * math.sqrt(1 - epsilon**2), 4 * epsilon))


def end_view(sketch: Sketch, film: Film) -> None:
    sketch.shape(arc((0, 0), film.outside), hatch=45, holes=[arc((0, 0), film.bore)])
    sketch.circle((0, 0), film.bore, fill=LIGHT)
    sketch.circle(film.centre, film.radius)
    sketch.centre_mark((0, 0), film.outside + 1)
    sketch.dot(film.centre, 0.45)


def pressure(sketch: Sketch, film: Film, height: float) -> Point:
    """The pressure of the converging half of the film, drawn outwards from the bush. Return its peak."""
    epsilon = min(film.epsilon, 0.6)
    turns = range(0, 181, 3)
    sizes = [math.sin(math.radians(turn)) / (1 + epsilon * math.cos(math.radians(turn))) ** 2 for turn in turns]
    angles = [film.heading + 180 - turn for turn in turns]
    depths = [height * size / max(sizes) for size in sizes]
    curve = [polar(film.outside + depth, angle) for depth, angle in zip(depths, angles, strict=True)]
    sketch.line(curve, MEDIUM)
    for tail, angle, depth in list(zip(curve, angles, depths, strict=True))[2::4]:
        if depth > 2:
            sketch.arrow(tail, polar(film.outside, angle), pen=THIN)
    return curve[sizes.index(max(sizes))]


def rotation(sketch: Sketch, film: Film, start: float, end: float) -> None:
    points = arc(film.centre, 0.72 * film.radius, start, end)
    sketch.line(points[:-3], MEDIUM)
    sketch.arrow(points[-5], points[-1])
