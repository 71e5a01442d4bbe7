"""Tolerance zones against the zero line, for the diagrams."""

from __future__ import annotations

from workings.authoring.plugin import MEDIUM, SMALL_TEXT, Point, Sketch, box

HOLE, SHAFT = 45, -45


def zone(sketch: Sketch, left: float, width: float, deviations: Point, hatch: float) -> None:
    gap = 1.6 if hatch == HOLE else 0.8
    sketch.shape(box(left, deviations[0], left + width, deviations[1]), hatch=hatch, hatch_gap=gap)


def zero_line(sketch: Sketch, left: float, right: float, words: str = "Zero line") -> None:
    sketch.line([(left, 0), (right, 0)], MEDIUM)
    sketch.text((left, 0), words, 180, size=SMALL_TEXT)


def named_zone(sketch: Sketch, left: float, deviations: Point, hatch: float, name: str) -> None:
    """Its name stands on the side away from the zero line."""
    zone(sketch, left, 9, deviations, hatch)
    is_above = deviations[1] > 0
    sketch.text((left + 4.5, deviations[1 if is_above else 0]), name, 90 if is_above else 270, size=SMALL_TEXT)
