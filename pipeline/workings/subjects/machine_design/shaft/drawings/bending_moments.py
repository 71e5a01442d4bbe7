"""The loads on the shaft and its bending moments."""

from __future__ import annotations

import math
from itertools import pairwise

from workings.authoring.plugin import (
    HEAVY,
    LIGHT,
    SMALL_TEXT,
    THIN,
    Data,
    Point,
    Quantity,
    Sample,
    Sketch,
    number_latex,
    rounded,
)

# Each section has the net load on it and its moment in each plane, and the resultant moment.
SAMPLE: dict[str, Sample] = {
    "sections": [
        {"name": "A", "x": 0, "V": -7, "M_V": 0, "H": -2, "M_H": 0, "M": 0},
        {"name": "C", "x": 3, "V": 10, "M_V": 21, "H": 0, "M_H": 6, "M": 21.8},
        {"name": "D", "x": 8, "V": 0, "M_V": 6, "H": 10, "M_H": 16, "M": 17.1},
        {"name": "B", "x": 10, "V": -3, "M_V": 0, "H": -8, "M_H": 0, "M": 0},
    ]
}
_PLANES = {"V": "Vertical", "H": "Horizontal"}
_LENGTH, _DEPTH, _ARROW, _LABEL = 105, 10, 5, 4.5

_Section = dict[str, float]


def draw(data: Data) -> Sketch:
    records = [item for item in data.items("sections") if isinstance(item, dict)]
    sections = [{k: v.working.number for k, v in record.items() if isinstance(v, Quantity)} for record in records]
    first, last = sections[0]["x"], sections[-1]["x"]
    sections = [section | {"x": _LENGTH * (section["x"] - first) / (last - first)} for section in sections]
    planes = [plane for plane in _PLANES if plane in sections[0]]
    moments = [[section[f"M_{plane}"] for section in sections] for plane in planes]
    maximum = max(abs(section["M"]) for section in sections)
    diagrams = _Diagrams(data, sections, max(maximum, *(max(row) - min(row) for row in moments)) or 1)
    for record, section in zip(records, sections, strict=True):
        diagrams.sketch.label((section["x"], -1), f"{record['name']}")
    for plane in planes:
        diagrams.loads(plane)
        diagrams.moments(f"M_{plane}", _PLANES[plane], [(s["x"], s[f"M_{plane}"]) for s in sections])
    if len(planes) > 1:
        diagrams.moments("M", "Resultant", _resultant(sections))
    return diagrams.sketch


def _resultant(sections: list[_Section]) -> list[Point]:
    """Each plane's moment is straight between sections, so their resultant is curved."""
    points = []
    for left, right in pairwise(sections):
        for step in range(17):
            x, vertical, horizontal = (left[k] + (right[k] - left[k]) * step / 16 for k in ("x", "M_V", "M_H"))
            points.append((x, math.hypot(vertical, horizontal)))
    return points


class _Diagrams:
    """Diagrams stacked downwards, all moments to one scale. `top` is where the next one starts."""

    def __init__(self, data: Data, sections: list[_Section], deepest: float) -> None:
        self.sketch, self.top = Sketch(), -1.0
        self.sections, self.scale, self.numbered = sections, _DEPTH / deepest, not data.is_symbolic

    def loads(self, plane: str) -> None:
        """Every arrow stands on the shaft: those that push down from above, and the rest from below."""
        loads = [section[plane] for section in self.sections]
        y = self.top - (_ARROW + _LABEL if max(loads) > 0 else 3)
        self.sketch.line([(0, y), (_LENGTH, y)], HEAVY)
        for section, load in zip(self.sections, loads, strict=True):
            if load:
                point = (section["x"], y + math.copysign(0.4, load))
                self.sketch.force(point, 270 if load > 0 else 90, length=_ARROW, pushes=True)
                self._number((point[0], y + math.copysign(_ARROW, load)), abs(load), load > 0)
            else:
                self.sketch.dot((section["x"], y), 0.6)
        self._title(y, f"{_PLANES[plane]}\nloads", "N")
        self.top = y - _ARROW - _LABEL

    def moments(self, name: str, title: str, points: list[Point]) -> None:
        high, low = (pick(moment for _, moment in points) * self.scale for pick in (max, min))
        y = self.top - high - (_LABEL if high > 0 else 2)
        self.sketch.shape([(0, y), *((x, y + moment * self.scale) for x, moment in points), (_LENGTH, y)], fill=LIGHT)
        for section in self.sections:
            if moment := section[name]:
                peak = (section["x"], y + moment * self.scale)
                self.sketch.line([(section["x"], y), peak], THIN)
                self._number(peak, moment / 1000, moment > 0)
        self._title(y + (high + low) / 2, f"{title}\nB.M.", "N·m")
        self.top = y + low - (_LABEL if low < 0 else 3)

    def _number(self, point: Point, value: float, above: bool) -> None:
        if self.numbered:
            text = f"${number_latex(rounded(value, 4))}$"
            self.sketch.label(point, text, 90 if above else 270, size=SMALL_TEXT)

    def _title(self, y: float, words: str, unit: str) -> None:
        self.sketch.text((-8, y), words + (f", {unit}" if self.numbered else ""), 180, align="right")
