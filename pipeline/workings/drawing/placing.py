"""Put each label in the first of its possible places that is clear of lines and other labels."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from workings.drawing import geometry, styles
from workings.drawing.geometry import Array
from workings.drawing.picture import Picture, Stroke, Words

_CLEARANCE = 0.3
_LABEL_CLEARANCE = 0.55
_FAULT = 100


@dataclass(frozen=True)
class Spot:
    """A place for a label, with the leader or longer dimension line that it needs there."""

    words: Words
    lines: tuple[Stroke, ...] = ()


@dataclass(frozen=True)
class Label:
    """Those with the fewest choices have the lowest `turn`, and go first."""

    spots: Callable[[], Iterable[Spot]]
    turn: int
    prefers_outside: bool = False


def _all_segments(strokes: Iterable[Stroke]) -> Array:
    return np.concatenate([np.empty((0, 4)), *(stroke.segments for stroke in strokes)])


class _Page:
    def __init__(self, strokes: Sequence[Stroke]) -> None:
        self.strokes = list(strokes)
        self.words: list[Words] = []
        self.segments = _all_segments(strokes)
        self.thick = _all_segments(s for s in strokes if s.pen is None or s.pen.width >= styles.MEDIUM.width)
        self.solids = [(geometry.bounds_of(s.rings[0]), s) for s in strokes if s.closed and s.pen == styles.OUTLINE]

    def faults(self, spot: Spot) -> list[str]:
        bounds = spot.words.bounds
        padded = geometry.grown(bounds, _LABEL_CLEARANCE)
        found = [f"overlaps `{other.text}`" for other in self.words if geometry.overlap(padded, other.bounds)]
        if geometry.crossings(self.thick if spot.words.backed else self.segments, geometry.grown(bounds, _CLEARANCE)):
            found.append("lies across a line")
        if spot.lines:
            lines = _all_segments(spot.lines)
            found += [f"has its line through `{w.text}`" for w in self.words if geometry.crossings(lines, w.bounds)]
        return found

    def is_on_a_part(self, spot: Spot) -> bool:
        left, bottom, right, top = bounds = spot.words.bounds
        middle = ((left + right) / 2, (bottom + top) / 2)
        return any(geometry.overlap(bounds, own) and geometry.is_inside(middle, s.segments) for own, s in self.solids)

    def place(self, label: Label) -> list[str]:
        best: tuple[int, Spot, list[str]] | None = None
        for spot in label.spots():
            faults = self.faults(spot)
            cost = _FAULT * len(faults) + (label.prefers_outside and not faults and self.is_on_a_part(spot))
            if best is None or cost < best[0]:
                best = (cost, spot, faults)
            if cost == 0:
                break
        if best is None:
            return []
        _, spot, faults = best
        self.words.append(spot.words)
        if spot.lines:
            self.strokes += spot.lines
            self.segments = np.concatenate([self.segments, _all_segments(spot.lines)])
        return [f"the label `{spot.words.text}` {fault}" for fault in faults]


def with_labels_placed(strokes: Sequence[Stroke], labels: Sequence[Label]) -> Picture:
    page = _Page(strokes)
    faults = [fault for label in sorted(labels, key=lambda label: label.turn) for fault in page.place(label)]
    return Picture(tuple(page.strokes), tuple(page.words), tuple(faults))
