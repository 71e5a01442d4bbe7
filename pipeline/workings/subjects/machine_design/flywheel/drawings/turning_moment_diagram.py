"""The turning-moment diagram."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from string import ascii_uppercase

from workings.authoring.plugin import DASHED, LIGHT, SMALL_TEXT, Data, Sample, Sketch, box, number_latex

SAMPLE: dict[str, Sample] = {"areas": [260, -190, 130, -280, 200, -120]}
# Sizes are in page millimetres, with the mean torque line at y = 0.
_HEIGHT = 11


def draw(data: Data) -> Sketch:
    if "share" in data:
        return _press(data["share"], data.label("dE"), 50)
    areas = data.numbers("areas")
    signs = ["-" if area < 0 else "+" for area in areas]
    sizes = [number_latex(abs(area)) if data.shows("areas") else f"a_{{{i}}}" for i, area in enumerate(areas, 1)]
    labels = [f"${sign}{size}$" for sign, size in zip(signs, sizes, strict=True)]
    along = "Crank angle (areas in mm²)" if data.shows("areas") else "Crank angle"
    return _engine(areas, labels, min(max(55, 11 * len(areas)), 138), along)


def _axes(sketch: Sketch, width: float, bottom: float, top: float, along: str) -> None:
    sketch.arrow((0, bottom), (0, top), "Torque")
    sketch.arrow((0, bottom), (width + 5, bottom))
    sketch.label((width / 2, bottom), along, 270)
    sketch.line([(0, 0), (width + 2, 0)], DASHED)
    sketch.label((0, 0), "$T_{mean}$", 180)


def _engine(areas: Sequence[float], labels: Sequence[str], width: float, along: str) -> Sketch:
    """Only a loop's area is known, so each is half a sine wave of about that share of the whole."""
    sketch, largest = Sketch(), max(map(abs, areas))
    spans = [0.35 + math.sqrt(abs(area) / largest) for area in areas]
    points = [width * edge / sum(spans) for edge in accumulate(spans, initial=0)]
    for area, span, label, (left, right) in zip(areas, spans, labels, pairwise(points), strict=True):
        peak = _HEIGHT * area / largest * 1.35 / span
        loop = [(left + (right - left) * step / 24, peak * math.sin(math.pi * step / 24)) for step in range(25)]
        sketch.shape(loop, None, fill=LIGHT)
        sketch.line(loop)
        sketch.label(loop[12], label, 90 if area > 0 else 270, size=SMALL_TEXT)
    levels = list(accumulate(areas, initial=0))
    for index, (x, letter) in enumerate(zip(points, ascii_uppercase, strict=False)):
        is_extreme = index in (levels.index(max(levels)), levels.index(min(levels)))
        sketch.dot((x, 0), 0.8 if is_extreme else 0.4)
        # The letter goes on the side that the next loop leaves free.
        is_rising = areas[index] > 0 if index < len(areas) else True
        sketch.label((x, 0), letter, 305 if is_rising else 55, size=SMALL_TEXT)
    _axes(sketch, width, -_HEIGHT - 6, _HEIGHT + 6, along)
    return sketch


def _press(share: float, label: str, width: float) -> Sketch:
    """The load acts for `share` of the cycle, and the motor supplies its mean throughout."""
    sketch, peak = Sketch(), 2.2 * _HEIGHT
    bottom, start = -share * peak, (1 - share) * width / 2
    end, top = start + share * width, bottom + peak
    sketch.shape(box(start, 0, end, top), None, fill=LIGHT)
    sketch.line([(0, bottom), (start, bottom), (start, top), (end, top), (end, bottom), (width, bottom)])
    sketch.leader(((start + end) / 2, top / 2), label, 50, top / 2 + 7, end="dot")
    _axes(sketch, width, bottom, top + 5, "One cycle of the press")
    return sketch
