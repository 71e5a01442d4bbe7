"""Joints of a boiler shell (plates and rivets not to scale)."""

from __future__ import annotations

import math
from collections.abc import Sequence

from workings.authoring.plugin import (
    HIDDEN,
    MEDIUM,
    Data,
    Picture,
    Point,
    Sample,
    Sketch,
    arc,
    arranged,
    break_line,
    polar,
)

SAMPLE: dict[str, Sample] = {"D": 1500, "t": 20}

_RADIUS, _PLATE, _STRAP = 15.0, 1.7, 1.2
_COURSE, _LAP, _RIVET = 36.0, 3.2, 0.5
_ROW_GAP, _MOST_ROWS = 1.6, 4


def draw(data: Data) -> Picture:
    rows = min(int(data.get("rows", 2)), _MOST_ROWS)
    return arranged([(_side(rows), ""), (_end(data, rows), "")], gap=10, level=True)


def _side(rows: int) -> Sketch:
    """Two courses, one entered into the other. Their longitudinal joints are set out of line."""
    sketch, inner, outer = Sketch(), _RADIUS, _RADIUS + _PLATE
    half = 1 + _ROW_GAP * rows
    for end, radius, y in ((_COURSE, inner, 7.0), (-_COURSE, outer, -7.0)):
        # A strap runs the whole length of its course, from the lap to where the drawing is broken off.
        broken = break_line((end, -radius), (end, radius), 1.2)
        sketch.shape([(_LAP, radius), (_LAP, -radius), *broken])
        edges = [(_across(broken, level), level) for level in (y - half, y + half, y)]
        sketch.line([edges[0], (_LAP, y - half), (_LAP, y + half), edges[1]])
        sketch.line([edges[2], (_LAP, y)], HIDDEN)
        for row in range(rows):
            for step in range(7):
                x = math.copysign(_LAP + 2.4 + (step + row % 2 / 2) * 4.2, end)
                for side in (1, -1):
                    sketch.circle((x, y + side * (1.1 + row * _ROW_GAP)), _RIVET, MEDIUM)
    sketch.line([(-_LAP, -inner), (-_LAP, inner)], HIDDEN)
    for row, x in enumerate((-1.2, 1.2)):
        for angle in range(-60 + 6 * row, 61, 12):
            sketch.circle((x, polar(outer, angle)[1]), _RIVET, MEDIUM)
    sketch.centre_line((-_COURSE, 0), (_COURSE, 0), 3.5)
    sketch.leader((0, outer), "Circumferential joint (lap)", 120, 5)
    sketch.leader((_COURSE / 2, 7 + half), "Longitudinal joint (butt)", 65, 14 - half)
    return sketch


def _across(line: Sequence[Point], y: float) -> float:
    """Where an upright break line is at this height."""
    return min(line, key=lambda point: abs(point[1] - y))[0]


def _end(data: Data, rows: int) -> Sketch:
    sketch, outer, spread = Sketch(), _RADIUS + _PLATE, 4 + 8 * rows
    sketch.shape(arc((0, 0), outer)[:-1], hatch=45, hatch_gap=1.1, holes=[arc((0, 0), _RADIUS)[:-1]])
    sketch.line([(0, _RADIUS), (0, outer)])
    for radius in (outer, _RADIUS - _STRAP):
        sketch.shape(
            arc((0, 0), radius, 90 - spread, 90 + spread) + arc((0, 0), radius + _STRAP, 90 + spread, 90 - spread)
        )
    for angle in (90 + side * (6 + 8 * row) for side in (1, -1) for row in range(rows)):
        sketch.line([polar(_RADIUS - _STRAP - 0.9, angle), polar(outer + _STRAP + 0.9, angle)], MEDIUM)
    sketch.width((-_RADIUS, 0), (_RADIUS, 0), data.diameter("D"), level=0, clear=0)
    sketch.leader(polar(outer, -40), data.label("t"), -40, 5)
    sketch.leader(polar(outer + _STRAP, 91 - spread), "Straps", 45, 5)
    return sketch
