"""Rings and rolling elements in section. The axis is y = 0, and a bearing is centred on x = 0."""

from __future__ import annotations

from collections.abc import Sequence

from workings.authoring.plugin import DARK, MEDIUM, Point, Sketch, arc, box, mirrored


def ring(sketch: Sketch, upper: Sequence[Point], hatch: float) -> None:
    """Both cut faces of a ring, from the upper one."""
    for outline in (upper, mirrored(upper, y=0)):
        sketch.shape(outline, hatch=hatch, hatch_gap=0.9)


def balls(sketch: Sketch, centre: Point, radius: float) -> None:
    """Drawn after the rings, a ball cuts its own grooves in them."""
    for outline in (arc(centre, radius), mirrored(arc(centre, radius), y=0)):
        sketch.shape(outline[:-1])


def rollers(sketch: Sketch, upper: Sequence[Point]) -> None:
    for outline in (upper, mirrored(upper, y=0)):
        sketch.shape(outline)


def radial_bearing(sketch: Sketch, bore: float, outside: float, width: float, has_rollers: bool = False) -> None:
    """A deep-groove ball bearing, or a cylindrical roller bearing, of these radii."""
    depth, pitch, half = outside - bore, (outside + bore) / 2, width / 2
    element = min(0.3 * depth, 0.33 * width)
    inner, outer = pitch - 0.6 * element, pitch + 0.6 * element
    sketch.shape(box(-half, -outside, half, outside))
    ring(sketch, box(-half, bore, half, inner), -45)
    ring(sketch, box(-half, outer, half, outside), 45)
    for y in (pitch, -pitch):
        sketch.shape(box(-1.3 * element, y - 0.2 * element, 1.3 * element, y + 0.2 * element), MEDIUM, fill=DARK)
    if has_rollers:
        rollers(sketch, box(-0.9 * element, pitch - 0.9 * element, 0.9 * element, pitch + 0.9 * element))
    else:
        balls(sketch, (0, pitch), element)
