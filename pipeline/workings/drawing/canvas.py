"""The lines and shapes of a drawing. Later shapes cover earlier ones."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Self

import numpy as np

from workings.drawing import geometry, styles
from workings.drawing.geometry import Array, Bounds, Point
from workings.drawing.picture import Stroke
from workings.drawing.styles import BLACK, CENTRE, OUTLINE, THIN, WHITE, Pen


class Canvas:
    """`scale` is page millimetres to one unit of the drawing."""

    def __init__(self, scale: float = 1.0) -> None:
        self.scale = self.y_scale = scale
        self.strokes: list[Stroke] = []

    @classmethod
    def fitting(cls, width: float, height: float, within: Point = (100, 60)) -> Self:
        """At the scale that fits a part of this size within so many page millimetres."""
        return cls(min(within[0] / max(width, 1e-9), within[1] / max(height, 1e-9)))

    def mm(self, page_length: float) -> float:
        """A length on the page, in units of the drawing."""
        return page_length / self.scale

    def on_page(self, points: Iterable[Point]) -> Array:
        placed: Array = np.array(list(points), dtype=float).reshape(-1, 2) * (self.scale, self.y_scale)
        if not np.isfinite(placed).all():
            raise ValueError("a point is not finite")
        return placed

    def at(self, point: Point) -> Point:
        return point[0] * self.scale, point[1] * self.y_scale

    @property
    def extent(self) -> Bounds:
        """Left, bottom, right and top of the outlines drawn so far."""
        solid = [stroke for stroke in self.strokes if stroke.pen == OUTLINE] or self.strokes
        left, bottom, right, top = geometry.around(geometry.bounds_of(stroke.rings[0]) for stroke in solid)
        return left / self.scale, bottom / self.y_scale, right / self.scale, top / self.y_scale

    def line(self, points: Iterable[Point], pen: Pen = OUTLINE) -> None:
        self.strokes.append(Stroke((self.on_page(points),), pen))

    def shape(
        self,
        points: Iterable[Point],
        pen: Pen | None = OUTLINE,
        *,
        fill: float | None = WHITE,
        hatch: float | None = None,
        hatch_gap: float = styles.HATCH_GAP,
        holes: Iterable[Sequence[Point]] = (),
    ) -> None:
        """A closed outline. `hatch` is the angle of its section lines: 45 and -45 for parts that touch."""
        outer = self.on_page(points)
        rings = (outer, *(_against(outer, self.on_page(hole)) for hole in holes))
        if hatch is None:
            self.strokes.append(Stroke(rings, pen, True, fill))
            return
        if fill is not None:
            self.strokes.append(Stroke(rings, None, True, fill))
        lines = geometry.hatching(rings, hatch, hatch_gap).reshape(-1, 2)
        if len(lines):
            self.strokes.append(Stroke((lines,), styles.HATCH, pairs=True))
        if pen is not None:
            self.strokes.append(Stroke(rings, pen, True))

    def circle(
        self,
        centre: Point,
        radius: float,
        pen: Pen | None = OUTLINE,
        *,
        fill: float | None = WHITE,
        hatch: float | None = None,
    ) -> None:
        self.shape(geometry.arc(centre, radius)[:-1], pen, fill=fill, hatch=hatch)

    def dot(self, point: Point, radius: float = 0.6, fill: float = BLACK) -> None:
        """A point on a chart or part; its radius is on the page."""
        self.strokes.append(Stroke((np.array(geometry.arc(self.at(point), radius)[:-1:4]),), styles.MEDIUM, True, fill))

    def centre_line(self, start: Point, end: Point, overhang: float = 2.5) -> None:
        a, b = self.on_page([start, end])
        beyond = (b - a) / (float(np.hypot(*(b - a))) or 1) * overhang
        self.strokes.append(Stroke((np.array([a - beyond, b + beyond]),), CENTRE))

    def centre_mark(self, centre: Point, radius: float) -> None:
        """The crossed centre lines of a circle."""
        (x, y), reach = self.at(centre), radius * self.scale + 1.2
        arms = np.array([(x - reach, y), (x + reach, y), (x, y - reach), (x, y + reach)])
        self.strokes.append(Stroke((arms,), CENTRE if reach > 7 else styles.HATCH, pairs=True))

    def ground(self, start: Point, end: Point, depth: float = 2.2) -> None:
        """A fixed wall or floor, hatched on the right of the way from start to end."""
        a, b = self.on_page([start, end])
        along = (b - a) / (float(np.hypot(*(b - a))) or 1)
        behind = np.array([along[1], -along[0]]) * depth
        lines = geometry.hatching([np.array([a, b, b + behind, a + behind])], 45, 1.3)
        self.strokes += [Stroke((lines.reshape(-1, 2),), THIN, pairs=True), Stroke((np.array([a, b]),), OUTLINE)]


def _against(outer: Array, hole: Array) -> Array:
    """A hole must run the other way round, or the fill would cover it."""

    def area(ring: Array) -> float:
        x1, y1, x2, y2 = geometry.segments_of(ring, True).T
        return float((x1 * y2 - x2 * y1).sum())

    return hole[::-1] if area(outer) * area(hole) > 0 else hole
