"""A teacher's own sketch: the loads, names and dimensions that go round its parts."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

from workings.drawing import geometry, styles
from workings.drawing.geometry import Bounds, Point, bounds_around, heading, polar
from workings.drawing.shapes import Shape, agreement, middle_of, on_page
from workings.drawing.sketch import Sketch
from workings.drawing.structure import SAME, Structure
from workings.engine.units import Value

_ARROW, _SPREAD, _LEAST_SPREAD, _BETWEEN_ARROWS, _MOMENT = 11.0, 6.0, 3.8, 4.0, 5.5


def own_sketch(records: Iterable[Value]) -> Sketch:
    structure = Structure(on_page(records))
    structure.draw()
    tallest = _spread_loads(structure)
    for shape in structure.of_kind("arrow", "reaction"):
        _arrow(structure, shape, max(_ARROW, tallest + 7) if shape.kind == "arrow" else 8)
    for shape in structure.shapes:
        _marks(structure, shape)
    _dimensions(structure)
    return structure.sketch


def _spread_loads(structure: Structure) -> float:
    """Each stands on any that it overlaps. Returns the height of the pile."""
    sketch, tallest = structure.sketch, 0.0
    loads = [load for load in structure.of_kind("spread load") if math.dist(*load.points) > SAME]
    greatest = max((value for load in loads for value in load.numbers("values")), default=0) or 1
    piled: list[tuple[Bounds, float]] = []
    for load in sorted(loads, key=lambda load: -math.dist(*load.points)):
        back, shares = load.number("direction", 270) + 180, [v / greatest for v in load.numbers("values")] or [1, 1]
        peak = _SPREAD if shares[0] == shares[1] else 1.6 * _SPREAD
        first, last = (share * max(peak, _LEAST_SPREAD / (max(shares) or 1)) for share in shares)
        place = geometry.grown(bounds_around(load.points), SAME / 2)
        inner = bounds_around(polar(SAME, heading(end, load.middle), end) for end in load.points)
        floor = max((top for other, top in piled if geometry.overlap(other, inner)), default=0.4)
        piled.append((place, floor + max(first, last)))
        tallest = max(tallest, piled[-1][1])
        start, end = (polar(floor, back, point) for point in load.points)
        count = max(1, round(math.dist(start, end) / _BETWEEN_ARROWS))
        for share in (index / count for index in range(count + 1)):
            tip = polar(share * math.dist(start, end), heading(start, end), start)
            height = first + share * (last - first)
            if height > 1.5:
                sketch.arrow(polar(height, back, tip), tip, pen=styles.THIN)
        tops = [polar(first, back, start), polar(last, back, end)]
        sketch.line(tops, styles.MEDIUM)
        if first == last:
            along = [polar(share * math.dist(*tops), heading(*tops), tops[0]) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
            sketch.label_any(along, load.word("label"), back)
        else:
            sketch.label(tops[0] if first > last else tops[1], load.word("label"), back)
    return tallest


def _arrow(structure: Structure, shape: Shape, length: float) -> None:
    sketch, point, label = structure.sketch, shape.points[0], shape.word("label")
    if len(shape.points) == 2:
        start, end = shape.points
        if math.dist(start, end) > SAME:
            way = heading(start, end)
            # The label goes to whichever end is free of the part.
            pushes = _gap(structure, start) > _gap(structure, end)
            sketch.force(end if pushes else start, way, label, math.dist(start, end), pushes=pushes)
        return
    way = shape.number("direction", 270)
    # An arrow ends on its point, unless there is more room for it on the far side.
    behind, ahead = (
        (structure.is_taken(point, side, length), structure.surrounds(polar(length, side, point)))
        for side in (way + 180, way)
    )
    pulls = shape.options.get("pull", behind > ahead) is True
    out = way if pulls else way + 180
    clear = structure.reach(point, out) + 0.5
    sketch.force(polar(clear, out, point), way, label, length, pushes=not pulls)
    structure.fittings.append((point, out, clear + length))


def _gap(structure: Structure, point: Point) -> float:
    left, bottom, right, top = bounds_around(structure.outline)
    outside = math.hypot(max(left - point[0], 0, point[0] - right), max(bottom - point[1], 0, point[1] - top))
    return outside + min(math.dist(point, corner) for corner in structure.outline) / 1000


def _marks(structure: Structure, shape: Shape) -> None:
    sketch, point, label = structure.sketch, shape.points[0], shape.word("label")
    side = shape.number("side", structure.outward(point))
    if shape.kind == "moment":
        sketch.moment(point, _MOMENT, *((215, -55) if shape.options["clockwise"] else (-35, 235)), label)
        sketch.dot(point, 0.5)
    elif shape.kind == "angle":
        start, end = shape.numbers("sweep") or (heading(shape.points[1], arm) for arm in shape.points[::2])
        if len(shape.points) == 3:
            point, end = shape.points[1], start + (end - start + 180) % 360 - 180
        has_arrow = structure.reach(point, start) or structure.reach(point, end)
        radius = 7.5 if has_arrow or abs(end - start) > 40 else 12
        for arm in (way for way in (start, end) if not _has_line(structure, point, way)):
            sketch.line([point, polar(radius + 2, arm, point)], styles.THIN)
        sketch.angle(point, start, end, label, radius)
    elif shape.kind == "label" and shape.options.get("leader"):
        sketch.leader(point, label, shape.number("side", 50), end="dot")
    elif shape.kind == "label" and "side" not in shape.options:
        sketch.label_on(point, label)
    elif shape.kind in ("label", "joint", "point"):
        sketch.label(point, label, side)
    if shape.kind in ("joint", "point"):
        sketch.dot(point, *((0.9, styles.WHITE) if shape.kind == "joint" else (0.6, styles.BLACK)))
    if shape.word("name"):
        side = structure.outward(point) if shape.kind == "support" else side
        clear = structure.reach(point, side) if shape.word("type") == "fixed" else 0.5
        sketch.label(polar(clear, side, point), shape.word("name"), side)


def _has_line(structure: Structure, point: Point, way: float) -> bool:
    return structure.is_taken(point, way, 4) or structure.reach(point, way) > 0


def _dimensions(structure: Structure) -> None:
    """Level and upright ones go in rows outside all else, the shortest innermost."""
    drawn = structure.sketch.finish()
    inked = [geometry.bounds_of(stroke.rings[0]) for stroke in drawn.strokes if len(stroke.rings[0])]
    inked += [words.bounds for words in drawn.words]
    rows: dict[float, list[Shape]] = {}
    for shape in structure.of_kind("dimension"):
        start, end = shape.points
        side = _side(structure, shape)
        if side is None or shape.offset is not None:
            away = structure.beside(start, end, next(iter(shape.numbers("side")), None))
            offset = styles.DIMENSION_GAP * round(agreement(away, heading(start, end) + 90))
            structure.sketch.distance(start, end, shape.word("label"), offset if shape.offset is None else shape.offset)
        else:
            rows.setdefault(side, []).append(_from_the_part(structure, shape, side))
    for side, shapes in rows.items():
        _rows(structure, side, shapes, inked)


def _from_the_part(structure: Structure, shape: Shape, side: float) -> Shape:
    """An author may set a dimension's points off the part, to be clear of it. Its extension lines start at the part."""
    left, bottom, right, top = bounds_around(structure.outline)
    if side in (90, 270):
        return replace(shape, points=tuple((x, min(max(y, bottom), top)) for x, y in shape.points))
    return replace(shape, points=tuple((min(max(x, left), right), y) for x, y in shape.points))


def _side(structure: Structure, shape: Shape) -> float | None:
    """None for a dimension that slopes."""
    (x1, y1), (x2, y2) = shape.points
    measure = shape.word("measure")
    if measure == "along" and min(abs(x2 - x1), abs(y2 - y1)) > 0.05:
        return None
    is_level = measure == "horizontal" or (measure == "along" and abs(x2 - x1) > abs(y2 - y1))
    (x, y), (middle_x, middle_y) = middle_of(shape.points), structure.middle
    nearer = (90 if y > middle_y + 1 else 270) if is_level else (180 if x < middle_x - 1 else 0)
    if is_level and nearer == 90 and any(way % 360 == 90 for _, way, _ in structure.fittings) and y - middle_y < 6:
        nearer = 270
    return (nearer + 180) % 360 if agreement(nearer, shape.number("side", nearer)) < -0.1 else nearer


def _rows(structure: Structure, side: float, shapes: list[Shape], inked: list[Bounds]) -> None:
    along = 0 if side in (90, 270) else 1
    across, sign = 1 - along, 1 if side in (0, 90) else -1
    spans = [sorted(point[along] for point in shape.points) for shape in shapes]
    low, high = min(span[0] for span in spans), max(span[1] for span in spans)
    edges = [box[across + 1 + sign] for box in inked if box[along] < high + 1 and box[along + 2] > low - 1]
    clear = sign * max(sign * edge for edge in [*edges, *(point[across] for one in shapes for point in one.points)])
    placed: list[tuple[float, float, int]] = []
    for (start, end), shape in sorted(zip(spans, shapes, strict=True), key=lambda pair: pair[0][1] - pair[0][0]):
        under = (level for first, last, level in placed if first < end - SAME and start < last - SAME)
        level = 1 + max(under, default=0)
        placed.append((start, end, level))
        # An extension line starts beyond a support or an arrow.
        a, b = (polar(structure.reach(point, side), side, point) for point in shape.points)
        if along == 0:
            structure.sketch.width(a, b, shape.word("label"), "above" if sign > 0 else "below", level, clear=clear)
        else:
            structure.sketch.height(a, b, shape.word("label"), "right" if sign > 0 else "left", level, clear=clear)
