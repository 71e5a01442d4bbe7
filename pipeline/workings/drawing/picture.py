"""A finished picture, in page millimetres, and pictures set side by side."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

import numpy as np

from workings.drawing import geometry, styles
from workings.drawing.geometry import Array, Bounds, Point
from workings.drawing.lettering import Lettering, lettered
from workings.drawing.styles import Pen


@dataclass(frozen=True, eq=False)
class Stroke:
    """Outlines drawn with a pen, filled with a grey, or both. `pairs` makes each two points a line of their own."""

    rings: tuple[Array, ...]
    pen: Pen | None
    closed: bool = False
    fill: float | None = None
    pairs: bool = False

    @cached_property
    def segments(self) -> Array:
        if self.pairs:
            return self.rings[0].reshape(-1, 4)

        return np.concatenate([geometry.segments_of(ring, self.closed) for ring in self.rings])


@dataclass(frozen=True, eq=False)
class Words:
    """A label in its place. A `backed` one lies on white, which hides the thin lines under it."""

    text: str
    lettering: Lettering
    corner: Point
    size: float
    upright: bool = False
    backed: bool = False

    @property
    def bounds(self) -> Bounds:
        width, height = self.lettering.width * self.size, self.lettering.height * self.size
        width, height = (height, width) if self.upright else (width, height)
        return *self.corner, self.corner[0] + width, self.corner[1] + height


@dataclass(frozen=True)
class Picture:
    strokes: tuple[Stroke, ...]
    words: tuple[Words, ...]
    overlaps: tuple[str, ...] = ()

    @cached_property
    def bounds(self) -> Bounds:
        """All that is drawn, with a margin, so nothing is ever cut off."""
        inked = [geometry.bounds_of(ring) for stroke in self.strokes for ring in stroke.rings[:1] if len(ring)]
        return geometry.grown(geometry.around([*inked, *(words.bounds for words in self.words)]), 0.8)

    @property
    def size(self) -> Point:
        left, bottom, right, top = self.bounds
        return right - left, top - bottom

    @property
    def faults(self) -> tuple[str, ...]:
        width, height = self.size
        too_large = width > styles.PAGE_WIDTH or height > styles.PAGE_HEIGHT
        if too_large:
            return (*self.overlaps, f"at {width:.0f} by {height:.0f} mm it runs off the page")
        return self.overlaps

    def finish(self) -> Picture:
        return self

    def moved(self, dx: float, dy: float) -> Picture:
        return Picture(
            tuple(replace(stroke, rings=tuple(ring + (dx, dy) for ring in stroke.rings)) for stroke in self.strokes),
            tuple(replace(words, corner=(words.corner[0] + dx, words.corner[1] + dy)) for words in self.words),
            self.overlaps,
        )


class Drawable(Protocol):
    def finish(self) -> Picture: ...


def _merged(pictures: Sequence[Picture]) -> Picture:
    return Picture(
        tuple(stroke for picture in pictures for stroke in picture.strokes),
        tuple(words for picture in pictures for words in picture.words),
        tuple(fault for picture in pictures for fault in picture.overlaps),
    )


def _titled(text: str, centre: float, top: float, size: float) -> Picture:
    lettering = lettered(text)
    return Picture(
        (), (Words(text, lettering, (centre - lettering.width * size / 2, top - lettering.height * size), size),)
    )


def arranged(
    panels: Sequence[tuple[Drawable, str]],
    columns: int | None = None,
    gap: float = 8,
    *,
    letters: bool = True,
    level: bool = False,
) -> Picture:
    """Panels in rows, each over its title. Titles get (a), (b)… unless `letters` is off.

    Panels are centred in their row or, with `level`, have their y = 0 on one line, as two views of a part should.
    """
    pictures = [panel.finish() for panel, _ in panels]
    letter = letters and sum(bool(title) for _, title in panels) > 1
    titles = [f"({chr(97 + i)}) {title}" if letter and title else title for i, (_, title) in enumerate(panels)]
    widths = [max(p.size[0], lettered(title).width * styles.TEXT) for p, title in zip(pictures, titles, strict=True)]
    columns = columns or len(panels)
    column_widths = [max(widths[column::columns]) for column in range(min(columns, len(panels)))]
    placed, top = [], 0.0
    for row in range(math.ceil(len(panels) / columns)):
        indices = range(row * columns, min((row + 1) * columns, len(panels)))
        datums = {i: 0 if level else (pictures[i].bounds[1] + pictures[i].bounds[3]) / 2 for i in indices}
        above = max(pictures[i].bounds[3] - datums[i] for i in indices)
        height = above + max(datums[i] - pictures[i].bounds[1] for i in indices)
        left = (sum(column_widths[len(indices) :]) + gap * len(column_widths[len(indices) :])) / 2
        for index, width in zip(indices, column_widths, strict=False):
            x0, _, x1, _ = pictures[index].bounds
            placed.append(pictures[index].moved(left + width / 2 - (x0 + x1) / 2, top - above - datums[index]))
            if titles[index]:
                placed.append(_titled(titles[index], left + width / 2, top - height - 1.5, styles.TEXT))
            left += width + gap
        top = min(picture.bounds[1] for picture in placed) - gap * 0.6
    return _merged(placed)


def with_footnote(picture: Picture, text: str) -> Picture:
    left, bottom, right, _ = picture.bounds
    return _merged([picture, _titled(text, (left + right) / 2, bottom - 0.8, styles.SMALL_TEXT)])
