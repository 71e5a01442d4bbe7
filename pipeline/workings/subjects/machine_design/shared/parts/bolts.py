"""Bolts, heads and nuts in side view. `at` lies on the axis, and `direction` is the angle in which the part runs."""

from __future__ import annotations

from collections.abc import Iterable

from workings.authoring.plugin import MEDIUM, THIN, Data, Point, Sketch, arc, mirrored, moved, polar, rotated

# The draughtsman's proportions, as shares of the nominal diameter.
HEAD, NUT, ACROSS_CORNERS, CORE, TIP = 0.7, 0.85, 1.8, 0.8, 0.35


def placed(points: Iterable[Point], at: Point, direction: float) -> list[Point]:
    """Points drawn along the x axis, turned and moved to their place."""
    return moved(rotated(points, direction), *at)


def hexagon(sketch: Sketch, at: Point, d: float, direction: float, height: float = HEAD) -> None:
    """A head or nut that stands on a face, showing three flats. Its `height` is a share of d."""
    top, half, chamfer = height * d, ACROSS_CORNERS * d / 2, 0.11 * d
    side = [(0.0, half), (top - chamfer, half), (top, half - 1.7 * chamfer)]
    sketch.shape(placed(side + mirrored(side, y=0), at, direction))
    for edge in (-half / 2, half / 2):
        sketch.line(placed([(0, edge), (top - chamfer, edge)], at, direction), MEDIUM)
    if d * sketch.scale > 3.5:
        for middle, reach in ((0, half / 2), (0.75 * half, half / 4), (-0.75 * half, half / 4)):
            crown = [(top - chamfer * step**2 / 36, middle + reach * step / 6) for step in range(-6, 7)]
            sketch.line(placed(crown, at, direction), THIN)


def shank(sketch: Sketch, at: Point, length: float, d: float, direction: float, threaded: float) -> None:
    """A round shank with a chamfered tip, whose last stretch `threaded` shows the thin lines of its core."""
    core, start = CORE * d / 2, max(length - threaded, 0)
    side = [(0.0, d / 2), (length - d / 2 + core, d / 2), (length, core)]
    sketch.shape(placed(side + mirrored(side, y=0), at, direction))
    sketch.line(placed([(start, -d / 2), (start, d / 2)], at, direction), MEDIUM)
    for y in (-core, core):
        sketch.line(placed([(start, y), (length, y)], at, direction), THIN)


def bolt(sketch: Sketch, at: Point, grip: float, d: float, direction: float = 0, *, nut: bool = True) -> None:
    """A bolt whose head bears on `at` and whose nut is `grip` further on. Draw it after the parts that it clamps.

    It reaches HEAD*d behind `at`, and (NUT + TIP)*d past the grip. With no `nut` it is a tap bolt, `grip` long.
    """
    length = grip + (NUT + TIP) * d * nut
    shank(sketch, at, length, d, direction, min(2 * d, 0.7 * length))
    hexagon(sketch, at, d, direction + 180)
    if nut:
        hexagon(sketch, polar(grip, direction, at), d, direction, NUT)
    sketch.centre_line(polar(-HEAD * d, direction, at), polar(length, direction, at), 1.5)


def head_from_above(sketch: Sketch, at: Point, d: float) -> None:
    half = ACROSS_CORNERS * d / 2
    sketch.shape(polar(half, angle, at) for angle in range(0, 360, 60))
    sketch.line(arc(at, 0.84 * half), THIN)
    sketch.centre_mark(at, half)


def arm_label(data: Data, drawn: float) -> str:
    """The label of the load's arm `e`, which is drawn `drawn` long."""
    return data.label("e") + (" (not to scale)" if drawn != data["e"] and data.shows("e") else "")
