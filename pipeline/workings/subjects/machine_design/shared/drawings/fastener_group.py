"""Shear loads on the fasteners."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations

from workings.authoring.plugin import (
    DARK,
    HIDDEN,
    SMALL_TEXT,
    THIN,
    WHITE,
    Data,
    Pen,
    Picture,
    Point,
    Sample,
    Sketch,
    arranged,
    bounds_around,
    box,
    break_line,
    polar,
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
    if _is_couple(data):
        return _couple_forces(data, points, centroid, spacing)
    return _forces(data, points, centroid, spacing)


def _is_couple(data: Data) -> bool:
    return "T" in data and "e" not in data and "at" not in data


def _fitted(points: Sequence[Point], load: Load, within: Point) -> Sketch:
    left, bottom, right, top = bounds_around([*points, load.point])
    return Sketch.fitting(right - left, top - bottom, within)


def _member(sketch: Sketch, data: Data, centre: Point, radius: float, fill: float = WHITE) -> None:
    if data.choice("member") == "bolt":
        sketch.shape([polar(1.15 * radius, angle, centre) for angle in range(0, 360, 60)], fill=fill)
    else:
        sketch.circle(centre, radius, fill=fill)


def _number(sketch: Sketch, index: int, centre: Point, radius: float, towards: float) -> None:
    sketch.label(polar(0.8 * radius, towards, centre), str(index + 1), towards, size=SMALL_TEXT)


def _layout(data: Data, points: Sequence[Point], centroid: Point, spacing: float) -> Sketch:
    if _is_couple(data):
        load = Load(centroid, centroid, centroid, -90, 1, False)
    else:
        load = offset_loads.place_load(data, points, centroid)
    sketch = _fitted(points, load, (70, _height(points, 28)))
    radius, margin = min(sketch.mm(1.7), spacing / 3.2), sketch.mm(5.5)
    _column(sketch, points, margin)
    offset_loads.bracket(sketch, points, load, margin)
    for index, point in enumerate(points):
        _member(sketch, data, point, radius)
        sketch.centre_mark(point, radius)
        if len(points) <= _MOST_LABELLED:
            _number(sketch, index, point, radius, 135)
    _origin(sketch, points, margin)
    offset_loads.dimension_spacings(sketch, data, points, load)
    if _is_couple(data):
        _couple(sketch, data, points, centroid, 11)
    else:
        offset_loads.draw_load(sketch, data, load, points)
    return sketch


def _height(points: Sequence[Point], usual: float) -> float:
    """On the page. Many rows need more, or their numbers would not fit."""
    return min(max(usual, 9 * (len({y for _, y in points}) - 1)), 45)


def _origin(sketch: Sketch, points: Sequence[Point], margin: float) -> None:
    """The axes of the given coordinates, where they lie on the bracket."""
    left, bottom, right, top = bounds_around(points)
    if left - margin <= 0 <= right + margin and bottom - margin <= 0 <= top + margin:
        sketch.arrow((0, 0), (sketch.mm(5.2), 0), pen=THIN)
        sketch.arrow((0, 0), (0, sketch.mm(5.2)), pen=THIN)
        sketch.label((sketch.mm(4.2), 0), "$x$", -90, size=SMALL_TEXT)
        sketch.label((0, sketch.mm(4.2)), "$y$", 0, size=SMALL_TEXT)


def _couple(sketch: Sketch, data: Data, points: Sequence[Point], centroid: Point, clearance: float) -> None:
    """A curved arrow round G, on the right of the group and so many page millimetres clear of it."""
    reach = max(math.dist(point, centroid) for point in points) + sketch.mm(clearance)
    offset_loads.mark_centroid(sketch, centroid)
    sketch.moment(centroid, reach, 28, -28, data.label("T"))


def _column(sketch: Sketch, points: Sequence[Point], margin: float) -> None:
    left, bottom, right, top = bounds_around(points)
    left, right, bottom, top = left - 1.4 * margin, right + 1.4 * margin, bottom - 1.5 * margin, top + 1.5 * margin
    depth = sketch.mm(0.8)
    sketch.shape([*break_line((left, bottom), (right, bottom), depth), *break_line((right, top), (left, top), depth)])


def _couple_forces(data: Data, points: Sequence[Point], centroid: Point, spacing: float) -> Sketch:
    left, bottom, right, top = bounds_around(points)
    sketch = Sketch.fitting(right - left, top - bottom, (50, _height(points, 24)))
    margin, radius = sketch.mm(4), min(sketch.mm(1.5), spacing / 3.2)
    sketch.shape(box(left - margin, bottom - margin, right + margin, top + margin), THIN)
    shears = shear_vectors.under_unit_couple(points, centroid)
    worst, scale = shear_vectors.worst_of(shears), sketch.mm(11) / shear_vectors.longest(shears)
    for index, (x, y) in enumerate(points):
        _member(sketch, data, (x, y), radius, DARK if index in worst else WHITE)
        dx, dy = shears[index].scaled(scale).secondary
        if index in worst[:2] or len(points) <= _MOST_LABELLED:
            _number(sketch, index, (x, y), radius, math.degrees(math.atan2(-dy, -dx)))
            if math.hypot(dx, dy) > sketch.mm(0.05):
                sketch.arrow((x, y), (x + dx, y + dy), "$F_2$" if index == worst[0] else "")
    _radius(sketch, centroid, points[worst[0]])
    _couple(sketch, data, points, centroid, 9)
    return sketch


def _radius(sketch: Sketch, centroid: Point, point: Point) -> None:
    sketch.line([centroid, point], HIDDEN)
    sketch.label(((centroid[0] + point[0]) / 2, (centroid[1] + point[1]) / 2), "$r$", 200)


def _forces(data: Data, points: Sequence[Point], centroid: Point, spacing: float) -> Picture:
    """Forces are those that the bracket puts on the members, all to one scale."""
    load = offset_loads.place_load(data, points, centroid, reach=1.2)
    left, bottom, right, top = bounds_around(points)
    sketch = Sketch.fitting(right - left, top - bottom, (34, _height(points, 25)))
    polar_moment = sum(math.dist(point, centroid) ** 2 for point in points)
    shears = shear_vectors.under_unit_load(points, load, len(points), polar_moment)
    worst, radius = shear_vectors.worst_of(shears), min(sketch.mm(1.3), spacing / 3.2)
    scale = min(sketch.mm(15), max(0.8 * spacing, sketch.mm(11))) / shear_vectors.longest(shears)
    offset_loads.bracket(sketch, points, load, sketch.mm(4.5), THIN)
    for index, point in enumerate(points):
        _member(sketch, data, point, radius, DARK if index in worst else WHITE)
    for index, point in enumerate(points):
        if index == worst[0] or len(points) <= _MOST_LABELLED:
            drawn = shears[index].scaled(scale)
            shear_vectors.draw(sketch, point, drawn, None, None)
            _number(sketch, index, point, radius, math.degrees(math.atan2(-drawn.total[1], -drawn.total[0])))
    if load.turning:
        _radius(sketch, centroid, points[worst[0]])
    offset_loads.draw_load(sketch, data, load, points)
    name = f"{data.choice('member', 'rivet').title()} {worst[0] + 1}, enlarged"
    return arranged([(sketch, ""), (_parallelogram(data, shears[worst[0]], name), "")], gap=7)


def _parallelogram(data: Data, shears: shear_vectors.Shears, name: str) -> Picture:
    sketch, drawn = Sketch(), shears.scaled(28 / shear_vectors.longest([shears]))
    _member(sketch, data, (0, 0), 1.7, DARK)
    shear_vectors.draw(sketch, (0, 0), drawn, ("$F_1$", "$F_2$", r"$F_{\max}$"), _RESULTANT)
    shear_vectors.mark_angle(sketch, (0, 0), drawn, 11)
    return arranged([(sketch, name)])
