"""A drawing with its dimensions, arrows and labels. Lengths of arrows and leaders are in page millimetres."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np

from workings.drawing import geometry, styles
from workings.drawing.canvas import Canvas
from workings.drawing.geometry import Point, heading, polar
from workings.drawing.lettering import Alignment, lettered
from workings.drawing.picture import Picture, Stroke, Words
from workings.drawing.placing import Label, Spot, with_labels_placed
from workings.drawing.styles import BLACK, MEDIUM, OUTLINE, TEXT, THIN, Pen

_FIXED, _DIMENSION, _BESIDE, _LEADER = range(4)
_SMALL_HEAD, _LARGE_HEAD = (2.1, 0.42), (2.9, 0.75)
_TURNS = (0, 45, -45, 90, -90, 135, -135, 180)


def _line(points: Sequence[Point], pen: Pen = THIN) -> Stroke:
    return Stroke((np.array(points, dtype=float),), pen)


def _head(tip: Point, angle: float, size: tuple[float, float] = _SMALL_HEAD) -> Stroke:
    base = polar(-size[0], angle, tip)
    return Stroke(
        (np.array([tip, polar(size[1], angle + 90, base), polar(size[1], angle - 90, base)]),), None, True, BLACK
    )


def _words(
    text: str,
    point: Point,
    towards: float | None,
    gap: float = 0.9,
    *,
    size: float = TEXT,
    upright: bool = False,
    backed: bool = False,
    bold: bool = False,
    align: Alignment = "centre",
) -> Words:
    """Words that lie `gap` away from a point in the direction `towards`, or are centred on it."""
    lettering = lettered(text, align, bold)
    width, height = lettering.width * size, lettering.height * size
    width, height = (height, width) if upright else (width, height)
    dx, dy = (0.0, 0.0) if towards is None else polar(1, towards)
    side_x, side_y = (max(-1, min(1, 2.5 * part)) for part in (dx, dy))
    corner = (point[0] + gap * dx + (side_x - 1) * width / 2, point[1] + gap * dy + (side_y - 1) * height / 2)
    return Words(text, lettering, corner, size, upright, backed)


class Sketch(Canvas):
    """Labels are placed by `finish`, once all lines are known. Directions are angles: 0 is right, 90 is up."""

    def __init__(self, scale: float = 1.0) -> None:
        super().__init__(scale)
        self.labels: list[Label] = []

    def finish(self) -> Picture:
        return with_labels_placed(self.strokes, self.labels)

    def text(
        self,
        point: Point,
        text: str,
        towards: float | None = None,
        *,
        size: float = TEXT,
        bold: bool = False,
        upright: bool = False,
        backed: bool = False,
        align: Alignment = "centre",
    ) -> None:
        """Words exactly here: centred on the point, or just beside it. `backed` sets them on white, over thin lines."""
        words = _words(text, self.at(point), towards, size=size, upright=upright, backed=backed, bold=bold, align=align)
        self.labels.append(Label(lambda: [Spot(words)], _FIXED))

    def label(self, point: Point, text: str, towards: float = 90, *, size: float = TEXT) -> None:
        """Words beside a point, on the side asked for if it is clear, and on a leader if no side is."""
        self._beside([self.at(point)], text, towards, size)

    def label_any(self, points: Sequence[Point], text: str, towards: float = 90) -> None:
        """Words beside the first of these points that has room."""
        self._beside([self.at(point) for point in points], text, towards)

    def label_on(self, point: Point, text: str) -> None:
        """Words centred on a point if it is clear, and otherwise beside it."""
        self.label(point, text)
        beside = self.labels.pop().spots
        self.labels.append(Label(lambda: [Spot(_words(text, self.at(point), None)), *beside()], _BESIDE))

    def _beside(self, anchors: Sequence[Point], text: str, towards: float, size: float = TEXT) -> None:
        def spots() -> Iterator[Spot]:
            for gap in (1.2, 2.6):
                for turn in _TURNS:
                    yield from (Spot(_words(text, anchor, towards + turn, gap, size=size)) for anchor in anchors)
            yield from _leaders(anchors[0], text, towards, 7, size, None)

        if text:
            self.labels.append(Label(spots, _BESIDE))

    def leader(
        self, point: Point, text: str, towards: float = 60, length: float = 8, *, end: Literal["arrow", "dot"] = "arrow"
    ) -> None:
        """An arrow touches an outline, and a dot lies on a face. The leader turns or grows to get clear."""
        tip = self.at(point)
        self.labels.append(Label(lambda: _leaders(tip, text, towards, length, TEXT, end), _LEADER, True))

    def arrow(self, start: Point, end: Point, text: str = "", pen: Pen = MEDIUM, *, both: bool = False) -> None:
        """An arrow between two points, such as a vector, labelled near its tip."""
        a, b = self.at(start), self.at(end)
        self._arrow(a, b, pen, both)
        self._beside([b, ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)], text, heading(a, b))

    def _arrow(self, a: Point, b: Point, pen: Pen, both: bool = False) -> None:
        angle, full = heading(a, b), _LARGE_HEAD if pen.width > MEDIUM.width else (2.2, 0.55)
        shrink = min(1, math.dist(a, b) / (1.3 * full[0] * (1 + both)))
        size = (full[0] * shrink, full[1] * shrink)
        shaft = _line([polar(0.8 * size[0] * both, angle, a), polar(-0.8 * size[0], angle, b)], pen)
        self.strokes += [shaft, _head(b, angle, size)]
        if both:
            self.strokes.append(_head(a, angle + 180, size))

    def force(
        self, point: Point, direction: float, text: str = "", length: float = 11, *, pushes: bool = False
    ) -> None:
        """A load that pulls away from the point or, with `pushes`, ends on it. Its label is at the free end."""
        on = self.at(point)
        free = polar(-length if pushes else length, direction, on)
        self._arrow(*((free, on) if pushes else (on, free)), Pen(0.45))
        self._beside([free], text, direction + 180 * pushes)

    def moment(
        self, centre: Point, radius: float, start: float, end: float, text: str = "", *, squash: float = 1
    ) -> None:
        """A curved arrow from angle `start` to `end`. A `squash` below 1 shows a torque round a shaft seen side on."""
        points = geometry.arc(self.at(centre), radius * self.scale * squash, start, end, radius * self.scale)
        neck = max((i for i, point in enumerate(points) if math.dist(point, points[-1]) > 2.2), default=0)
        tip = _head(points[-1], heading(points[neck], points[-1]), _LARGE_HEAD)
        self.strokes += [_line(points[: neck + 2], Pen(0.45)), tip]
        self._beside([points[len(points) // 2], points[0], points[-1]], text, (start + end) / 2)

    def angle(self, vertex: Point, start: float, end: float, text: str, radius: float = 8) -> None:
        """The angle between two directions, as an arc of this radius on the page."""
        points = geometry.arc(self.at(vertex), radius, start, end)
        self.strokes.append(_line(points))
        if radius * math.radians(abs(end - start)) > 5:
            lean = math.copysign(90 - math.degrees(_SMALL_HEAD[0] / radius / 2), end - start)
            self.strokes += [_head(points[-1], end + lean), _head(points[0], start - lean)]
        self._beside([polar(radius, (start + end) / 2, self.at(vertex))], text, (start + end) / 2)

    def width(
        self,
        a: Point,
        b: Point,
        text: str,
        side: Literal["above", "below"] = "above",
        level: float = 1,
        *,
        clear: float | None = None,
    ) -> None:
        """A horizontal dimension, `level` rows beyond the height `clear`: by default, beyond all outlines so far.

        `level=0` with `clear` puts the dimension line at that very height, as across a bore.
        """
        sign = 1 if side == "above" else -1
        y = (self.extent[2 + sign] if clear is None else clear) * self.y_scale + sign * level * styles.DIMENSION_GAP
        first, second = sorted([self.at(a), self.at(b)])
        self._dimension(first, second, (first[0], y), (second[0], y), text)

    def height(
        self,
        a: Point,
        b: Point,
        text: str,
        side: Literal["left", "right"] = "right",
        level: float = 1,
        *,
        clear: float | None = None,
    ) -> None:
        """A vertical dimension; see `width`."""
        sign = 1 if side == "right" else -1
        x = (self.extent[1 + sign] if clear is None else clear) * self.scale + sign * level * styles.DIMENSION_GAP
        first, second = sorted([self.at(a), self.at(b)], key=lambda point: point[1])
        self._dimension(first, second, (x, first[1]), (x, second[1]), text, outward=0 if sign > 0 else 180)

    def distance(self, a: Point, b: Point, text: str, offset: float = 0) -> None:
        """A dimension along the line from a to b, set `offset` page millimetres to its left."""
        first, second = self.at(a), self.at(b)
        normal = heading(first, second) + 90
        self._dimension(first, second, polar(offset, normal, first), polar(offset, normal, second), text)

    def _dimension(self, a: Point, b: Point, start: Point, end: Point, text: str, outward: float = 0) -> None:
        for point, on_line in ((a, start), (b, end)):
            if math.dist(point, on_line) > 1:
                away = heading(point, on_line)
                self.strokes.append(_line([polar(0.7, away, point), polar(1.3, away, on_line)]))
        angle, is_tight = heading(start, end), math.dist(start, end) < 2.4 * _SMALL_HEAD[0]
        tail = 1.7 * _SMALL_HEAD[0] * is_tight
        self.strokes.append(_line([polar(-tail, angle, start), polar(tail, angle, end)]))
        self.strokes += [_head(start, angle + 180 * (not is_tight)), _head(end, angle + 180 * is_tight)]
        if text:
            self.labels.append(Label(lambda: _along(start, end, text, tail, outward), _DIMENSION))

    def support(self, point: Point, size: float = 4) -> None:
        """A knife edge under a point."""
        x, y = self.at(point)
        self.strokes.append(
            Stroke(
                (np.array([(x, y), (x - 0.6 * size, y - size), (x + 0.6 * size, y - size)]),),
                OUTLINE,
                True,
                styles.WHITE,
            )
        )
        foot = (y - size) / self.y_scale
        self.ground((point[0] - self.mm(size), foot), (point[0] + self.mm(size), foot), 1.5)


def _along(start: Point, end: Point, text: str, tail: float, outward: float) -> Iterator[Spot]:
    """Places for a dimension's text: over its line, then beside it, past either end, and on a leader."""
    angle, length = heading(start, end), math.dist(start, end)
    upright, is_square = abs(angle - 90) < 1e-6, min(angle % 90, -angle % 90) < 1e-6
    reach = lettered(text).width * TEXT
    middle = polar(length / 2, angle, start)
    lies_along = upright and reach > 1.6 * TEXT
    if reach + 1.2 < length or not is_square or not lies_along:
        for share in (0.5, 0.35, 0.65, 0.22, 0.78):
            for turn in (90, -90):
                if share == 0.5 or reach / 2 < min(share, 1 - share) * length:
                    gap = 0.8 if is_square else 1.2
                    yield Spot(_words(text, polar(share * length, angle, start), angle + turn, gap, upright=lies_along))
    if upright:
        yield Spot(_words(text, middle, outward, 2.0))
    for point, away in ((end, angle), (start, angle + 180)):
        if is_square:
            shelf = _line([point, polar(tail + reach + 2.2, away, point)])
            yield Spot(
                _words(text, polar(tail + 1.8 + reach / 2, away, point), angle + 90, 0.8, upright=upright), (shelf,)
            )
        yield Spot(_words(text, point, away, tail + 1.2))
    yield from _leaders(middle, text, outward + 30 if upright else angle + 60, 6, TEXT, None)
    yield Spot(_words(text, middle, None, upright=upright, backed=True))


def _leaders(tip: Point, text: str, towards: float, length: float, size: float, end: str | None) -> Iterator[Spot]:
    for turns, lengths in (((0, 15, -15), (0, 3, 6, 10, 15, 21)), ((30, -30, 50, -50), (0, 4, 9, 15, 22, 30))):
        for extra in lengths:
            yield from (_leader(tip, text, towards + turn, length + extra, size, end) for turn in turns)
    for extra in (0, 5, 11, 18, 27, 38):
        yield from (_leader(tip, text, towards + turn, length + extra, size, end) for turn in range(70, 291, 22))


def _leader(tip: Point, text: str, angle: float, length: float, size: float, end: str | None) -> Spot:
    knee = polar(length, angle, tip)
    if abs(math.cos(math.radians(angle))) < 0.05:
        words, points = _words(text, knee, angle, size=size), [tip, knee]
    else:
        side = 0 if knee[0] > tip[0] else 180
        points = [tip, knee, polar(2, side, knee)]
        words = _words(text, points[-1], side, size=size, align="right" if side else "left")
    marks = {
        "arrow": [_head(tip, angle + 180)],
        "dot": [Stroke((np.array(geometry.arc(tip, 0.45)[:-1:6]),), None, True, BLACK)],
    }
    return Spot(words, (_line(points), *marks.get(end or "", [])))
