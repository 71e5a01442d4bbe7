"""Primary and secondary shear in the welds."""

from __future__ import annotations

import math
from collections.abc import Sequence

from workings.authoring.plugin import (
    HIDDEN,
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
    heading,
    plain,
)

from ...shared.parts import offset_loads, shear_vectors
from ._parts import bead, plate

SAMPLE: dict[str, Sample] = {"lines": [[0, 0, 110, 0], [0, 100, 110, 100]], "P": 1, "e": 130}

Line = tuple[Point, Point]
# With more ends than this, only the worst are lettered and given arrows.
_MOST_LABELLED = 12


def draw(data: Data) -> Sketch | Picture:
    lines = [((x1, y1), (x2, y2)) for x1, y1, x2, y2 in data.rows("lines")]
    ends = list(dict.fromkeys(end for line in lines for end in line))
    total = sum(math.dist(*line) for line in lines)
    x, y = (sum(math.dist(a, b) * (a[axis] + b[axis]) / 2 for a, b in lines) / total for axis in (0, 1))
    load = offset_loads.place_load(data, ends, (x, y), reach=2.5 if data.in_question else 1.2)
    left, bottom, right, top = bounds_around([*ends, load.point])
    sketch = Sketch.fitting(right - left, top - bottom, (66, 26) if data.in_question else (62, 24))
    if not data.in_question:
        return _forces(sketch, data, lines, ends, load)
    _layout(sketch, data, lines, ends, load)
    offset_loads.draw_load(sketch, data, load, ends)
    return sketch


def _layout(sketch: Sketch, data: Data, lines: Sequence[Line], ends: Sequence[Point], load: offset_loads.Load) -> None:
    (left, bottom, right, top), margin = bounds_around(ends), sketch.mm(4.5)
    edges = (right + margin, left - margin) if load.point[0] >= load.centroid[0] else (left - margin, right + margin)
    plate(sketch, *edges, bottom - margin, top + margin)
    offset_loads.bracket(sketch, ends, load, 0)
    gx, gy = load.centroid
    for a, b in lines:
        has_centroid_on_left = (b[0] - a[0]) * (gy - a[1]) > (b[1] - a[1]) * (gx - a[0])
        bead(sketch, *((b, a) if has_centroid_on_left else (a, b)), sketch.mm(2))
    # One end's coordinates place the origin.
    located = min(ends, key=lambda end: math.hypot(*end))
    for index, end in enumerate(ends if len(ends) <= _MOST_LABELLED else ()):
        place = f" $({plain(end[0])}, {plain(end[1])})$" if end == located else ""
        sketch.label(end, _letter(data, index) + place, heading(end, load.centroid))
    offset_loads.dimension_spacings(sketch, data, ends, load)


def _forces(
    sketch: Sketch, data: Data, lines: Sequence[Line], ends: Sequence[Point], load: offset_loads.Load
) -> Picture:
    """Forces per unit length that the bracket puts on the welds, all to one scale."""
    gx, gy = load.centroid
    polar_moment = sum(
        math.dist(a, b) * (math.dist(a, b) ** 2 / 12 + math.hypot((a[0] + b[0]) / 2 - gx, (a[1] + b[1]) / 2 - gy) ** 2)
        for a, b in lines
    )
    shears = shear_vectors.under_unit_load(ends, load, sum(math.dist(*line) for line in lines), polar_moment)
    worst = shear_vectors.worst_of(shears)
    scale = sketch.mm(12) / shear_vectors.longest(shears)
    offset_loads.bracket(sketch, ends, load, 0, THIN)
    for line in lines:
        bead(sketch, *line, sketch.mm(1.7), centred=True)
    if load.turning:
        sketch.line([load.centroid, ends[worst[0]]], HIDDEN)
        sketch.label(((gx + ends[worst[0]][0]) / 2, (gy + ends[worst[0]][1]) / 2), "$r$", 45)
    for index in range(len(ends)) if len(ends) <= _MOST_LABELLED else worst[:2]:
        (x, y), drawn = ends[index], shears[index].scaled(scale)
        shear_vectors.draw(sketch, (x, y), drawn, None, None)
        sketch.dot((x, y), *((1.1,) if index in worst else (0.7, WHITE)))
        sketch.label((x, y), _letter(data, index), heading(drawn.total, (0, 0)))
    offset_loads.draw_load(sketch, data, load, ends)
    return arranged([(sketch, ""), (_parallelogram(shears[worst[0]], _letter(data, worst[0])), "")], gap=7)


def _parallelogram(shears: shear_vectors.Shears, letter: str) -> Picture:
    sketch, drawn = Sketch(), shears.scaled(30 / shear_vectors.longest([shears]))
    shear_vectors.draw(sketch, (0, 0), drawn, ("$f_1$", "$f_2$", r"$f_{\max}$"), Pen(0.55))
    shear_vectors.mark_angle(sketch, (0, 0), drawn, 11)
    sketch.dot((0, 0), 1.1)
    return arranged([(sketch, f"End {letter}, enlarged")])


def _letter(data: Data, index: int) -> str:
    return str(data.items("letters")[index]) if "letters" in data else chr(ord("A") + index)
