"""A helical spring, seen from the side or cut along its axis."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from workings.authoring.plugin import (
    DARK,
    LIGHT,
    MEDIUM,
    OUTLINE,
    WHITE,
    Point,
    Sketch,
    arc,
    box,
    heading,
    moved,
    rotated,
)

# Beyond this the coils would print as a blur, so a shorter spring is drawn.
MOST_COILS = 50
INACTIVE = {"squared-ground": 2, "squared": 2, "plain-ground": 0.5, "plain": 0, "unstated": 0}


def wire(start: Point, end: Point, diameter: float) -> list[Point]:
    """The outline of a straight length of wire with round ends."""
    slope = heading(start, end)
    ends = arc(end, diameter / 2, slope - 90, slope + 90), arc(start, diameter / 2, slope + 90, slope + 270)
    return [point for half in ends for point in half[::2]]


def _above(outline: list[Point], level: float, sign: int) -> list[Point]:
    """What is left of a convex outline on one side of a height."""
    kept = []
    for (x1, y1), (x2, y2) in pairwise([*outline, *outline[:1]]):
        if sign * (y1 - level) >= 0:
            kept.append((x1, y1))
        if (y1 - level) * (y2 - level) < 0:
            kept.append((x1 + (x2 - x1) * (level - y1) / (y2 - y1), level))
    return kept


@dataclass(frozen=True)
class Coil:
    """Stands upright on `foot`, or with `lying` runs to the right from it. `hand` is 1 for a right-hand helix."""

    d: float
    mean: float
    active: float
    length: float
    ends: str = "squared-ground"
    foot: Point = (0, 0)
    lying: bool = False
    hand: int = 1
    top_mean: float | None = None
    square: bool = False

    @property
    def turns(self) -> float:
        return self.active + INACTIVE[self.ends]

    @property
    def is_ground(self) -> bool:
        return self.ends.endswith("ground")

    @property
    def solid_length(self) -> float:
        return (self.turns + (not self.is_ground)) * self.d

    def _upright(self, turn: float) -> Point:
        low = 0 if self.is_ground else self.d / 2
        high = max(self.length, self.solid_length) - low
        stations = [(0.0, low), (self.turns, high)]
        if self.ends.startswith("squared"):
            stations[1:1] = [(1, low + self.d), (self.turns - 1, high - self.d)]
        mean = self.mean + ((self.top_mean or self.mean) - self.mean) * turn / self.turns
        turns, heights = zip(*stations, strict=True)
        return -self.hand * mean / 2 * math.cos(math.tau * turn), float(np.interp(turn, turns, heights))

    def _placed(self, points: Iterable[Point]) -> list[Point]:
        return moved(rotated(points, -90 * self.lying), *self.foot)

    def centre(self, turn: float) -> Point:
        """The middle of the wire, so many turns from the foot."""
        return self._placed([self._upright(turn)])[0]

    def _piece(self, sketch: Sketch, outline: list[Point], fill: float, hatch: float | None = None) -> None:
        if self.is_ground:
            outline = _above(_above(outline, 0, 1), max(self.length, self.solid_length), -1)
        pen = OUTLINE if self.d * sketch.scale > 2.2 else MEDIUM
        if len(outline) > 2:
            sketch.shape(self._placed(outline), pen, fill=fill, hatch=hatch, hatch_gap=0.7)

    def _half_turns(self, sketch: Sketch, first: int, fill: float) -> None:
        for half in range(first, math.ceil(2 * self.turns), 2):
            start, end = self._upright(half / 2), self._upright(min((half + 1) / 2, self.turns))
            (x1, y1), (x2, y2), r = start, end, self.d / 2
            bar = [(x1, y1 - r), (x2, y2 - r), (x2, y2 + r), (x1, y1 + r)]
            self._piece(sketch, bar if self.square else wire(start, end, self.d), fill)

    def draw(self, sketch: Sketch) -> None:
        self._half_turns(sketch, 1, LIGHT)
        self._half_turns(sketch, 0, WHITE)

    def draw_cut(self, sketch: Sketch, hatch: float = 45, fill: float = WHITE) -> None:
        """The far half, with the wire in section. A section too small to hatch is shaded."""
        self._half_turns(sketch, 1, fill)
        is_small = self.d * sketch.scale < 2.6
        for half in range(math.floor(2 * self.turns) + 1):
            (x, y), r = self._upright(half / 2), self.d / 2
            section = box(x - r, y - r, x + r, y + r) if self.square else arc((x, y), r)[:-1:2]
            self._piece(sketch, section, DARK if is_small else WHITE, None if is_small else hatch)


def plate(sketch: Sketch, centre: Point, width: float, thickness: float = 1.6) -> None:
    """A level plate that rests on a point; its thickness is on the page."""
    x, y = centre
    sketch.shape(box(x - width / 2, y, x + width / 2, y + sketch.mm(thickness)), fill=DARK)
