"""Points and outlines. Angles are in degrees, anticlockwise from the x axis."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

Point = tuple[float, float]
Array = NDArray[np.float64]
# Left, bottom, right, top.
Bounds = tuple[float, float, float, float]


def polar(radius: float, angle: float, origin: Point = (0, 0)) -> Point:
    return origin[0] + radius * math.cos(math.radians(angle)), origin[1] + radius * math.sin(math.radians(angle))


def arc(centre: Point, radius: float, start: float = 0, end: float = 360, y_radius: float | None = None) -> list[Point]:
    """Points on a circle, or with `y_radius` an ellipse."""
    count = max(3, math.ceil(abs(end - start) / 5))
    angles = [math.radians(start + (end - start) * step / count) for step in range(count + 1)]
    tall = radius if y_radius is None else y_radius
    return [(centre[0] + radius * math.cos(angle), centre[1] + tall * math.sin(angle)) for angle in angles]


def box(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def moved(points: Iterable[Point], dx: float = 0, dy: float = 0) -> list[Point]:
    return [(x + dx, y + dy) for x, y in points]


def rotated(points: Iterable[Point], angle: float, about: Point = (0, 0)) -> list[Point]:
    cos, sin = polar(1, angle)
    return [
        (about[0] + x * cos - y * sin, about[1] + x * sin + y * cos) for x, y in moved(points, -about[0], -about[1])
    ]


def mirrored(points: Sequence[Point], *, x: float | None = None, y: float | None = None) -> list[Point]:
    """Reflected in the line at `x` or at `y`, and reversed, so that `half + mirrored(half, y=0)` is one outline."""
    return [(px if x is None else 2 * x - px, py if y is None else 2 * y - py) for px, py in reversed(points)]


def break_line(start: Point, end: Point, depth: float) -> list[Point]:
    """The freehand edge of a part that carries on beyond the drawing."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = math.hypot(dx, dy) or 1
    waves = [(step / 24, depth * math.sin(math.tau * step / 24) / length) for step in range(25)]
    return [(start[0] + along * dx - off * dy, start[1] + along * dy + off * dx) for along, off in waves]


def segments_of(points: Array, closed: bool) -> Array:
    """Rows of x1, y1, x2, y2."""
    ends = np.concatenate([points[1:], points[:1]]) if closed else points[1:]
    return np.concatenate([points[: len(ends)], ends], axis=1)


def hatching(rings: Sequence[Array], angle: float, gap: float) -> Array:
    """Parallel segments that fill the first ring, less the others."""
    cos, sin = polar(1, angle)
    turn = np.array([[cos, -sin], [sin, cos]])
    x1, y1, x2, y2 = np.concatenate([segments_of(ring @ turn, True) for ring in rings]).T
    levels = (np.arange(math.floor(y1.min() / gap), math.ceil(y1.max() / gap) + 1)[:2000] + 0.37) * gap
    row, edge = np.nonzero((y1 <= levels[:, None]) != (y2 <= levels[:, None]))
    x = x1[edge] + (levels[row] - y1[edge]) / (y2[edge] - y1[edge]) * (x2[edge] - x1[edge])
    order = np.lexsort((x, row))
    ends: Array = np.column_stack([x[order], levels[row][order]]) @ turn.T
    return ends.reshape(-1, 4)


def crossings(segments: Array, bounds: Bounds) -> int:
    """How many segments touch a rectangle."""
    left, bottom, right, top = bounds
    x1, y1, x2, y2 = segments.T
    near = ((x1 > left) | (x2 > left)) & ((x1 < right) | (x2 < right))
    near &= ((y1 > bottom) | (y2 > bottom)) & ((y1 < top) | (y2 < top))
    if not near.any():
        return 0
    x1, y1, x2, y2 = segments[near].T
    dx, dy = x2 - x1, y2 - y1
    offset = dx * ((bottom + top) / 2 - y1) - dy * ((left + right) / 2 - x1)
    return int(np.count_nonzero(abs(offset) <= (abs(dx) * (top - bottom) + abs(dy) * (right - left)) / 2))


def overlap(first: Bounds, second: Bounds) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def is_inside(point: Point, edges: Array) -> bool:
    x1, y1, x2, y2 = edges[(edges[:, 1] <= point[1]) != (edges[:, 3] <= point[1])].T
    return bool(np.count_nonzero(x1 + (point[1] - y1) / (y2 - y1) * (x2 - x1) > point[0]) % 2)


def grown(bounds: Bounds, by: float) -> Bounds:
    return bounds[0] - by, bounds[1] - by, bounds[2] + by, bounds[3] + by


def around(all_bounds: Iterable[Bounds]) -> Bounds:
    left, bottom, right, top = zip(*all_bounds, strict=True)
    return min(left), min(bottom), max(right), max(top)


def heading(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def bounds_around(points: Iterable[Point]) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def bounds_of(points: Array) -> Bounds:
    (left, bottom), (right, top) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    return left, bottom, right, top
