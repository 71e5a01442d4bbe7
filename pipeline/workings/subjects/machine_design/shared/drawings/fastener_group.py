"""The group and its offset load."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations

from workings.authoring.plugin import (
    DARK,
    HIDDEN,
    SMALL_TEXT,
    WHITE,
    Data,
    Pen,
    Picture,
    Point,
    Sample,
    Sketch,
    break_line,
    polar,
    with_footnote,
)

from ..parts import offset_loads, shear_vectors
from ..parts.offset_loads import Load

SAMPLE: dict[str, Sample] = {"points": [[0, 100], [110, 100], [0, 0], [110, 0]], "P": 1, "e": 150}

_RESULTANT = Pen(0.55)
# Beyond this many, numbers and arrows on every member would hide the group.
_MOST_LABELLED = 30


def draw(data: Data) -> Sketch | Picture:
    points = [(x, y) for x, y in data.rows("points")]
    centroid = (sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points))
    spacing = min(math.dist(a, b) for a, b in combinations(points, 2))
    if not spacing:
        raise ValueError("two centres are the same")
    if data.in_question:
        return _layout(data, points, centroid, spacing)
    key = "$F_1$ is the primary shear and $F_2$ the secondary. Those shaded carry most."
    return with_footnote(_forces(data, points, centroid, spacing).finish(), key)


def _fitted(points: Sequence[Point], load: Load, within: Point) -> Sketch:
    left, bottom, right, top = offset_loads.bounds_of([*points, load.point])
    return Sketch.fitting(right - left, top - bottom, within)


def _member(sketch: Sketch, data: Data, centre: Point, radius: float, fill: float = WHITE) -> None:
    if data.choice("member") == "bolt":
        sketch.shape([polar(1.15 * radius, angle, centre) for angle in range(0, 360, 60)], fill=fill)
    else:
        sketch.circle(centre, radius, fill=fill)


def _layout(data: Data, points: Sequence[Point], centroid: Point, spacing: float) -> Sketch:
    load = offset_loads.place_load(data, points, centroid)
    sketch = _fitted(points, load, (88, 40))
    radius, margin = min(sketch.mm(2), spacing / 3.2), sketch.mm(5.5)
    _column(sketch, points, margin)
    offset_loads.bracket(sketch, points, load, margin)
    for point in points:
        _member(sketch, data, point, radius)
        sketch.centre_mark(point, radius)
    offset_loads.dimension_spacings(sketch, data, points, load)
    offset_loads.draw_load(sketch, data, load, points)
    return sketch


def _column(sketch: Sketch, points: Sequence[Point], margin: float) -> None:
    left, bottom, right, top = offset_loads.bounds_of(points)
    left, right, bottom, top = left - 1.4 * margin, right + 1.4 * margin, bottom - 1.7 * margin, top + 1.7 * margin
    depth = sketch.mm(0.8)
    sketch.shape([*break_line((left, bottom), (right, bottom), depth), *break_line((right, top), (left, top), depth)])


def _forces(data: Data, points: Sequence[Point], centroid: Point, spacing: float) -> Sketch:
    """Forces are those that the bracket puts on the members, all to one scale."""
    load = offset_loads.place_load(data, points, centroid, reach=0.7)
    # A slanting load's dimension stands above the group, and needs some of the height.
    within = (72, 44) if data.get("angle", 0) % 90 else (95, 52)
    sketch = _fitted(points, load, (95, 36) if data.is_symbolic else within)
    polar_moment = sum(math.dist(point, centroid) ** 2 for point in points)
    shears = shear_vectors.under_unit_load(points, load, len(points), polar_moment)
    worst = shear_vectors.worst_of(shears)
    scale = min(sketch.mm(22), max(0.8 * spacing, sketch.mm(13))) / shear_vectors.longest(shears)
    radius = min(sketch.mm(1.7), spacing / 3.2)
    for index, point in enumerate(points):
        _member(sketch, data, point, radius, DARK if index in worst else WHITE)
    for index, point in enumerate(points):
        if index in worst[:2] or len(points) <= _MOST_LABELLED:
            drawn = shears[index].scaled(scale)
            labels = ("$F_1$", "$F_2$", data.label("F_max")) if index == worst[0] else None
            shear_vectors.draw(sketch, point, drawn, labels, _RESULTANT if index in worst else None)
            if labels and data.is_symbolic:
                start, end = drawn.directions
                sketch.angle(point, start, end, r"$\theta$", 5)
            away = math.degrees(math.atan2(-drawn.total[1], -drawn.total[0]))
            sketch.label(polar(radius, away, point), str(index + 1), away, size=SMALL_TEXT)
    if load.turning:
        x, y = points[worst[0]]
        sketch.line([centroid, (x, y)], HIDDEN)
        sketch.label(((centroid[0] + x) / 2, (centroid[1] + y) / 2), "$r$" if data.is_symbolic else "", 120)
    offset_loads.draw_load(sketch, data, load, points)
    return sketch
