"""Rivets and plates, in plan and in section."""

from __future__ import annotations

import math
from collections.abc import Iterable

from workings.authoring.plugin import HIDDEN, Point, Sketch, arc, break_line, mirrored

# A snap head, in diameters of the shank.
HEAD_WIDTH, HEAD_HEIGHT = 1.6, 0.7


def snap_head(x: float, y: float, d: float, upwards: bool = True) -> list[Point]:
    half, rise = HEAD_WIDTH * d / 2, HEAD_HEIGHT * d
    radius = (half**2 + rise**2) / (2 * rise)
    spread = math.degrees(math.asin(half / radius))
    head = arc((x, y + rise - radius), radius, 90 - spread, 90 + spread)
    return head if upwards else mirrored(head, y=y)


def rivet_in_section(sketch: Sketch, x: float, bottom: float, top: float, d: float) -> None:
    """A rivet is never hatched, though the cut passes through it."""
    sketch.shape([(x - d / 2, bottom), (x + d / 2, bottom), (x + d / 2, top), (x - d / 2, top)])
    sketch.shape(snap_head(x, top, d))
    sketch.shape(snap_head(x, bottom, d, upwards=False))
    sketch.centre_line((x, bottom - HEAD_HEIGHT * d), (x, top + HEAD_HEIGHT * d), 1.5)


def rivet_behind(sketch: Sketch, x: float, bottom: float, top: float, d: float) -> None:
    """Of a rivet that the cut misses, only the heads show."""
    sketch.shape(snap_head(x, top, d))
    sketch.shape(snap_head(x, bottom, d, upwards=False))
    sketch.centre_line((x, bottom - HEAD_HEIGHT * d), (x, top + HEAD_HEIGHT * d), 1.5)


def rivets_in_plan(sketch: Sketch, centres: Iterable[Point], d: float) -> None:
    """Each head, with its shank hidden under it where there is room to draw that."""
    for centre in centres:
        sketch.circle(centre, HEAD_WIDTH * d / 2)
        if d * sketch.scale > 2.6:
            sketch.circle(centre, d / 2, HIDDEN)
        sketch.centre_mark(centre, d / 2)


def holes_in_plan(sketch: Sketch, centres: Iterable[Point], d: float) -> None:
    for centre in centres:
        sketch.circle(centre, d / 2)
        sketch.centre_mark(centre, d / 2)


def plate(sketch: Sketch, edge: float, broken: float, bottom: float, top: float) -> list[Point]:
    """The outline of a plate from its true edge to where the drawing breaks it off."""
    depth = min(sketch.mm(1.2), abs(top - bottom) / 7)
    return [(edge, top), (edge, bottom), *break_line((broken, bottom), (broken, top), depth)]
