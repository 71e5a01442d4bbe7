"""The parts and supports of a teacher's own sketch, and where there is room beside them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from workings.drawing import geometry, styles
from workings.drawing.geometry import Point, bounds_around, heading, polar
from workings.drawing.shapes import LINES, SOLIDS, Shape, agreement, middle_of
from workings.drawing.sketch import Sketch
from workings.drawing.styles import OUTLINE, Pen

_PENS = {
    "thin": styles.THIN,
    "thick": styles.HEAVY,
    "dashed": styles.HIDDEN,
    "dotted": styles.DOTTED,
    "centre": styles.CENTRE,
}
_SUPPORT_DEPTH, _WALL_REACH, _GROUND_DEPTH = 4.2, 6.0, 1.6
# Points this close on the page are the same point.
SAME = 0.3


class Structure:
    """Drawn in page millimetres."""

    def __init__(self, shapes: Sequence[Shape]) -> None:
        self.sketch, self.shapes = Sketch(), shapes
        self.parts = [shape for shape in shapes if shape.kind in SOLIDS + LINES]
        self.outline = [point for shape in self.parts or shapes for point in shape.outline]
        self.middle = middle_of(self.outline)
        # What stands out from a point: its direction, and how far it reaches.
        self.fittings: list[tuple[Point, float, float]] = []

    def of_kind(self, *kinds: str) -> list[Shape]:
        return [shape for shape in self.shapes if shape.kind in kinds]

    def reach(self, point: Point, direction: float) -> float:
        """How far a support or an arrow at this point already stands out that way."""
        return max(
            (far for at, way, far in self.fittings if math.dist(at, point) < SAME and agreement(way, direction) > 0.9),
            default=0,
        )

    def is_taken(self, point: Point, direction: float, length: float = 11) -> bool:
        """Whether a line from the point would run into a part, or along one."""
        for distance in np.arange(2.5, length + 1, 1.0):
            x, y = polar(float(distance), direction, point)
            for part in self.parts:
                edges = geometry.segments_of(np.array(part.outline), part.kind in SOLIDS)
                if geometry.crossings(edges, geometry.grown((x, y, x, y), 0.6)):
                    return True
                if part.kind in SOLIDS and geometry.is_inside((x, y), edges):
                    return True
        return False

    def surrounds(self, point: Point) -> bool:
        left, bottom, right, top = geometry.grown(bounds_around(self.outline), -1)
        return left < point[0] < right and bottom < point[1] < top

    def outward(self, point: Point, usual: float = 90) -> float:
        return usual if math.dist(self.middle, point) < 1 else heading(self.middle, point)

    def beside(self, start: Point, end: Point, side: float | None = None) -> float:
        """The direction square to a line that is nearest to `side`, or else leads away from the part."""
        normal, centre = heading(start, end) + 90, middle_of([start, end])
        if side is None:
            away = agreement(normal, self.outward(centre)) * math.dist(self.middle, centre)
            side = self.outward(centre) if abs(away) > 1 else 100
        return normal if agreement(normal, side) >= 0 else normal + 180

    def draw(self) -> None:
        # The larger first, so that a hole shows wherever it stands in the list.
        for solid in sorted(self.of_kind(*SOLIDS), key=_area, reverse=True):
            self._solid(solid)
        for line in self.of_kind(*LINES, "centre line"):
            self._line(line)
        for wall in self.of_kind("wall"):
            start, end = wall.points
            behind = self.beside(start, end, next(iter(wall.numbers("side")), None))
            self._ground(start, end, behind, 2.2)
            self.sketch.label(polar(2.2, behind, wall.middle), wall.word("label"), behind)
        for support in self.of_kind("support"):
            self._support(support)

    def _solid(self, shape: Shape) -> None:
        outline = shape.outline[:-1] if shape.kind == "circle" else shape.outline
        if shape.kind == "hatch":
            self.sketch.shape(outline, None, fill=None, hatch=shape.number("direction", 45))
        else:
            pen, hatch = _PENS.get(shape.word("style"), OUTLINE), next(iter(shape.numbers("hatch")), None)
            fill = styles.LIGHT if shape.options.get("shade") else None if pen.dashes else styles.WHITE
            self.sketch.shape(outline, pen, fill=fill, hatch=hatch)
        if shape.word("label"):
            side = shape.number("side", 270 if shape.middle[1] < self.middle[1] - 1 else 90)
            side -= 40 if shape.kind == "circle" and not shape.numbers("side") else 0
            edges = [middle_of(edge) for edge in pairwise([*outline, outline[0]])]
            edge = max(edges, key=lambda point: agreement(heading(shape.middle, point), side))
            self.sketch.leader(edge, shape.word("label"), side if side % 90 else side - 30)

    def _line(self, shape: Shape) -> None:
        points = shape.outline
        if shape.kind == "centre line" and points[0] == points[-1]:
            radii = [one.radius for one in self.parts if math.dist(one.points[0], points[0]) < SAME]
            self.sketch.centre_mark(points[0], max([2, *radii]))
        elif shape.kind == "centre line":
            self.sketch.centre_line(points[0], points[1])
        elif shape.kind == "spring":
            self.sketch.line(_zigzag(*points), styles.MEDIUM)
        else:
            self.sketch.line(points, styles.HEAVY if shape.kind == "beam" else _PENS.get(shape.word("style"), OUTLINE))
        if shape.kind == "centre line":
            way = heading(points[0], points[-1])
            self.sketch.label(polar(2.5, way, points[-1]), shape.word("label"), shape.number("side", way))
        else:
            start, end = points[(len(points) - 1) // 2 :][:2]
            side = self.beside(start, end, next(iter(shape.numbers("side")), None))
            clear = 2 if shape.kind == "spring" else 0.3
            self.sketch.label(polar(clear, side, middle_of([start, end])), shape.word("label"), side)

    def _ground(self, start: Point, end: Point, behind: float, depth: float) -> None:
        is_on_the_right = agreement(heading(start, end) - 90, behind) > 0
        self.sketch.ground(*((start, end) if is_on_the_right else (end, start)), depth=depth)

    def _support(self, shape: Shape) -> None:
        point, kind = shape.points[0], shape.word("type")
        if kind == "fixed":
            side = shape.number("side", self._behind(point))
            half = max(_WALL_REACH, self._half_depth(point, side) + 3)
            self._ground(polar(half, side + 90, point), polar(half, side - 90, point), side, 2.2)
            depth = 2.2
        else:
            # Supports one above another are on a wall.
            others = (other.points[0] for other in self.of_kind("support"))
            is_on_a_wall = any(abs(x - point[0]) < SAME < abs(y - point[1]) for x, y in others)
            ways = (180, 0, 270, 90) if is_on_a_wall else (270, 180, 0, 90)
            free = (way for way in ways if not self.is_taken(point, way, _SUPPORT_DEPTH))
            side = shape.number("side", next(free, 270))
            depth = self._knife_edge(point, side, on_rollers=kind == "roller")
        self.fittings.append((point, side, depth))
        self.sketch.label(polar(depth, side, point), shape.word("label"), side)

    def _knife_edge(self, point: Point, side: float, *, on_rollers: bool) -> float:
        wheel = 0.7 if on_rollers else 0
        base, foot = polar(_SUPPORT_DEPTH - 2 * wheel, side, point), polar(_SUPPORT_DEPTH, side, point)
        self.sketch.shape([point, polar(2.4, side + 90, base), polar(2.4, side - 90, base)])
        for across in (-1.4, 1.4) if on_rollers else ():
            self.sketch.circle(polar(across, side + 90, polar(wheel, side, base)), wheel, Pen(0.25))
        self._ground(polar(4, side + 90, foot), polar(4, side - 90, foot), side, _GROUND_DEPTH)
        return _SUPPORT_DEPTH + _GROUND_DEPTH

    def _behind(self, point: Point) -> float:
        """The side opposite the member that is built in here."""
        ways = sorted((180, 0, 270, 90), key=lambda way: -agreement(way, self.outward(point, 180)))
        held = (way for way in ways if self.is_taken(point, way + 180, 4) and not self.is_taken(point, way, 4))
        return next(held, ways[0])

    def _half_depth(self, point: Point, side: float) -> float:
        """How far the parts that touch a wall spread along it."""
        solids = (solid.outline for solid in self.of_kind(*SOLIDS))
        touching = (one for one in solids if geometry.overlap(geometry.grown(bounds_around(one), 1), (*point, *point)))
        turned = geometry.rotated((corner for outline in touching for corner in outline), -side, point)
        return max((abs(y - point[1]) for x, y in turned if abs(x - point[0]) < SAME), default=0)


def _area(shape: Shape) -> float:
    left, bottom, right, top = bounds_around(shape.outline)
    # Hatching goes over an outline of its own size.
    return (right - left) * (top - bottom) * (0.999 if shape.kind == "hatch" else 1)


def _zigzag(start: Point, end: Point) -> list[Point]:
    length, way = math.dist(start, end), heading(start, end)
    turns = max(6, 2 * round(0.7 * length / 4))
    along = [polar(length * (0.15 + 0.7 * (index + 0.5) / turns), way, start) for index in range(turns)]
    peaks = [polar(2, way + (90 if index % 2 else -90), point) for index, point in enumerate(along)]
    return [start, polar(0.15 * length, way, start), *peaks, polar(0.85 * length, way, start), end]
