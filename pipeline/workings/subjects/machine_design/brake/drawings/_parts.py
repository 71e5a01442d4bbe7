"""Drums, levers and blocks, in page millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from workings.authoring.plugin import LIGHT, WHITE, Data, Pen, Point, Sketch, arc, heading, polar, rotated

_HALF_DEPTH = 0.8


def within(least: float, size: float, most: float) -> float:
    return min(max(size, least), most)


def arm_label(data: Data, name: str) -> str:
    """A dimension has no sign: the drawing shows on which side the arm lies."""
    if data.shows(name) and data[name] < 0:
        return f"$-${data.symbol(name)} = {data.amount(-data[name])}"
    return data.label(name)


def drum(sketch: Sketch, radius: float) -> None:
    sketch.circle((0, 0), radius)
    sketch.circle((0, 0), 1.6, hatch=45)


def rotation(sketch: Sketch, radius: float, middle: float, *, clockwise: bool = True) -> None:
    sweep = 28 if clockwise else -28
    sketch.moment((0, 0), radius, middle + sweep, middle - sweep)


def lever(sketch: Sketch, points: Sequence[Point]) -> None:
    """A flat bar with round ends. Its pieces are outlined and then filled, so that no line crosses a bend."""
    pieces = [arc(point, _HALF_DEPTH) for point in points]
    for start, end in pairwise(points):
        across = heading(start, end) + 90
        corners = ((start, 1), (end, 1), (end, -1), (start, -1))
        pieces.append([polar(side * _HALF_DEPTH, across, point) for point, side in corners])
    for piece in pieces:
        sketch.shape(piece, Pen(0.7))
    for piece in pieces:
        sketch.shape(piece, None)


def fulcrum(sketch: Sketch, point: Point, name: str = "O", towards: float = 180, *, hangs: bool = False) -> None:
    x, y = point
    if hangs:
        sketch.shape([point, (x - 1.9, y + 3.2), (x + 1.9, y + 3.2)])
        sketch.ground((x + 3.2, y + 3.2), (x - 3.2, y + 3.2), 1.5)
    else:
        sketch.support(point, 3.2)
    sketch.dot(point, 1, WHITE)
    sketch.label(polar(1.5, towards, point), name, towards)


def block(sketch: Sketch, radius: float, half: float, back: float, direction: float) -> None:
    """It bears on the drum for `half` degrees each side of `direction`, and its flat back is `back` from the axis."""
    face = arc((0, 0), radius, -half, half)
    outline = [*face, (back, face[-1][1]), (back, face[0][1])]
    sketch.shape(rotated(outline, direction), fill=LIGHT)
