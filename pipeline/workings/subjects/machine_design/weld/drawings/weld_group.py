"""The welds and their offset load."""

from __future__ import annotations

import math
from collections.abc import Sequence

from workings.authoring.plugin import HIDDEN, WHITE, Data, Pen, Point, Sample, Sketch

from ...shared.parts import offset_loads, shear_vectors
from ._parts import bead, plate

SAMPLE: dict[str, Sample] = {"lines": [[0, 0, 110, 0], [0, 100, 110, 100]], "P": 1, "e": 130}

Line = tuple[Point, Point]
# With more ends than this, only the worst are lettered and given arrows.
_MOST_LABELLED = 12


def draw(data: Data) -> Sketch:
    lines = [((x1, y1), (x2, y2)) for x1, y1, x2, y2 in data.rows("lines")]
    ends = list(dict.fromkeys(end for line in lines for end in line))
    total = sum(math.dist(*line) for line in lines)
    x, y = (sum(math.dist(a, b) * (a[axis] + b[axis]) / 2 for a, b in lines) / total for axis in (0, 1))
    load = offset_loads.place_load(data, ends, (x, y), reach=2.5 if data.in_question else 1.6)
    left, bottom, right, top = offset_loads.bounds_of([*ends, load.point])
    sketch = Sketch.fitting(right - left, top - bottom, (88, 38) if data.in_question else (92, 44))
    if data.in_question:
        _layout(sketch, data, lines, ends, load)
    else:
        _forces(sketch, data, lines, ends, load)
    offset_loads.draw_load(sketch, data, load, ends)
    return sketch


def _layout(sketch: Sketch, data: Data, lines: Sequence[Line], ends: Sequence[Point], load: offset_loads.Load) -> None:
    (left, bottom, right, top), margin = offset_loads.bounds_of(ends), sketch.mm(5.5)
    edges = (right + margin, left - margin) if load.point[0] >= load.centroid[0] else (left - margin, right + margin)
    plate(sketch, *edges, bottom - margin, top + margin)
    offset_loads.bracket(sketch, ends, load, 0)
    gx, gy = load.centroid
    for a, b in lines:
        has_centroid_on_left = (b[0] - a[0]) * (gy - a[1]) > (b[1] - a[1]) * (gx - a[0])
        bead(sketch, *((b, a) if has_centroid_on_left else (a, b)), sketch.mm(2))
    for index, end in enumerate(ends if len(ends) <= _MOST_LABELLED else ()):
        _letter(sketch, data, index, end, load.centroid)
    offset_loads.dimension_spacings(sketch, data, ends, load)


def _forces(sketch: Sketch, data: Data, lines: Sequence[Line], ends: Sequence[Point], load: offset_loads.Load) -> None:
    """Forces on unit length that the bracket puts on the welds, all to one scale."""
    gx, gy = load.centroid
    polar_moment = sum(
        math.dist(a, b) * (math.dist(a, b) ** 2 / 12 + math.hypot((a[0] + b[0]) / 2 - gx, (a[1] + b[1]) / 2 - gy) ** 2)
        for a, b in lines
    )
    shears = shear_vectors.under_unit_load(ends, load, sum(math.dist(*line) for line in lines), polar_moment)
    worst = shear_vectors.worst_of(shears)
    scale = sketch.mm(21 if load.turning else 10) / shear_vectors.longest(shears)
    for line in lines:
        bead(sketch, *line, sketch.mm(1.7), centred=True)
    if load.turning:
        sketch.line([load.centroid, ends[worst[0]]], HIDDEN)
        sketch.label(((gx + ends[worst[0]][0]) / 2, (gy + ends[worst[0]][1]) / 2), "$r$", 45)
    for index in range(len(ends)) if len(ends) <= _MOST_LABELLED else worst[:2]:
        (x, y), drawn = ends[index], shears[index].scaled(scale)
        labels = ("$f_1$", "$f_2$", data.label("f_max")) if index == worst[0] else None
        has_secondary = shear_vectors.draw(sketch, (x, y), drawn, labels, Pen(0.55) if index in worst else None)
        if has_secondary and data.is_symbolic and index == 0 and index not in worst:
            start, end = drawn.directions
            sketch.angle((x, y), start, start + math.remainder(end - start, 360), r"$\theta$", 3.5)
        sketch.dot((x, y), *((1.1,) if index in worst else (0.7, WHITE)))
        _letter(sketch, data, index, (x, y), load.centroid)


def _letter(sketch: Sketch, data: Data, index: int, end: Point, centroid: Point) -> None:
    """A question's figure has the letter on the bracket; the forces' figure has it outside the group."""
    if "letters" in data:
        outward = math.degrees(math.atan2(end[1] - centroid[1], end[0] - centroid[0]))
        sketch.label(end, str(data.items("letters")[index]), outward + 180 * data.in_question)
