"""The links of a roller chain, and a sprocket."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from workings.authoring.plugin import LIGHT, MEDIUM, WHITE, Point, Sketch, arc, heading, mirrored, moved, polar, rotated


def plate(start: Point, end: Point, radius: float) -> list[Point]:
    """A waisted link plate, with this radius round each pin."""
    pitch = math.dist(start, end)
    left, right = polar(radius, 55), polar(radius, 125, (pitch, 0))
    waist = [
        (left[0] + (right[0] - left[0]) * step / 8, left[1] - 0.14 * radius * math.sin(math.pi * step / 8))
        for step in range(1, 8)
    ]
    half = [*arc((0, 0), radius, 180, 55), *waist, *arc((pitch, 0), radius, 125, 0)]
    slope = heading(start, end)
    return moved(rotated(half + mirrored(half, y=0), slope), *start)


def links(sketch: Sketch, pins: Sequence[Point]) -> None:
    """Seen from the side. The first link is an inner one, and outer links cover the inner."""
    pairs, pitch = list(pairwise(pins)), math.dist(pins[0], pins[1])
    for start, end in pairs[::2]:
        sketch.shape(plate(start, end, 0.43 * pitch), fill=LIGHT)
    for start, end in pairs[1::2]:
        sketch.shape(plate(start, end, 0.38 * pitch), fill=WHITE)
    for pin in pins:
        sketch.circle(pin, 0.14 * pitch, MEDIUM)


def sprocket(centre: Point, radius: float, teeth: int, seat: float) -> list[Point]:
    """The outline for a pitch circle of this radius, with a roller's seat at the angle `seat`."""
    step = 360 / teeth
    pitch = 2 * radius * math.sin(math.pi / teeth)
    outline: list[Point] = []
    for angle in (seat + index * step for index in range(teeth)):
        roller = polar(radius, angle, centre)
        outline += [polar(0.31 * pitch, angle + turn, roller) for turn in range(240, 119, -30)]
        outline += [polar(radius + 0.25 * pitch, angle + share * step, centre) for share in (0.45, 0.55)]
    return outline
