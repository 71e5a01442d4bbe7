"""Centrifugal clutch."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    DARK,
    LIGHT,
    MEDIUM,
    THIN,
    Data,
    Sample,
    Sketch,
    arc,
    box,
    polar,
    rotated,
)

SAMPLE: dict[str, Sample] = {"R": 150, "r": 120, "shoes": 4, "l": 157}
_DRUM, _HUB, _LINING, _SHOE = 22.0, 5.0, 20.8, 15.0


def draw(data: Data) -> Sketch:
    sketch, shoes = Sketch(), round(data.get("shoes", 4))
    half = min(max(math.degrees(data["l"] / data["R"]), 16), 360 / shoes - 5) / 2
    sketch.shape(arc((0, 0), _DRUM + 2.2)[:-1], hatch=45, holes=[arc((0, 0), _DRUM)[:-1]])
    for index in range(shoes):
        _shoe(sketch, 90 + 360 * index / shoes, half, min(2.4, 12 / shoes))
    sketch.circle((0, 0), _HUB)
    sketch.circle((0, 0), 2.4, hatch=45)

    centre, gap = (0, (_SHOE + _LINING) / 2), 90 - 180 / shoes
    sketch.dot(centre)
    sketch.force(centre, 90, data.label("P_c"), 12)
    sketch.force(centre, -90, length=6)
    sketch.leader((0, centre[1] - 4), data.label("P_s"), 130, 17, end="dot")
    sketch.arrow((0, 0), polar(_DRUM, gap), pen=THIN)
    sketch.leader(polar(_DRUM, gap), data.label("R"), 35, 7, end="dot")
    sketch.height(centre, (0, 0), data.label("r"), "right" if data.is_symbolic else "left", 0.8)
    if data.is_symbolic:
        sketch.leader(polar(_DRUM + 2.2, -35), "Drum", -35, 5)
        sketch.leader(polar(18, 195), "Shoe", 205, 11, end="dot")
        sketch.leader((-9.5, 0), "Spring", 165, 18, end="dot")
        sketch.leader(polar(4, 250), "Spider", 228, 25, end="dot")
    elif data.choice("lining") != "assumed":
        _dimension_lining(sketch, data, 90 + 360 * (shoes // 2) / shoes, half)
    return sketch


def _dimension_lining(sketch: Sketch, data: Data, middle: float, half: float) -> None:
    for edge in (middle - half, middle + half):
        sketch.line([polar(_DRUM + 3, edge), polar(_DRUM + 7.5, edge)], THIN)
    sketch.angle((0, 0), middle - half, middle + half, data.label("l"), _DRUM + 6)
    sketch.leader(polar(_DRUM - 0.6, middle + half / 2), data.label("b"), -25, 13, end="dot")


def _shoe(sketch: Sketch, direction: float, half: float, guide: float) -> None:
    """A lined shoe in its radial guide, with the spring that holds it in."""
    start, end = direction - half, direction + half
    sketch.shape(rotated(box(0, -guide, _SHOE + 1, guide), direction), MEDIUM)
    coils = [(_HUB + (_SHOE - _HUB) * step / 10, 0.6 * guide * (-1) ** step) for step in range(1, 10)]
    sketch.line(rotated([(_HUB, 0), *coils, (_SHOE, 0)], direction), THIN)
    sketch.shape(arc((0, 0), _LINING, start, end) + arc((0, 0), _SHOE, end, start), fill=LIGHT)
    sketch.shape(arc((0, 0), _DRUM, start, end) + arc((0, 0), _LINING, end, start), fill=DARK)
