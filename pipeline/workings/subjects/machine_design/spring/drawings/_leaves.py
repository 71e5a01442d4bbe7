"""The leaves of a semi-elliptic spring, as arcs about one centre."""

from __future__ import annotations

import math
from dataclasses import dataclass

from workings.authoring.plugin import DARK, LIGHT, MEDIUM, WHITE, Point, Sketch, box


@dataclass(frozen=True)
class Bow:
    """An arc that is lowest at (0, `level`), and rises by `camber` over half of `span`."""

    span: float
    camber: float
    level: float = 0

    @property
    def radius(self) -> float:
        return self.span**2 / (8 * self.camber) + self.camber / 2

    def at(self, share: float, depth: float = 0) -> Point:
        """A point this share of the way from the middle to the right-hand end, and so far under the arc."""
        angle = share * math.asin(self.span / 2 / self.radius)
        reach = self.radius + depth
        return reach * math.sin(angle), self.level + self.radius - reach * math.cos(angle)

    def strip(self, start: float, end: float, top: float, bottom: float) -> list[Point]:
        shares = [start + (end - start) * step / 30 for step in range(31)]
        return [*(self.at(share, top) for share in shares), *(self.at(share, bottom) for share in reversed(shares))]


def leaves(sketch: Sketch, bow: Bow, shares: list[float], thickness: float, shaded: range = range(0)) -> None:
    """A stack under the bow. Each leaf has its share of the full length."""
    for i, share in enumerate(shares):
        outline = bow.strip(-share, share, i * thickness, (i + 1) * thickness)
        sketch.shape(outline, MEDIUM, fill=LIGHT if i in shaded else WHITE)


def eyes(sketch: Sketch, bow: Bow, thickness: float, bore: float) -> list[Point]:
    """Roll the ends of the top leaf, and return the centres of the eyes."""
    centres = [bow.at(side, -bore / 2) for side in (-1, 1)]
    for centre in centres:
        sketch.circle(centre, bore / 2 + thickness, MEDIUM)
        sketch.circle(centre, bore / 2, MEDIUM)
    return centres


def band(sketch: Sketch, bow: Bow, width: float, depth: float) -> tuple[float, float]:
    """Clamp the middle of the stack, and return the heights of the band's foot and top."""
    foot, top = -depth - sketch.mm(1), bow.at(width / bow.span)[1] + sketch.mm(1)
    sketch.shape(box(-width / 2, foot, width / 2, top), fill=DARK)
    return foot, top
