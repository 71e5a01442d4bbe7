"""The group and its offset load."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations

from workings.authoring.plugin import (
    DARK,
    HIDDEN,
    MEDIUM,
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

from ..parts import offset_loads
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
    primary, secondaries = _shears(points, load)
    totals = [math.hypot(primary[0] + x, primary[1] + y) for x, y in secondaries]
    greatest = max(totals)
    worst = [index for index, total in enumerate(totals) if total > greatest * (1 - 1e-6)]
    longest = max(greatest, *(math.hypot(*force) for force in (primary, *secondaries)))
    scale = min(sketch.mm(22), max(0.8 * spacing, sketch.mm(13))) / longest
    radius = min(sketch.mm(1.7), spacing / 3.2)
    for index, point in enumerate(points):
        _member(sketch, data, point, radius, DARK if index in worst else WHITE)
    for index, (point, secondary) in enumerate(zip(points, secondaries, strict=True)):
        if index in worst[:2] or len(points) <= _MOST_LABELLED:
            first, second = ((x * scale, y * scale) for x, y in (primary, secondary))
            _vectors(sketch, data, point, first, second, labelled=index == worst[0], summed=index in worst)
            away = math.degrees(math.atan2(-first[1] - second[1], -first[0] - second[0]))
            sketch.label(polar(radius, away, point), str(index + 1), away, size=SMALL_TEXT)
    if load.turning:
        x, y = points[worst[0]]
        sketch.line([centroid, (x, y)], HIDDEN)
        sketch.label(((centroid[0] + x) / 2, (centroid[1] + y) / 2), "$r$" if data.is_symbolic else "", 120)
    offset_loads.draw_load(sketch, data, load, points)
    return sketch


def _shears(points: Sequence[Point], load: Load) -> tuple[Point, list[Point]]:
    """The primary force, and each secondary force, under a unit load."""
    offsets = [(x - load.centroid[0], y - load.centroid[1]) for x, y in points]
    rate = load.turning * math.dist(load.centroid, load.true_point) / sum(x * x + y * y for x, y in offsets)
    return polar(1 / len(points), load.direction), [(rate * y, -rate * x) for x, y in offsets]


def _vectors(
    sketch: Sketch, data: Data, at: Point, primary: Point, secondary: Point, *, labelled: bool, summed: bool
) -> None:
    first, second = (at[0] + primary[0], at[1] + primary[1]), (at[0] + secondary[0], at[1] + secondary[1])
    total = (first[0] + secondary[0], first[1] + secondary[1])
    has_secondary = math.hypot(*secondary) > sketch.mm(0.05)
    sketch.arrow(at, first, "$F_1$" if labelled else "", MEDIUM)
    if has_secondary:
        sketch.arrow(at, second, "$F_2$" if labelled else "", MEDIUM)
    if summed and has_secondary:
        sketch.line([first, total, second], HIDDEN)
        sketch.arrow(at, total, data.label("F_max") if labelled else "", _RESULTANT)
    if labelled and data.is_symbolic:
        start, end = (math.degrees(math.atan2(y, x)) for x, y in (primary, secondary))
        sketch.angle(at, start, end, r"$\theta$", 5)
