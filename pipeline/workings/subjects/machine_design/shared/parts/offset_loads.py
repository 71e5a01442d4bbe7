"""An offset load on a bracket, for any group of rivets, bolts or welds.

`place_load` first; fit the sketch to the group and `load.point`; then `bracket`, the group itself, and `draw_load`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from workings.authoring.plugin import (
    HIDDEN,
    OUTLINE,
    THIN,
    WHITE,
    Data,
    Pen,
    Point,
    Sketch,
    arc,
    bounds_around,
    box,
    polar,
)


@dataclass(frozen=True)
class Load:
    """`point` is where it is drawn: nearer than `true_point` if a long arm would dwarf the group."""

    centroid: Point
    point: Point
    true_point: Point
    direction: float
    # 1 if it turns the group clockwise, -1 if anticlockwise, 0 if its line passes through the centroid.
    turning: int
    placed_by_point: bool

    @property
    def is_shortened(self) -> bool:
        return math.dist(self.point, self.true_point) > 1e-6


def place_load(data: Data, group: Sequence[Point], centroid: Point, reach: float = 2.5) -> Load:
    """A question shows the point `at`, if given; otherwise the load is drawn at the foot of `e`.

    It is drawn no further from the group than `reach` times the group's size.
    """
    angle, (left, bottom, right, top) = data.get("angle", 0), bounds_around(group)
    size, across = max(right - left, top - bottom), polar(1, angle)
    if "at" in data:
        x, y = data.numbers("at")
        lever = round((x - centroid[0]) * across[0] + (y - centroid[1]) * across[1], 6)
    else:
        lever = data["e"]
    turning = (lever > 0) - (lever < 0)
    if "at" in data and data.in_question:
        near = (
            min(max(x, left - reach * size), right + reach * size),
            min(max(y, bottom - reach * size / 3), top + reach * size / 3),
        )
        return Load(centroid, near, (x, y), angle - 90, turning, True)
    farthest = max(math.dist(centroid, point) for point in group) + reach * size
    drawn = polar(turning * min(abs(lever), farthest), angle, centroid)
    return Load(centroid, drawn, polar(lever, angle, centroid), angle - 90, turning, False)


def bracket(sketch: Sketch, group: Sequence[Point], load: Load, margin: float, pen: Pen = OUTLINE) -> None:
    """A plate that covers the group with this margin, and tapers to a nose round the load's point."""
    left, bottom, right, top = bounds_around(group)
    body = box(left - margin, bottom - margin, right + margin, top + margin)
    sketch.shape(_hull([*body, *arc(load.point, sketch.mm(3.5))]), pen)


def _hull(points: Iterable[Point]) -> list[Point]:
    def half(ordered: Iterable[Point]) -> list[Point]:
        chain: list[Point] = []
        for x, y in ordered:
            while len(chain) > 1:
                (x1, y1), (x2, y2) = chain[-2:]
                if (x2 - x1) * (y - y1) > (y2 - y1) * (x - x1):
                    break
                chain.pop()
            chain.append((x, y))
        return chain[:-1]

    ordered = sorted(points)
    return half(ordered) + half(reversed(ordered))


def mark_centroid(sketch: Sketch, centroid: Point, towards: float = 160) -> None:
    sketch.dot(centroid, 0.7)
    sketch.label(centroid, "$G$", towards)


def draw_load(sketch: Sketch, data: Data, load: Load, group: Sequence[Point]) -> None:
    """The arrow, its angle, and the dimensions that place it. These go above the outlines, and on the load's side."""
    if load.placed_by_point:
        _dimension_point(sketch, data, load, group)
    else:
        mark_centroid(sketch, load.centroid)
        _dimension_eccentricity(sketch, data, load, group)
    sketch.force(load.point, load.direction, data.label("P"), 17)
    sketch.dot(load.point, 0.7, WHITE)
    angle = data.get("angle", 0)
    if angle % 90:
        sketch.line([load.point, polar(sketch.mm(14), -90, load.point)], THIN)
        sketch.angle(load.point, -90, load.direction, "", 10)
        # A slim angle has no room for its value, which goes on the far side of the vertical.
        away = 180 if math.sin(math.radians(angle)) > 0 else 0
        sketch.label(polar(sketch.mm(12.5), -90, load.point), data.label("angle"), away)


def _dimension_point(sketch: Sketch, data: Data, load: Load, group: Sequence[Point]) -> None:
    """From the nearest column and the nearest row of the group."""
    x, y = load.true_point
    column = min(group, key=lambda point: (abs(point[0] - x), -point[1]))
    row = min(group, key=lambda point: (abs(point[1] - y), abs(point[0] - x)))
    angle = data.get("angle", 0)
    if x != column[0] and angle % 180 != 90:
        sketch.width(column, load.point, data.amount(abs(x - column[0])) + _scale_note(load.point[0] != x))
    if angle % 180 == 0:
        return
    if y == row[1]:
        sketch.centre_line(row, load.point)
    else:
        text = data.amount(abs(y - row[1])) + _scale_note(load.point[1] != y)
        sketch.height(row, load.point, text, "right" if x >= load.centroid[0] else "left", 2)


def _dimension_eccentricity(sketch: Sketch, data: Data, load: Load, group: Sequence[Point]) -> None:
    if not load.turning:
        return
    is_vertical, back = data.get("angle", 0) % 360 == 0, load.direction + 180
    if not (is_vertical or data.in_question):
        # Among the force vectors a dimension's extension lines would be in the way, so the arm itself is drawn.
        sketch.line([load.centroid, load.point], THIN)
        sketch.line([load.point, polar(sketch.mm(7), back, load.point)], HIDDEN)
        (gx, gy), (x, y) = load.centroid, load.point
        sketch.label_any([(gx + share * (x - gx), gy + share * (y - gy)) for share in (0.7, 0.8, 0.6)], "$e$", back)
        return
    text = data.label("e") + _scale_note(load.is_shortened)
    if is_vertical:
        sketch.width(load.centroid, load.point, text)
        return
    # The dimension line stands behind the load, clear of the whole group.
    (ux, uy), (gx, gy) = polar(1, back), load.centroid
    behind = max((x - gx) * ux + (y - gy) * uy for x, y in group) * sketch.scale + 12
    sketch.distance(load.centroid, load.point, text, load.turning * behind)


def _scale_note(is_shortened: bool) -> str:
    return " (not to scale)" if is_shortened else ""


def dimension_spacings(sketch: Sketch, data: Data, group: Sequence[Point], load: Load) -> None:
    """The gaps between the group's columns, below it, and between its rows, on the side away from the load."""
    on_right = load.point[0] < load.centroid[0]
    lowest = {x: (x, y) for x, y in sorted(group, reverse=True)}
    outermost = {y: (x, y) for x, y in sorted(group, reverse=not on_right)}
    for a, b in pairwise(sorted(lowest)):
        sketch.width(lowest[a], lowest[b], data.amount(b - a), "below")
    for a, b in pairwise(sorted(outermost)):
        sketch.height(outermost[a], outermost[b], data.amount(b - a), "right" if on_right else "left")
